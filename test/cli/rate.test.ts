import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';
import { parseRows, referenceRows } from '../support/reference.ts';

const ROUTE = projectPath('examples/route.json');
const RELEASED = projectPath('test/fixtures/format-1/planned.json');
/** SciPy's, for the route at 99.99 % and with this law. */
const [atFourNines] = referenceRows('routes/expected-rates.csv');
const GAMMA_GAMMA = ['--set', 'fadingLaw=gamma-gamma'];

const json = async (...args) => JSON.parse((await sandbox().run('run', ...args, '--json')).stdout);

describe('run', () => {
  it('gives the rate in JSON', async () => {
    const { rate, verdict } = await json(
      ROUTE,
      ...GAMMA_GAMMA,
      '--set',
      'targetOutage=1e-4',
      '--set',
      'requiredRateMbps=0.3 Gbit/s',
    );
    expect([verdict, rate.requiredMbps]).toEqual(['met', 300]);
    expect(rate.meanMbps).toBeRelativelyCloseTo(atFourNines.expected_mean_mbps, 1e-4);
    expect(rate.atTargetMbps).toBeRelativelyCloseTo(atFourNines.expected_at_target_mbps, 1e-4);
  });

  it('misses the target with radios of 1 kHz, and says why', async () => {
    const { stdout, stderr } = await sandbox().run('run', ROUTE, '--set', 'bandwidthMhz=0.001');
    expect(stdout).toMatch(/500 Mbit\/s is never carried[^]*too little capacity[^]*Target missed/);
    expect(stderr).toContain('No power helps');
  });

  it('says what an old scenario could carry at most, and holds it to a rate when asked', async () => {
    const { rate } = await json(RELEASED);
    expect(rate).toMatchObject({
      requiredMbps: null,
      isCeiling: true,
      sentence: expect.stringContaining('at most'),
    });
    expect(await json(RELEASED, '--set', `requiredRateMbps=${1.01 * rate.topMbps}`)).toMatchObject({
      verdict: 'missed',
      outage: 1,
    });
  });

  it('has no rate to require of stated hops', async () => {
    const { code, stderr } = await sandbox().run(
      'run',
      projectPath('examples/triple-hop.json'),
      '--set',
      'requiredRateMbps=5',
    );
    expect([code, stderr]).toEqual([2, expect.stringContaining('no input "requiredRateMbps" in effect')]);
  });
});

describe('new', () => {
  async function planned(...args) {
    const cli = sandbox();
    await cli.run('new', '--from', 'London', '--to', 'Paris', '-o', 'new.json', ...args);
    return JSON.parse((await cli.run('run', 'new.json', '--json')).stdout);
  }

  it.each([
    ['1e-3', []],
    ['1e-4', ['verdict-rests-on-estimate']],
  ])('requires a round rate that the route carries at an outage of %s', async (outage, codes) => {
    const { rate, verdict, warnings } = await planned('--outage', outage);
    expect([verdict, warnings.map(({ code }) => code)]).toEqual(['met', codes]);
    expect(String(rate.requiredMbps)).toMatch(/^[125]0*$/);
    expect(rate.atTargetMbps / rate.requiredMbps).toBeLessThan(2.5);
  });

  it('suits the rate to a modem table of the user’s own', async () => {
    const { rate } = await planned(
      '--modem-table',
      projectPath('test/reference/dvb-s2.csv'),
      '--modem-roll-off',
      '1',
    );
    // 4.453 bits a symbol at 125 Mbaud.
    expect([rate.requiredMbps, rate.topMbps]).toEqual([500, expect.closeTo(556.63, 2)]);
  });

  it('takes a rate of the user’s own, with its unit', async () => {
    expect(await planned('--rate', '2Gbit/s')).toMatchObject({
      verdict: 'missed',
      rate: { requiredMbps: 2000 },
    });
  });
});

it('writes the rate curve and the modes as CSV, and each gives the mean rate', async () => {
  const cli = sandbox();
  async function rowsOf(table) {
    await cli.run('report', ROUTE, ...GAMMA_GAMMA, '--out', 'table.csv', '--table', table);
    return parseRows(cli.read('table.csv').replace('\uFEFF', ''));
  }
  const curve = (await rowsOf('rates')).filter((row) => row.Hop === 'End to end' && row.Direction === 'Both');
  const rates = curve.map((row) => row['Rate (Mbit/s)']);
  const meanMbps = curve.reduce(
    (sum, { Outage }, step) => sum + (rates[step] - (rates[step - 1] ?? 0)) * (1 - Outage),
    0,
  );
  expect(meanMbps).toBeRelativelyCloseTo(atFourNines.expected_mean_mbps, 1e-6);
  expect((await rowsOf('results')).at(-1)['Mean rate (Mbit/s)']).toBeRelativelyCloseTo(meanMbps, 1e-12);
  const uplink = (await rowsOf('modes')).filter(({ Direction }) => Direction === 'London → HAP A (uplink)');
  expect(uplink).toHaveLength(23);
  expect(uplink.reduce((sum, row) => sum + row['Share of the year'], 0)).toBeCloseTo(1, 9);
});

describeWithPoppler('page 1 of a report', () => {
  async function firstPage(...args) {
    const cli = sandbox();
    await cli.run('report', ...args, '--out', 'report.pdf', '--sections', 'verdict');
    return readPdf(readFileSync(cli.path('report.pdf'))).pages[0].replaceAll(/\s+/g, ' ');
  }

  it('has the rate, the bands, what is left out and what is only an estimate', async () => {
    const page = await firstPage(
      ROUTE,
      '--set',
      'polarisation=dual-linear',
      '--set',
      'groundB.rainHeightKm=3',
    );
    expect(page).toMatch(/500 Mbit\/s for 99\.9\d+ % of the year; 1\.85 Gbit\/s on average/);
    expect(page).toMatch(/Bands 38\.75 GHz up, 250 MHz wide \(No\. 5\.550D.*31\.15 GHz down/);
    expect(page).toMatch(/Left out Equipment failures, .*leakage between the two polarisations/);
    expect(page).toContain('Height and the whole climate, at London.');
    expect(page).toContain(
      'Height, rain rate, mean temperature, relative humidity and cloud water, at Paris.',
    );
  });

  it('qualifies a verdict that rests on Shannon’s limit', async () => {
    const page = await firstPage(ROUTE, '--set', 'modem=snr', '--set', 'requiredRateMbps=860');
    expect(page).toMatch(/Target met, if the modems can carry the rate .*At best 860 Mbit\/s/);
  });

  it('says of stated hops only what bears on them', async () => {
    const page = await firstPage(projectPath('examples/triple-hop.json'));
    expect(page).toContain('Left out Equipment failures and the weather on stated hops.');
    expect(page).not.toMatch(/Mbit|Bands|Only estimates/);
  });
});
