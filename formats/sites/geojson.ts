// RFC 7946, and the `crs` member of the 2008 specification, which GIS programs still write.
import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import { parseNumber } from '../../core/notation/number.ts';
import { parseJson } from '../json.ts';
import { checkLimit } from '../limits.ts';
import type { Cell } from '../table/table.ts';
import type { Feature, Note, Point } from './feature-sites.ts';

type Json = Readonly<Record<string, unknown>>;

const GEOMETRY_TYPE = /^(?:(?:Multi)?(?:Point|LineString|Polygon)|GeometryCollection)$/i;
/** WGS84, and the EPSG codes of degrees within 2 m of it: ETRS89, NAD83, GDA, NZGD, JGD, CGCS, SIRGAS and RGF93. */
const WGS84_DEGREES =
  /(?:CRS:?84h?|WGS ?84|\b(?:4326|4979|4258|4937|4269|4617|6318|4283|7844|4167|4612|6668|4490|4674|4171))$/i;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const membersOf = (value: unknown): Json => (isObject(value) ? value : {});
const typeOf = ({ type }: Json): string => (typeof type === 'string' ? type.toLowerCase() : '');

function listIn(object: Json, key: string): unknown[] {
  const list = object[key];
  if (Array.isArray(list)) return list;
  throw new InputError(`The GeoJSON lacks its list of "${key}". Export it again.`);
}

/** Of a collection, a lone feature or geometry, an array of them, or one to a line. */
export function geoJsonFeatures(text: string, note: Note): Feature[] {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const isSequence = lines.length > 1 && lines.every((line) => line.startsWith('{') && line.endsWith('}'));
  const objects = (isSequence ? lines : [text]).flatMap(parseJson).map(membersOf);
  const features = objects.flatMap((object) => {
    checkCrs(object);
    if (typeOf(object) === 'featurecollection') return listIn(object, 'features').map(membersOf);
    if (typeOf(object) === 'feature') return [object];
    if (GEOMETRY_TYPE.test(typeOf(object))) return [{ geometry: object }];
    throw new InputError('This is JSON, but not GeoJSON. Save the sites as GeoJSON, CSV or XLSX.');
  });
  const geometriesOfEach = features.map((feature: Json) => {
    checkCrs(feature);
    return geometriesIn(GEOMETRY_TYPE.test(typeOf(feature)) ? feature : feature.geometry, 1);
  });

  const altitudes = geometriesOfEach.flat().flatMap((geometry) => {
    const positions: unknown = typeOf(geometry) === 'point' ? [geometry.coordinates] : geometry.coordinates;
    return Array.isArray(positions)
      ? positions.map((position: unknown): unknown => Array.isArray(position) && position[2])
      : [];
  });
  const isPadded = altitudes.includes(0) && !altitudes.some(Boolean);
  if (isPadded) note('Every point’s own altitude is 0, as in a flat drawing, so none was used');

  return features.map(({ id, properties }: Json, index) => ({
    name: '',
    attributes: Object.entries({ id, ...membersOf(properties) }).flatMap(([label, value]) =>
      typeof value === 'string' || typeof value === 'number' ? [[label, cellOf(value)] as const] : [],
    ),
    readPoints: () =>
      (geometriesOfEach[index] ?? [])
        .flatMap((geometry) =>
          typeOf(geometry) === 'point' ? [geometry.coordinates] : listIn(geometry, 'coordinates'),
        )
        .map((position) => readPosition(position, isPadded)),
  }));
}

function checkCrs({ crs }: Json): void {
  if (crs === undefined || crs === null) return;
  const { name, code, href } = membersOf(membersOf(crs).properties);
  const stated = String([name, code, href, crs].map(cellOf).find(Boolean) ?? 'unnamed');
  if (WGS84_DEGREES.test(stated)) return;
  throw new InputError(
    `Its "crs" is ${quoted(stated)}: a projected grid or another datum, and not WGS84 degrees. Export it again in EPSG:4326.`,
  );
}

/** The points and multipoints in a geometry. */
function geometriesIn(value: unknown, depth: number): Json[] {
  checkLimit('xmlDepth', depth);
  const geometry = membersOf(value);
  checkCrs(geometry);
  if (typeOf(geometry) !== 'geometrycollection') return typeOf(geometry).endsWith('point') ? [geometry] : [];
  return listIn(geometry, 'geometries').flatMap((member) => geometriesIn(member, depth + 1));
}

const cellOf = (value: unknown): Cell =>
  typeof value === 'number' ? value : typeof value === 'string' ? value.trim() : '';

function readPosition(position: unknown, isPadded: boolean): Point {
  if (!Array.isArray(position) || position.length < 2 || position.some(Array.isArray))
    throw new InputError(
      'Its coordinates are not one point. GeoJSON needs [longitude, latitude], and then any altitude.',
    );
  const [longitude = '', latitude = '', altitude = ''] = position.map(cellOf);
  const altitudeM = typeof altitude === 'string' ? (parseNumber(altitude, '.') ?? altitude) : altitude;
  return { latitude, longitude, altitudeM: isPadded ? '' : altitudeM };
}
