// A square of places centred under a platform, in rows from south to north. Distances and bearings from the
// centre are true (an azimuthal equidistant grid), so it is the same shape anywhere on Earth.
import type { Coordinates } from '../../notation/coordinate.ts';
import { bearingDeg, groundDistanceKm, moveBy } from '../../geometry/geodesic.ts';
import type { Position } from '../../geometry/wgs84.ts';
import { toDegrees, toRadians } from '../../math/units.ts';

/** A rate takes an outage for each of a modem's modes, so its grid is coarser. */
export const GRID_POINTS = { min: 3, default: 81, defaultForRate: 41, max: 1001 };

export interface Grid {
  readonly centre: Position;
  /** From the centre to the middle of a side. */
  readonly radiusKm: number;
  /** Along each side. */
  readonly points: number;
}

export type Offset = readonly [eastKm: number, northKm: number];

/** The column and row need not be whole. */
export function offsetAt({ radiusKm, points }: Grid, column: number, row: number): Offset {
  const along = (step: number) => radiusKm * ((2 * step) / (points - 1) - 1);
  return [along(column), along(row)];
}

export function offsetOfCell(grid: Grid, cell: number): Offset {
  return offsetAt(grid, cell % grid.points, Math.floor(cell / grid.points));
}

export function placeAtOffset(centre: Position, [eastKm, northKm]: Offset): Position {
  return moveBy(centre, toDegrees(Math.atan2(eastKm, northKm)), Math.hypot(eastKm, northKm));
}

/** The nearest point of the grid, or undefined beyond its radius. */
export function cellNear({ centre, radiusKm, points }: Grid, place: Coordinates): number | undefined {
  const position = { ...place, altitudeKm: 0 };
  const reach = groundDistanceKm(centre, position) / radiusKm;
  if (reach > 1) return undefined;
  const bearing = toRadians(bearingDeg(centre, position));
  const step = (share: number) => Math.round(((1 + reach * share) * (points - 1)) / 2);
  return step(Math.cos(bearing)) * points + step(Math.sin(bearing));
}
