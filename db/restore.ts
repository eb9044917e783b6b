import { existsSync, statSync } from 'node:fs';
import { assertNotSameFile, backupPathFor, copyDatabase, withFileBeside, writeBackup } from './backup.ts';
import { checkEverything, checkPages } from './check.ts';
import { closeAfter, Connection } from './connection.ts';
import { renameWithRetriesSync } from './part-files.ts';
import { explainingFaults, StorageError } from './errors.ts';
import { migrate, readFormat, tablesOf } from './open.ts';
import { WorkspaceFile } from './workspace-file.ts';

/** After a database's name. SQLite would replay any of these into whichever file next has that name. */
const JOURNAL_SUFFIXES = ['-journal', '-wal', '-shm'];

export interface Restored {
  /** The file that holds the workspace as it was just before the restore. */
  readonly previousPath: string;
}

/** Replaces the rows, not the file, in one transaction: other processes may keep the workspace open. */
export function restoreInto(connection: Connection, backup: string, migrations: readonly string[]): Restored {
  connection.prepareToWrite();
  return withCheckedCopy(backup, connection.path, migrations, (copy) => {
    const previousPath = backupPathFor(connection.path, 'before-restore');
    const versionBackedUp = connection.value('PRAGMA data_version');
    writeBackup(connection, previousPath);
    connection.executeOnFile('ATTACH ? AS backup', copy);
    try {
      // With a second file to keep in step, SQLite would make a super-journal, which a kill leaves behind.
      connection.execute('PRAGMA backup.synchronous = OFF');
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

/** For a damaged workspace, which is never written to: moves it aside and puts the backup in its place. */
export function replaceDamagedFile(path: string, backup: string, migrations: readonly string[]): Restored {
  const file = explainingFaults(path, () => new WorkspaceFile(path));
  return withCheckedCopy(backup, file.path, migrations, (copy) => {
    const previousPath = backupPathFor(file.path, 'damaged');
    const present = ['', ...JOURNAL_SUFFIXES].filter((suffix) => existsSync(file.path + suffix));
    renameAll([
      ...present.map((suffix) => [file.path + suffix, previousPath + suffix] as const),
      [copy, file.path],
    ]);
    file.clearMark();
    return { previousPath };
  });
}

/** If one fails, those before it are put back. */
function renameAll([first, ...rest]: readonly (readonly [from: string, to: string])[]): void {
  if (!first) return;
  const [from, to] = first;
  renameWithRetriesSync(from, to);
  try {
    renameAll(rest);
  } catch (error) {
    renameWithRetriesSync(to, from);
    throw error;
  }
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
      checkPages(source);
      copyDatabase(source, copy, workspace);
    });
    closeAfter(new Connection(copy, { shownAs: backup }), (staged) => {
      migrate(staged, migrations);
      checkEverything(staged);
    });
    return action(copy);
  });
}

function replaceRows(connection: Connection): void {
  const tables = tablesOf(connection)
    .filter((name) => name !== 'blobs')
    .map((name) => `"${name}"`);
  connection.execute(`
    PRAGMA defer_foreign_keys = ON;
    CREATE TEMP TABLE advanced AS
      SELECT id, restored.revision AS old, max(restored.revision, live.revision) + 1 AS new
      FROM backup.entries AS restored JOIN main.entries AS live USING (id)
      WHERE restored.revision <> live.revision OR restored.document_checksum <> live.document_checksum`);
  for (const table of tables.toReversed()) connection.execute(`DELETE FROM main.${table}`);
  for (const table of tables) connection.execute(`INSERT INTO main.${table} SELECT * FROM backup.${table}`);
  // Blobs are only added to: an open window may yet save a scenario that uses the present soundings.
  connection.execute('INSERT OR IGNORE INTO main.blobs SELECT * FROM backup.blobs');
  // Revision numbers only rise, so that a save from a window opened before the restore is seen to be stale.
  // The restored revision keeps its own number too, since copies of a library item name it.
  connection.execute(`
    INSERT INTO main.revisions (entry_id, revision, reason, saved_at, summary, document, checksum, document_checksum)
      SELECT entry_id, new, 'restored', saved_at, summary, document,
        checksum(entry_id, 'restored', saved_at, summary), document_checksum
      FROM backup.revisions JOIN advanced ON entry_id = id AND revision = old;
    UPDATE main.entries SET revision = new FROM advanced WHERE entries.id = advanced.id;
    DROP TABLE advanced`);
}
