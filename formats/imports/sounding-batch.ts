import { InputError, type Problem } from '../../core/errors.ts';
import { countOf } from '../../core/notation/display.ts';
import type { SoundingEntry } from '../soundings/read.ts';
import { dayOf } from '../soundings/times.ts';
import { soundingName, type Sounding } from '../../core/weather/sounding.ts';
import { MAX_SOUNDINGS, type Soundings } from '../../core/scenario/scenario.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';

/** What was passed over in some sounding files. */
export interface SoundingRemarks {
  /** Files, alone or in a zip, that are not sounding files. */
  readonly strayFiles: readonly Problem[];
  readonly skipped: Problem[];
  /** About soundings that were kept. */
  readonly warnings: Problem[];
}

export type EntryRemarks = Omit<SoundingRemarks, 'strayFiles'>;

export interface SoundingReport extends SoundingRemarks {
  readonly count: number;
  /** The station and the period, to name the set by. */
  readonly name: string;
  /** About the set as a whole. */
  readonly notes: readonly string[];
}

/** A balloon is released up to this long before its nominal hour, and formats differ in which they give. */
const RELEASE_LEAD_MS = 90 * 60_000;

export function addRemarks(
  { skipped, warnings }: EntryRemarks,
  fileName: string,
  entry: SoundingEntry,
): void {
  const name = soundingName(entry.kind === 'skipped' ? entry : entry.sounding);
  const path = `${fileName}, line ${entry.line} (${name})`;
  if (entry.kind === 'skipped') skipped.push({ path, message: entry.reason });
  else warnings.push(...entry.warnings.map((message) => ({ path, message })));
}

/** Undated soundings come last. */
const timeOf = ({ time }: Sounding): number => (time === null ? Number.MAX_VALUE : Date.parse(time));

function nameOf(stations: readonly string[], days: readonly string[]): string {
  const who = stations.length > 1 ? `${stations.length} stations` : (stations[0] ?? 'Unnamed station');
  const [first, last] = [days[0], days.at(-1)];
  if (first === undefined || last === undefined) return who;
  const isWholeYears = first.endsWith('-01-01') && last.endsWith('-12-31');
  const ends = [first, last].map((day) => (isWholeYears ? day.slice(0, 4) : day));
  return `${who}, ${[...new Set(ends)].join(' to ')}`;
}

/** Gathers the entries of several files into one set, each sounding once. */
export class SoundingBatch {
  readonly #remarks: EntryRemarks = { skipped: [], warnings: [] };
  readonly #soundings = new Map<string, Sounding>();
  #repeats = 0;

  add(fileName: string, entry: SoundingEntry): void {
    if (entry.kind === 'sounding') {
      const id = soundingId(entry.sounding);
      if (this.#soundings.has(id)) {
        this.#repeats++;
        return;
      }
      this.#soundings.set(id, entry.sounding);
    }
    addRemarks(this.#remarks, fileName, entry);
    if (this.#soundings.size > MAX_SOUNDINGS) {
      const most = countOf(MAX_SOUNDINGS, 'sounding');
      throw new InputError(`One profile holds at most ${most}. Choose a shorter date range.`);
    }
  }

  /** In order of time. There may be none. */
  finish(strayFiles: readonly Problem[]): { soundings: Soundings; report: SoundingReport } {
    const soundings = new Map([...this.#soundings].sort(([, a], [, b]) => timeOf(a) - timeOf(b)));
    const all = [...soundings.values()];
    const stations = [...new Set(all.flatMap(({ station }) => station ?? []))];
    const times = all.flatMap(({ time }) => time ?? []);
    const close = times.filter(
      (time, index) => index > 0 && Date.parse(time) - Date.parse(times[index - 1]!) <= RELEASE_LEAD_MS,
    ).length;
    const notes = [
      this.#repeats > 0 && `${countOf(this.#repeats, 'duplicate was', 'duplicates were')} merged.`,
      stations.length > 1 && `The soundings name ${stations.length} stations, and all weigh the same.`,
      close > 0 &&
        `${countOf(close, 'sounding is', 'soundings are')} within 90 minutes of another. One ascent given in two formats counts twice.`,
    ].filter((note) => note !== false);
    const name = nameOf(stations, times.map(dayOf));
    return { soundings, report: { ...this.#remarks, strayFiles, count: soundings.size, name, notes } };
  }
}

/** Refuses a choice of files and dates that leaves nothing. */
export function requireSome(count: number, { skipped }: SoundingRemarks): void {
  if (count > 0) return;
  const [first] = skipped;
  if (first === undefined) throw new InputError('No sounding lies in that date range. Widen it.');
  const others = skipped.length > 1 ? ` (and ${countOf(skipped.length - 1, 'other')} skipped)` : '';
  throw new InputError(`No sounding can be used. ${first.path}${others}: ${first.message}`);
}
