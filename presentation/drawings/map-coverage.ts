import { contours } from 'd3-contour';
import { targetContour } from '../charts/contour.ts';
import { casedLine, colourStrip } from '../charts/heat-plot.ts';
import { linePath, textBlock, toPixels, type Box, type Shape, roundedBoxPath } from '../charts/shapes.ts';
import { formatProbability } from '../../core/notation/display.ts';
import type { Position } from '../../core/geometry/wgs84.ts';
import type { Coverage } from '../../core/study/coverage/coverage.ts';
import { MEASURE_LABELS, type Measure } from '../views/coverage.ts';
import { offsetAt, placeAtOffset } from '../../core/study/coverage/grid.ts';
import { toLonLat, type Globe, type MapSheet } from './map-view.ts';

/** A coverage as lines on the globe, worked out once however the map then moves. */
export interface CoverageLayer {
  readonly centre: Position;
  readonly title: string;
  readonly targetOutage: number;
  /** For each colour, the rings round all that is of that colour or worse. */
  readonly levels: readonly (readonly Position[][])[];
  readonly targetLines: readonly Position[][];
  /** Faded, since the scenario has changed. */
  readonly isStale?: boolean;
}

const KEY = { width: 100, height: 108 };
/** Blue where the target is met, and yellow to red where it is missed, however great or small the outages are. */
const BANDS = [
  ...['#1d5fa8', '#2a78b8', '#3a92c4', '#52abcb', '#74c2d0', '#9fd8d6'],
  ...['#fbd872', '#f9b556', '#f39043', '#e56a3a', '#cd4538', '#a82638'],
];
const BANDS_A_DECADE = 3;
const TARGET_BAND = BANDS.length / 2;
/** Keeps an outage of nothing finite, and far enough out to leave the contours where they are. */
const LEAST_RATIO = 1e-30;

export function coverageLayer(coverage: Coverage, measure: Measure): CoverageLayer {
  const { centre, radiusKm, points, targetOutage } = coverage;
  const outages = coverage.spots.map((spot) => spot[measure].outage);
  const steps = outages.map(
    (outage) => TARGET_BAND + BANDS_A_DECADE * Math.log10(Math.max(LEAST_RATIO, outage / targetOutage)),
  );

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
  const targetLines = targetContour(outages, points, targetOutage).map((line) => line.map(placeOf));
  return { centre, title: MEASURE_LABELS[measure], targetOutage, levels, targetLines };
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
  const { title, targetOutage, isStale } = layer;
  const card: Box = { left: 10, top: globe.size.height - KEY.height - 28, ...KEY };
  const bar: Box = { left: card.left + 9, top: card.top + 36, width: 10, height: KEY.height - 44 };
  const shareAt = (decades: number) => (TARGET_BAND + BANDS_A_DECADE * decades) / BANDS.length;
  const small = { fill: colours.muted, size: 10 };
  placer.reserve(card);
  return [
    { path: roundedBoxPath(card, 6), fill: colours.background, stroke: colours.axis },
    ...textBlock([title, isStale ? 'Out of date' : 'outage'], [card.left + 9, card.top + 18], {
      ...small,
      fill: colours.strong,
    }),
    ...colourStrip(bar, BANDS, shareAt(0)),
    ...[-1, 0, 1].flatMap((decades) => {
      const outage = targetOutage * 10 ** decades;
      const text = formatProbability(outage, 2) + (decades === 0 ? ' target' : '');
      return outage > 1 ? [] : textBlock([text], toPixels(bar, [1.6, shareAt(decades)]), small);
    }),
  ];
}
