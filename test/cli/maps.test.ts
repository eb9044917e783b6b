import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.ts';
import { gridText, standInGrid, standInZip, zipOf } from '../support/itu-maps.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { hasOutsideData, outsidePath, parseRows } from '../support/reference.ts';

type Sandbox = ReturnType<typeof sandbox>;

async function succeeding(cli: Sandbox, ...args: string[]) {
  const outcome = await cli.run(...args);
  expect(outcome, outcome.stderr).toMatchObject({ code: 0 });
  return outcome;
}

const json = async (cli: Sandbox, ...args: string[]) => JSON.parse((await succeeding(cli, ...args)).stdout);
const add = (cli: Sandbox, name: 'P.839' | 'P.1510') =>
  succeeding(cli, 'maps', 'add', cli.write(`${name}.zip`, standInZip(name)));
const states = async (cli: Sandbox) => (await json(cli, 'maps', 'list', '--json')).map(({ state }) => state);
const LONDON_TO_ROME = ['new', '--from', '51.5, -0.14', '--to', '41.9, 12.49'];
const sitesTable = (cli: Sandbox, rows: readonly (readonly unknown[])[]) =>
  cli.write(
    'sites.csv',
    ['latitude_deg,longitude_deg', ...rows.map((row) => row.slice(0, 2).join())].join('\n'),
  );

describe.skipIf(!hasOutsideData)('ITU’s examples', () => {
  const path = (name: string) => outsidePath(`places/itu-maps/${name}`);
  /** Latitude, longitude and the last column, as text: its digits set the tolerance. */
  const examples = (name: string) =>
    readFileSync(path(`ITURP${name}.csv`), 'latin1')
      .trim()
      .split(/\r?\n/)
      .slice(2)
      .map((line) => line.split(','))
      .map((cells) => [cells[0], cells[1], cells.at(-1)]);

  test('are met to their last digit by calc site, and by a new scenario', async () => {
    const cli = sandbox();
    const rain = examples('837-7_rainfall_rate_R001');
    const rainMap = gridText(
      standInGrid(
        'P.837',
        rain.map((row) => row.map(Number)),
      ),
      7,
    );
    const zips = ['p839.zip', 'p1510.zip', 'p453.zip'].map(path);
    const { stdout } = await succeeding(cli, 'maps', 'add', cli.write('R001.TXT', rainMap), ...zips);
    expect(stdout.match(/meet ITU’s examples/g)).toHaveLength(4);

    for (const [column, rows, offset] of [
      ['r001_mm_h', rain, 0],
      ['rain_height_km', examples('839-4_rain_height'), 0],
      ['temperature_c', examples('1510-1_temperature'), 273.15],
      ['n_wet', examples('453-14_Nwet'), 0],
    ] as const) {
      const found = parseRows((await succeeding(cli, 'calc', 'site', sitesTable(cli, rows))).stdout);
      const toDigits = rows.map(([, , text], row) =>
        (found[row][column] + offset).toFixed(text.split('.')[1]?.length),
      );
      expect(toDigits).toEqual(rows.map(([, , text]) => text));
    }
    expect(existsSync(cli.databasePath)).toBe(false);

    const { climate } = (await json(cli, ...LONDON_TO_ROME)).nodes[0];
    expect(climate).toMatchObject({
      rainRateMmH: 26.48052,
      rainHeightKm: 2.45273333,
      temperatureC: 10.4608756,
      sources: {
        rainRateMmH: { source: 'mapped', basis: 'ITU-R P.837-7' },
        humidityPercent: { source: 'mapped', basis: 'ITU-R P.453-14' },
      },
    });
  });
});

test('maps are listed with their pages, added beside one workspace only, and removed', async () => {
  const cli = sandbox();
  expect((await cli.run('maps', 'list')).stdout).toMatch(
    /P.837 +Rain rate +Not added +https:\/\/www.itu.int\/rec\/R-REC-P.837/,
  );
  expect((await add(cli, 'P.839')).stdout).toBe(
    'Added ITU-R P.839-4 (rain height) from h0.txt in P.839.zip: 121 × 241 values, which meet ITU’s examples.\n',
  );
  expect(await states(cli)).toEqual(['absent', 'added', 'absent', 'absent']);
  expect((await cli.run('--db', 'other.sqlite', 'maps', 'list')).stdout).not.toContain('P.839-4');

  expect(await cli.run('maps', 'remove', 'rain')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/P.837 has not been added/),
  });
  await succeeding(cli, 'maps', 'remove', 'p839');
  expect(readdirSync(cli.folder)).toEqual(['P.839.zip']);
});

test('one bad file among several is named, and nothing changes', async () => {
  const cli = sandbox();
  await add(cli, 'P.839');
  const before = await json(cli, 'maps', 'list', '--json');
  cli.write('good.zip', zipOf({ 'a.zip': standInZip('P.839'), 'b.zip': standInZip('P.1510') }));
  cli.write('cut.zip', standInZip('P.453').subarray(0, 2000));
  const { code, stderr } = await cli.run('maps', 'add', 'good.zip', 'cut.zip');
  expect([code, stderr]).toEqual([2, expect.stringMatching(/cut.zip: The file is damaged, cut short/)]);
  expect(await json(cli, 'maps', 'list', '--json')).toEqual(before);
});

test.each([
  ['a changed bit', (bytes: Buffer) => bytes.with(5000, bytes[5000] ^ 1)],
  ['a cut', (bytes: Buffer) => bytes.subarray(0, 2)],
])('a stored map with %s gives no number, and can be added again', async (_, damage) => {
  const cli = sandbox();
  await add(cli, 'P.839');
  const stored = `${cli.databasePath}-maps/P.839.grid`;
  writeFileSync(stored, damage(readFileSync(stored)));
  const table = sitesTable(cli, [[10, 10]]);
  const { code, stdout, stderr } = await cli.run('calc', 'site', table);
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(/P.839 is damaged.* Add it again/)]);
  expect(await states(cli)).toEqual(['absent', 'damaged', 'absent', 'absent']);
  await add(cli, 'P.839');
  await succeeding(cli, 'calc', 'site', table);
});

test('a running Planner notices what another adds and removes', async () => {
  const cli = sandbox();
  const { api } = temporaryPlanner({ databasePath: cli.databasePath });
  const scenario = await json(cli, ...LONDON_TO_ROME);
  scenario.nodes[0].position.latitudeDeg += 0.01;
  const look = async () => [
    (await api.settleStations({ scenario })).nodes[0].climate.sources.rainHeightKm.source,
    await api.changeStamp(),
  ];
  const before = await look();
  await add(cli, 'P.839');
  const [source, stamp] = await look();
  await succeeding(cli, 'maps', 'remove', 'P.839');
  expect([before[0], source, (await look())[0]]).toEqual(['estimated', 'mapped', 'estimated']);
  expect(stamp).not.toBe(before[1]);
});

describe('updating', () => {
  /** London's temperature is entered, and all else estimated. */
  async function withRoute() {
    const cli = sandbox();
    const route = { ...(await json(cli, ...LONDON_TO_ROME)), name: 'Route' };
    route.nodes[0].climate.temperatureC = 20;
    await succeeding(cli, 'import', cli.write('route.json', JSON.stringify(route)));
    const climates = async () =>
      (await json(cli, 'export', 'Route')).nodes.flatMap(({ climate }) => climate ?? []);
    return { cli, climates };
  }

  test('is offered, shown and made only when asked, outlasts the map, and is undone in one step', async () => {
    const { cli, climates } = await withRoute();
    const station = async () =>
      (await succeeding(cli, 'library', 'show', 'station', 'London', '--json')).stdout;
    const before = [await climates(), await station()];
    expect(await cli.run('maps', 'update')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/No map has been added/),
    });
    await add(cli, 'P.1510');
    expect((await add(cli, 'P.839')).stderr).toMatch(/^1 saved scenario holds .*\n {2}Route\n/m);

    const { stdout } = await succeeding(cli, 'maps', 'update', '--dry-run');
    expect(stdout).toMatch(/Rain height \(km\) +[\d.]+ +2\.45 +ITU-R P.839-4/);
    expect(stdout).toMatch(/Verdict now.*\n.*\nRoute +(≥ )?\S+ %.* %/);
    expect([await climates(), await station()]).toEqual(before);

    await succeeding(cli, 'maps', 'update');
    expect((await succeeding(cli, 'maps', 'update')).stdout).toMatch(/no estimate that the maps can replace/);
    await succeeding(cli, 'maps', 'remove', 'P.839');
    expect(await climates()).toMatchObject([
      { rainHeightKm: 2.453, temperatureC: 20, rainRateMmH: before[0][0].rainRateMmH },
      { rainHeightKm: 3.047, temperatureC: 14.94 },
    ]);
    expect(await station()).toContain('ITU-R P.839-4');

    await succeeding(cli, 'maps', 'undo-update');
    expect(await climates()).toEqual(before[0]);
    expect(await station()).not.toContain('ITU-R');
    expect((await cli.run('maps', 'undo-update')).code).toBe(2);
  });

  test('leaves the library nothing more to offer to a scenario that copied its stations', async () => {
    const cli = sandbox();
    const route = await json(cli, 'new', '--from', 'London', '--to', 'Paris');
    await succeeding(cli, 'import', cli.write('route.json', JSON.stringify(route)));
    await add(cli, 'P.839');
    await succeeding(cli, 'maps', 'update');
    expect((await succeeding(cli, 'library', 'update', route.name, '--dry-run')).stdout).toMatch(
      /has no updates/,
    );
  });

  test('neither it nor its undoing overwrites an edit made meanwhile', async () => {
    const { cli, climates } = await withRoute();
    const { api } = temporaryPlanner({ databasePath: cli.databasePath });
    await add(cli, 'P.839');
    const seen = (await api.findMapUpdates({})).slice(0, 1);
    const { made } = await api.applyMapUpdates({ versions: seen });
    await add(cli, 'P.1510');
    expect(await api.applyMapUpdates({ versions: seen })).toMatchObject({
      made: [],
      leftAlone: [{ name: 'Route' }],
    });

    const { id, revision, scenario } = await api.openScenario({ id: made[0].id });
    await api.saveScenario({
      id,
      revision,
      editorId: id,
      sequence: 1,
      scenario: { ...scenario, targetOutage: 0.02 },
    });
    expect((await cli.run('maps', 'undo-update')).stderr).toBe(
      'Put back nothing. Left 1 saved scenario alone, as changed meanwhile.\n',
    );
    expect((await climates())[0].rainHeightKm).toBe(2.453);
  });

  test('a file is updated to standard output or --out, and the saved scenario is not', async () => {
    const { cli, climates } = await withRoute();
    await add(cli, 'P.839');
    const updated = await json(cli, 'maps', 'update', '--file', 'route.json');
    expect(updated.nodes[0].climate.sources.rainHeightKm).toMatchObject({ source: 'mapped', value: 2.453 });
    await succeeding(cli, 'maps', 'update', '--file', 'route.json', '--out', 'mapped.json');
    expect(JSON.parse(cli.read('mapped.json'))).toEqual(updated);
    expect((await climates())[0].sources.rainHeightKm.source).toBe('estimated');
  });
});
