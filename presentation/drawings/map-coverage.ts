import { contours } from 'd3-contour';
import { targetContour } from '../charts/contour.ts';
import { casedLine, colourStrip } from '../charts/heat-plot.ts';
import { linePath, textBlock, toPixels, type Box, type Shape, roundedBoxPath } from '../charts/shapes.ts';
import { METRICS } from '../../core/engine/metric.ts';
import { formatProbability, formatRate, formatRequiredRate } from '../../core/notation/display.ts';
import type { Position } from '../../core/geometry/wgs84.ts';
import type { Coverage, OutageCoverage, RateCoverage } from '../../core/study/coverage/coverage.ts';
import { MEASURE_LABELS, type Measure } from '../views/coverage.ts';
import { metricName } from '../views/metric.ts';
import { offsetAt, placeAtOffset } from '../../core/study/coverage/grid.ts';
import { toLonLat, type Globe, type MapSheet } from './map-view.ts';

interface ColourKey {
  readonly caption: string;
  readonly width: number;
  /** From the bottom up. */
  readonly colours: readonly string[];
  /** This and the ticks are at shares of the height. */
  readonly targetAt: number | undefined;
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
}

/** A coverage as lines on the globe, worked out once however the map then moves. */
export interface CoverageLayer {
  readonly centre: Position;
  readonly title: string;
  readonly key: ColourKey;
  /** For each colour, the rings round all that is of that colour or worse. */
  readonly levels: readonly (readonly Position[][])[];
  readonly targetLines: readonly Position[][];
  /** Faded, since the scenario has changed. */
  readonly isStale?: boolean;
}

const KEY = { outageWidth: 100, rateWidth: 136, height: 108 };
/** Blue where the target is met, and yellow to red where it is missed, however great or small the outages are. */
const BANDS = [
  ...['#1d5fa8', '#2a78b8', '#3a92c4', '#52abcb', '#74c2d0', '#9fd8d6'],
  ...['#fbd872', '#f9b556', '#f39043', '#e56a3a', '#cd4538', '#a82638'],
];
const BANDS_A_DECADE = 3;
const TARGET_BAND = BANDS.length / 2;
/** Keeps an outage of nothing finite, and far enough out to leave the contours where they are. */
const LEAST_RATIO = 1e-30;

/** Keeps a value at the worse end of a range of bands within it. */
const NEARLY_ALL = 1 - 1e-6;

/** Each point's place among the bands, counted from the best. */
interface Shading {
  readonly steps: number[];
  readonly key: ColourKey;
}

function outageShading({ spots, targetOutage }: OutageCoverage, measure: Measure): Shading {
  const stepAt = (decades: number): number => TARGET_BAND + BANDS_A_DECADE * decades;
  const ticks = [-1, 0, 1].flatMap((decades) => {
    const outage = targetOutage * 10 ** decades;
    const text = formatProbability(outage, 2) + (decades === 0 ? ' target' : '');
    return outage > 1 ? [] : { at: stepAt(decades) / BANDS.length, text };
  });
  return {
    steps: spots.map((spot) =>
      stepAt(Math.log10(Math.max(LEAST_RATIO, spot[measure].outage / targetOutage))),
    ),
    key: { caption: 'outage', width: KEY.outageWidth, colours: BANDS, targetAt: 0.5, ticks },
  };
}

/** Blue runs evenly from the best rate down to the required one, or to the least where none is, and red on to nothing. */
function rateShading({ spots, metric, target, isCeiling }: RateCoverage, measure: Measure): Shading {
  const rates = spots.map((spot) => spot[measure].bound);
  const best = rates.reduce((a, b) => Math.max(a, b));
  const pivot = target ?? 0;
  const stepOf = (rate: number): number => {
    if (rate >= pivot && rate > 0)
      return NEARLY_ALL * TARGET_BAND * (best > pivot ? (best - rate) / (best - pivot) : 1);
    return TARGET_BAND * (1 + NEARLY_ALL * (pivot > 0 ? 1 - rate / pivot : 1));
  };
  const blues = BANDS.slice(0, TARGET_BAND).toReversed();
  const [colours, pivotAt] =
    target === null ? [[BANDS.at(-1)!, ...blues], 1 / (TARGET_BAND + 1)] : [BANDS.toReversed(), 0.5];
  const ticks = [
    { at: 0.04, text: target === null ? 'Nothing' : '0' },
    ...(target === null
      ? best > 0
        ? [{ at: (1 + pivotAt) / 2, text: formatRate(best / 2) }]
        : []
      : [{ at: pivotAt, text: `${formatRequiredRate(target)} required` }]),
    ...(best > pivot ? [{ at: 0.96, text: formatRate(best) }] : []),
  ];
  const caption = metricName(METRICS[metric]) + (isCeiling[measure] ? ', at most' : '');
  const targetAt = target === null ? undefined : pivotAt;
  return { steps: rates.map(stepOf), key: { caption, width: KEY.rateWidth, colours, targetAt, ticks } };
}

export function coverageLayer(coverage: Coverage, measure: Measure): CoverageLayer {
  const { centre, radiusKm, points } = coverage;
  const { steps, key } =
    'metric' in coverage ? rateShading(coverage, measure) : outageShading(coverage, measure);

  /** Contours put sample i at i + 0.5. The grid's corners are drawn in to leave a disc. */
  const placeOf = ([x, y]: readonly number[]): Position => {
    const [eastKm, northKm] = offsetAt(coverage, x! - 0.5, y! - 0.5);
    const shrink = Math.min(1, radiusKm / Math.hypot(eastKm, northKm));
    return placeAtOffset(centre, [shrink * eastKm, shrink * northKm]);
  };
  const tracer = contours().size([points, points]);
  const levels = BANDS.map((_, step) =>
    tracer
      .contour(steps, step === 0 ? BANDS_A_DECADE * Math.log10(LEAST_RATIO) : step)
      .coordinates.flat()
      .map((ring) => ring.map(placeOf)),
  );
  const contour = key.targetAt === undefined ? [] : targetContour(steps, points, TARGET_BAND, true);
  const targetLines = contour.map((line) => line.map(placeOf));
  return { centre, title: MEASURE_LABELS[measure], key, levels, targetLines };
}

export function coverageShapes(
  { centre, levels, targetLines, isStale }: CoverageLayer,
  globe: Globe,
): Shape[] {
  if (!globe.pixelOf(centre)) return [];
  const project = (line: readonly Position[]) => line.map((place) => globe.projection(toLonLat(place))!);
  const projected = levels.map((rings) => rings.map(project));
  // The next level's rings, run backwards, cut it out of this one, so that the map shows through evenly.
  const bands = projected.map((rings, step) => {
    const holes = (projected[step + 1] ?? []).map((ring) => ring.toReversed());
    const path = [...rings, ...holes].map((ring) => `${linePath(ring)}z`).join('');
    return { path, fill: BANDS[step], opacity: isStale ? 0.2 : 0.8 };
  });
  const contour = isStale ? [] : casedLine(targetLines.map((line) => linePath(project(line))).join(''));
  return [...bands, ...contour].map((shape) => ({ ...shape, clipped: true }));
}

/** Upright at the left edge, above the scale bar, where it keeps clear of the coverage on a small map too. */
export function coverageKeyShapes(layer: CoverageLayer, { globe, placer, colours }: MapSheet): Shape[] {
  const { title, key, isStale } = layer;
  const { height } = KEY;
  const card: Box = { left: 10, top: globe.size.height - height - 28, width: key.width, height };
  const bar: Box = { left: card.left + 9, top: card.top + 36, width: 10, height: height - 44 };
  const small = { fill: colours.muted, size: 10 };
  placer.reserve(card);
  return [
    { path: roundedBoxPath(card, 6), fill: colours.background, stroke: colours.axis },
    ...textBlock([title, isStale ? 'Out of date' : key.caption], [card.left + 9, card.top + 18], {
      ...small,
      fill: colours.strong,
    }),
    ...colourStrip(bar, key.colours, key.targetAt),
    ...key.ticks.flatMap(({ at, text }) => textBlock([text], toPixels(bar, [1.6, at]), small)),
  ];
}
