import { contours } from 'd3-contour';
import { targetContour } from '../charts/contour.ts';
import { casedLine } from '../charts/heat-plot.ts';
import { linePath, type Shape } from '../charts/shapes.ts';
import { METRICS } from '../../core/engine/metric.ts';
import type { Position } from '../../core/geometry/wgs84.ts';
import type { Coverage } from '../../core/study/coverage/coverage.ts';
import { MEASURE_LABELS, type Measure } from '../views/coverage.ts';
import { offsetAt, placeAtOffset } from '../../core/study/coverage/grid.ts';
import {
  BANDS,
  LEAST_STEP,
  outageShading,
  rateShading,
  TARGET_BAND,
  type KeyedLayer,
  type Shading,
} from './map-shading.ts';
import { toLonLat, type Globe } from './map-view.ts';

/** A coverage as lines on the globe, worked out once however the map then moves. */
export interface CoverageLayer extends KeyedLayer {
  readonly centre: Position;
  /** For each colour, the rings round all that is of that colour or worse. */
  readonly levels: readonly (readonly Position[][])[];
  readonly targetLines: readonly Position[][];
}

function shadingOf(coverage: Coverage, measure: Measure): Shading {
  if (!('metric' in coverage)) {
    const outages = coverage.spots.map((spot) => spot[measure].outage);
    return outageShading(outages, coverage.targetOutage);
  }
  const rates = coverage.spots.map((spot) => spot[measure].bound);
  return rateShading(rates, METRICS[coverage.metric], coverage.target, coverage.isCeiling[measure]);
}

export function coverageLayer(coverage: Coverage, measure: Measure): CoverageLayer {
  const { centre, radiusKm, points } = coverage;
  const { steps, key } = shadingOf(coverage, measure);

  /** Contours put sample i at i + 0.5. The grid's corners are drawn in to leave a disc. */
  const placeOf = ([x, y]: readonly number[]): Position => {
    const [eastKm, northKm] = offsetAt(coverage, x! - 0.5, y! - 0.5);
    const shrink = Math.min(1, radiusKm / Math.hypot(eastKm, northKm));
    return placeAtOffset(centre, [shrink * eastKm, shrink * northKm]);
  };
  const tracer = contours().size([points, points]);
  const levels = BANDS.map((_, step) =>
    tracer
      .contour(steps, step === 0 ? LEAST_STEP : step)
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
