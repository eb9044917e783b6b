import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { backupPathFor, writeBackup } from './backup.ts';
import { Connection } from './connection.ts';
import { explainingFaults, StorageError } from './errors.ts';

export const IN_MEMORY = ':memory:';

/** "STPL", in the header field that SQLite keeps for telling programs' files apart. */
const APPLICATION_ID = 0x5354504c;

/** SQLite's smallest page. It would take some shorter files for empty, and overwrite them. */
const SMALLEST_DATABASE_BYTES = 512;

/** Checking a larger file would slow start-up; damage there is reported when it is first read. */
const CHECKED_AT_OPEN_BYTES = 8 * 2 ** 20;

/** Opens or creates the workspace at `path`, in the latest format. A file that is refused is not written to. */
export function openDatabase(path: string, migrations: readonly string[]): Connection {
  const sizeBytes = path === IN_MEMORY ? 0 : prepareFile(path, migrations);
  const connection = new Connection(path);
  try {
    const format = readFormat(connection, migrations);
    if (sizeBytes <= CHECKED_AT_OPEN_BYTES) connection.assertIntact();
    // EXTRA also syncs the folder, so that a commit outlasts a power cut as well as a kill.
    connection.execute('PRAGMA foreign_keys = ON; PRAGMA synchronous = EXTRA');
    if (format > 0 && format < migrations.length) {
      writeBackup(connection, backupPathFor(path, `format-${format}`));
    }
    if (format < migrations.length) migrate(connection, migrations);
    connection.holdToFormat(migrations.length);
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

/** The number of migrations a file has had: 0 for an empty one. Refuses foreign and newer files. */
export function readFormat(connection: Connection, migrations: readonly string[]): number {
  return connection.snapshot(() => {
    const hasTables = connection.value('SELECT count(*) FROM sqlite_schema') !== 0;
    const owner = connection.value('PRAGMA application_id');
    const format = Number(connection.value('PRAGMA user_version'));
    const isEmpty = !hasTables && owner === 0 && format === 0;
    if (!isEmpty && owner !== APPLICATION_ID) throw new StorageError('foreign', connection.path);
    if (format > migrations.length) throw new StorageError('newer', connection.path);
    return format;
  });
}

export function migrate(connection: Connection, migrations: readonly string[]): void {
  connection.transaction(() => {
    // Read again under the lock: another process may have got here first.
    for (const script of migrations.slice(readFormat(connection, migrations))) connection.execute(script);
    connection.execute(`PRAGMA application_id = ${APPLICATION_ID}`);
    connection.execute(`PRAGMA user_version = ${migrations.length}`);
  });
}

/** Makes the folder, refuses what SQLite would alter just by opening it, and returns the size in bytes. */
function prepareFile(path: string, migrations: readonly string[]): number {
  const stats = explainingFaults(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    return statSync(path, { throwIfNoEntry: false });
  });
  if (!stats) return 0;
  if (!stats.isFile()) throw new StorageError('not-a-file', path);
  if (stats.size > 0 && stats.size < SMALLEST_DATABASE_BYTES) throw new StorageError('damaged', path);
  if (existsSync(`${path}-wal`)) {
    // Closing a writable connection would fold another program's write-ahead log into its file.
    const reader = new Connection(path, { readonly: true });
    try {
      readFormat(reader, migrations);
    } finally {
      reader.close();
    }
  }
  return stats.size;
}
