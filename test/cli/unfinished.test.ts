import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { replaceAt } from '../../core/scenario/sections.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';

const ROUTE = 'London to Paris';
const TERMINAL = '1 W, 20 cm aperture (illustrative)';
const placeOf = ({ id, revision }) => ({ id, revision, editorId: randomUUID(), sequence: 1 });

async function started() {
  const cli = sandbox();
  const { api } = temporaryPlanner({ databasePath: cli.databasePath });
  await api.startWindow();
  return { cli, api };
}

test('an unfinished scenario is listed, exported and imported, and gives no figure until it is mended', async () => {
  const { cli, api } = await started();
  const opened = await api.openScenario(await api.findScenario({ name: ROUTE }));
  const scenario = replaceAt(opened.scenario, ['nodes', 1, 'optical', 'divergenceUrad'], 10);
  const save = { ...placeOf(opened), scenario };
  await expect(api.saveScenario(save)).rejects.toMatchObject({
    kind: 'input',
    problems: [{ path: 'hapA.optical.divergenceUrad' }],
  });
  await api.saveScenario({ ...save, mayBeUnfinished: true });
  await expect(api.evaluate({ source: { id: opened.id } })).rejects.toThrow(
    '“London to Paris” is unfinished. HAP A: Divergence: 10 µrad is under the diffraction limit',
  );
  const listed = JSON.parse((await cli.run('list', '--search', 'Paris', '--json')).stdout);
  expect(listed).toMatchObject([{ isUnfinished: true, outage: null, verdict: null }]);
  expect((await cli.run('history', ROUTE)).stdout).toContain('Unfinished');

  expect((await cli.run('export', ROUTE, '--out', 'file.json')).stderr).toContain('is unfinished');
  expect(await cli.run('run', 'file.json')).toMatchObject({ code: 2, stdout: '' });
  const mended = await cli.run('run', 'file.json', '--set', 'divergenceUrad=0.08 mrad', '--json');
  expect(mended.stdout).toBe((await cli.run('run', projectPath('examples/route.json'), '--json')).stdout);
  expect((await cli.run('import', 'file.json')).stdout).toBe(`${ROUTE} (2)\n`);

  const { unfinished, ...unmarked } = JSON.parse(cli.read('file.json'));
  expect(unfinished).toBe(true);
  expect((await cli.run('import', cli.write('unmarked.json', JSON.stringify(unmarked)))).code).toBe(2);
});

test('an unfinished library item goes through a file, and into no scenario', async () => {
  const { cli, api } = await started();
  const saved = await api.findLibraryItem({ kind: 'optical', name: TERMINAL });
  const item = { kind: 'optical', document: { ...saved.document, divergenceUrad: 10 } };
  await api.saveLibraryItem({ ...placeOf(saved), item, mayBeUnfinished: true });
  const made = await cli.run('new', '--from', 'London', '--to', 'Paris', '--optical', TERMINAL);
  expect(made).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is unfinished; mend it in the library'),
  });
  expect((await cli.run('library', 'update', ROUTE)).code).toBe(0);
  expect(await api.findScenario({ name: ROUTE })).toMatchObject({ revision: 1, isUnfinished: false });

  const { content } = await api.exportLibrary({ id: saved.id });
  const other = sandbox();
  expect((await other.run('library', 'import', other.write('item.json', content))).code).toBe(0);
  const shown = await other.run('library', 'show', 'optical', `${TERMINAL} (2)`, '--json');
  expect(JSON.parse(shown.stdout).document.divergenceUrad).toBe(10);
});
