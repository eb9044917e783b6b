import { hash, randomUUID } from 'node:crypto';
import { lstatSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from './errors.ts';
import { ignoringFailure } from '../core/errors.ts';

/** A shared folder may hold another computer's part files, whose process ids mean nothing here. */
const COMPUTER = hash('sha256', hostname()).slice(0, 8);

const PART_NAME = /^\.stratoplan-(?:(?<computer>\w{8})-(?<pid>\d+)-)?[\da-f-]{36}\.part(?:-journal)?$/;

/** How long a part file must lie unchanged before it is removed, when its writer cannot be asked after. */
const ABANDONED_AFTER_MS = 86_400_000;

/** On Windows, a virus scanner or an indexer holds a new file for a moment, and the rename fails meanwhile. */
const RENAME_PAUSES_MS = [10, 30, 100, 300, 600, 1000];
const HELD_CODES: readonly unknown[] = ['EPERM', 'EACCES', 'EBUSY'];

/** An unused path for work in progress. Removes the part files that killed processes have left in the folder. */
export function newPartPath(folder: string): string {
  removeAbandoned(folder);
  return join(folder, `.stratoplan-${COMPUTER}-${process.pid}-${randomUUID()}.part`);
}

/** Removes part files whose process has ended. Old files that `isLitter` names go too. Never fails. */
export function removeAbandoned(folder: string, isLitter: (name: string) => boolean = () => false): void {
  for (const name of ignoringFailure(() => readdirSync(folder)) ?? []) {
    const part = PART_NAME.exec(name)?.groups;
    if (!part && !isLitter(name)) continue;
    const path = join(folder, name);
    ignoringFailure(() => {
      const isAbandoned =
        part?.computer === COMPUTER
          ? !isRunning(Number(part.pid))
          : Date.now() - lstatSync(path).mtimeMs > ABANDONED_AFTER_MS;
      if (isAbandoned) rmSync(path, { recursive: true, force: true });
    });
  }
}

export async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const pauseMs of RENAME_PAUSES_MS) {
    try {
      await rename(from, to);
      return;
    } catch (error) {
      if (!HELD_CODES.includes(errorCode(error))) throw error;
    }
    await sleep(pauseMs);
  }
  await rename(from, to);
}

export function renameWithRetriesSync(from: string, to: string): void {
  for (const pauseMs of RENAME_PAUSES_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!HELD_CODES.includes(errorCode(error))) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
  }
  renameSync(from, to);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}
