import { once } from 'node:events';
import { expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';

const [PAPER, ROUTE] = ['triple-hop', 'route'].map((name) => projectPath(`examples/${name}.json`));

async function json(cli, ...args) {
  const { code, stdout, stderr } = await cli.run(...args, '--json');
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Looked-up values change in steps as a station moves. Entered ones leave the outage continuous. */
const ENTERED_SITES =
  'heightM=40 rainRateMmH=26 rainHeightKm=3 temperatureC=11 humidityPercent=75 cloudWaterKgM2=0.4'
    .split(' ')
    .flatMap((setting) => ['--set', setting]);

async function solvedOutage(name, ...scenario) {
  const cli = sandbox();
  const { value, outage } = await json(cli, 'solve', ...scenario, '--for', name, '--outage', '2e-4');
  expect(outage).toBeLessThanOrEqual(2e-4);
  // A process of its own: an engine's last digits depend on what it was asked before.
  const { stdout } = await cli.start('run', ...scenario, '--set', `${name}=${value}`, '--json').finished;
  expect(JSON.parse(stdout).outage).toBe(outage);
  return outage;
}

it.each([
  [PAPER, 'OPTICAL_snr_db', []],
  [ROUTE, 'distance_km', ENTERED_SITES],
])('solves %s for %s, and run agrees', async (file, name, settings) => {
  expect(await solvedOutage(name, file, ...settings)).toBeRelativelyCloseTo(2e-4, 1e-6);
});

it('solves on the safe side of a step in a moving station’s looked-up values, and run agrees', async () => {
  await solvedOutage('distance_km', ROUTE);
});

it('answers a target out of reach with the best and the floor', async () => {
  const cli = sandbox();
  const args = ['solve', ROUTE, '--for', 'radioPowerDbm', '--outage', '1e-6', '--set', 'laserPowerDbm=60'];
  const [text, data] = await Promise.all([cli.run(...args), cli.run(...args, '--json')]);
  expect(text.stdout.replaceAll('\n', ' ')).toMatch(
    /misses the target.*2 rainy stations no outage under 2\.0e-5/,
  );
  expect(JSON.parse(data.stdout)).toMatchObject({ reached: false, floor: { cause: 'rain-model' } });
  expect(data.stderr).toContain('No value from');
});

it.each([[PAPER], [ROUTE, '--set', 'radioPowerDbm=60', '--set', 'laserPowerDbm=24']])(
  'places platforms on %s, and run accepts the result',
  async (...file) => {
    const cli = sandbox();
    const { code, stdout } = await cli.run('place', ...file, '--outage', '3e-5');
    expect(code).toBe(0);
    expect(JSON.parse(stdout).nodes.filter(({ kind }) => kind === 'platform')).toHaveLength(3);
    expect((await json(cli, 'run', cli.write('placed.json', stdout))).outage).toBeLessThanOrEqual(3e-5);
  },
);

it('prints no layout that misses the target, unless asked', async () => {
  const cli = sandbox();
  const args = ['place', PAPER, '--outage', '1e-6'];
  expect(await cli.run(...args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('1.558e-5'),
  });
  expect(await cli.run(...args, '--best')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('"hops"'),
    stderr: expect.stringMatching(/^warning: No number of platforms/m),
  });
});

it('simulates the paper’s case, and says when it saw too little', async () => {
  const cli = sandbox();
  const { outage, low, high } = await json(cli, 'simulate', PAPER, '--samples', '1e6', '--seed', '1');
  for (const share of [outage, 6.366e-4]) expect(share > low && share < high).toBe(true);
  expect(high - low).toBeRelativelyCloseTo(2 * 1.96 * Math.sqrt(outage / 1e6), 0.01);
  expect((await cli.run('simulate', PAPER, '--samples', '100')).stdout).toContain('Too few outages to judge');
});

it('advises with settings that run takes', async () => {
  const cli = sandbox();
  const [{ settings }] = (await json(cli, 'advise', PAPER, '--outage', '1e-4')).fixes;
  const overrides = settings.flatMap(({ path, to }) => ['--set', `${path}=${to}`]);
  expect((await json(cli, 'run', PAPER, ...overrides)).outage).toBeLessThanOrEqual(1e-4);
});

it.skipIf(process.platform === 'win32')('shows the time left, and stops on Ctrl-C', async () => {
  const { child, stop } = sandbox().start('simulate', PAPER, '--samples', '1e10');
  expect(String(await once(child.stderr, 'data'))).toMatch(/^Sampling \d+ %, \d+ (s|min) left/);
  expect(await stop('SIGINT')).toMatchObject({ code: 130, stdout: '' });
});

it.each([
  ['solve --for k_db --outage 0', 'from 1e-30 to 0.5'],
  ['solve --for k_db --outage 1', 'from 1e-30 to 0.5'],
  ['place --outage -0.1', 'from 1e-30 to 0.5'],
  ['advise --outage low', 'Use a number'],
  ['solve --outage 1e-3', '--for'],
  ['solve --for distanse_km', 'distanceKm'],
  ['solve --for k_db --from 3 --to 3', 'give it a range'],
  ['simulate --samples 0', 'from 1 to 10000000000'],
  ['simulate --samples 1e11', 'from 1 to 10000000000'],
  ['simulate --seed 1.5', 'whole number'],
])('refuses %s', async (line, cure) => {
  const [command, ...flags] = line.split(' ');
  const ended = await sandbox().run(command, PAPER, ...flags);
  expect(ended).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cure) });
});

// The platforms are 304.6 km apart over the ground, and a beam of 400 km at 20 km spans 398.8 km of it.
it.each([
  [['run', ROUTE, '--json', '--set', 'distanceKm=400'], /--set distanceKm=400: .*Paris by 9[34](\.\d)? km/],
  [['sweep', ROUTE, '--vary', 'distanceKm=300,400'], /Paris by up to 9[34](\.\d)? km/],
  [
    ['report', ROUTE, '--sections', 'sweeps', '--vary', 'distanceKm=400', '--out', 'a.pdf'],
    /Paris by up to 9[34]/,
  ],
  [['solve', ROUTE, '--for', 'distanceKm'], /moves the ground station Paris by \d+/],
])('says on standard error that %j moves a station', async (args, notice) => {
  const { code, stdout, stderr } = await sandbox().run(...args);
  expect(code).toBe(0);
  expect(stderr).toMatch(notice);
  expect(stdout).not.toContain('ground station Paris');
});

it.each([
  [['run', ROUTE, '--set', 'groundB.latitudeDeg=48.7']],
  [['run', PAPER, '--set', 'distanceKm=500']],
  [['solve', ROUTE, '--for', 'laserPowerDbm']],
])('has no notice of a move for %j', async (args) => {
  expect(await sandbox().run(...args)).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/moves/) });
});
