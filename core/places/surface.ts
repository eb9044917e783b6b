// Land or sea by Natural Earth's coasts, and the Köppen-Geiger climate of the land (Kottek et al. 2006, Rubel et al. 2017).
import { firstIndexWhere } from '../math/search.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import {
  COAST_ROW_DEG,
  COAST_UNITS_PER_DEG,
  KOPPEN_CELL_DEG,
  KOPPEN_CLASSES,
  rowAt,
  wrappedLongitudeDeg,
  type PlaceData,
} from './place-data.ts';

const KOPPEN_COLUMNS = 360 / KOPPEN_CELL_DEG;

/** Good to about 3 km. Lakes are land, except the Caspian. */
export function isOnLand(data: PlaceData, { latitudeDeg, longitudeDeg }: Coordinates): boolean {
  const [crossings, starts] = [data('coastCrossings'), data('coastRowStarts')];
  const row = rowAt(latitudeDeg, COAST_ROW_DEG);
  const along = (wrappedLongitudeDeg(longitudeDeg) + 180) * COAST_UNITS_PER_DEG;
  const next = firstIndexWhere(starts[row]!, starts[row + 1]!, (index) => crossings[index]! > along);
  return (next - starts[row]!) % 2 === 1;
}

/**
 * The share of each class, by its index in KOPPEN_CLASSES, among the cells out to `reachDeg` of latitude and
 * longitude. What the shares lack of 1 is sea. Weights fall smoothly to 0, so nothing jumps at a cell's edge.
 */
export function koppenShares(data: PlaceData, place: Coordinates, reachDeg: number): Float64Array {
  const cells = data('koppenCells');
  const shares = new Float64Array(KOPPEN_CLASSES.length);
  const reach = reachDeg / KOPPEN_CELL_DEG;
  const north = (place.latitudeDeg + 90) / KOPPEN_CELL_DEG - 0.5;
  const east = (wrappedLongitudeDeg(place.longitudeDeg) + 180) / KOPPEN_CELL_DEG - 0.5;
  const weightAt = (cellsAway: number): number => (1 - (cellsAway / reach) ** 2) ** 2;
  const lastRow = Math.min(rowAt(90, KOPPEN_CELL_DEG), north + reach);
  let total = 0;
  for (let row = Math.max(0, Math.ceil(north - reach)); row <= lastRow; row++) {
    for (let column = Math.ceil(east - reach); column <= east + reach; column++) {
      const weight = weightAt(row - north) * weightAt(column - east);
      const cell = cells[row * KOPPEN_COLUMNS + ((column + KOPPEN_COLUMNS) % KOPPEN_COLUMNS)]!;
      if (cell > 0) shares[cell - 1]! += weight;
      total += weight;
    }
  }
  return shares.map((weight) => weight / total);
}
