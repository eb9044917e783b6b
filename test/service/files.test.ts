import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { safeFileName } from '../../formats/text.ts';
import { writeAtomically } from '../../service/files/atomic-write.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, rename: vi.fn(real.rename) };
});

const onWindows = process.platform === 'win32';

describe('writing', () => {
  test('a write that fails half-way leaves the old file and no litter', async () => {
    const { write, read, folder } = sandbox();
    async function* fillsTheDisk() {
      yield 'half';
      throw Object.assign(new Error('no space'), { code: 'ENOSPC', syscall: 'write' });
    }
    await expect(writeAtomically(write('a.csv', 'old'), fillsTheDisk())).rejects.toThrow('the disk is full');
    expect(read('a.csv')).toBe('old');
    expect(readdirSync(folder)).toEqual(['a.csv']);
  });

  test('a rename is tried again while a virus scanner holds the file', async () => {
    const { write, read } = sandbox();
    const held = Object.assign(new Error('not permitted'), { code: 'EPERM', syscall: 'rename' });
    rename.mockRejectedValueOnce(held).mockRejectedValueOnce(held);
    await writeAtomically(write('a.csv', 'old'), 'new');
    expect(read('a.csv')).toBe('new');
  });

  test('the next write in a folder removes a killed writer’s draft, but not a living one’s', async () => {
    const { path, folder } = sandbox();
    const stalls = `
      import { writeAtomically } from '${pathToFileURL(projectPath('service/files/atomic-write.ts'))}';
      await writeAtomically(process.argv[1], (async function* () { console.log('begun'); yield* process.stdin; })());`;
    const flags = ['--experimental-strip-types', '--input-type=module'];
    const writer = spawn(process.execPath, [...flags, '--eval', stalls, path('stalled.csv')]);
    onTestFinished(() => void writer.kill('SIGKILL'));
    await once(writer.stdout, 'data');
    await writeAtomically(path('a.csv'), 'one');
    expect(readdirSync(folder)).toHaveLength(2);
    writer.kill('SIGKILL');
    await once(writer, 'close');
    await writeAtomically(path('a.csv'), 'two');
    expect(readdirSync(folder)).toEqual(['a.csv']);
  });

  test('a missing folder, and a folder as the target, are named as such', async () => {
    const { path, folder } = sandbox();
    await expect(writeAtomically(path('no/a.csv'), 'x')).rejects.toThrow('its folder does not exist');
    await expect(writeAtomically(folder, 'x')).rejects.toThrow('it is a folder');
  });

  test.skipIf(onWindows || process.getuid() === 0)('a read-only file is not replaced', async () => {
    const path = sandbox().write('a.csv', 'old');
    chmodSync(path, 0o444);
    await expect(writeAtomically(path, 'new')).rejects.toThrow('read-only');
  });

  test.skipIf(onWindows)('a link stays a link, and its target keeps its permissions', async () => {
    const { path, write, read } = sandbox();
    chmodSync(write('real.csv', 'old'), 0o600);
    symlinkSync(path('real.csv'), path('link.csv'));
    await writeAtomically(path('link.csv'), 'new');
    expect(read('real.csv')).toBe('new');
    expect(lstatSync(path('link.csv')).isSymbolicLink()).toBe(true);
    expect(statSync(path('real.csv')).mode & 0o777).toBe(0o600);
  });

  test.skipIf(onWindows)('a pipe is written to, not replaced', async () => {
    const pipe = sandbox().path('pipe');
    execFileSync('mkfifo', [pipe]);
    const [text] = await Promise.all([readFile(pipe, 'utf8'), writeAtomically(pipe, 'through')]);
    expect(text).toBe('through');
    expect(statSync(pipe).isFIFO()).toBe(true);
  });

  test('a suggested name cannot point to another folder', () => {
    expect(safeFileName('../Oslo/Tromsø: 2?.csv')).toBe('-Oslo-Tromsø- 2-.csv');
  });
});

describe('staging', () => {
  test("the user's file is read in place and survives its release", async () => {
    const { files } = temporaryPlanner();
    const path = sandbox().write('a.txt', 'abc');
    const staged = await files.stagePath(path);
    expect(await files.read(staged, 3, String)).toBe('abc');
    await expect(files.read(staged, 2, String)).rejects.toThrow('larger than the limit');
    await files.release(staged);
    expect(() => files.open(staged)).toThrow('Choose it again');
    expect(existsSync(path)).toBe(true);
  });

  test('a path is not a token', () => {
    expect(() => temporaryPlanner().files.open({ token: sandbox().write('a.txt', 'abc') })).toThrow(
      'Choose it again',
    );
  });

  test('a missing file and a folder are bad input', async () => {
    const { files } = temporaryPlanner();
    const { path, folder } = sandbox();
    await expect(files.stagePath(path('no.json'))).rejects.toThrow('no such file');
    await expect(files.stagePath(folder)).rejects.toThrow('it is a folder');
  });

  test('an upload over the limit leaves nothing, and closing removes the rest', async () => {
    const { files, close } = temporaryPlanner();
    const folder = dirname(files.open(await files.stageStream(Readable.from(['ab']), 'small', 3)).path);
    await expect(files.stageStream(Readable.from(['ab', 'cd']), 'big', 3)).rejects.toThrow('big is larger');
    expect(readdirSync(folder)).toHaveLength(1);
    await close();
    expect(existsSync(folder)).toBe(false);
  });
});
