// The coordinate systems in which a GeoTIFF is read: latitude and longitude, and UTM. Codes are EPSG's.
import { InputError } from '../../core/errors.ts';
import { toRadians } from '../../core/math/units.ts';
import { eastOfDeg, METRES_PER_DEGREE } from './heights.ts';

export interface MapGrid {
  readonly metresPerUnit: number;
  project(latitudeDeg: number, longitudeDeg: number): readonly [x: number, y: number];
}

/** GeoTIFF's keys, as far as they are needed. */
export interface GridKeys {
  readonly GTModelTypeGeoKey?: number;
  readonly GeographicTypeGeoKey?: number;
  readonly GeogSemiMajorAxisGeoKey?: number;
  readonly ProjectedCSTypeGeoKey?: number;
}

const MODEL = { projected: 1, geographic: 2 };
const USER_DEFINED = 32_767;
const EQUATORIAL_RADIUS_M = 6_378_137;

/** WGS 84, and the national datums that lie within 2 m of it. */
const MODERN_DATUMS = [
  4326, 4979, 4258, 4937, 4269, 4152, 4759, 6318, 4617, 4283, 7844, 4167, 4171, 4674, 4612, 6668, 4490, 4148,
];

/** A zone's code is `base` plus its number. */
const UTM_SERIES = [
  { base: 32_600, zones: [1, 60], isSouth: false }, // WGS 84
  { base: 32_700, zones: [1, 60], isSouth: true },
  { base: 25_800, zones: [28, 38], isSouth: false }, // ETRS89
  { base: 26_900, zones: [1, 23], isSouth: false }, // NAD83
  { base: 28_300, zones: [48, 58], isSouth: true }, // GDA94
  { base: 7800, zones: [46, 59], isSouth: true }, // GDA2020
] as const;

const N = 1 / (2 * 298.257223563 - 1);
const ECCENTRICITY = (2 * Math.sqrt(N)) / (1 + N);
const SCALED_RADIUS_M = (0.9996 * EQUATORIAL_RADIUS_M * (1 + N ** 2 / 4)) / (1 + N);
const KRUGER_TERMS = [N / 2 - (2 * N ** 2) / 3, (13 * N ** 2) / 48];
/** Far beyond any zone's tiles, and short of where the series fails. */
const WIDEST_ZONE_DEG = 45;

/** Krüger's series to the second order of the third flattening, which is good to 2 cm. */
function utm(zone: number, isSouth: boolean): MapGrid['project'] {
  const { sin, cos, sinh, cosh, atanh } = Math;
  return (latitudeDeg, longitudeDeg) => {
    const eastDeg = eastOfDeg(longitudeDeg, 6 * zone - 183);
    if (Math.abs(eastDeg) > WIDEST_ZONE_DEG) return [NaN, NaN];
    const [sinLatitude, east] = [sin(toRadians(latitudeDeg)), toRadians(eastDeg)];
    const t = sinh(atanh(sinLatitude) - ECCENTRICITY * atanh(ECCENTRICITY * sinLatitude));
    const [xi, eta] = [Math.atan2(t, cos(east)), atanh(sin(east) / Math.sqrt(1 + t * t))];
    let [x, y] = [eta, xi];
    KRUGER_TERMS.forEach((alpha, index) => {
      const order = 2 * (index + 1);
      x += alpha * cos(order * xi) * sinh(order * eta);
      y += alpha * sin(order * xi) * cosh(order * eta);
    });
    return [500e3 + SCALED_RADIUS_M * x, (isSouth ? 10_000e3 : 0) + SCALED_RADIUS_M * y];
  };
}

function unsupported(code: number | undefined): InputError {
  const system = code === undefined || code === USER_DEFINED ? 'a system of its own' : `EPSG:${code}`;
  return new InputError(
    `Its coordinates are in ${system}. Only latitude and longitude, and UTM, on WGS 84 or a datum like it are read. Convert it in a GIS, or with: gdalwarp -t_srs EPSG:4326 -r bilinear in.tif out.tif`,
  );
}

/** `middleX` is that of the raster, whose longitudes may run past 180°. */
export function mapGridOf(keys: GridKeys, middleX: number): MapGrid {
  const { GTModelTypeGeoKey: model, ProjectedCSTypeGeoKey: projected, GeographicTypeGeoKey: datum } = keys;
  if (model === MODEL.geographic) {
    const isOwn = (datum ?? USER_DEFINED) === USER_DEFINED;
    if (isOwn ? keys.GeogSemiMajorAxisGeoKey !== EQUATORIAL_RADIUS_M : !MODERN_DATUMS.includes(Number(datum)))
      throw unsupported(datum);
    return {
      metresPerUnit: METRES_PER_DEGREE,
      project: (latitudeDeg, longitudeDeg) => [middleX + eastOfDeg(longitudeDeg, middleX), latitudeDeg],
    };
  }
  const zoneIn = (base: number) => Number(projected) - base;
  const series = UTM_SERIES.find(({ base, zones }) => zoneIn(base) >= zones[0] && zoneIn(base) <= zones[1]);
  if (model !== MODEL.projected || !series) throw unsupported(projected);
  return { metresPerUnit: 1, project: utm(zoneIn(series.base), series.isSouth) };
}
