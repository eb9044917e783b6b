import {
  countOf,
  formatCount,
  formatNumber,
  formatOutage,
  formatProbability,
} from '../../core/notation/display.ts';
import type { Coverage } from '../../core/study/coverage/coverage.ts';
import { offsetOfCell, placeAtOffset } from '../../core/study/coverage/grid.ts';
import type { CsvRow } from '../../formats/csv-writer.ts';

export const MEASURE_LABELS = { chain: 'End to end', hop: 'This hop' } as const;
export type Measure = keyof typeof MEASURE_LABELS;

/** Counting fewer cells than this can put the area of a disc out by a fifth or more. */
const FEWEST_POINTS_FOR_AREA = 25;

/** Where the target is met, as finely as the grid can tell. */
export function coverageSentence(coverage: Coverage, measure: Measure): string {
  const { spots, targetOutage, radiusKm, points, platformName } = coverage;
  const target = `The target of ${formatProbability(targetOutage, 2)}`;
  const stepKm = (2 * radiusKm) / (points - 1);
  const distancesKm = spots.flatMap((spot, cell) =>
    spot[measure].outage <= targetOutage ? [Math.hypot(...offsetOfCell(coverage, cell))] : [],
  );
  if (distancesKm.length === 0) {
    const best = spots.map((spot) => spot[measure]).reduce((a, b) => (b.outage < a.outage ? b : a));
    return `${target} is met nowhere on this grid, whose points are ${formatNumber(stepKm, 2)} km apart; the best is ${formatOutage(best, { digits: 3 })}.`;
  }
  const areaKm2 = distancesKm.length * stepKm ** 2;
  const farthestKm = distancesKm.reduce((a, b) => Math.max(a, b));
  const caveat =
    distancesKm.length < FEWEST_POINTS_FOR_AREA
      ? ` That rests on ${countOf(distancesKm.length, 'point')} of a ${formatNumber(stepKm, 2)} km grid, so it is rough.`
      : '';
  const area = formatCount(Number(areaKm2.toPrecision(2)));
  return `${target} is met over about ${area} km², out to ${formatNumber(farthestKm, 3)} km from under ${platformName}.${caveat}`;
}

export function coverageRows(coverage: Coverage): CsvRow[] {
  const header = [
    ...['Latitude (°)', 'Longitude (°)', 'East (km)', 'North (km)', 'Elevation (°)'],
    ...['Hop outage', 'Hop plain outage', 'End-to-end outage', 'End-to-end plain outage'],
  ];
  const rows = coverage.spots.map(({ elevationDeg, hop, chain }, cell) => {
    const offset = offsetOfCell(coverage, cell);
    const { latitudeDeg, longitudeDeg } = placeAtOffset(coverage.centre, offset);
    const outages = [hop, chain].flatMap(({ outage, plainOutage }) => [outage, plainOutage]);
    return [latitudeDeg, longitudeDeg, ...offset, elevationDeg, ...outages];
  });
  return [header, ...rows];
}
