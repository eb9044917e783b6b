import { bearingDeg } from '../geometry/geodesic.ts';
import { describePlace, type Coordinates } from '../notation/coordinate.ts';
import { nearestTowns, townAt, townsWithin, type NearTown } from './gazetteer.ts';
import type { PlaceData } from './place-data.ts';

const COMPASS_POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
const LEAST_TOWN_RADIUS_KM = 2;
const LARGEST_TOWN_RADIUS_KM = 15;
/** Farther than this, a town says less of where a place is than its coordinates do. */
const FARTHEST_KM = 500;
/** A city's centre is taken to hold its people at this density, a square kilometre. */
const CENTRE_DENSITY = 30_000;
/** Enough that one is no district. */
const TOWNS_CONSULTED = 5;

/** "Nairobi" within a town, "40 km NE of Lodwar" outside one, and the coordinates far from any. */
export function placeName(data: PlaceData, place: Coordinates): string {
  const inRadii = ({ rank, distanceKm }: NearTown): number =>
    distanceKm /
    Math.max(LEAST_TOWN_RADIUS_KM, Math.sqrt(data('townPopulations')[rank]! / (Math.PI * CENTRE_DENSITY)));
  const isTown = ({ rank }: NearTown): boolean => !townAt(data, rank).isDistrict;
  const within = townsWithin(data, place, LARGEST_TOWN_RADIUS_KM)
    .filter((town) => inRadii(town) <= 1)
    .sort((a, b) => inRadii(a) - inRadii(b))
    .find(isTown);
  if (within) return townAt(data, within.rank).name;

  const around = nearestTowns(data, place, TOWNS_CONSULTED, FARTHEST_KM);
  const nearest = around.find(isTown) ?? around[0];
  if (!nearest) return describePlace(place);
  const town = townAt(data, nearest.rank);
  const bearing = bearingDeg({ ...town, altitudeKm: 0 }, { ...place, altitudeKm: 0 });
  const point = COMPASS_POINTS[Math.round(bearing / 45) % COMPASS_POINTS.length]!;
  return `${Math.max(1, Math.round(nearest.distanceKm))} km ${point} of ${town.name}`;
}
