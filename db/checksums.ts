import { hash } from 'node:crypto';

/** The first 128 bits of a SHA-256, in hex. Workspaces hold these, so it must never change. */
export function checksumOf(content: string | Uint8Array): string {
  return hash('sha256', content).slice(0, 32);
}

/** SQL's `checksum(…)`: of one blob, or of values that hold no NUL. */
export function checksumOfValues(...values: unknown[]): string {
  const [first] = values;
  return checksumOf(first instanceof Uint8Array ? first : values.join('\0'));
}

/**
 * What each table's `checksum` column covers; changing a list takes a migration. Bulky values have checksums of
 * their own (`document_checksum`, `results_checksum`), so that a list can be checked without reading them.
 */
const COVERED_COLUMNS = {
  entries: ['id', 'kind', 'name', 'summary'],
  revisions: ['entry_id', 'reason', 'saved_at', 'summary'],
  blobs: ['hash', 'document'],
  sweeps: ['id', 'scenario_id', 'engine_version', 'spec', 'scenario'],
  settings: ['key', 'value'],
} as const;

type Table = keyof typeof COVERED_COLUMNS;
type CoveredValues<Name extends Table> = Record<(typeof COVERED_COLUMNS)[Name][number], string | number>;

export const CHECKED_TABLES = Object.keys(COVERED_COLUMNS) as Table[];

/** The values to store, with their `checksum`. */
export function withChecksum<Name extends Table, Row extends CoveredValues<Name>>(
  table: Name,
  row: Row,
): Row & { checksum: string } {
  const columns: readonly (keyof CoveredValues<Name>)[] = COVERED_COLUMNS[table];
  return { ...row, checksum: checksumOfValues(...columns.map((column) => row[column])) };
}

/** SQL that is true of a row that still matches its `checksum`. */
export function isSoundSql(table: Table): string {
  return `checksum IS checksum(${COVERED_COLUMNS[table].join(', ')})`;
}

/** A row selected with `isSoundSql(…) AS isSound`. */
export type Checked<Row> = Row & { readonly isSound: 0 | 1 };
