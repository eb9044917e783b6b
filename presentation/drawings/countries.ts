import { geoArea, geoCentroid, geoContains, geoDistance, geoInterpolate } from 'd3-geo';
import type { Feature, Geometry, Polygon, Position } from 'geojson';
import type { Point, Shape } from '../charts/shapes.ts';
import { textWidth } from '../charts/text.ts';
import { fromLonLat, toLonLat, type Globe, type MapSheet } from './map-view.ts';

type LonLat = [number, number];

export interface Country {
  readonly name: string;
  /** The square root of its mainland's area. */
  readonly sizeRad: number;
  /** Where its name may stand, best first. */
  readonly spots: readonly LonLat[];
}

const OUTLINE_POINTS = 240;
const SPOTS_AROUND = 16;
/** From the middle of a country to its edge. */
const SPOT_SHARES = [0.45, 0.75];
const NAME_SIZE = 10;
/** Of the name's width. A smaller country goes unnamed. */
const LEAST_SIZE = 0.6;
/** Up or down from a spot, to make way for a town. */
const NUDGES_PIXELS = [0, -13, 13];

function thinned(ring: readonly Position[], most: number): Position[] {
  const stride = Math.ceil(ring.length / most);
  return ring.filter((_, index) => index % stride === 0);
}

/** Of its largest piece of land. Undefined for a speck. */
export function countryOf({
  geometry,
  properties,
}: Feature<Geometry, { name: string }>): Country | undefined {
  if (geometry.type !== 'Polygon' && geometry.type !== 'MultiPolygon') return undefined;
  const [mainland] = (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates)
    .map(([outer]) => {
      const ring = thinned(outer!, OUTLINE_POINTS);
      const polygon: Polygon = { type: 'Polygon', coordinates: [[...ring, ring[0]!]] };
      return { ring, polygon, area: geoArea(polygon) };
    })
    // Rounding can turn a speck inside out, into the rest of the globe.
    .filter(({ area }) => area < Math.PI)
    .sort((a, b) => b.area - a.area);
  if (!mainland) return undefined;
  const middle = geoCentroid(mainland.polygon);
  const around = SPOT_SHARES.flatMap((share) =>
    thinned(mainland.ring, SPOTS_AROUND).map((edge) => geoInterpolate(middle, edge as LonLat)(share)),
  );
  const spots = [middle, ...around].filter((spot) => geoContains(mainland.polygon, spot));
  return { name: properties.name.toUpperCase(), sizeRad: Math.sqrt(mainland.area), spots };
}

/** The countries in view that have room for their names, and where each name may stand. */
function namesInView(countries: readonly Country[], globe: Globe) {
  const centre = toLonLat(globe.view.centre);
  const isNear = ({ sizeRad, spots: [best] }: Country) =>
    best && geoDistance(best, centre) < globe.reachRad + 2 * sizeRad;
  return countries.filter(isNear).flatMap(({ name, sizeRad, spots }) => {
    const room = (sizeRad * globe.radiusPixels) / textWidth(name, NAME_SIZE);
    if (room < LEAST_SIZE) return [];
    // Off its middle, the name of a small country would stray over the border.
    const pixels = (room < 3 ? spots.slice(0, 1) : spots).map((spot) => globe.pixelOf(fromLonLat(spot)));
    const inView = pixels.filter((pixel) => pixel !== undefined);
    return { name, pixels: inView.flatMap(([x, y]) => NUDGES_PIXELS.map((down): Point => [x, y + down])) };
  });
}

export function countryShapes(countries: readonly Country[], { globe, placer, colours }: MapSheet): Shape[] {
  const style = { ink: colours.country, size: NAME_SIZE };
  return globe
    .once(countries, () => namesInView(countries, globe))
    .flatMap(({ name, pixels }) => placer.on(name, pixels, style, false)?.shapes ?? []);
}
