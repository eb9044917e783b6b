import { contours } from 'd3-contour';
import type { Point } from './shapes.ts';

/**
 * The lines along which a grid of outages (row by row, `columns` wide) equals the target, interpolated in the
 * logarithm unless `isLinear`. Sample i is at coordinate i + 0.5. Lines stop at the grid's edge and at NaN.
 */
export function targetContour(
  outages: ArrayLike<number>,
  columns: number,
  target: number,
  isLinear = false,
): Point[][] {
  const rows = Math.floor(outages.length / columns);
  if (!(rows > 0)) return [];
  const scaled = (value: number) => (isLinear ? value : Math.log(Math.max(value, Number.MIN_VALUE)));
  const sample = (column: number, row: number) =>
    column >= 0 && column < columns && row >= 0 && row < rows
      ? scaled(outages[row * columns + column]!)
      : NaN;

  /** An unsmoothed vertex lies halfway between the two samples that it parts. */
  function crossing(x: number, y: number): Point | undefined {
    const before = sample(Math.ceil(x) - 1, Math.ceil(y) - 1);
    const shift = (scaled(target) - before) / (sample(Math.floor(x), Math.floor(y)) - before) - 0.5;
    if (Number.isNaN(shift)) return undefined;
    return Number.isInteger(x) ? [x + shift, y] : [x, y + shift];
  }

  const rings = contours()
    .size([columns, rows])
    .smooth(false)
    .contour(Array.from(outages), target)
    .coordinates.flat();
  return rings.flatMap((ring) => {
    const lines: Point[][] = [[]];
    for (const [x, y] of ring) {
      const point = crossing(x!, y!);
      if (point) lines.at(-1)!.push(point);
      else lines.push([]);
    }
    return lines.filter((line) => line.length > 1);
  });
}
