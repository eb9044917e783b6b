import { expect, it } from 'vitest';
import { exampleText } from '../scenario/build.ts';
import { projectPath, sandbox } from '../support/cli.ts';

const ROUTE = projectPath('examples/route.json');

it('prints a grid whose rows agree with `run`', async () => {
  const cli = sandbox();
  const { code, stdout, stderr } = await cli.run('coverage', ROUTE, '--hop', 'radioB', '--points', '5');
  expect(code).toBe(0);
  expect(stderr).toMatch(/terminal of Paris[^]*Looked up at each point: height, rain rate/);
  const [header, ...rows] = stdout
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  expect(rows).toHaveLength(25);
  const cell = (name) => Number(rows[8][header.indexOf(name)]);

  const moved = JSON.parse(exampleText('route'));
  Object.assign(moved.nodes[3].position, {
    latitudeDeg: cell('Latitude (°)'),
    longitudeDeg: cell('Longitude (°)'),
  });
  const result = JSON.parse(
    (await cli.run('run', cli.write('moved.json', JSON.stringify(moved)), '--json')).stdout,
  );
  expect(cell('Hop outage')).toBeRelativelyCloseTo(result.hops[2].outage, 1e-12);
  expect(cell('End-to-end outage')).toBeRelativelyCloseTo(result.outage, 1e-12);
});

it('writes a file with semicolons and decimal commas', async () => {
  const cli = sandbox();
  const { stdout } = await cli.run('coverage', ROUTE, '--points', '3', '--semicolon', '--out', 'grid.csv');
  expect(stdout).toBe('');
  const [latitude, , east, north] = cli.read('grid.csv').split('\n')[5].split(';');
  expect([Number(latitude.replace(',', '.')), east, north]).toEqual([expect.closeTo(51.36, 9), '0', '0']);
  expect(latitude).toContain(',');
});

it.each([
  [[ROUTE, '--hop', 'laserA'], 'Choose radioA (London) or radioB (Paris).'],
  [[ROUTE, '--points', '5000'], '1001'],
  [[projectPath('examples/triple-hop.json')], 'has no planned radio hop'],
])('refuses %j', async (args, message) => {
  const { code, stdout, stderr } = await sandbox().run('coverage', ...args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain(message);
});
