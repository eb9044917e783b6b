import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { replaceAt } from '../../core/scenario/sections.ts';
import { projectPath, temporaryFolder } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';

async function revise(api, kind, name, location, value) {
  const { id, revision, document } = await api.findLibraryItem({ kind, name });
  const item = { kind, document: replaceAt(document, location, value) };
  await api.saveLibraryItem({ id, revision, editorId: randomUUID(), sequence: 1, item });
}

it('merges a format-1 scenario by the revisions that its workspace holds', async () => {
  const databasePath = join(temporaryFolder(), 'workspace.sqlite');
  copyFileSync(projectPath('test/fixtures/format-1/workspace.sqlite'), databasePath);
  const { api } = temporaryPlanner({ databasePath });
  const { scenario } = await api.openScenario(await api.findScenario({ name: 'Planned' }));
  const edited = replaceAt(scenario, ['nodes', 0, 'climate', 'temperatureC'], -3);

  const { updates, updated } = await api.mergeLibraryUpdates({ source: { scenario: edited } });
  expect(updates).toMatchObject([{ isBaseKnown: true, changes: [{ here: '38', inLibrary: '41' }] }]);
  expect(updated.scenario.nodes[0].climate).toMatchObject({ rainRateMmH: 41, temperatureC: -3 });
});

it('refuses a merge whose values clash', async () => {
  const { api } = temporaryPlanner();
  const { scenario } = await api.planRoute({ from: 'London', to: 'Paris' });
  await revise(api, 'optical', '1 W, 20 cm aperture', ['divergenceUrad'], 55);
  const narrow = replaceAt(scenario, ['nodes', 1, 'optical', 'beamRadiusM'], 0.013);
  await expect(api.mergeLibraryUpdates({ source: { scenario: narrow } })).rejects.toThrow(
    /nothing was updated[^]*under the diffraction limit/,
  );
});
