// NOAA's Integrated Global Radiosonde Archive, version 2. Columns count from 1 and include both ends, as NOAA lists them.
import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import type { LineParser } from '../lines.ts';
import { Ascent, positionOf, type AscentSink, type Row } from './ascent.ts';
import { utcTime } from './times.ts';

const HEADER_START = /^#[A-Z0-9-]{11} \d{4} /;
const DERIVED_HEADER_MIN_LENGTH = 100;
const ROW_LENGTH = 51;
const UNKNOWN_CLOCK_FIELD = 99;
const MISSING = -9999;
const REMOVED_BY_QUALITY_CONTROL = -8888;
const [SPACE, MINUS, ZERO] = [0x20, 0x2d, 0x30];

export const isIgraHeader = (line: string): boolean => HEADER_START.test(line);

/** A right-aligned whole number, or NaN. By character codes, since a station file holds tens of millions. */
function integerAt(line: string, firstColumn: number, lastColumn: number): number {
  let at = firstColumn - 1;
  while (at < lastColumn && line.charCodeAt(at) === SPACE) at++;
  const sign = line.charCodeAt(at) === MINUS ? -1 : 1;
  if (sign < 0) at++;
  let value = at < lastColumn ? 0 : NaN;
  for (; at < lastColumn; at++) {
    const digit = line.charCodeAt(at) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return sign * value;
}

const measured = (value: number): number =>
  value === MISSING || value === REMOVED_BY_QUALITY_CONTROL ? NaN : value;

function parseRow(line: string): Row | undefined {
  const pascals = integerAt(line, 10, 15);
  const metres = integerAt(line, 17, 21);
  const tenthsC = integerAt(line, 23, 27);
  const degrees = integerAt(line, 41, 45);
  const tenthsMps = integerAt(line, 47, ROW_LENGTH);
  if (Number.isNaN(pascals + metres + tenthsC + degrees + tenthsMps) || line.trimEnd().length > ROW_LENGTH) {
    return undefined;
  }
  return {
    pressureHpa: measured(pascals) / 100,
    heightM: measured(metres),
    temperatureC: measured(tenthsC) / 10,
    directionDeg: measured(degrees),
    speedMps: measured(tenthsMps) / 10,
  };
}

/** The nominal hour, else the time of release. */
function clockOf(header: string): [hour: number, minute: number] | undefined {
  const nominalHour = integerAt(header, 25, 26);
  if (nominalHour !== UNKNOWN_CLOCK_FIELD) return [nominalHour, 0];
  const release = integerAt(header, 28, 31);
  const [hour, minute] = [Math.floor(release / 100), release % 100];
  return hour === UNKNOWN_CLOCK_FIELD ? undefined : [hour, minute === UNKNOWN_CLOCK_FIELD ? 0 : minute];
}

function parseHeader(line: string, lineNumber: number): Ascent {
  const ascent = new Ascent('igra2', lineNumber);
  if (isIgraHeader(line)) {
    if (line.trimEnd().length >= DERIVED_HEADER_MIN_LENGTH) {
      throw new InputError(
        'This is an IGRA file of derived parameters. Import the station\'s "-data" file instead.',
      );
    }
    const clock = clockOf(line);
    if (!clock) ascent.warnings.push('The file gives no hour, so it is listed at 00:00 UTC.');
    const [hour, minute] = clock ?? [0, 0];
    ascent.station = line.slice(1, 12);
    ascent.time = utcTime(
      [integerAt(line, 14, 17), integerAt(line, 19, 20), integerAt(line, 22, 23)],
      hour,
      minute,
    );
    ascent.position = positionOf(integerAt(line, 56, 62) / 1e4, integerAt(line, 64, 71) / 1e4);
  }
  if (ascent.time === null || !(integerAt(line, 33, 36) >= 0)) {
    ascent.refuse(
      `Its header, ${quoted(line)}, lacks a valid station, date or level count. Download the file again.`,
    );
  }
  return ascent;
}

export function igraParser(sink: AscentSink): LineParser {
  let ascent: Ascent | undefined;
  let isWanted = false;
  let declaredRows = 0;

  function end(): void {
    if (!ascent) return;
    const found = `Its header announces ${declaredRows} levels, but ${ascent.rows.length} follow`;
    if (ascent.rows.length > declaredRows) ascent.refuse(`${found}. Download the file again.`);
    if (ascent.rows.length < declaredRows) ascent.warnings.push(`${found}: the file may be cut short.`);
    sink.accept(ascent);
  }

  function push(line: string, lineNumber: number): void {
    if (line.startsWith('#') && (ascent !== undefined || isIgraHeader(line))) {
      end();
      ascent = parseHeader(line, lineNumber);
      declaredRows = integerAt(line, 33, 36);
      isWanted = sink.needsRows(ascent.time);
    } else if (ascent && isWanted) {
      const row = parseRow(line);
      if (row) ascent.addRow(row);
      else if (line.trim() !== '') ascent.addUnreadableRow(line, lineNumber, 'does not fit the IGRA columns');
    }
  }

  return { push, end };
}
