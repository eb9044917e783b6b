import { bearingDeg } from '../geometry/geodesic.ts';
import { describePlace, type Coordinates } from '../notation/coordinate.ts';
import { nearestTowns, townAt, townsWithin, type NearTown, type Town } from './gazetteer.ts';
import type { PlaceData } from './place-data.ts';

const COMPASS_POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
const SIDES = ['north', 'east', 'south', 'west'];
/** A place this near a listed one was put there by its name. */
const SAME_POINT_KM = 0.001;
const LEAST_TOWN_RADIUS_KM = 2;
const LARGEST_TOWN_RADIUS_KM = 15;
/** Farther than this, a town says less of where a place is than its coordinates do. */
const FARTHEST_KM = 500;
/** A city's centre is taken to hold its people at this density, a square kilometre. */
const CENTRE_DENSITY = 30_000;
/** Enough that one is no district. */
const TOWNS_CONSULTED = 5;
/** Within this distance there is usually a town that people from elsewhere have heard of. */
const LANDMARK_KM = 60;

/** Which of some directions, spread evenly from north, leads from one place to another. */
function directionIndex(from: Coordinates, to: Coordinates, count: number): number {
  const bearing = bearingDeg({ ...from, altitudeKm: 0 }, { ...to, altitudeKm: 0 });
  return Math.round((bearing * count) / 360) % count;
}

function seenFrom(data: PlaceData, { rank, distanceKm }: NearTown, place: Coordinates): string {
  const town = townAt(data, rank);
  const point = COMPASS_POINTS[directionIndex(town, place, COMPASS_POINTS.length)]!;
  return `${Math.max(1, Math.round(distanceKm))} km ${point} of ${town.name}`;
}

/** "Nairobi" within a town, "40 km NE of Lodwar" outside one, and the coordinates far from any. */
export function placeName(data: PlaceData, place: Coordinates): string {
  const inRadii = ({ rank, distanceKm }: NearTown): number =>
    distanceKm /
    Math.max(LEAST_TOWN_RADIUS_KM, Math.sqrt(data('townPopulations')[rank]! / (Math.PI * CENTRE_DENSITY)));
  const isTown = ({ rank, distanceKm }: NearTown): boolean =>
    distanceKm < SAME_POINT_KM || !townAt(data, rank).isDistrict;
  const within = townsWithin(data, place, LARGEST_TOWN_RADIUS_KM)
    .filter((town) => inRadii(town) <= 1)
    .sort((a, b) => inRadii(a) - inRadii(b) || a.rank - b.rank)
    .find(isTown);
  if (within) return townAt(data, within.rank).name;

  const around = nearestTowns(data, place, TOWNS_CONSULTED, FARTHEST_KM);
  const nearest = around.find(isTown) ?? around[0];
  return nearest ? seenFrom(data, nearest, place) : describePlace(place);
}

/** "25 km SW of Mainz": by the largest town around, if any is larger than this one. */
export function whereabouts(data: PlaceData, town: Town): string | undefined {
  const [largest] = townsWithin(data, town, LANDMARK_KM).sort((a, b) => a.rank - b.rank);
  const isLarger = largest && townAt(data, largest.rank).population > town.population;
  return isLarger ? seenFrom(data, largest, town) : undefined;
}

/** For two places of one name: "Nairobi (west)" and "Nairobi (east)". */
export function namesBySide(name: string, first: Coordinates, second: Coordinates): [string, string] {
  const side = directionIndex(first, second, SIDES.length);
  const named = (index: number): string => `${name} (${SIDES[index % SIDES.length]!})`;
  return [named(side + SIDES.length / 2), named(side)];
}
