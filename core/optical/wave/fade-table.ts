// Reads the simulator's table, smoothly, at any three numbers within it.
import { clamp } from '../../math/interpolate.ts';
import { splineControls, splineSpan, type SplineSpan } from '../../math/spline-table.ts';
import { DB_PER_E_FOLD } from '../../math/units.ts';
import { FADE_TABLE_ROWS } from './fade-table-rows.ts';
import {
  KNOT_SCORES,
  KNOTS_PER_NODE,
  LENGTH_SCORES,
  SCORE_AXIS,
  rytovVarianceOf,
  strengthOf,
  TABLE_AXES,
  TABLE_EDGES,
  type FadeNumbers,
  type TableAxis,
} from './table-axes.ts';

const NODES = Object.values(TABLE_AXES).map(({ nodes }) => nodes);
const [, INNER_CONTROLS, APERTURE_CONTROLS] = NODES.map((nodes) => nodes + 2) as [number, number, number];
const DEPTH_CONTROLS = SCORE_AXIS.nodes + 2;
/** The scintillation index, its growth with the spread, and the fade lengths. */
const OTHER_COLUMNS = 2 + LENGTH_SCORES.length;
/** This control point and the later ones shape the fades; the earlier ones, the surges. */
const FIRST_OF_FADES = Math.ceil(SCORE_AXIS.placeOf(0)) + 1;
const KNOT_SPANS = KNOT_SCORES.map((_, knot) => splineSpan(knot / KNOTS_PER_NODE));

function readControls() {
  const numbers = FADE_TABLE_ROWS.trim().split(/\s+/);
  const width = SCORE_AXIS.nodes + OTHER_COLUMNS;
  const rows = numbers.length / width;
  const fades = new Float64Array(rows * SCORE_AXIS.nodes);
  const logs = new Float64Array(rows * OTHER_COLUMNS);
  for (let at = 0, fade = 0, other = 0; at < numbers.length; at++) {
    if (at % width < SCORE_AXIS.nodes) fades[fade++] = Number(numbers[at]) / DB_PER_E_FOLD;
    else logs[other++] = Math.log(Number(numbers[at]));
  }
  const depths = splineControls(fades, [...NODES, SCORE_AXIS.nodes], 4);

  // The deepest fade of any weaker turbulence, so that a gale earns no credit.
  const safeDepths = depths.slice();
  const plane = INNER_CONTROLS * APERTURE_CONTROLS * DEPTH_CONTROLS;
  // The first plane lies outside the table, and only shapes its edge.
  for (let at = 2 * plane; at < depths.length; at++)
    if (at % DEPTH_CONTROLS >= FIRST_OF_FADES)
      safeDepths[at] = Math.max(depths[at]!, safeDepths[at - plane]!);
  return { depths, safeDepths, logs: splineControls(logs, [...NODES, OTHER_COLUMNS], 3) };
}

let controls: ReturnType<typeof readControls> | undefined;

type Spans = readonly [strength: SplineSpan, inner: SplineSpan, aperture: SplineSpan];

const spanOf = ({ placeOf, nodes }: TableAxis, value: number): SplineSpan =>
  splineSpan(clamp(placeOf(value), 0, nodes - 1));

/** Numbers beyond the table count as at its edge. `weakness` is under 1 for turbulence weaker than its first node's. */
export function placeInTable(path: FadeNumbers): { spans: Spans; weakness: number } {
  const innerScaleRatio = Math.min(path.innerScaleRatio, TABLE_EDGES.innerScaleRatio);
  const rytovVariance = Math.min(path.rytovVariance, TABLE_EDGES.rytovVariance);
  return {
    spans: [
      spanOf(TABLE_AXES.strength, strengthOf(rytovVariance, innerScaleRatio)),
      spanOf(TABLE_AXES.innerScaleRatio, innerScaleRatio),
      spanOf(TABLE_AXES.apertureRatio, path.apertureRatio),
    ],
    weakness: Math.min(1, rytovVariance / rytovVarianceOf(TABLE_AXES.strength.least, innerScaleRatio)),
  };
}

const blended = new Float64Array(DEPTH_CONTROLS);

/** The next call overwrites its answer. */
function blend(values: Float64Array, width: number, [strength, inner, aperture]: Spans): Float64Array {
  blended.fill(0);
  const [first, second, third] = aperture.weights;
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      const weight = strength.weights[i]! * inner.weights[j]!;
      let at =
        (((strength.first + i) * INNER_CONTROLS + inner.first + j) * APERTURE_CONTROLS + aperture.first) *
        width;
      for (let column = 0; column < width; column++, at++)
        blended[column]! +=
          weight * (first * values[at]! + second * values[at + width]! + third * values[at + 2 * width]!);
    }
  }
  return blended;
}

/** At the `KNOT_SCORES`. */
export function tabulatedDepths(spans: Spans, kind: 'depths' | 'safeDepths'): number[] {
  const along = blend((controls ??= readControls())[kind], DEPTH_CONTROLS, spans);
  const depths = [];
  for (const { first, weights } of KNOT_SPANS)
    depths.push(weights[0] * along[first]! + weights[1] * along[first + 1]! + weights[2] * along[first + 2]!);
  return depths;
}

/** The lengths are over f, at the `LENGTH_SCORES`. */
export function tabulatedIndexAndLengths(spans: Spans) {
  const logs = blend((controls ??= readControls()).logs, OTHER_COLUMNS, spans);
  const [index, indexGrowth, ...lengths] = Array.from(logs.subarray(0, OTHER_COLUMNS), Math.exp);
  return { index: index!, indexGrowth: indexGrowth!, lengths };
}
