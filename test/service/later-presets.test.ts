import { expect, it } from 'vitest';
import { openWorkspace } from '../../db/workspace.ts';
import { temporaryPlanner } from '../support/planner.ts';

it('offers later presets once to a library that was seeded without them', async () => {
  const first = temporaryPlanner();
  const later = ['Handheld, 23 dBm', 'Platform, 17 dBi base station', 'Platform, 0.3 m E-band dish'];
  for (const name of [...later, 'Mobile, 0.45 m dish'])
    await first.api.deleteLibraryItem(await first.api.findLibraryItem({ kind: 'radio', name }));
  await first.close();
  const { databasePath } = first;
  // As the first release leaves it, after its user has deleted one preset.
  const workspace = openWorkspace(databasePath);
  workspace.settings.set('laterPresetsOffered', undefined);
  workspace.close();

  const { api } = temporaryPlanner({ databasePath });
  expect(await api.countLibrary()).toMatchObject({ radio: 6 });
  await api.deleteLibraryItem(await api.findLibraryItem({ kind: 'radio', name: 'Handheld, 23 dBm' }));
  expect(await temporaryPlanner({ databasePath }).api.countLibrary()).toMatchObject({ radio: 5 });
});
