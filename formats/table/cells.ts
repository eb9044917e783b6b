import { InputError, type Problem } from '../../core/errors.ts';
import {
  type DecimalMark,
  numberReadings,
  plainTypography,
  provenDecimalMarks,
} from '../../core/notation/number.ts';
import { quoted, columnLetters } from '../../core/notation/display.ts';
import { type Cell, cellText, filledWidth, type Table, type TableRow } from './table.ts';

const MAX_ROWS_NAMED = 8;

/** A cell's number, `inf` included. Throws an InputError with the cause; an empty cell is never 0. */
export type NumberReader = (cell: Cell, column: number) => number;

/** Settles `1,234` and `1.234` by the other numbers of the column, or else of all `rows`. */
export function numberReader(rows: readonly TableRow[], separator: Table['separator']): NumberReader {
  const marks = new Map<number, DecimalMark | undefined>();
  let marksInTable: DecimalMark[] | undefined;

  function markOf(column: number): DecimalMark | undefined {
    if (!marks.has(column)) {
      let found = provenDecimalMarks(rows.map((row) => row.cells[column] ?? ''));
      if (found.length === 0) found = marksInTable ??= provenDecimalMarks(rows.flatMap((row) => row.cells));
      marks.set(column, found.length === 1 ? found[0] : undefined);
    }
    return marks.get(column);
  }

  return (cell, column) => {
    if (typeof cell === 'number') return cell;
    if (cell === '') throw new InputError('The cell is empty. Fill it in; it is never taken as 0.');
    const readings = numberReadings(cell);
    const value = readings['.'] ?? readings[','];
    if (value === undefined) return infinityOf(cell);
    if (value === (readings[','] ?? value)) return value;
    // Where commas separate the cells, a point is the decimal mark unless the file shows otherwise.
    const mark = markOf(column) ?? (separator === ',' && cell.includes('.') ? '.' : undefined);
    if (mark === undefined) throw ambiguousNumber(cell);
    return readings[mark] ?? value;
  };
}

function infinityOf(text: string): number {
  const match = /^([+-]?)(?:inf|infinity|∞)$/i.exec(plainTypography(text).replace(/^'/, ''));
  if (!match) throw new InputError(`${quoted(text)} is not a number. Write it like 12.5 or 1e-3.`);
  return match[1] === '-' ? -Infinity : Infinity;
}

export function ambiguousNumber(text: string): InputError {
  const cure = `Write ${text.replace(/[.,]/, '')} or ${text}0.`;
  return new InputError(
    `${quoted(text)} is ambiguous: its mark may be a decimal one or group thousands. ${cure}`,
  );
}

/** `row 3, column "Lat"`, or the column's letter where it has no label. */
export const cellPath = (row: number, column: number, label: string | undefined): string =>
  `row ${row}, column ${label ? quoted(label) : columnLetters(column)}`;

/** `rows 3, 4 and 12 more`. */
export function nameRows(numbers: readonly number[], noun: string): string {
  const named = `${noun}${numbers.length === 1 ? '' : 's'} ${numbers.slice(0, MAX_ROWS_NAMED).join(', ')}`;
  return numbers.length > MAX_ROWS_NAMED ? `${named} and ${numbers.length - MAX_ROWS_NAMED} more` : named;
}

/** In text, a separator inside a value moves every later cell into the wrong column. This finds such rows. */
export function alignmentCheck(
  header: TableRow,
  rows: readonly TableRow[],
  separator: Table['separator'],
): (row: TableRow) => Problem | undefined {
  const expected = header.cells.length;
  const isUneven = rows.some((row) => row.cells.length === expected);
  // Surplus cells that are empty are harmless, unless a decimal comma may have pushed them out.
  const isShifted = (row: TableRow) =>
    filledWidth(row) > filledWidth(header) ||
    (separator === ',' && isUneven && /(?:^|,)-?\d+,\d+,/.test(row.cells.join()));

  return (row) => {
    const width = row.cells.length;
    const isShort = separator === ' ' && width < expected;
    if (!isShort && (separator === null || width <= expected || !isShifted(row))) return undefined;
    const cure = isShort
      ? 'Fill in the missing value, or line the columns up.'
      : 'Put quotes around a value that holds the separator, such as a decimal comma, or name the column.';
    return {
      path: `row ${row.number}`,
      message: `It has ${width} cells, but the header has ${expected}. ${cure}`,
    };
  };
}

/** Long lists repeat their header on each page. */
export const repeatsHeader = (row: TableRow, header: TableRow): boolean =>
  header.cells.every((cell, column) => String(cell) === cellText(row, column));
