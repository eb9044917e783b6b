import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { projectPath, temporaryFolder } from '../support/cli.ts';

test.skipIf(process.platform === 'win32')(
  'shows the time remaining, and Ctrl-C leaves no file behind',
  async () => {
    const cwd = temporaryFolder();
    const child = spawn(process.execPath, [projectPath('test/fixtures/progress/endless-export.ts')], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    expect(String(await once(child.stderr, 'data'))).toMatch(/^Exporting 0 %, \d+ min left\n$/);
    expect(readdirSync(cwd)).toHaveLength(1);
    child.kill('SIGINT');
    expect(await text(child.stdout)).toBe('cancelled\n');
    expect(readdirSync(cwd)).toEqual([]);
  },
);
