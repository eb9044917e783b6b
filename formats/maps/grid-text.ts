// One map's text: a line of numbers for each latitude.
import { InputError } from '../../core/errors.ts';
import { countOf, formatCount, quoted } from '../../core/notation/display.ts';
import { shapeOf, STEPS_PER_UNIT, type GridValues, type ItuMap } from '../../core/places/itu-maps.ts';
import type { ByteSink } from '../archive.ts';
import { lineSplitter } from '../lines.ts';

export const DOWNLOAD_AGAIN = 'Download the map from ITU again.';

/** For a title, a header or a note at the end. */
const MOST_OTHER_LINES = 100;

/** Commas within a cell are kept, since they may be decimal marks. */
const CELL = /[^\s;|,"']+(?:,[^\s;|,"']+)*/g;

/** A comma between digits is a decimal mark or a separator, whichever gives nearer the right number of cells. */
function cellsOf(line: string, columns: number): string[] {
  const cells = line.match(CELL) ?? [];
  if (!line.includes(',')) return cells;
  if (cells.length === columns) return cells.map((cell) => cell.replace(',', '.'));
  const split = cells.flatMap((cell) => cell.split(','));
  return Math.abs(split.length - columns) < Math.abs(cells.length - columns) ? split : cells;
}

/** Fortran writes D for an exponent's E. */
const numberIn = (cell: string): number => Number(cell) || Number(cell.replace(/d/i, 'e'));

/** A title or a note, as opposed to a row with a fault in it. */
const isProse = (cells: readonly string[]): boolean =>
  cells.filter((cell) => Number.isNaN(numberIn(cell))).length >= cells.length / 4;

/** Refuses the text at its first line that does not fit the map's shape and range. */
export function gridSink(map: ItuMap, onGrid: (values: GridValues) => void): ByteSink {
  const { rows, columns } = shapeOf(map);
  const [min, max] = map.plausible;
  const shape = `${map.recommendation}’s map has ${formatCount(rows)} rows of ${formatCount(columns)}`;
  const values = new Uint32Array(rows * columns);
  let rowsRead = 0;
  let lastRow: string[] = [];

  function refuseCell(cell: string, place: string): never {
    if (Number.isNaN(numberIn(cell)))
      throw new InputError(`${place} is ${quoted(cell)}, which is not a number. ${DOWNLOAD_AGAIN}`);
    throw new InputError(
      `${place} is ${quoted(cell)}, but this map’s values lie between ${min} and ${max} ${map.unit}. ` +
        `It may be another grid, such as the latitudes, under this one’s name. ${DOWNLOAD_AGAIN}`,
    );
  }

  function push(line: string, lineNumber: number): void {
    // Line ends that were converted twice leave a blank line after each row.
    if (lineNumber > 2 * (rowsRead + MOST_OTHER_LINES))
      throw new InputError(`This is not a grid of numbers. ${DOWNLOAD_AGAIN}`);
    const cells = cellsOf(line, columns);
    const isOutsideGrid = rowsRead === 0 || rowsRead === rows;
    if (cells.length === 0 || (isOutsideGrid && isProse(cells))) return;
    if (rowsRead === rows) throw new InputError(`It has too many rows: ${shape}. ${DOWNLOAD_AGAIN}`);
    if (cells.length !== columns) {
      const cause = rowsRead === 0 ? 'another grid, transposed or damaged' : 'cut short or damaged';
      throw new InputError(
        `Line ${lineNumber} has ${countOf(cells.length, 'value')}, but ${shape}. The file is ${cause}. ${DOWNLOAD_AGAIN}`,
      );
    }
    const start = columns * rowsRead++;
    cells.forEach((cell, column) => {
      const value = numberIn(cell);
      if (!(value >= min && value <= max)) refuseCell(cell, `Value ${column + 1} of line ${lineNumber}`);
      values[start + column] = Math.round(value * STEPS_PER_UNIT);
    });
    lastRow = cells;
  }

  function end(): void {
    if (rowsRead === 0) throw new InputError(`It holds no rows of numbers. ${DOWNLOAD_AGAIN}`);
    if (rowsRead < rows)
      throw new InputError(`It is cut short after ${countOf(rowsRead, 'row')}: ${shape}. ${DOWNLOAD_AGAIN}`);
    // A row ends with the value that it starts with.
    const [first = '', last = ''] = [lastRow[0], lastRow.at(-1)];
    if (first.startsWith(last) && numberIn(first) !== numberIn(last))
      throw new InputError(`It is cut short within its last number. ${DOWNLOAD_AGAIN}`);
    onGrid(values);
  }

  return lineSplitter({ push, end }, 'one of ITU’s maps');
}
