import { MAX_SOUNDING_LEVELS, type Sounding } from '../../core/weather/sounding.ts';
import { quoted, formatCount } from '../../core/notation/display.ts';

export type SoundingFormat = 'wyoming-text' | 'wyoming-html' | 'wyoming-csv' | 'igra2' | 'spc';

/** One row of a file, in our units. NaN is a missing value. */
export interface Row {
  pressureHpa: number;
  heightM: number;
  temperatureC: number;
  directionDeg: number;
  speedMps: number;
}

export interface AscentSink {
  /** Whether the rows of an ascent at this time will be used. A parser may leave them out if not. */
  needsRows(time: string | null): boolean;
  accept(ascent: Ascent): void;
}

export const MPS_PER_KNOT = 1852 / 3600;

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const MISSING_WORD = /^(?:|-?nan|n\/?a|#n\/a|null|-+|\*+)$/i;
const HIGHEST_MISSING_CODE = -999;

export const withoutMissingCode = (value: number): number => (value <= HIGHEST_MISSING_CODE ? NaN : value);

/** A trimmed field's value: NaN where it is marked as missing, undefined where it is not a plain number. */
export function fieldValue(text: string): number | undefined {
  if (PLAIN_NUMBER.test(text)) return withoutMissingCode(Number(text));
  return MISSING_WORD.test(text) ? NaN : undefined;
}

/** Null where either is missing, or is one of the out-of-range codes that stand for unknown. */
export function positionOf(latitudeDeg: number, longitudeDeg: number): Sounding['position'] {
  if (!(Math.abs(latitudeDeg) <= 90 && longitudeDeg >= -180 && longitudeDeg <= 360)) return null;
  return { latitudeDeg, longitudeDeg: longitudeDeg > 180 ? longitudeDeg - 360 : longitudeDeg };
}

/** One ascent as a parser gathers it, before cleaning. */
export class Ascent {
  readonly format: SoundingFormat;
  readonly lineNumber: number;
  station: string | null = null;
  time: string | null = null;
  position: Sounding['position'] = null;
  readonly rows: Row[] = [];
  readonly warnings: string[] = [];
  /** Why it cannot be used: the first cause found. */
  problem: string | undefined;
  #unreadableRow: string | undefined;

  constructor(format: SoundingFormat, lineNumber: number) {
    this.format = format;
    this.lineNumber = lineNumber;
  }

  refuse(reason: string): void {
    this.problem ??= reason;
  }

  addRow(row: Row): void {
    this.problem ??= this.#unreadableRow;
    if (this.rows.length >= MAX_SOUNDING_LEVELS) {
      this.refuse(`It has more than ${formatCount(MAX_SOUNDING_LEVELS)} levels. Thin it out.`);
    }
    if (this.problem === undefined) this.rows.push(row);
  }

  /** A bad row spoils the ascent, unless it is the last one, as in a file that was cut short. */
  addUnreadableRow(line: string, lineNumber: number, cause: string): void {
    this.problem ??= this.#unreadableRow;
    this.#unreadableRow ??= `Line ${lineNumber}, ${quoted(line.trim())}, ${cause}. Mend it, or download the file again.`;
  }

  allWarnings(): string[] {
    if (this.#unreadableRow === undefined) return this.warnings;
    return [`The last row was left out. ${this.#unreadableRow}`, ...this.warnings];
  }
}
