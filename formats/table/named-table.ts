import { InputError, catchInputError } from '../../core/errors.ts';
import { alignmentCheck, cellPath, numberReader, repeatsHeader } from './cells.ts';
import { readTable } from './read-table.ts';
import { findHeader, isComment, labelsOf, type TableRow } from './table.ts';

export type NamedTable = ReturnType<typeof readNamedTable>;

const nameKey = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Reads the table under the row that holds the most of `names`. The caller checks for those it needs. */
export function readNamedTable(source: Uint8Array | string, names: readonly string[]) {
  const known = new Set(names.map(nameKey));
  const headerScore = (labels: readonly string[]) =>
    new Set(labels.map(nameKey).filter((key) => known.has(key))).size;
  const table = readTable(source, headerScore);
  const header = findHeader(table.rows, headerScore)?.row;
  if (!header)
    throw new InputError(
      `No header row names a column that is needed. Name the columns: ${names.join(', ')}.`,
    );

  const labels = labelsOf(header);
  const keys = labels.map(nameKey);
  const twice = keys.findIndex((key, column) => known.has(key) && keys.indexOf(key) < column);
  if (twice >= 0) {
    const message = 'Two columns have this name. Remove or rename one.';
    throw new InputError([{ path: cellPath(header.number, twice, labels[twice]), message }]);
  }
  const rows = table.rows
    .slice(table.rows.indexOf(header) + 1)
    .filter((row) => !isComment(row) && !repeatsHeader(row, header));
  const misaligned = rows.map(alignmentCheck(header, rows, table.separator)).find(Boolean);
  if (misaligned) throw new InputError([misaligned]);

  const readNumber = numberReader(rows, table.separator);
  return {
    /** The header as it is written. */
    labels,
    /** The rows under the header, without comments and empty rows. */
    rows,
    /** Matching ignores case, spaces and punctuation: `K (dB)` is `k_db`. */
    columnOf: (name: string) => (keys.includes(nameKey(name)) ? keys.indexOf(nameKey(name)) : undefined),
    /** Reads `inf` too. Throws an InputError that names the row and column; an empty cell is never 0. */
    numberAt: (row: TableRow, column: number) =>
      catchInputError(
        () => readNumber(row.cells[column] ?? '', column),
        ({ message }) => {
          throw new InputError([{ path: cellPath(row.number, column, labels[column]), message }]);
        },
      ),
  };
}
