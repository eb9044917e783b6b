// The towns that a map shows. That depends on its scale alone, so none comes or goes as it is panned.
import type { Coordinates } from '../notation/coordinate.ts';
import { distancesKmFrom, townAt } from './gazetteer.ts';
import { isolationKm, isolationStep, type PlaceData } from './place-data.ts';

export interface MapTown extends Coordinates {
  readonly name: string;
  readonly population: number;
  /** It is shown from this scale on. */
  readonly leastPixelsPerKm: number;
}

export interface MapExtent {
  readonly centre: Coordinates;
  readonly radiusKm: number;
  readonly pixelsPerKm: number;
}

/** A town waits until every larger one is this far off. */
export const TOWN_SPACING_PIXELS = 56;
/** The smallest town shown at a pixel to the kilometre, however lonely. It falls with the square of the scale. */
const LEAST_POPULATION = 4000;
/** Stands for a population that is smaller, or is not known. */
const VILLAGE_POPULATION = 100;
/** A map of a whole continent names only its countries. */
const LEAST_PIXELS_PER_KM = { town: 0.15, district: 15 };

/** The largest first. */
export function mapTowns(data: PlaceData, { centre, radiusKm, pixelsPerKm }: MapExtent): MapTown[] {
  const [populations, isolations] = [data('townPopulations'), data('townIsolations')];
  const distanceKmTo = distancesKmFrom(data, centre);
  const leastIsolation = isolationStep(TOWN_SPACING_PIXELS / pixelsPerKm);
  const towns: MapTown[] = [];
  for (let rank = 0; rank < populations.length; rank++) {
    const scaleForSize = Math.sqrt(LEAST_POPULATION / Math.max(VILLAGE_POPULATION, populations[rank]!));
    if (scaleForSize > pixelsPerKm) break;
    if (isolations[rank]! < leastIsolation || distanceKmTo(rank) > radiusKm) continue;
    const { name, latitudeDeg, longitudeDeg, population, isDistrict } = townAt(data, rank);
    const leastPixelsPerKm = Math.max(
      scaleForSize,
      TOWN_SPACING_PIXELS / isolationKm(isolations[rank]!),
      LEAST_PIXELS_PER_KM[isDistrict ? 'district' : 'town'],
    );
    if (leastPixelsPerKm <= pixelsPerKm)
      towns.push({ name, latitudeDeg, longitudeDeg, population, leastPixelsPerKm });
  }
  return towns;
}
