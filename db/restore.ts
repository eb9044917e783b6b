import { renameSync, statSync } from 'node:fs';
import { assertNotSameFile, backupPathFor, copyDatabase, withFileBeside, writeBackup } from './backup.ts';
import { Connection } from './connection.ts';
import { explainingFaults, StorageError } from './errors.ts';
import { migrate, readFormat } from './open.ts';

export interface Restored {
  /** The file that holds the workspace as it was just before the restore. */
  readonly previousPath: string;
}

/** Replaces the rows, not the file, in one transaction: other processes may keep the workspace open. */
export function restoreInto(connection: Connection, backup: string, migrations: readonly string[]): Restored {
  return withCheckedCopy(backup, connection.path, migrations, (copy) => {
    const previousPath = backupPathFor(connection.path, 'before-restore');
    const versionBackedUp = connection.value('PRAGMA data_version');
    writeBackup(connection, previousPath);
    connection.executeOnFile('ATTACH ? AS backup', copy);
    try {
      connection.transaction(() => {
        // A save made since would be in neither the workspace nor its backup.
        if (connection.value('PRAGMA data_version') !== versionBackedUp) {
          throw new StorageError('busy', connection.path);
        }
        replaceRows(connection);
      });
    } finally {
      connection.execute('DETACH backup');
    }
    return { previousPath };
  });
}

/** For a workspace too damaged to take rows: moves it aside and puts the backup in its place. */
export function replaceDamagedFile(path: string, backup: string, migrations: readonly string[]): Restored {
  return withCheckedCopy(backup, path, migrations, (copy) => {
    const previousPath = backupPathFor(path, 'damaged');
    renameSync(path, previousPath);
    renameSync(copy, path);
    return { previousPath };
  });
}

/** Lends `action` a copy of the backup in the latest format. The backup itself is only read. */
function withCheckedCopy<T>(
  backup: string,
  workspace: string,
  migrations: readonly string[],
  action: (copy: string) => T,
): T {
  if (!explainingFaults(backup, () => statSync(backup)).isFile())
    throw new StorageError('not-a-file', backup);
  assertNotSameFile(workspace, backup);
  return withFileBeside(workspace, (copy) => {
    closeAfter(new Connection(backup, { readonly: true }), (source) => {
      if (readFormat(source, migrations) === 0) throw new StorageError('foreign', backup);
      copyDatabase(source, copy, workspace);
    });
    closeAfter(new Connection(copy, { shownAs: backup }), (staged) => {
      migrate(staged, migrations);
      if (staged.all('PRAGMA foreign_key_check').length > 0) throw new StorageError('damaged', backup);
    });
    return action(copy);
  });
}

function closeAfter(connection: Connection, action: (connection: Connection) => void): void {
  try {
    action(connection);
  } finally {
    connection.close();
  }
}

function replaceRows(connection: Connection): void {
  const tables = connection
    .all<{ name: string }>(
      `SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'`,
    )
    .map(({ name }) => `"${name}"`);
  connection.execute(`
    PRAGMA defer_foreign_keys = ON;
    CREATE TEMP TABLE advanced AS
      SELECT id, restored.revision AS old, max(restored.revision, live.revision) + 1 AS new
      FROM backup.entries AS restored JOIN main.entries AS live USING (id)`);
  for (const table of tables.toReversed()) connection.execute(`DELETE FROM main.${table}`);
  for (const table of tables) connection.execute(`INSERT INTO main.${table} SELECT * FROM backup.${table}`);
  // Revision numbers only rise, so that a save from a window opened before the restore is seen to be stale.
  connection.execute(`
    UPDATE main.revisions SET revision = new FROM advanced WHERE entry_id = id AND revision = old;
    UPDATE main.entries SET revision = new FROM advanced WHERE entries.id = advanced.id;
    DROP TABLE advanced`);
}
