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

it('still tells the user’s edits from the library’s after a restore', async () => {
  const { api, files, databasePath } = temporaryPlanner();
  const { scenario } = await api.planRoute({ from: 'London', to: 'Paris' });
  const source = { scenario: replaceAt(scenario, ['nodes', 3, 'radio', 'dishDiameterM'], 2.4) };
  const backup = join(temporaryFolder(), 'backup.sqlite');
  copyFileSync(databasePath, backup);
  await revise(api, 'station', 'Paris', ['position', 'heightM'], 500);
  await api.restore({ file: await files.stagePath(backup, 'backup.sqlite') });
  expect((await api.mergeLibraryUpdates({ source })).updates).toEqual([]);

  await revise(api, 'station', 'Paris', ['position', 'heightM'], 77);
  const { updated } = await api.mergeLibraryUpdates({ source });
  expect(updated.scenario.nodes[3]).toMatchObject({
    position: { heightM: 77 },
    radio: { dishDiameterM: 2.4 },
  });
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
