import { afterAll, expect, test } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { adviceStudy } from '../../core/study/advice.ts';
import { placementStudy } from '../../core/study/place.ts';
import { runInPlace } from '../../core/study/search/jobs.ts';
import { solveStudy } from '../../core/study/solve.ts';
import { studyRunner } from '../../service/pool/run-study.ts';
import { WorkerPool } from '../../service/pool/worker-pool.ts';
import { design, measuredDesign } from '../study/designs.ts';
import { projectPath } from '../support/cli.ts';

const pool = new WorkerPool(projectPath('service/worker.ts'), 3);
afterAll(() => pool.close());

/** A fading law keeps its contours, so the last digits depend on what its engine was asked before. */
const inNineDigits = (answer) =>
  JSON.parse(
    JSON.stringify(answer, (_, value) => (typeof value === 'number' ? value.toPrecision(9) : value)),
  );

test.each([
  ['advice', design('route', { laserPowerDbm: 16 }), (scenario) => adviceStudy({ metric: OUTAGE, scenario })],
  ['solving', measuredDesign(8), (scenario) => solveStudy(scenario, { name: 'jitterUrad' })],
  ['placement', design('dateline', { targetOutage: 5e-3 }), placementStudy],
])(
  '%s gives the same answer on three workers as in place, and tells its progress',
  async (_, file, study) => {
    const shares = [];
    const call = {
      signal: new AbortController().signal,
      onProgress: ({ done, total }) => shares.push(done / total),
    };
    const answer = await studyRunner(pool, 'outage', file, call)(study(file.scenario));
    const inPlace = runInPlace({ ...file, engine: new Engine(), metric: OUTAGE }, study(file.scenario));
    expect(inNineDigits(answer)).toEqual(inNineDigits(inPlace));
    expect(shares.length).toBeGreaterThan(2);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBeLessThan(1);
  },
);

test('a cancelled study does no more of its jobs', async () => {
  const file = design('route');
  const stop = new AbortController();
  const reports = [];
  const onProgress = (progress) => stop.abort(reports.push(progress));
  const run = studyRunner(pool, 'outage', file, { signal: stop.signal, onProgress });
  await expect(run(solveStudy(file.scenario, { name: 'jitterUrad' }))).rejects.toMatchObject({
    kind: 'cancelled',
  });
  expect(reports.at(-1).done).toBeLessThan(reports.at(-1).total / 2);
});
