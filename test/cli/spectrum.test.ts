import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { parseRows } from '../support/reference.ts';

const ROUTE = projectPath('examples/route.json');
/** 1 W out of the aperture, whose hazard distance at 1550 nm is 307.6 m. */
const ONE_WATT = ['laserPowerDbm=32', 'opticsLossDb=2', 'beamRadiusM=0.02', 'divergenceUrad=100'].flatMap(
  (override) => ['--set', override],
);

describe('spectrum and safety on the command line', () => {
  it('prints the bands, the flux-density and the hazard distances with the budgets', async () => {
    const { stdout, stderr } = await sandbox().run('run', ROUTE, '--budget', ...ONE_WATT);
    expect(stdout).toMatch(/London’s uplink +38\.75 .* 5\.550D +168 +Fits/);
    expect(stdout).toMatch(/Paris +the fixed service/);
    expect(stdout).toMatch(/HAP B → HAP A +1550 +1 +1000 +308 /);
    expect(stdout + stderr).not.toMatch(/legal|lawful/i);
  });

  it('warns of a downlink in an uplink band, and says so in JSON', async () => {
    const run = await sandbox().run('run', ROUTE, '--json', '--set', 'downlinkFrequencyGhz=25.875');
    expect(run.stderr).toMatch(/warning: London → HAP A: The downlink at 25\.875 GHz .*No\. 5\.534A/);
    expect(JSON.parse(run.stdout).spectrum.radios[0]).toMatchObject({
      regions: [1],
      uplink: { fits: true, bands: [{ footnote: '5.550D' }] },
      downlink: { fits: false, misfit: 'direction' },
      flux: { leastMarginDb: null },
    });
  });

  it('writes a row of CSV for each direction', async () => {
    const cli = sandbox();
    const out = cli.path('spectrum.csv');
    await cli.run('report', ROUTE, '--table', 'spectrum', '--out', out, ...ONE_WATT);
    const rows = parseRows(readFileSync(out, 'utf8'));
    expect(rows).toHaveLength(6);
    expect(rows[1]).toMatchObject({
      Direction: 'London’s downlink',
      Footnote: 'No. 5.543B',
      Protecting: 'the fixed service',
      'Hazard distance (m)': null,
    });
    expect(rows[2]).toMatchObject({ Fit: null, 'Hazard distance (m)': expect.closeTo(307.6, 1) });
  });
});
