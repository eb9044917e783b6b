import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { writeBackup } from './backup.ts';
import { BlobStore } from './blobs.ts';
import { closeAfter } from './connection.ts';
import { isDamage } from './errors.ts';
import { ImportStore } from './imports.ts';
import { LibraryStore } from './library.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { IN_MEMORY, openDatabase } from './open.ts';
import { replaceDamagedFile, type Restored, restoreInto } from './restore.ts';
import { ScenarioStore } from './scenarios.ts';
import { SettingStore } from './settings.ts';
import { SweepStore } from './sweeps.ts';

/** Everything a user has saved. Every call is synchronous, and a change is on disk when its call returns. */
export type Workspace = ReturnType<typeof openWorkspace>;

/** Opens the workspace in a file (or ":memory:"), creating or migrating it as needed. */
export function openWorkspace(file: string, migrations = MIGRATIONS) {
  const path = file === IN_MEMORY ? file : resolve(file);
  const connection = openDatabase(path, migrations);
  // SQLite's counts start again with each connection.
  const opening = randomUUID();
  const countChanges = () =>
    String(connection.value(`SELECT data_version || ':' || total_changes() FROM pragma_data_version`));
  return {
    path,
    scenarios: new ScenarioStore(connection),
    library: new LibraryStore(connection),
    blobs: new BlobStore(connection),
    sweeps: new SweepStore(connection),
    imports: new ImportStore(connection),
    settings: new SettingStore(connection),
    /** All of the action's changes, or none if it throws. The action must be synchronous. */
    transaction: <T>(action: () => T) => connection.transaction(action),
    /** Differs from every earlier answer once anyone, this process included, has changed anything. Cheap enough to poll. */
    changeStamp: () => `${opening}:${countChanges()}:${connection.damage ? 'damaged' : 'sound'}`,
    /** Why nothing more is saved, once any process has found damage. */
    damage: () => connection.damage,
    /** Whether a restore elsewhere has put another file at `path`, which must be opened afresh. */
    isReplaced: () => connection.file?.isReplaced ?? false,
    /** Checks the whole workspace, then writes it to a file, which appears whole or not at all. */
    backup: (destination: string) => writeBackup(connection, resolve(destination)),
    /** Checks a backup, backs up the present contents, then replaces them. */
    restore: (backup: string) => restoreInto(connection, resolve(backup), migrations),
    close: () => connection.close(),
  };
}

/** Restores a workspace that this process does not have open, even one too damaged to open. */
export function restoreWorkspace(file: string, backup: string): Restored {
  const path = resolve(file);
  try {
    return closeAfter(openWorkspace(path), (workspace) => workspace.restore(backup));
  } catch (error) {
    if (isDamage(error) && error.path === path) return replaceDamagedFile(path, resolve(backup), MIGRATIONS);
    throw error;
  }
}
