import { METRICS } from '../../core/engine/metric.ts';
import { CAUSE_LABELS } from '../../core/engine/outage-result.ts';
import {
  countOf,
  formatCount,
  formatNumber,
  formatOutage,
  formatProbability,
} from '../../core/notation/display.ts';
import { describeLineOfSight, formatPlaceShare } from '../../core/radio/ntn-channel.ts';
import type { Coverage, OutageCoverage, RateCoverage } from '../../core/study/coverage/coverage.ts';
import { offsetOfCell, placeAtOffset } from '../../core/study/coverage/grid.ts';
import type { CsvRow } from '../../formats/csv-writer.ts';
import { metricName, metricText, targetText } from './metric.ts';

export const MEASURE_LABELS = { chain: 'End to end', hop: 'This hop' } as const;
export type Measure = keyof typeof MEASURE_LABELS;

/** Counting fewer cells than this can put the area of a disc out by a fifth or more. */
const FEWEST_POINTS_FOR_AREA = 25;

const stepKmOf = ({ radiusKm, points }: Coverage): number => (2 * radiusKm) / (points - 1);

/** Whether the least elevation ends the marked area, and how many of its places see the platform at all. */
function areaProvisos(
  { spots, points, leastElevationDeg, environment }: Coverage,
  isMarked: readonly boolean[],
): string {
  const isTooLow = (cell: number): boolean => (spots[cell]?.elevationDeg ?? 90) < leastElevationDeg;
  const isCutOff =
    leastElevationDeg > 0 &&
    isMarked.some((isSo, cell) => isSo && (isTooLow(cell - points) || isTooLow(cell + points)));
  const shares = spots.flatMap(({ lineOfSightShare }, cell) =>
    isMarked[cell] ? (lineOfSightShare ?? []) : [],
  );
  const share = shares.reduce((sum, each) => sum + each, 0) / shares.length;
  return [
    isCutOff ? ` It ends at the least elevation of ${leastElevationDeg}°.` : '',
    environment ? ` ${describeLineOfSight(share, [environment], 'in it have line of sight')}` : '',
  ].join('');
}

/** The area of the cells that are marked, as finely as the grid can tell. Undefined if none is. */
function describeArea(coverage: Coverage, isMarked: readonly boolean[]): string | undefined {
  const stepKm = stepKmOf(coverage);
  const distancesKm = isMarked.flatMap((isSo, cell) =>
    isSo ? [Math.hypot(...offsetOfCell(coverage, cell))] : [],
  );
  if (distancesKm.length === 0) return undefined;
  const area = formatCount(Number((distancesKm.length * stepKm ** 2).toPrecision(2)));
  const farthestKm = distancesKm.reduce((a, b) => Math.max(a, b));
  const provisos = areaProvisos(coverage, isMarked);
  if ('metric' in coverage && farthestKm >= coverage.radiusKm)
    return `out to the edge of this map, ${formatNumber(coverage.radiusKm, 3)} km from under ${coverage.platformName}.${provisos}`;
  const caveat =
    distancesKm.length < FEWEST_POINTS_FOR_AREA
      ? ` That rests on ${countOf(distancesKm.length, 'point')} of a ${formatNumber(stepKm, 2)} km grid, so it is rough.`
      : '';
  return `over about ${area} km², out to ${formatNumber(farthestKm, 3)} km from under ${coverage.platformName}.${caveat}${provisos}`;
}

const nowhere = (coverage: Coverage, best: string): string =>
  `nowhere on this grid, whose points are ${formatNumber(stepKmOf(coverage), 2)} km apart; the best is ${best}.`;

function outageSentence(coverage: OutageCoverage, measure: Measure): string {
  const { targetOutage } = coverage;
  const figures = coverage.spots.map((spot) => spot[measure]);
  const best = figures.reduce((a, b) => (b.outage < a.outage ? b : a));
  const area = describeArea(
    coverage,
    figures.map(({ outage }) => outage <= targetOutage),
  );
  return `The target of ${formatProbability(targetOutage, 2)} is met ${area ?? nowhere(coverage, formatOutage(best, { digits: 3 }))}`;
}

function rateSentence(coverage: RateCoverage, measure: Measure): string {
  const { target, isCeiling } = coverage;
  const metric = METRICS[coverage.metric];
  const figures = coverage.spots.map((spot) => spot[measure]);
  const best = metricText(
    metric,
    figures.reduce((a, b) => (b.bound > a.bound ? b : a)),
    isCeiling[measure],
  );
  const area = describeArea(
    coverage,
    figures.map(({ bound }) => (target === null ? bound > 0 : bound >= target)),
  );
  const reaches = isCeiling[measure] ? 'could at best reach' : 'reaches';
  const claim = `The ${metricName(metric)} ${target === null ? 'is above zero' : `${reaches} ${targetText(metric, target)}`}`;
  if (area === undefined) return `${claim} ${nowhere(coverage, best)}`;
  return target === null ? `${claim} ${area} The best is ${best}.` : `${claim} ${area}`;
}

/** Where the target is met. */
export function coverageSentence(coverage: Coverage, measure: Measure): string {
  return 'metric' in coverage ? rateSentence(coverage, measure) : outageSentence(coverage, measure);
}

function figureReading(coverage: Coverage, cell: number, measure: Measure): string {
  if (!('metric' in coverage)) return `Outage ${formatOutage(coverage.spots[cell]![measure], { digits: 2 })}`;
  const metric = METRICS[coverage.metric];
  return `${metric.label} ${metricText(metric, coverage.spots[cell]![measure], coverage.isCeiling[measure])}`;
}

/** "Outage 1.2e-4", at one point of the grid. */
export function coverageReading(coverage: Coverage, cell: number, measure: Measure): string {
  const { elevationDeg, lineOfSightShare } = coverage.spots[cell]!;
  if (elevationDeg >= 0 && elevationDeg < coverage.leastElevationDeg) return CAUSE_LABELS['low-elevation'];
  const where = lineOfSightShare === undefined ? '' : ` in ${formatPlaceShare(lineOfSightShare)} of places`;
  return figureReading(coverage, cell, measure) + where;
}

function figureColumns(coverage: Coverage): { header: string[]; rows: number[][] } {
  if (!('metric' in coverage)) {
    return {
      header: ['Hop outage', 'Hop plain outage', 'End-to-end outage', 'End-to-end plain outage'],
      rows: coverage.spots.map(({ hop, chain }) => [
        hop.outage,
        hop.plainOutage,
        chain.outage,
        chain.plainOutage,
      ]),
    };
  }
  const metric = METRICS[coverage.metric];
  const headings = (part: string, isCeiling: boolean): string[] =>
    [part, `${part} plain`].map(
      (start) => `${start} ${metricName(metric)}${isCeiling ? ' at most' : ''} (${metric.unit})`,
    );
  return {
    header: [...headings('Hop', coverage.isCeiling.hop), ...headings('End-to-end', coverage.isCeiling.chain)],
    rows: coverage.spots.map(({ hop, chain }) => [hop.bound, hop.estimate, chain.bound, chain.estimate]),
  };
}

export function coverageRows(coverage: Coverage): CsvRow[] {
  const figures = figureColumns(coverage);
  const header = [
    'Latitude (°)',
    'Longitude (°)',
    'East (km)',
    'North (km)',
    'Elevation (°)',
    ...figures.header,
    ...(coverage.environment ? ['3GPP line-of-sight share'] : []),
  ];
  const rows = coverage.spots.map(({ elevationDeg, lineOfSightShare = null }, cell) => {
    const offset = offsetOfCell(coverage, cell);
    const { latitudeDeg, longitudeDeg } = placeAtOffset(coverage.centre, offset);
    return [
      latitudeDeg,
      longitudeDeg,
      ...offset,
      elevationDeg,
      ...figures.rows[cell]!,
      ...(coverage.environment ? [lineOfSightShare] : []),
    ];
  });
  return [header, ...rows];
}
