import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';

const ROUTE = projectPath('examples/route.json');
const FAST = ['--set', 'requiredRateMbps=1500'];

it('cures too little capacity with settings that run takes, and names the lock that bars another cure', async () => {
  const { run } = sandbox();
  const advice = JSON.parse((await run('advise', ROUTE, ...FAST, '--lock', 'polarisation', '--json')).stdout);
  expect(advice.limits).toMatchObject([{ name: 'polarisation', isLocked: true, isInForce: true }]);
  expect(advice.bounds).toContainEqual({ name: 'hapA.dishDiameterM', min: 0.1, max: 0.5, isLocked: false });
  expect(advice.barred[0].breaches[0]).toMatchObject({ key: 'polarisation', side: 'lock', isOwn: true });
  const overrides = advice.fixes[0].settings.flatMap(({ path, to }) => ['--set', `${path}=${to}`]);
  const result = JSON.parse((await run('run', ROUTE, ...FAST, ...overrides, '--json')).stdout);
  expect(result).toMatchObject({ verdict: 'met', rate: { requiredMbps: 1500 } });
});

it('keeps the limits in a placed scenario, where advice finds them', async () => {
  const { run, folder } = sandbox();
  const placed = await run('place', ROUTE, '--bounds', 'altitudeKm=21:22');
  expect(placed.stderr).toContain('within your limits on altitude');
  writeFileSync(join(folder, 'placed.json'), placed.stdout);
  const { stdout } = await run('advise', join(folder, 'placed.json'));
  expect(stdout).toContain('Limits in force: Altitude, at least 21 km and at most 22 km.');
});

it.each([
  ['--bounds dishDiameterM=0.5', 'Write NAME=MIN:MAX'],
  ['--bounds dishDiameterM=2:1', 'The least, 2, is over the most, 1'],
  ['--bounds dishDiameterM=:big', 'is not a number'],
  ['--bounds rainRateMmH=0:10', 'Advice never changes'],
  ['--bounds polarisation=0:1', 'has no bounds'],
  ['--lock dishDiamter', 'Did you mean dishDiameterM?'],
  ['--lock groundA.position', 'names no platform'],
  ['--unlock requiredRateMbps', 'Advice never changes'],
])('refuses %s', async (flags, cure) => {
  const ended = await sandbox().run('advise', ROUTE, ...flags.split(' '));
  expect(ended).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cure) });
});
