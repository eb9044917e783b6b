import { CHECKED_TABLES, isSoundSql } from './checksums.ts';
import type { Connection } from './connection.ts';

/** Each finds a row only in a damaged workspace. None asks whether a document's values make sense. */
const SIGNS_OF_DAMAGE = [
  ...CHECKED_TABLES.map((table) => `SELECT 1 FROM ${table} WHERE NOT ${isSoundSql(table)}`),
  'SELECT 1 FROM revisions WHERE document_checksum IS NOT checksum(document)',
  `SELECT 1 FROM entries WHERE (revision, document_checksum) IS NOT
     (SELECT revision, document_checksum FROM revisions WHERE entry_id = entries.id ORDER BY revision DESC)`,
  `SELECT 1 FROM sweeps WHERE results_checksum IS NOT checksum(
     (SELECT group_concat(checksum(bytes), '' ORDER BY position) FROM sweep_chunks WHERE sweep_id = sweeps.id))`,
  'SELECT 1 FROM pragma_foreign_key_check',
];

/** Reads every page and index, so it takes time in proportion to the file. */
export function checkPages(connection: Connection): void {
  if (connection.value('PRAGMA main.integrity_check(1)') !== 'ok') throw connection.noteDamage();
}

/** Checks every page, and every document against its checksum, deleted ones included. */
export function checkEverything(connection: Connection): void {
  checkPages(connection);
  if (SIGNS_OF_DAMAGE.some((query) => connection.value(`${query} LIMIT 1`) !== undefined)) {
    throw connection.noteDamage();
  }
}
