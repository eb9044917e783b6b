import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WorkerPool } from '../../service/pool/worker-pool.ts';
import { projectPath } from '../support/cli.ts';

test('the preload script requires nothing but Electron, as the sandbox demands', () => {
  const script = readFileSync(projectPath('out/preload/index.cjs'), 'utf8');
  expect(script.match(/\brequire\(.*?\)|^import\b/gm)).toEqual(['require("electron")']);
});

test('the built worker starts and answers', async () => {
  const pool = new WorkerPool(projectPath('out/main/worker.js'));
  await expect(pool.run('missing', 0).finally(() => pool.close())).rejects.toThrow('has no task "missing"');
});
