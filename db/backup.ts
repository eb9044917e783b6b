import { closeSync, existsSync, fsyncSync, openSync, realpathSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../core/errors.ts';
import { checkEverything } from './check.ts';
import type { Connection } from './connection.ts';
import { newPartPath, renameWithRetriesSync } from './part-files.ts';
import { explainingFaults, StorageError } from './errors.ts';

/** A name beside the workspace for an automatic backup: `work.db.format-1-20260131T120000.000Z.bak`. */
export function backupPathFor(path: string, occasion: string): string {
  return `${path}.${occasion}-${new Date().toISOString().replace(/[-:]/g, '')}.bak`;
}

export function assertNotSameFile(workspace: string, backup: string): void {
  if (![workspace, backup].every((path) => existsSync(path))) return;
  if (realpathSync.native(workspace) === realpathSync.native(backup)) {
    throw new InputError(`${backup} is the workspace itself. Choose another file for the backup.`);
  }
}

/** Lends `action` an empty file beside `path`, from where a rename onto `path` is atomic. */
export function withFileBeside<T>(path: string, action: (temporary: string) => T): T {
  const temporary = newPartPath(dirname(path));
  return explainingFaults(path, () => {
    closeSync(openSync(temporary, 'wx'));
    try {
      return action(temporary);
    } finally {
      rmSync(temporary, { force: true });
      rmSync(`${temporary}-journal`, { force: true });
    }
  });
}

/** Copies a consistent state of a checked database into the empty file `copy`, and waits for the disk. */
export function copyDatabase(source: Connection, copy: string, shownAs: string): void {
  // VACUUM would take the views for the tables that they stand in for.
  const views = source.useViews({});
  try {
    source.executeOnFile('VACUUM INTO ?', copy);
  } catch (error) {
    // The source has just been read in full, so a want of space is the destination's.
    const isDestination = error instanceof StorageError && ['full', 'io'].includes(error.fault);
    throw isDestination ? new StorageError(error.fault, shownAs) : error;
  } finally {
    source.useViews(views);
  }
  const descriptor = openSync(copy, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Checks every document first. The backup appears whole or not at all; an earlier one stays until then. */
export function writeBackup(source: Connection, destination: string): void {
  assertNotSameFile(source.path, destination);
  checkEverything(source);
  withFileBeside(destination, (temporary) => {
    copyDatabase(source, temporary, destination);
    renameWithRetriesSync(temporary, destination);
  });
}
