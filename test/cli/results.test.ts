import { describe, expect, it } from 'vitest';
import { exampleText } from '../scenario/build.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { referenceRows } from '../support/reference.ts';

const PAPER = projectPath('examples/triple-hop.json');
const ROUTE = projectPath('examples/route.json');
const [calm, windy] = referenceRows('triple-hop.csv');

const json = async (...args) => JSON.parse((await sandbox().run(...args, '--json')).stdout);

describe('run', () => {
  it('prints the verdict and the hops, with warnings kept apart', async () => {
    const { code, stdout, stderr } = await sandbox().run('run', PAPER);
    expect(code).toBe(0);
    expect(stdout).toMatch(/End to end +99\.936 % +6\.366e-4 +5\.58 h +Target met/);
    expect(stdout).toMatch(/HAP A → HAP B +Stated optical +9\.36 +6\.210e-4/);
    expect(stdout).not.toMatch(/diffraction|Rytov/);
    expect(stderr).toMatch(/^warning: HAP A → HAP B: .*diffraction/);
  });

  it('adds the workings on request', async () => {
    const { stdout } = await sandbox().run('run', ROUTE, '--budget');
    expect(stdout).toMatch(/Transmit power +33\.00 +30\.00 +dBm[^]*Rytov variance[^]*Worst positions found/);
  });

  it('prints JSON, from standard input too', async () => {
    const { child, finished } = sandbox().start('run', '-', '--json');
    child.stdin.end(`\uFEFF${exampleText('triple-hop').replaceAll('\n', '\r\n')}`);
    const { outage, hops } = JSON.parse((await finished).stdout);
    expect(outage).toBeRelativelyCloseTo(calm.expected_outage, 1e-6);
    expect(hops.map(({ kind }) => kind)).toEqual(['radio', 'optical', 'radio']);
  });

  it('sets inputs and the target for one run', async () => {
    const result = await json('run', PAPER, '--set', 'wind_mps=30', '--set', 'targetOutage=0,5');
    expect(result.outage).toBeRelativelyCloseTo(windy.expected_outage, 1e-6);
    expect(result.targetOutage).toBe(0.5);
  });

  it('writes an infinite value so that it reads back as one', async () => {
    const { hops } = await json('run', PAPER, '--set', 'jitterM=0');
    expect(Number(hops[1].directions[0].values.find(({ key }) => key === 'gamma2').value)).toBe(Infinity);
  });

  it.each([
    ['windMps', /Write NAME=VALUE/],
    ['windMsp=3', /Did you mean windMps/],
    ['windMps=-3', /laserA\.windMps: -3 is out of range/],
    ['windMps=fast', /"fast" is not a number/],
  ])('refuses --set %s', async (override, message) => {
    expect(await sandbox().run('run', PAPER, '--set', override)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it('names the file and the field that is wrong', async () => {
    const cli = sandbox();
    cli.write('bad.json', exampleText('triple-hop').replace('"windMps": 10', '"windMps": 900'));
    expect(await cli.run('run', 'bad.json')).toEqual({
      code: 2,
      stdout: '',
      stderr: 'error: bad.json: hops[1].windMps: 900 is out of range; give a number from 0 to 100 m/s.\n',
    });
  });
});

it('lists parameters by names that --set takes back unchanged', async () => {
  const lines = (await sandbox().run('parameters', PAPER)).stdout.trimEnd().split('\n');
  expect(lines).toContainEqual(
    expect.stringMatching(/^laserA\.windMps +10 +m\/s +0 to 100 +HAP A → HAP B: Rms wind$/),
  );
  const settings = lines.flatMap((line) => ['--set', line.split(/ +/, 2).join('=')]);
  expect((await json('run', PAPER, ...settings)).outage).toBeRelativelyCloseTo(calm.expected_outage, 1e-6);
  expect(await json('parameters', PAPER)).toContainEqual(
    expect.objectContaining({ name: 'radioA.kDb', bareName: 'kDb', value: 10, unit: 'dB' }),
  );
});

it('prints the schema of a scenario', async () => {
  const schema = JSON.parse((await sandbox().run('schema')).stdout);
  expect(schema.required).toEqual(expect.arrayContaining(['format', 'name', 'nodes', 'hops']));
});

it('compares files', async () => {
  const cli = sandbox();
  const other = cli.write(
    'windy.json',
    JSON.stringify({
      ...JSON.parse(exampleText('triple-hop').replace('"windMps": 10', '"windMps": 30')),
      name: 'Windy',
    }),
  );
  const { stdout, stderr } = await cli.run('compare', PAPER, other);
  expect(stdout).toMatch(/Windy .*Target missed[^]*Rms wind \(m\/s\) +10 +30\n$/);
  expect(stderr).toContain('warning: Windy: HAP A → HAP B: ');
  const { results, differences } = await json('compare', PAPER, other);
  expect(results[1].outage).toBeRelativelyCloseTo(windy.expected_outage, 1e-6);
  expect(differences).toEqual([{ part: 'HAP A → HAP B', input: 'Rms wind (m/s)', values: [10, 30] }]);
  expect(await cli.run('compare', PAPER)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('2 to 8'),
  });
});
