// University of Wyoming TEXT:LIST pages, as text or HTML: a title, a table and perhaps a footer, any number of times.
import { plainTypography } from '../../core/notation/number.ts';
import { quoted } from '../../core/notation/display.ts';
import type { LineParser } from '../lines.ts';
import { Ascent, fieldValue, MPS_PER_KNOT, positionOf, type AscentSink } from './ascent.ts';
import { COMPACT_TIME, compactTime, monthNumber, utcTime } from './times.ts';

const COLUMN_NAMES = /(?:^|>)\s*PRES\s+HGHT\b/;
const TITLE =
  /Observations (?:for Station (\S+) )?at (\d\d?)(?::?(\d\d))? ?(?:Z|UTC) (\d\d?) ([a-z]{3,9}) (\d{4})/i;
const STARTS_WITH_NUMBER = /^\s*-?\d[\d.,]*(?:[\s*]|$)/;
const SEVERAL_NUMBERS = /^\s*(?:-?\d[\d.]*\s+){3}-?\d/;
const BLANK_OR_RULE = /^[\s-]*$/;
const BLOCK_TAG = /(<\/pre>)|<(?:pre|\/?h\d)\b[^<>]*>/i;
const WMO_NUMBER_DIGITS = 5;

export const isWyomingColumnNames = (line: string): boolean => COLUMN_NAMES.test(line);

const withoutMarkup = (html: string): string => html.replace(/<[^<>]*>/g, '').replaceAll('&nbsp;', ' ');

export function wyomingListParser(sink: AscentSink): LineParser {
  let isHtml = false;
  let current: Ascent | undefined;
  let table: ReturnType<typeof wyomingTable>;
  /** `after` is past the rows, with no closing tag to prove that the table is over. */
  let place: 'before' | 'units' | 'rows' | 'after' | 'closed' = 'before';
  let latitudeDeg = NaN;

  function push(line: string, lineNumber: number): void {
    isHtml ||= /<(?:html|pre|h\d)\b/i.test(line);
    if (isHtml) readHtml(line, lineNumber);
    else readText(line, lineNumber);
  }

  function readHtml(line: string, lineNumber: number): void {
    // Splitting on a pattern with a group puts the group, or undefined, between the pieces.
    line.split(BLOCK_TAG).forEach((piece: string | undefined, index) => {
      if (index % 2 === 0) readText(withoutMarkup(piece ?? ''), lineNumber);
      else if (piece !== undefined && place !== 'before') place = 'closed';
    });
  }

  function end(): void {
    if (place === 'before') current?.refuse('The page has its title but no table. Request it again.');
    if (current) sink.accept(current);
  }

  function begin(lineNumber: number): Ascent {
    end();
    place = 'before';
    latitudeDeg = NaN;
    return (current = new Ascent(isHtml ? 'wyoming-html' : 'wyoming-text', lineNumber));
  }

  function readText(text: string, lineNumber: number): void {
    if (BLANK_OR_RULE.test(text)) return;
    const title = /observations/i.test(text) ? TITLE.exec(plainTypography(text)) : null;
    if (title) readTitle(title, lineNumber);
    else if (isWyomingColumnNames(text)) readColumnNames(text, lineNumber);
    else if (current) readBody(current, text, lineNumber);
  }

  function readBody(ascent: Ascent, text: string, lineNumber: number): void {
    if ((place === 'units' || place === 'rows') && STARTS_WITH_NUMBER.test(text)) {
      place = 'rows';
      const row = table?.parseRow(text);
      if (row) ascent.addRow(row);
      else ascent.addUnreadableRow(text, lineNumber, 'is not numbers in columns 7 characters wide');
    } else if (place === 'units' && table?.contradictsUnits(text)) {
      ascent.refuse(
        `The wind unit on line ${lineNumber} contradicts its column's name (SKNT is knots, SPED is m/s).`,
      );
    } else if (place !== 'before' && place !== 'closed' && SEVERAL_NUMBERS.test(text)) {
      ascent.refuse(`Other text interrupts the table above line ${lineNumber}. Remove it.`);
    } else {
      if (place === 'rows') place = 'after';
      readStationFacts(ascent, plainTypography(text));
    }
  }

  function readTitle(title: RegExpExecArray, lineNumber: number): void {
    const [, station, hour, minute, day, month = '', year] = title;
    const time = utcTime([Number(year), monthNumber(month), Number(day)], Number(hour), Number(minute ?? 0));
    // A page can repeat its title above the table.
    const repeated = place === 'before' && current?.time === time ? current : undefined;
    const ascent = repeated ?? begin(lineNumber);
    const lead = title.input.slice(0, title.index).replace(/^.*Can.t get /i, '');
    ascent.station = station ?? /\b\d{5}\b/.exec(lead)?.[0] ?? /\S+/.exec(lead)?.[0] ?? null;
    ascent.time = time;
    if (time === null) ascent.refuse(`The time in its title, ${quoted(title[0])}, does not exist.`);
  }

  function readColumnNames(text: string, lineNumber: number): void {
    const ascent = (place === 'before' ? current : undefined) ?? begin(lineNumber);
    table = wyomingTable(text);
    place = 'units';
    if (!table)
      ascent.refuse(`Line ${lineNumber} must name the columns PRES, HGHT, TEMP, DRCT and SKNT or SPED.`);
  }

  function readStationFacts(ascent: Ascent, words: string): void {
    const number = /^Station number: (\d+)$/i.exec(words)?.[1];
    if (number !== undefined) ascent.station = number.padStart(WMO_NUMBER_DIGITS, '0');
    ascent.station ??= /^Station identifier: (\w+)$/i.exec(words)?.[1] ?? null;
    const time = words.startsWith('Observation time:') ? COMPACT_TIME.exec(words) : null;
    if (time) ascent.time ??= compactTime(time);
    const latitude = /latitude: (-?\d+(?:\.\d+)?)(?![\d,])/i.exec(words);
    if (latitude) latitudeDeg = Number(latitude[1]);
    const longitude = /longitude: (-?\d+(?:\.\d+)?)(?![\d,])/i.exec(words);
    if (longitude) ascent.position ??= positionOf(latitudeDeg, Number(longitude[1]));
  }

  return { push, end };
}

// The fixed-width table of a University of Wyoming list. A missing value is blank, so only position tells the column.

const FIELD_WIDTH = 7;
const TAB_WIDTH = 8;

const SPEED_COLUMNS = [
  { name: 'SKNT', mpsPerUnit: MPS_PER_KNOT, otherUnit: /\bm\/s\b/i },
  { name: 'SPED', mpsPerUnit: 1, otherUnit: /\b(?:knots?|kts?)\b/i },
];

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
function wyomingTable(header: string) {
  const names = header.trim().split(/\s+/);
  const speed = SPEED_COLUMNS.find(({ name }) => names.includes(name));
  const columns = ['PRES', 'HGHT', 'TEMP', 'DRCT', speed?.name ?? ''].map((name) => names.indexOf(name));
  if (!speed || columns.includes(-1)) return undefined;
  const indent = Math.max(0, expandTabs(header).indexOf('PRES') + 'PRES'.length - FIELD_WIDTH);

  /** Undefined where the values cannot be told apart. */
  function parseRow(rawLine: string) {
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

  /** Whether a line above the rows gives the wind another unit than its column's name does. */
  const contradictsUnits = (line: string) => speed.otherUnit.test(line);
  return { parseRow, contradictsUnits };
}
