import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseScenario, sweep, withInputs } from '../../api/index.ts';
import ROUTE_FILE from '../../examples/route.json' with { type: 'json' };
import { projectPath, sandbox } from '../support/cli.ts';

const ROUTE = projectPath('examples/route.json');
/** From before there were sources: its values are entered or a preset's. */
const OLD = projectPath('test/fixtures/released/weak.json');
const set = (...settings) => settings.flatMap((setting) => ['--set', setting]);
const TO_NAIROBI = set('groundA.latitudeDeg=-1.2864', 'groundA.longitudeDeg=36.8172');
/** The example's outage is 1.2e-4, and 2.0e-4 with its heaviest likely rain. */
const NARROWLY_MET = set('targetOutage=1.5e-4');
const oneLine = (text) => text.replace(/\s+/g, ' ');

describe('run', () => {
  test('flags the estimate beside the verdict, and lists the sources', async () => {
    const { stdout, stderr } = await sandbox().run('run', ROUTE, ...set('groundB.rainRateMmH=30'));
    expect(oneLine(stdout)).toMatch(/The rain rate at London is estimated\. .* would still be met/);
    expect(stdout).toContain('Target met (estimate: holds)');
    expect(stdout).toMatch(/Height +25 +-25 to 75 +m +Estimated +the height of London/);
    expect(stdout).toMatch(/Rain rate +30 +– +mm\/h +Entered/);
    expect(stderr).toBe('');
  });

  test('warns when the verdict does not survive, which entering that rain bears out', async () => {
    const cli = sandbox();
    const { stdout, stderr } = await cli.run('run', ROUTE, ...NARROWLY_MET);
    expect(stdout).toContain('Target met (estimate: in doubt)');
    expect(stderr).toContain('the target would be missed');
    const heaviest = ROUTE_FILE.nodes.flatMap(({ id, climate }) =>
      climate ? set(`${id}.rainRateMmH=${climate.sources.rainRateMmH.likelyRange[1]}`) : [],
    );
    const entered = await cli.run('run', ROUTE, ...NARROWLY_MET, ...heaviest, '--json');
    expect(JSON.parse(entered.stdout).verdict).toBe('missed');
  });
});

describe('--set', () => {
  test('says what a move has looked up again', async () => {
    const { stderr } = await sandbox().run('run', ROUTE, ...TO_NAIROBI);
    expect(stderr).toMatch(/looked up London, now Nairobi: height 1[67]\d\d m, rain rate .* \(estimated\)/);
    expect(stderr).not.toContain('keeps');
  });

  test('says what stayed, with a cure that works', async () => {
    const cli = sandbox();
    const { stderr } = await cli.run('run', OLD, ...TO_NAIROBI);
    const [, cure] = /keeps the height and climate of its old place\. For the new one, add (.*)/.exec(stderr);
    const cured = await cli.run('run', OLD, ...TO_NAIROBI, ...cure.split(' '), '--json');
    expect(cured.stderr).not.toContain('keeps');
    const [moved] = JSON.parse(cured.stdout).sites;
    expect(moved.heightM.value).toBeGreaterThan(1600);
    expect(moved.rainRateMmH.follows).toBe(true);
  });

  test('brings an old file up to date through edit, and leaves its entered heights', async () => {
    const cli = sandbox();
    await cli.run('edit', OLD, ...set('climate=lookup'), '--out', 'new.json');
    const { nodes } = JSON.parse(cli.read('new.json'));
    const [was] = JSON.parse(readFileSync(OLD, 'utf8')).nodes;
    expect(nodes[0].position.heightM).toBe(was.position.heightM);
    const { latitudeDeg, longitudeDeg, heightM } = was.position;
    expect(nodes[0].climate.sources.rainRateMmH.at).toEqual([latitudeDeg, longitudeDeg, heightM]);
  });

  test('looks a rain rate up in place of a zone, in the library too', () => {
    const zoned = withInputs(parseScenario(ROUTE_FILE), { rainSource: 'zone', rainZone: 'P' });
    expect(withInputs(zoned, { rainRateMmH: 'lookup' }).nodes[0].climate).toMatchObject({
      rainSource: 'rate',
      rainRateMmH: ROUTE_FILE.nodes[0].climate.rainRateMmH,
    });
  });

  test('refuses to look up what is no site value', async () => {
    const { code, stderr } = await sandbox().run('run', ROUTE, ...set('dishDiameterM=lookup'));
    expect(code).toBe(2);
    expect(stderr).toMatch(/cannot be looked up\. These can: heightM, rainRateMmH/);
  });
});

test('an imported file whose position was edited by hand is stored with that place’s values', async () => {
  const cli = sandbox();
  const edited = structuredClone(ROUTE_FILE);
  Object.assign(edited.nodes[0].position, { latitudeDeg: -1.2864, longitudeDeg: 36.8172 });
  const name = (await cli.run('import', cli.write('moved.json', JSON.stringify(edited)))).stdout.trim();
  const [station] = JSON.parse((await cli.run('export', name)).stdout).nodes;
  expect(station.name).toBe('Nairobi');
  expect(station.position.heightM).toBeGreaterThan(1600);
});

test('a comparison flags each verdict, and shows sources that differ', async () => {
  const cli = sandbox();
  const rainRateMmH = ROUTE_FILE.nodes[0].climate.rainRateMmH;
  await cli.run(
    'edit',
    ROUTE,
    ...set(`groundA.rainRateMmH=${rainRateMmH}`, 'targetOutage=1.3e-4'),
    '-o',
    'b.json',
  );
  const { stdout } = await cli.run('compare', ROUTE, 'b.json');
  expect(stdout).toMatch(/Target met \(estimate: holds\).*\n.*Target met \(estimate: in doubt\)/);
  expect(stdout).toMatch(/Source of the rain rate +Estimated +Entered/);
});

test.for([
  ['sweep', '--vary', 'laserPowerDbm=28,30'],
  ['solve', '--for', 'laserPowerDbm'],
  ['advise'],
  ['place'],
  ['simulate', '--samples', '1000'],
])('%s says once that it rests on estimates', async ([command, ...options]) => {
  const { stdout, stderr } = await sandbox().run(command, ROUTE, ...options);
  expect(oneLine(stdout + stderr).match(/rain rate at London and Paris is estimated/g)).toHaveLength(1);
});

test('a sweep does not call the value that it varies an estimate', () => {
  const { estimateNotes } = sweep(parseScenario(ROUTE_FILE), { 'groundA.rainRateMmH': [20, 40] });
  expect(estimateNotes).toEqual([expect.stringContaining('The rain rate at Paris is estimated.')]);
});

test('CSV and KML give the sources', async () => {
  const cli = sandbox();
  await cli.run('report', ROUTE, '--out', 'inputs.csv', '--table', 'inputs');
  expect(cli.read('inputs.csv')).toContain(
    'Scenario,Part,Input,Value,Unit,Name,Source,Basis,Likely from,Likely to',
  );
  expect(cli.read('inputs.csv')).toContain(
    ',25,m,groundA.position.heightM,Estimated,the height of London,-25,75',
  );
  await cli.run('report', ROUTE, '--out', 'results.csv', ...NARROWLY_MET);
  expect(cli.read('results.csv')).toMatch(/End to end.*,yes,no,[\d.e-]+,no,The average year\r\n/);
  await cli.run('report', ROUTE, '--out', 'route.kml');
  expect(cli.read('route.kml')).toContain('Height 25 m, estimated from the height of London');
});
