import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { MAX_STATION_LENGTH, type Sounding } from '../../core/weather/sounding.ts';
import { quoted, countOf } from '../../core/notation/display.ts';
import type { Ascent, SoundingFormat } from './ascent.ts';
import { cleanLevels } from './clean.ts';
import { SOUNDING_FILE_LIMITS } from './limits.ts';
import { detached, scanAscents, type Chunks, type ScanOptions } from './scan.ts';
import { dayOf } from './times.ts';

/** UTC days, as `2024-01-31`, both included. An end that is left out is open. */
export interface DateRange {
  readonly from?: string;
  readonly to?: string;
}

interface Place {
  readonly format: SoundingFormat;
  /** From 0, counting every ascent in the file, also those outside the date range. */
  readonly index: number;
  /** Where it starts. */
  readonly line: number;
}

export interface ReadSounding extends Place {
  readonly kind: 'sounding';
  readonly sounding: Sounding;
  /** How many rows had pressure, height and temperature in the file. */
  readonly fullLevels: number;
  /** What was left out or assumed. */
  readonly warnings: readonly string[];
}

interface SkippedSounding extends Place, Pick<Sounding, 'station' | 'time'> {
  readonly kind: 'skipped';
  readonly reason: string;
}

export type SoundingEntry = ReadSounding | SkippedSounding;

export function checkRange({ from, to }: DateRange): void {
  for (const day of [from, to]) {
    if (day !== undefined && !z.iso.date().safeParse(day).success) {
      throw new InputError(`${quoted(day)} is not a date. Write it as year, month and day: 2024-01-31.`);
    }
  }
  if (from !== undefined && to !== undefined && from > to) {
    throw new InputError(`The date range starts on ${from}, after it ends on ${to}. Swap the two.`);
  }
}

function checkKept(soundings: number, levels: number): void {
  const { soundingsKept, levelsKept } = SOUNDING_FILE_LIMITS;
  if (soundings <= soundingsKept && levels <= levelsKept) return;
  const limit = soundings > soundingsKept ? countOf(soundingsKept, 'sounding') : countOf(levelsKept, 'level');
  throw new InputError(`At most ${limit} can be taken from one file. Choose a shorter date range.`);
}

function toEntry(ascent: Ascent, index: number): SoundingEntry {
  const { format, lineNumber: line, time, position, problem } = ascent;
  const station = ascent.station === null ? null : detached(ascent.station.slice(0, MAX_STATION_LENGTH));
  const levels = problem === undefined ? cleanLevels(ascent.rows) : { problem };
  if ('problem' in levels)
    return { kind: 'skipped', format, index, line, station, time, reason: detached(levels.problem) };
  const { air, wind, fullLevels } = levels;
  const warnings = [...ascent.allWarnings(), ...levels.warnings].map(detached);
  const sounding = { station, time, position, air, wind };
  return { kind: 'sounding', format, index, line, sounding, fullLevels, warnings };
}

/**
 * Streams the soundings of a Wyoming, IGRA 2 or SPC file, which may be zipped or gzipped. An ascent that cannot be
 * used is yielded with its reason. A fault of the whole file throws `InputError`, perhaps only at its end (where an
 * archive keeps its checksums), so commit nothing until the last entry is in.
 */
export async function* readSoundings(
  chunks: Chunks,
  options: ScanOptions & DateRange = {},
): AsyncGenerator<SoundingEntry> {
  checkRange(options);
  const { from, to } = options;
  const isOutsideRange = (time: string | null): boolean =>
    time !== null && ((from !== undefined && dayOf(time) < from) || (to !== undefined && dayOf(time) > to));

  let [seen, kept, levelsKept] = [0, 0, 0];
  for await (const ascent of scanAscents(chunks, (time) => !isOutsideRange(time), options)) {
    const index = seen++;
    if (isOutsideRange(ascent.time)) continue;
    if (ascent.time === null && (from ?? to) !== undefined) {
      ascent.refuse('It has no date, so it cannot be placed in the date range.');
    }
    levelsKept += ascent.rows.length;
    checkKept(++kept, levelsKept);
    yield toEntry(ascent, index);
  }
}
