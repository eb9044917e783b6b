// Values on a regular grid as a quadratic B-spline. Its weights are never negative, so wherever all its control
// points rise along an axis, so does the spline.

/** The control points along one axis of a table that is stored with its last axis running fastest. */
function withControlsAlong(values: Float64Array, shape: readonly number[], axis: number): Float64Array {
  const nodes = shape[axis]!;
  const inner = shape.slice(axis + 1).reduce((product, length) => product * length, 1);
  const controls = new Float64Array((values.length / nodes) * (nodes + 2));
  for (let line = 0; line < values.length / nodes; line++) {
    const [block, within] = [Math.floor(line / inner), line % inner];
    const from = block * nodes * inner + within;
    const to = block * (nodes + 2) * inner + within;
    // Less an eighth of the second difference, a control point makes the spline exact for a parabola.
    for (let node = 0; node < nodes; node++) {
      const middle = from + inner * Math.min(Math.max(node, 1), nodes - 2);
      const bend = values[middle - inner]! - 2 * values[middle]! + values[middle + inner]!;
      controls[to + inner * (node + 1)] = values[from + inner * node]! - bend / 8;
    }
    // One more at each end goes on along the parabola.
    const last = to + inner * (nodes + 1);
    controls[to] = 3 * (controls[to + inner]! - controls[to + 2 * inner]!) + controls[to + 3 * inner]!;
    controls[last] =
      3 * (controls[last - inner]! - controls[last - 2 * inner]!) + controls[last - 3 * inner]!;
  }
  return controls;
}

/** The control points along the first so many axes, each of which grows by two. */
export function splineControls(values: Float64Array, shape: readonly number[], axes: number): Float64Array {
  let controls = values;
  for (let axis = 0; axis < axes; axis++) {
    const grown = shape.map((length, index) => (index < axis ? length + 2 : length));
    controls = withControlsAlong(controls, grown, axis);
  }
  return controls;
}

/** The first of the three control points that bear on a place, which counts nodes from 0, and their weights. */
export interface SplineSpan {
  readonly first: number;
  readonly weights: readonly [number, number, number];
}

export function splineSpan(place: number): SplineSpan {
  const first = Math.round(place);
  const offset = place - first;
  return { first, weights: [(0.5 - offset) ** 2 / 2, 0.75 - offset * offset, (0.5 + offset) ** 2 / 2] };
}
