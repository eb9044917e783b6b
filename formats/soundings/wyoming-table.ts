// The fixed-width table of a University of Wyoming list. A missing value is blank, so only position tells the column.
import { fieldValue, MPS_PER_KNOT, type Row } from './ascent.ts';

const FIELD_WIDTH = 7;
const TAB_WIDTH = 8;

const SPEED_COLUMNS = [
  { name: 'SKNT', mpsPerUnit: MPS_PER_KNOT, otherUnit: /\bm\/s\b/i },
  { name: 'SPED', mpsPerUnit: 1, otherUnit: /\b(?:knots?|kts?)\b/i },
];

export interface WyomingTable {
  /** Whether a line above the rows gives the wind another unit than its column's name does. */
  readonly contradictsUnits: (line: string) => boolean;
  /** Undefined where the values cannot be told apart. */
  readonly parseRow: (line: string) => Row | undefined;
}

const expandTabs = (line: string): string =>
  line.split('\t').reduce((text, part) => text + ' '.repeat(TAB_WIDTH - (text.length % TAB_WIDTH)) + part);

function fieldsByPosition(line: string, columnCount: number, indent: number): string[] | undefined {
  // Where leading spaces were stripped, the pressure (which always has a decimal point) shows how many.
  const bareStart = /^\d+\.\d+/.exec(line);
  const origin = bareStart ? bareStart[0].length - FIELD_WIDTH : indent;
  const fields = new Array<string>(columnCount).fill('');
  for (const { 0: text, index } of line.matchAll(/\S+/g)) {
    const column = (index + text.length - origin) / FIELD_WIDTH - 1;
    if (fields[column] === undefined || text.length > FIELD_WIDTH) return undefined;
    fields[column] = text;
  }
  return fields;
}

/** The reader for the rows under this line of names; undefined if a column that we need is not among them. */
export function wyomingTable(header: string): WyomingTable | undefined {
  const names = header.trim().split(/\s+/);
  const speed = SPEED_COLUMNS.find(({ name }) => names.includes(name));
  const columns = ['PRES', 'HGHT', 'TEMP', 'DRCT', speed?.name ?? ''].map((name) => names.indexOf(name));
  if (!speed || columns.includes(-1)) return undefined;
  const indent = Math.max(0, expandTabs(header).indexOf('PRES') + 'PRES'.length - FIELD_WIDTH);

  function parseRow(rawLine: string): Row | undefined {
    // A value too wide for its field is printed as asterisks, which touch the field before.
    const line = expandTabs(rawLine).replaceAll('*', ' ');
    const words = line.trim().split(/\s+/);
    const fields = words.length === names.length ? words : fieldsByPosition(line, names.length, indent);
    const values = fields?.map(fieldValue);
    if (!values || values.includes(undefined)) return undefined;
    const [pressureHpa = NaN, heightM = NaN, temperatureC = NaN, directionDeg = NaN, speedValue = NaN] =
      columns.map((column) => values[column]);
    return { pressureHpa, heightM, temperatureC, directionDeg, speedMps: speedValue * speed!.mpsPerUnit };
  }

  return { parseRow, contradictsUnits: (line) => speed.otherUnit.test(line) };
}
