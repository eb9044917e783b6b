// GeoNames' places of 500 people or more, found by position.
import { MEAN_EARTH_RADIUS_KM } from '../geometry/wgs84.ts';
import { firstIndexWhere } from '../math/search.ts';
import { toDegrees, toRadians } from '../math/units.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import {
  rowAt,
  TOWN_BAND_DEG,
  TOWN_UNITS_PER_DEG,
  wrappedLongitudeDeg,
  type PlaceData,
} from './place-data.ts';

export interface Town extends Coordinates {
  readonly name: string;
  readonly heightM: number;
  /** 0 where it is not known. */
  readonly population: number;
  /** How many larger towns of its country, or its state in the USA, answer to its name. */
  readonly largerNamesakes: number;
  /** Of a city that is listed too. */
  readonly isDistrict: boolean;
}

/** `rank` counts from the largest town on Earth, and is how `townAt` knows it. */
export interface NearTown {
  readonly rank: number;
  readonly distanceKm: number;
}

const decoder = new TextDecoder();

export function townAt(data: PlaceData, rank: number): Town {
  const starts = data('townLabelStarts');
  const label = decoder.decode(data('townLabels').subarray(starts[rank], starts[rank + 1]));
  const [name = '', namesakes, district] = label.split('\t');
  return {
    name,
    latitudeDeg: data('townLatitudes')[rank]! / TOWN_UNITS_PER_DEG,
    longitudeDeg: data('townLongitudes')[rank]! / TOWN_UNITS_PER_DEG,
    heightM: data('townHeightsM')[rank]!,
    population: data('townPopulations')[rank]!,
    largerNamesakes: Number(namesakes),
    isDistrict: district !== undefined,
  };
}

/** The spans of longitude that a cap reaches, each within -180° to 180°. */
function longitudeSpansDeg(
  { latitudeDeg, longitudeDeg }: Coordinates,
  radiusDeg: number,
): [number, number][] {
  if (Math.abs(latitudeDeg) + radiusDeg >= 90) return [[-180, 180]];
  const halfDeg = toDegrees(Math.asin(Math.sin(toRadians(radiusDeg)) / Math.cos(toRadians(latitudeDeg))));
  const [westDeg, eastDeg] = [-halfDeg, halfDeg].map((offsetDeg) =>
    wrappedLongitudeDeg(longitudeDeg + offsetDeg),
  );
  if (westDeg! <= eastDeg!) return [[westDeg!, eastDeg!]];
  return [
    [westDeg!, 180],
    [-180, eastDeg!],
  ];
}

/** Gives each town's distance from a place, by its rank. It is on a sphere, which is within 0.6 % of the ellipsoid. */
export function distancesKmFrom(data: PlaceData, place: Coordinates): (rank: number) => number {
  const [latitudes, longitudes] = [data('townLatitudes'), data('townLongitudes')];
  const [latitude, longitude] = [toRadians(place.latitudeDeg), toRadians(place.longitudeDeg)];
  return (rank) => {
    const townLatitude = toRadians(latitudes[rank]! / TOWN_UNITS_PER_DEG);
    const sinEast = Math.sin((toRadians(longitudes[rank]! / TOWN_UNITS_PER_DEG) - longitude) / 2);
    const haversine =
      Math.sin((townLatitude - latitude) / 2) ** 2 +
      Math.cos(latitude) * Math.cos(townLatitude) * sinEast ** 2;
    return 2 * MEAN_EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  };
}

/** In no order. */
export function townsWithin(data: PlaceData, place: Coordinates, radiusKm: number): NearTown[] {
  const [longitudes, byBand, bandStarts] = [
    data('townLongitudes'),
    data('townsByBand'),
    data('townBandStarts'),
  ];
  const radiusDeg = toDegrees(radiusKm / MEAN_EARTH_RADIUS_KM);
  const distanceKmTo = distancesKmFrom(data, place);
  const found: NearTown[] = [];
  const lastBand = rowAt(place.latitudeDeg + radiusDeg, TOWN_BAND_DEG);
  for (const [westDeg, eastDeg] of longitudeSpansDeg(place, radiusDeg)) {
    const [west, east] = [westDeg * TOWN_UNITS_PER_DEG, eastDeg * TOWN_UNITS_PER_DEG];
    for (let band = rowAt(place.latitudeDeg - radiusDeg, TOWN_BAND_DEG); band <= lastBand; band++) {
      const end = bandStarts[band + 1]!;
      let at = firstIndexWhere(bandStarts[band]!, end, (index) => longitudes[byBand[index]!]! >= west);
      for (; at < end && longitudes[byBand[at]!]! <= east; at++) {
        const distanceKm = distanceKmTo(byBand[at]!);
        if (distanceKm <= radiusKm) found.push({ rank: byBand[at]!, distanceKm });
      }
    }
  }
  return found;
}

const FIRST_RADIUS_KM = 12;

/** Up to `count` towns, the nearest first, and none beyond `reachKm`. */
export function nearestTowns(
  data: PlaceData,
  place: Coordinates,
  count: number,
  reachKm: number,
): NearTown[] {
  for (let radiusKm = FIRST_RADIUS_KM; ; radiusKm *= 2) {
    const found = townsWithin(data, place, Math.min(radiusKm, reachKm));
    if (found.length >= count || radiusKm >= reachKm)
      return found.sort((a, b) => a.distanceKm - b.distanceKm).slice(0, count);
  }
}
