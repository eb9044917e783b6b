import type { DateRange } from '../soundings/read.ts';
import type { SoundingSurvey } from '../soundings/survey.ts';

export interface FileSurvey extends SoundingSurvey {
  readonly name: string;
}

type YearCounts = SoundingSurvey['countsByYear'];

/** About five years at two a day. More makes every edit slow, so the user must ask for it. */
const MOST_TAKEN_UNASKED = 4000;
/** A year with this share of the median year's soundings counts as whole. */
const WHOLE_YEAR_SHARE = 0.9;

export function countsByYear(files: readonly SoundingSurvey[]): YearCounts {
  const years = Map.groupBy(
    files.flatMap((file) => file.countsByYear),
    ({ year }) => year,
  );
  return [...years]
    .map(([year, counts]) => ({ year, count: counts.reduce((sum, { count }) => sum + count, 0) }))
    .sort((a, b) => a.year - b.year);
}

export const rangeOfYears = (first: number, last: number): DateRange => ({
  from: `${first}-01-01`,
  to: `${last}-12-31`,
});

/** Everything, or of a long record the latest whole year. */
export function suggestedRange(years: YearCounts): DateRange {
  if (years.reduce((sum, { count }) => sum + count, 0) <= MOST_TAKEN_UNASKED) return {};
  const typical = years.map(({ count }) => count).sort((a, b) => a - b)[Math.floor(years.length / 2)]!;
  const { year } = years.findLast(({ count }) => count >= WHOLE_YEAR_SHARE * typical)!;
  return rangeOfYears(year, year);
}
