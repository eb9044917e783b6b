import { expect, it } from 'vitest';
import { stationAt } from '../../core/library/presets.ts';
import { exampleText } from '../scenario/build.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { parseRows } from '../support/reference.ts';

const ROUTE = projectPath('examples/route.json');
const TOWNS = projectPath('examples/data/towns.csv');

const rowsOf = (csv) => parseRows(csv.trim());

it('prints rows that agree with `run`, in the order asked for', async () => {
  const cli = sandbox();
  const change = ['--set', 'requiredRateMbps=300'];
  const { code, stdout, stderr } = await cli.run(
    'sites',
    ROUTE,
    TOWNS,
    ...change,
    '--sort',
    'elevation',
    '--descending',
  );
  expect(code).toBe(0);
  expect(stderr).toMatch(/\d+ of 24 sites meet the target from end to end/);
  const rows = rowsOf(stdout);
  const elevations = rows.map((row) => row['Elevation (°)']);
  expect(elevations).toEqual(elevations.toSorted((a, b) => b - a));

  const moved = JSON.parse(exampleText('route'));
  Object.assign(moved.nodes[3].position, { latitudeDeg: 49.443, longitudeDeg: 1.099 });
  const result = JSON.parse(
    (await cli.run('run', cli.write('moved.json', JSON.stringify(moved)), ...change, '--json')).stdout,
  );
  const rouen = rows.find(({ Site }) => Site === 'Rouen');
  expect(rouen).toMatchObject({ Platform: 'HAP B', 'In place of': 'Paris', 'Rain rate source': 'estimated' });
  expect(rouen['Hop outage']).toBeRelativelyCloseTo(result.hops[2].outage, 1e-12);
  expect(rouen['End-to-end outage']).toBeRelativelyCloseTo(result.outage, 1e-12);
  expect(rouen['End-to-end mean rate (Mbit/s)']).toBeRelativelyCloseTo(result.rate.meanMbps, 1e-12);
});

it('names faulty rows and platforms, and keeps the rest as they were written', async () => {
  const cli = sandbox();
  const lines = [
    'Name,Lat,Lon,Height (m),Kind',
    '=1+1,51.3,0,40,ground',
    'Typo,5l.3,0,,ground',
    'Peak,51,0,7000,ground',
    'Zephyr,51,0,20000,platform',
  ];
  const { code, stdout, stderr } = await cli.run('sites', ROUTE, cli.write('list.csv', lines.join('\n')));
  expect(code).toBe(0);
  expect(rowsOf(stdout)).toMatchObject([
    { Site: "'=1+1", Row: 2, 'Height (m)': 40, 'Height source': 'entered' },
  ]);
  expect(stderr).toMatch(/warning: Left out row 3, column "Lat"/);
  expect(stderr).toMatch(/warning: Left out "Peak": A ground station must be at/);
  expect(stderr).toContain('2 more could not be evaluated');
  expect(stderr).toContain('1 platform ("Zephyr") is left out');
});

it('reads on past hundreds of faulty rows', async () => {
  const cli = sandbox();
  const lines = Array.from({ length: 600 }, (_, index) => `Site ${index},${index % 2 ? 10 : 'unknown'},0`);
  const list = cli.write('list.csv', ['Name,Latitude,Longitude', ...lines].join('\n'));
  const { sites, leftOut } = JSON.parse((await cli.run('sites', ROUTE, list, '--json')).stdout);
  expect(sites.map(({ name }) => name)).toEqual(
    Array.from({ length: 300 }, (_, index) => `Site ${2 * index + 1}`),
  );
  expect(leftOut).toHaveLength(300);
});

it('lets the library’s stations keep their own rain and horizon', async () => {
  const cli = sandbox();
  const { api } = temporaryPlanner({ databasePath: cli.databasePath });
  const place = { latitudeDeg: 51.2, longitudeDeg: 0 };
  const wet = stationAt('Wet', place);
  const documents = [
    { ...wet, climate: { ...wet.climate, rainRateMmH: 77 } },
    stationAt('Valley', { ...place, horizon: { mask: [[0, 70]] } }),
  ];
  for (const document of documents) await api.createLibraryItem({ item: { kind: 'station', document } });
  const { sites } = JSON.parse((await cli.run('sites', ROUTE, '--library', '--json')).stdout);
  const named = (wanted) => sites.find(({ name }) => name === wanted);
  expect(named('Wet').rainRateMmH).toMatchObject({ value: 77, source: 'entered' });
  expect(named('Valley')).toMatchObject({ isInSight: false, limit: { cause: 'ridge' } });
});

const tooMany = `Name,Latitude,Longitude\n${'Site,51,0\n'.repeat(20_001)}`;

it.each([
  ['an unknown hop', [ROUTE, TOWNS, '--hop', 'laserA'], 'Choose radioA (London) or radioB (Paris).'],
  ['stated hops', [projectPath('examples/triple-hop.json'), TOWNS], 'has no planned radio hop'],
  ['no list', [ROUTE], 'Name a site list'],
  ['two lists', [ROUTE, TOWNS, '--library'], 'not both'],
  ['an unknown column', [ROUTE, TOWNS, '--sort', 'colour'], 'elevation'],
  ['a list with no positions', [ROUTE, 'list.csv'], 'list.csv', 'Name,Owner\nA,B'],
  ['a list of platforms', [ROUTE, 'list.csv'], 'no ground site', 'Name,Lat,Lon,Altitude (km)\nA,51,0,20'],
  ['too many sites', [ROUTE, 'list.csv'], 'At most 20,000 sites', tooMany],
])('refuses %s', async (_, args, message, list = '') => {
  const cli = sandbox();
  cli.write('list.csv', list);
  const { code, stdout, stderr } = await cli.run('sites', ...args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain(message);
});
