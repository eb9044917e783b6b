import { afterAll, expect, test } from 'vitest';
import { WorkerPool } from '../../service/pool/worker-pool.ts';
import { projectPath } from '../support/cli.ts';

const pool = new WorkerPool(projectPath('test/fixtures/pool/worker.ts'));
afterAll(() => pool.close());
const square = (value) => pool.run('squareAfter', { value, delayMs: 0 });

test('results come in the order of their inputs, however long each takes', async () => {
  const inputs = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((value) => ({ value, delayMs: value % 2 ? 40 : 0 }));
  expect(await Array.fromAsync(pool.stream('squareAfter', inputs))).toEqual([
    1, 4, 9, 16, 25, 36, 49, 64, 81,
  ]);
});

test('an endless stream runs only a little ahead of its consumer', async () => {
  let taken = 0;
  function* endless() {
    for (;;) yield { value: ++taken, delayMs: 0 };
  }
  for await (const result of pool.stream('squareAfter', endless())) if (result === 100) break;
  expect(taken).toBeLessThanOrEqual(10 + 6 * pool.size);
});

test('bad input keeps its problems on the way out of a worker', async () => {
  await expect(pool.run('refuse', undefined)).rejects.toMatchObject({
    kind: 'input',
    problems: [{ path: 'windMps', message: 'is too high.' }],
  });
});

test.each(['exit', 'throwLater'])(
  'a worker that crashes (%s) fails its job, and the pool goes on',
  async (task) => {
    await expect(Array.fromAsync(pool.stream(task, [1, 2, 3, 4, 5, 6]))).rejects.toMatchObject({
      kind: 'internal',
      message: expect.stringContaining('A worker stopped unexpectedly'),
    });
    expect(await square(12)).toBe(144);
  },
);

test('cancelling stops workers that never yield', async () => {
  const results = pool.stream('spin', Array(4 * pool.size).fill(0), { signal: AbortSignal.timeout(300) });
  await expect(Array.fromAsync(results)).rejects.toMatchObject({ kind: 'cancelled' });
  expect(await square(3)).toBe(9);
});

test('a task that never yields still reports its progress', async () => {
  const stop = new AbortController();
  const onProgress = (progress) => stop.abort(progress);
  const running = pool.run('reportThenSpin', 4, { signal: stop.signal, onProgress });
  await expect(running).rejects.toMatchObject({ kind: 'cancelled' });
  expect(stop.signal.reason).toEqual({ done: 1, total: 4 });
});

test("the product's worker loads from source", async () => {
  const real = new WorkerPool(projectPath('service/worker.ts'));
  await expect(real.run('missing', 0).finally(() => real.close())).rejects.toThrow('has no task "missing"');
});
