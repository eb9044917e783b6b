import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { replaceAt } from '../../core/scenario/sections.ts';
import { createPlanner } from '../../service/planner.ts';
import { projectPath, sandbox } from '../support/cli.ts';

/** A route, saved and as a file, with its own dish and rain at Paris; then the library moves Paris and changes its rain. */
async function outdated() {
  const cli = sandbox();
  const made = JSON.parse((await cli.run('new', '--from', 'London', '--to', 'Paris')).stdout);
  made.nodes[3].radio.dishDiameterM = 2.4;
  made.nodes[3].climate.rainRateMmH = 40;
  await cli.run('import', cli.write('route.json', JSON.stringify(made)));

  const planner = createPlanner({
    databasePath: cli.databasePath,
    workerPath: projectPath('out/main/worker.js'),
  });
  const { id, revision, kind, document } = await planner.api.findLibraryItem({
    kind: 'station',
    name: 'Paris',
  });
  const moved = replaceAt(document, ['position', 'latitudeDeg'], 48.9566);
  const item = { kind, document: replaceAt(moved, ['climate', 'rainRateMmH'], 30) };
  await planner.api.saveLibraryItem({ id, revision, editorId: randomUUID(), sequence: 1, item });
  await planner.close();
  return cli;
}

const merged = (rainRateMmH) => ({
  position: { latitudeDeg: 48.9566 },
  radio: { dishDiameterM: 2.4 },
  climate: { rainRateMmH },
});

it('updates a saved scenario only once every question is answered, and says that a station moves', async () => {
  const cli = await outdated();
  const update = (...options) => cli.run('library', 'update', 'London to Paris', ...options);
  const paris = async () => JSON.parse((await cli.run('export', 'London to Paris')).stdout).nodes[3];

  const [asked, tried, mistaken] = await Promise.all([
    update(),
    update('--prefer', 'library', '--dry-run'),
    update('--prefer', 'library', '--keep', 'groundB.climate.rainRate'),
  ]);
  expect([asked.code, tried.code, mistaken.code]).toEqual([2, 0, 2]);
  expect(asked.stdout).toMatch(/Rain rate \(mm\/h\) +40 +30 +choose: groundB.climate.rainRateMmH/);
  expect((await paris()).position.latitudeDeg).toBe(48.8566);

  // A tenth of a degree of latitude is 11.1 km.
  expect((await update('--keep', 'groundB.climate.rainRateMmH')).stderr).toContain('moves Paris by 11.1 km');
  expect(await paris()).toMatchObject(merged(40));
  expect((await update()).stdout).toBe('The library has no updates for this scenario.\n');
});

it('updates a scenario file', async () => {
  const cli = await outdated();
  const { stdout } = await cli.run('library', 'update', '--file', 'route.json', '--prefer', 'library');
  expect(JSON.parse(stdout).nodes[3]).toMatchObject(merged(30));
});
