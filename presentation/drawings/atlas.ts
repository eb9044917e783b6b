// Natural Earth's land and borders, indexed so that a frame touches only what is in view.
import type { MultiLineString, MultiPolygon, Position } from 'geojson';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { dot, norm, type Vector } from '../../core/geometry/wgs84.ts';
import { toRadians } from '../../core/math/units.ts';
import { countryOf, type Country } from './countries.ts';
import type { Globe } from './map-view.ts';

/** The scales of world-atlas, coarsest first: 1:110 million and so on. */
export const ATLAS_DETAILS = ['110m', '50m', '10m'] as const;
export type AtlasDetail = (typeof ATLAS_DETAILS)[number];

/** The content of world-atlas's `countries-*.json`. */
export type AtlasFile = Topology<{
  land: GeometryCollection;
  countries: GeometryCollection<{ name: string }>;
}>;

/** A circle on the globe. */
export interface Cap {
  readonly centre: Vector;
  readonly radiusRad: number;
}

export interface Outline extends Cap {
  readonly pieces: readonly (Cap & { readonly points: readonly Vector[] })[];
}

export interface Atlas {
  readonly land: MultiPolygon;
  readonly borders: MultiLineString;
  readonly coastOutlines: readonly Outline[];
  readonly borderOutlines: readonly Outline[];
  /** Largest first. */
  readonly countries: readonly Country[];
}

const POINTS_PER_PIECE = 64;
const REGIONAL_REACH_RAD = toRadians(20);
const FINEST_FROM_PIXELS_PER_KM = 0.45;

/** A wider view may take in the edge of the globe. */
export const isRegional = (globe: Globe): boolean => globe.reachRad < REGIONAL_REACH_RAD;

export function detailFor(globe: Globe): AtlasDetail {
  if (!isRegional(globe)) return '110m';
  return globe.view.pixelsPerKm < FINEST_FROM_PIXELS_PER_KM ? '50m' : '10m';
}

export function unitVector(lonLat: Position): Vector {
  const longitude = toRadians(lonLat[0]!);
  const latitude = toRadians(lonLat[1]!);
  const fromAxis = Math.cos(latitude);
  return { x: fromAxis * Math.cos(longitude), y: fromAxis * Math.sin(longitude), z: Math.sin(latitude) };
}

export function capsMeet(a: Cap, b: Cap): boolean {
  return dot(a.centre, b.centre) >= Math.cos(Math.min(Math.PI, a.radiusRad + b.radiusRad));
}

function capAround(points: readonly Vector[]): Cap {
  const sum = { x: 0, y: 0, z: 0 };
  for (const { x, y, z } of points) {
    sum.x += x;
    sum.y += y;
    sum.z += z;
  }
  const length = norm(sum);
  const centre = { x: sum.x / length, y: sum.y / length, z: sum.z / length };
  return {
    centre,
    radiusRad: Math.acos(points.reduce((cos, point) => Math.min(cos, dot(centre, point)), 1)),
  };
}

function outlineOf(line: readonly Position[]): Outline {
  const all = line.map(unitVector);
  const pieces = [];
  for (let start = 0; start < all.length - 1; start += POINTS_PER_PIECE) {
    const points = all.slice(start, start + POINTS_PER_PIECE + 1);
    pieces.push({ ...capAround(points), points });
  }
  return { ...capAround(all), pieces };
}

export function readAtlas(file: AtlasFile): Atlas {
  const coordinates = feature(file, file.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates : [],
  );
  const borders = mesh(file, file.objects.countries, (a, b) => a !== b);
  return {
    land: { type: 'MultiPolygon', coordinates },
    borders,
    coastOutlines: coordinates.flat().map(outlineOf),
    borderOutlines: borders.coordinates.map(outlineOf),
    countries: feature(file, file.objects.countries)
      .features.flatMap((country) => countryOf(country) ?? [])
      .sort((a, b) => b.sizeRad - a.sizeRad),
  };
}
