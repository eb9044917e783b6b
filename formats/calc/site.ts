import {
  FARTHEST_GROUND_KM,
  groundAt,
  horizonRay,
  NEEDED_REACH_KM,
  srtmTileName,
  type Terrain,
} from '../../core/geometry/terrain.ts';
import { listOf } from '../../core/notation/display.ts';
import type { Position } from '../../core/geometry/wgs84.ts';
import type { Coordinates } from '../../core/notation/coordinate.ts';
import { lookUpClimate, lookUpHeight, type LookedUp } from '../../core/places/look-up.ts';
import { numberInput, type CalcContext, type CalcModel } from './model.ts';

type Row = Readonly<Record<'latitude_deg' | 'longitude_deg', number>>;
type Warn = (message: string) => void;

const ANTENNA_HEIGHT_M = 2;
const NOTABLE_RISE_DEG = 0.5;

const INPUTS = [
  numberInput('latitude_deg', -90, 90, 'Latitude, north positive'),
  numberInput('longitude_deg', -180, 360, 'Longitude, east positive'),
];
const OUTPUTS = ['height_m', 'r001_mm_h', 'rain_height_km', 'temperature_c', 'n_wet'] as const;

const placeOf = (row: Row): Coordinates => ({
  latitudeDeg: row.latitude_deg,
  longitudeDeg: row.longitude_deg,
});

function heightOf(place: Coordinates, warn: Warn, { places, terrain }: CalcContext): LookedUp {
  const ground = terrain && groundAt(terrain, place.latitudeDeg, place.longitudeDeg);
  if (typeof ground === 'object') return { source: 'mapped', basis: ground.tile.name, value: ground.heightM };
  if (ground === 'outside') warn(`The site is outside the tiles. Add ${srtmTileName(place)}.`);
  if (ground === 'void') warn('The site is on a void in the tiles. Add one with its voids filled.');
  return lookUpHeight(places, place);
}

function siteValues(row: Row, warn: Warn, context: CalcContext) {
  const place = placeOf(row);
  const height = heightOf(place, warn, context);
  const climate = lookUpClimate(context.places, { ...place, heightM: height.value });
  const found = {
    height_m: height,
    r001_mm_h: climate.rainRateMmH,
    rain_height_km: climate.rainHeightKm,
    temperature_c: climate.temperatureC,
    n_wet: climate.wetRefractivity,
  };
  const estimated = OUTPUTS.filter((column) => found[column].source === 'estimated');
  if (estimated.length > 0)
    warn(`${listOf(estimated)} ${estimated.length > 1 ? 'are estimates' : 'is an estimate'}.`);
  return Object.fromEntries(OUTPUTS.map((column) => [column, found[column].value]));
}

function horizonDeg(terrain: Terrain, antenna: Position, azimuthDeg: number, warn: Warn): number | null {
  const { elevationDeg, reachKm, hasVoids } = horizonRay(terrain, antenna, azimuthDeg, NEEDED_REACH_KM);
  if (reachKm < NEEDED_REACH_KM)
    warn(`The tiles end within ${NEEDED_REACH_KM} km at this azimuth, so the horizon may be higher.`);
  if (hasVoids) warn('Voids in the tiles were skipped at this azimuth, so the horizon may be higher.');
  const fartherDeg = horizonRay(terrain, antenna, azimuthDeg, FARTHEST_GROUND_KM).elevationDeg ?? 0;
  if (fartherDeg > Math.max(0, elevationDeg ?? 0) + NOTABLE_RISE_DEG)
    warn(
      `Ground beyond ${NEEDED_REACH_KM} km stands higher than horizon_deg. "stratoplan horizon" takes it in.`,
    );
  return elevationDeg;
}

const horizonModel = (terrain: Terrain): CalcModel<keyof Row | 'azimuth_deg'> => ({
  ...siteModel,
  inputs: [...INPUTS, numberInput('azimuth_deg', -180, 360, 'Clockwise from true north')],
  outputs: [...OUTPUTS, 'horizon_deg'],
  compute(row, warn, context) {
    const place = placeOf(row);
    const ground = groundAt(terrain, place.latitudeDeg, place.longitudeDeg);
    const values = siteValues(row, warn, context);
    if (typeof ground === 'string') return { ...values, horizon_deg: null };
    const antenna = { ...place, altitudeKm: (ground.heightM + ANTENNA_HEIGHT_M) / 1000 };
    return { ...values, horizon_deg: horizonDeg(terrain, antenna, row.azimuth_deg, warn) };
  },
});

export const siteModel: CalcModel<keyof Row> = {
  name: 'site',
  summary:
    'height and radio climate at a position, from ITU’s maps where they have been added and estimated otherwise',
  inputs: INPUTS,
  outputs: OUTPUTS,
  compute: siteValues,
  withTerrain: {
    help: `With --terrain, height_m is the ground’s. A column azimuth_deg (clockwise from true north) then adds horizon_deg, for an antenna ${ANTENNA_HEIGHT_M} m up and out to ${NEEDED_REACH_KM} km.`,
    column: 'azimuth_deg',
    model: horizonModel,
  },
};
