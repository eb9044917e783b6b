import { expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { parseRows } from '../support/reference.ts';

const [PAPER, ROUTE] = ['triple-hop', 'route'].map((name) => projectPath(`examples/${name}.json`));
/** 32APSK 9/10 with a roll-off of 0.2, by EN 302 307-1. */
const TOP_MBPS_PER_MHZ = 4.453027 / 1.2;

async function output(cli, ...args) {
  const { code, stdout, stderr } = await cli.run(...args);
  expect(code, stderr).toBe(0);
  return stdout;
}

it('sweeps a rate, and keeps its metric when it is saved', async () => {
  const cli = sandbox();
  const args = ['--vary', 'bandwidthMhz=10,20', '--metric', 'rate-at-target', '--save', 'Width'];
  const csv = await output(cli, 'sweep', ROUTE, ...args);
  expect(parseRows(csv).map((row) => row.rate_at_target_mbps)).toEqual(
    [10, 20].map((mhz) => expect.closeTo(mhz * TOP_MBPS_PER_MHZ, 9)),
  );
  expect(await output(cli, 'sweeps', 'London to Paris', 'Width')).toBe(csv);
});

it('solves for the required rate as run gives it, and for a mean rate that run confirms', async () => {
  const cli = sandbox();
  const json = async (...args) => JSON.parse(await output(cli, ...args, '--json'));
  const weak = [ROUTE, '--set', 'radioPowerDbm=0'];
  expect((await json('solve', ...weak, '--for', 'requiredRateMbps')).value).toBe(
    (await json('run', ...weak)).rate.atTargetMbps,
  );
  const range = ['--from', '-20', '--to', '30'];
  const { value } = await json(
    'solve',
    ROUTE,
    '--for',
    'radioPowerDbm',
    '--metric',
    'meanRate',
    '--target',
    '800',
    ...range,
  );
  expect((await json('run', ROUTE, '--set', `radioPowerDbm=${value}`)).rate.meanMbps).toBeCloseTo(800, 3);
});

it('maps a rate', async () => {
  const csv = await output(sandbox(), 'coverage', ROUTE, '--metric', 'rateAtTarget', '--points', '3');
  expect(parseRows(csv)[4]['End-to-end rate at the target (Mbit/s)']).toBeCloseTo(250 * TOP_MBPS_PER_MHZ, 9);
});

it.each([
  [['sweep', PAPER, '--vary', 'kDb=1,2', '--metric', 'meanRate'], 'Stated hops have no bandwidth'],
  [['sweep', ROUTE, '--vary', 'kDb=1,2', '--metric', 'speed'], 'Use one of outage, rateAtTarget'],
  [['coverage', ROUTE, '--metric', 'ber'], 'Bit error rate does not apply here'],
  [['solve', ROUTE, '--for', 'kDb', '--metric', 'meanRate', '--minimise'], 'maximise it'],
  [['solve', PAPER, '--for', 'kDb', '--metric', 'ber'], 'has no target'],
  [['report', ROUTE, '--out', 'a.pdf', '--metric', 'meanRate'], 'Add --vary'],
])('refuses %j', async (args, cause) => {
  const { code, stdout, stderr } = await sandbox().run(...args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
});
