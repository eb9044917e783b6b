// The University of Wyoming's CSV, as served or as a spreadsheet saves it again. One ascent follows each header.
import Papa from 'papaparse';
import { MAX_SOUNDING_LEVELS } from '../../core/weather/sounding.ts';
import {
  parseNumber,
  plainTypography,
  provenDecimalMark,
  type DecimalMark,
} from '../../core/notation/number.ts';
import { quoted } from '../../core/notation/display.ts';
import type { LineParser } from '../lines.ts';
import { Ascent, fieldValue, positionOf, withoutMissingCode, type AscentSink } from './ascent.ts';
import { spreadsheetTime } from './times.ts';

const MEASURED_COLUMNS = [
  'pressure_hPa',
  'geopotential height_m',
  'temperature_C',
  'wind direction_degree',
  'wind speed_m/s',
];
const DELIMITERS = [',', ';', '\t', '|'];
const LONGEST_FLIGHT_HOURS = 6;
const MS_PER_HOUR = 3_600_000;

interface Line {
  readonly text: string;
  readonly number: number;
}

export const isWyomingCsvHeader = (line: string): boolean => /pressure[_\s([]{0,3}h ?Pa/i.test(line);

const nameKey = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

function splitCells(text: string, delimiter: string): string[] {
  const cells = text.includes('"')
    ? Papa.parse<string[]>(text, { delimiter }).data[0]
    : text.split(delimiter);
  return (cells ?? []).map((cell) => cell.trim());
}

function cellValue(cell: string, mark: DecimalMark): number | undefined {
  const plain = mark === ',' && cell.includes('.') ? undefined : fieldValue(cell);
  const value = plain ?? parseNumber(cell, mark);
  return value === undefined ? undefined : withoutMissingCode(value);
}

function decimalMarkOf(rows: readonly { cells: string[] }[], columns: readonly number[]): DecimalMark {
  for (const { cells } of rows) {
    const mark = columns.map((column) => provenDecimalMark(cells[column] ?? '')).find(Boolean);
    if (mark) return mark;
  }
  return '.';
}

/** Dates the ascent by its earliest row, which is the release, and returns that row. */
function readRelease(ascent: Ascent, rows: readonly string[][], timeColumn: number): string[] | undefined {
  const dated = rows.filter((cells) => cells[timeColumn]);
  let [release, latest] = [rows[0], ''];
  for (const cells of dated) {
    const time = spreadsheetTime(plainTypography(cells[timeColumn]!));
    if (time === null) {
      ascent.refuse(
        `The time ${quoted(cells[timeColumn]!)} is unclear. Write times as 2010-12-09 11:06:00, in UTC.`,
      );
      return undefined;
    }
    if (ascent.time === null || time < ascent.time) [ascent.time, release] = [time, cells];
    if (time > latest) latest = time;
  }
  if (Date.parse(latest) - Date.parse(ascent.time ?? '') > LONGEST_FLIGHT_HOURS * MS_PER_HOUR) {
    ascent.refuse(
      `Its rows span over ${LONGEST_FLIGHT_HOURS} hours, so they are not one ascent. Give each its own header.`,
    );
  }
  return release;
}

function readAscent(header: Line, lines: readonly Line[]): Ascent {
  const ascent = new Ascent('wyoming-csv', header.number);
  const splits = DELIMITERS.map((delimiter) => ({
    delimiter,
    names: splitCells(header.text, delimiter).map(nameKey),
  }));
  const { delimiter, names } = splits.reduce((best, next) =>
    next.names.length > best.names.length ? next : best,
  );
  const columnOf = (name: string): number => names.indexOf(nameKey(name));
  const columns = MEASURED_COLUMNS.map(columnOf);
  const absent = MEASURED_COLUMNS.find((name) => columnOf(name) < 0);
  if (absent !== undefined) {
    ascent.refuse(
      `The header on line ${header.number} has no column "${absent}". Keep the names as downloaded.`,
    );
    return ascent;
  }

  const table = lines.map((line) => ({ line, cells: splitCells(line.text, delimiter) }));
  const mark = decimalMarkOf(table, columns);
  // Spreadsheets can drop empty cells from the end of a row, but one that stops at the temperature may be cut in it.
  const fewestCells = Math.min(names.length, columnOf('temperature_C') + 2);
  const readRows: string[][] = [];
  for (const { line, cells } of table) {
    const values = columns.map((column) => cellValue(cells[column] ?? '', mark));
    const unreadable = values.indexOf(undefined);
    if (cells.length < fewestCells || cells.slice(names.length).some(Boolean)) {
      ascent.addUnreadableRow(line.text, line.number, `does not have the header's ${names.length} cells`);
    } else if (unreadable >= 0) {
      const cell = quoted(cells[columns[unreadable]!]!);
      const cause = `has ${cell} for "${MEASURED_COLUMNS[unreadable]!}", not a number`;
      ascent.addUnreadableRow(line.text, line.number, cause);
    } else {
      const [pressureHpa = NaN, heightM = NaN, temperatureC = NaN, directionDeg = NaN, speedMps = NaN] =
        values;
      ascent.addRow({ pressureHpa, heightM, temperatureC, directionDeg, speedMps });
      readRows.push(cells);
    }
  }

  const release = readRelease(ascent, readRows, columnOf('time'));
  const coordinate = (name: string): number => {
    const cell = release?.[columnOf(name)] ?? '';
    const value = cellValue(cell, mark);
    if (value === undefined)
      ascent.warnings.push(`The ${name} ${quoted(cell)} is not a number, so it has no position.`);
    return value ?? NaN;
  };
  ascent.position = positionOf(coordinate('latitude'), coordinate('longitude'));
  return ascent;
}

export function wyomingCsvParser(sink: AscentSink): LineParser {
  let header: Line | undefined;
  let lines: Line[] = [];

  function end(): void {
    if (header) sink.accept(readAscent(header, lines));
  }

  function push(text: string, number: number): void {
    if (isWyomingCsvHeader(text)) {
      end();
      header = { text, number };
      lines = [];
    } else if (/\w/.test(text) && lines.length <= MAX_SOUNDING_LEVELS) {
      // One row past the limit is enough to refuse the ascent.
      lines.push({ text, number });
    }
  }

  return { push, end };
}
