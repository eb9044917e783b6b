import { MAX_STATION_LENGTH } from '../../core/weather/sounding.ts';
import type { SoundingFormat } from './ascent.ts';
import { detached, scanAscents, type Chunks, type ScanOptions } from './scan.ts';
import { dayOf } from './times.ts';

/** What a file holds, for choosing a date range. Levels are not checked, so some ascents may yet be skipped. */
export interface SoundingSurvey {
  /** Of the first ascent. */
  readonly format: SoundingFormat;
  /** The first one named. */
  readonly station: string | null;
  readonly count: number;
  /** UTC days, as `2024-01-31`; null if no ascent has a date. */
  readonly firstDate: string | null;
  readonly lastDate: string | null;
  /** In order of year. */
  readonly countsByYear: readonly { readonly year: number; readonly count: number }[];
}

export async function surveySoundings(chunks: Chunks, options: ScanOptions = {}): Promise<SoundingSurvey> {
  let format: SoundingFormat | undefined;
  let station: string | null = null;
  let count = 0;
  let firstDate: string | null = null;
  let lastDate: string | null = null;
  const counts = new Map<number, number>();
  for await (const ascent of scanAscents(chunks, () => false, options)) {
    format ??= ascent.format;
    station ??= ascent.station && detached(ascent.station.slice(0, MAX_STATION_LENGTH));
    count++;
    if (ascent.time === null) continue;
    const day = dayOf(ascent.time);
    if (firstDate === null || day < firstDate) firstDate = day;
    if (lastDate === null || day > lastDate) lastDate = day;
    const year = Number.parseInt(day);
    counts.set(year, (counts.get(year) ?? 0) + 1);
  }
  const countsByYear = Array.from(counts, ([year, count]) => ({ year, count })).sort(
    (a, b) => a.year - b.year,
  );
  // A file without an ascent has been refused by now.
  return { format: format!, station, count, firstDate, lastDate, countsByYear };
}
