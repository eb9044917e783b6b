import { HAPS_ALTITUDE_KM } from '../../spectrum/bands.ts';
import type { Group } from '../parameter.ts';
import { platformAltitudeSlip } from './slips.ts';

const COORDINATES = {
  latitudeDeg: {
    label: 'Latitude',
    unit: '°',
    min: -90,
    max: 90,
    default: 0,
    coordinate: 'latitude',
    slip: (value: number) => (Math.abs(value) <= 180 ? 'Are latitude and longitude swapped?' : undefined),
    help: 'On WGS84, north positive.',
  },
  longitudeDeg: {
    label: 'Longitude',
    unit: '°',
    min: -180,
    max: 360,
    default: 0,
    coordinate: 'longitude',
    goesWith: 'latitudeDeg',
    help: 'On WGS84, east positive. 190 is the same place as −170.',
  },
} as const satisfies Group;

export const GROUND_POSITION = {
  ...COORDINATES,
  heightM: {
    label: 'Height',
    symbol: 'hs',
    unit: 'm',
    min: -500,
    max: 6000,
    default: 0,
    isSiteValue: true,
    help: 'The antenna’s height above sea level.',
  },
  leastElevationDeg: {
    label: 'Least elevation',
    unit: '°',
    min: 0,
    max: 89,
    default: 0,
    optional: true,
    seek: 'most',
    help: 'A platform that is lower, in any direction, is out of reach. The rain and scintillation methods hold from 5°.',
  },
} as const satisfies Group;

export const PLATFORM_POSITION = {
  ...COORDINATES,
  altitudeKm: {
    label: 'Altitude',
    symbol: 'h',
    unit: 'km',
    min: 8,
    max: 30,
    default: 20,
    choose: { min: 17, max: 25 },
    // The bands are identified for platforms from 20 km up. A stated hop has no band, and keeps the wider bounds.
    chooseAloft: { min: HAPS_ALTITUDE_KM.min, max: 25 },
    slip: platformAltitudeSlip,
    seek: 'least',
    step: 1,
    help: 'The nominal height above sea level.',
  },
  sinkKm: {
    label: 'Sinks by up to',
    unit: 'km',
    min: 0,
    max: 10,
    default: 0,
    optional: true,
    help: 'The bottom of the altitude band: solar aircraft sink at night. It counts in the worst case.',
  },
  climbKm: {
    label: 'Climbs by up to',
    unit: 'km',
    min: 0,
    max: 10,
    default: 0,
    optional: true,
    help: 'The top of the altitude band. It counts in the worst case.',
  },
  stationKeepingKm: {
    label: 'Station-keeping radius',
    unit: 'km',
    min: 0,
    max: 100,
    default: 0,
    optional: true,
    help: 'How far the platform strays from its nominal position. It counts in the worst case.',
  },
} as const satisfies Group;
