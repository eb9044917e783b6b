import { accessSync, constants, existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { backupPathFor, writeBackup } from './backup.ts';
import { checkEverything } from './check.ts';
import { closeAfter, Connection } from './connection.ts';
import { removeAbandoned } from './part-files.ts';
import { explainingFaults, isDamage, StorageError } from './errors.ts';
import { VIEWS_OF_FORMAT } from './migrations/index.ts';
import { APPLICATION_ID, WorkspaceFile } from './workspace-file.ts';

export const IN_MEMORY = ':memory:';

/** SQLite's smallest page. It would take some shorter files for empty, and overwrite them. */
const SMALLEST_DATABASE_BYTES = 512;

/** Checking a larger file would slow start-up; damage there is reported when it is first read. */
const CHECKED_AT_OPEN_BYTES = 8 * 2 ** 20;

/** What a kill of version 0.1.0 could leave after the workspace's name: a part file, or a restore's super-journal. */
const OLD_LITTER = /^(.*\.[\da-f-]{36}\.tmp(-journal)?|-mj[\dA-F]{9})$/;

/**
 * Opens or creates the workspace at `path`, in the latest format. A file that is refused is not written to, and nor
 * is one that is damaged within, which opens for reading.
 */
export function openDatabase(path: string, migrations: readonly string[]): Connection {
  const sizeBytes = path === IN_MEMORY ? 0 : prepareFile(path, migrations);
  const connection = new Connection(path);
  try {
    const format = readFormat(connection, migrations);
    // EXTRA also syncs the folder, and on macOS only fullfsync empties the drive's cache: a commit outlasts a power cut.
    connection.execute('PRAGMA foreign_keys = ON; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON');
    if (format === 0) migrate(connection, migrations);
    if (path !== IN_MEMORY) connection.file = explainingFaults(path, () => new WorkspaceFile(path));
    const isOlder = format > 0 && format < migrations.length;
    if (isOlder) connection.useViews(VIEWS_OF_FORMAT[format] ?? {});
    else connection.holdToFormat(migrations.length);
    if (sizeBytes <= CHECKED_AT_OPEN_BYTES || connection.damage) checkAtOpen(connection);
    if (isOlder) upgradeWhenPossible(connection, migrations);
    if (connection.file && !connection.damage) removeLitter(connection.file.path);
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

/** A note of damage can outlive the file that it was about, so a workspace that proves sound is rid of it. */
function checkAtOpen(connection: Connection): void {
  try {
    checkEverything(connection);
    connection.file?.clearMark();
  } catch (error) {
    if (!isDamage(error)) throw error;
  }
}

/** Until it can be written, an older workspace is read through views, and each write tries the upgrade again. */
function upgradeWhenPossible(connection: Connection, migrations: readonly string[]): void {
  connection.upgradeBeforeWriting(() => upgrade(connection, migrations));
  try {
    connection.prepareToWrite();
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
  }
}

function upgrade(connection: Connection, migrations: readonly string[]): void {
  const { path } = connection;
  explainingFaults(path, () => [path, dirname(path)].forEach((each) => accessSync(each, constants.W_OK)));
  const format = readFormat(connection, migrations);
  const backup = backupPathFor(path, `format-${format}`);
  if (format < migrations.length) writeBackup(connection, backup);
  const views = connection.useViews({});
  try {
    migrate(connection, migrations);
  } catch (error) {
    connection.useViews(views);
    // The workspace is as it was, and the next try makes another backup.
    if (!isDamage(error)) rmSync(backup, { force: true });
    throw error;
  }
  connection.holdToFormat(migrations.length);
}

function removeLitter(path: string): void {
  const name = basename(path);
  // A journal may still need its super-journal.
  const isLitter = (other: string) =>
    other.startsWith(name) && OLD_LITTER.test(other.slice(name.length)) && !existsSync(`${path}-journal`);
  removeAbandoned(dirname(path), isLitter);
}

/** The number of migrations a file has had: 0 for an empty one. Refuses foreign, newer and unreadable files. */
export function readFormat(connection: Connection, migrations: readonly string[]): number {
  return connection.snapshot(() => {
    const hasTables = connection.value('SELECT count(*) FROM sqlite_schema') !== 0;
    const owner = connection.value('PRAGMA application_id');
    const format = Number(connection.value('PRAGMA user_version'));
    const isEmpty = !hasTables && owner === 0 && format === 0;
    if (!isEmpty && owner !== APPLICATION_ID) throw new StorageError('foreign', connection.path);
    if (format > migrations.length) throw new StorageError('newer', connection.path);
    if (!isEmpty && (format < 1 || !hasColumnsOf(connection, migrations.slice(0, format)))) {
      throw new StorageError('damaged', connection.path);
    }
    return format;
  });
}

/** SQLite's own checks pass a file in which a column's name has changed. */
function hasColumnsOf(connection: Connection, migrations: readonly string[]): boolean {
  const columnsIn = (database: Connection, table: string) =>
    database.value(`SELECT group_concat(name ORDER BY cid) FROM pragma_table_info(?, 'main')`, table);
  return closeAfter(new Connection(IN_MEMORY), (model) => {
    for (const script of migrations) model.execute(script);
    return tablesOf(model).every((table) => columnsIn(connection, table) === columnsIn(model, table));
  });
}

/** In the order in which they were made. */
export function tablesOf(connection: Connection): string[] {
  const sql = `SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'`;
  return connection.all<{ name: string }>(sql).map(({ name }) => name);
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
    closeAfter(new Connection(path, { readonly: true }), (reader) => readFormat(reader, migrations));
  }
  return stats.size;
}
