import { InputError } from '../../core/errors.ts';
import { fromDb } from '../../core/math/units.ts';
import { annualOutage, type WeatheredDirection } from '../../core/radio/annual-outage.ts';
import { SlantGas } from '../../core/radio/gas.ts';
import { radioMethodWarnings, RAIN_MAX_GHZ } from '../../core/radio/method-limits.ts';
import { RAIN_PERCENT_RANGE, rainCurve, type RainPath } from '../../core/radio/rain.ts';
import { ricianOutage } from '../../core/radio/rician.ts';
import { weatherFade } from '../../core/radio/weather-fade.ts';
import { numberInput, RICIAN_K, defineModel } from './model.ts';

const DIRECTIONS = ['up', 'down'];
const ELEVATION = numberInput('elevation_deg', 0, 90, 'Elevation of the straight line to the platform');
const STATION_HEIGHT = numberInput('station_height_km', -0.5, 9, 'Height of the station above sea level');

export const RAIN_INPUTS = [
  numberInput('f_ghz', 1, 100, 'Frequency'),
  ELEVATION,
  numberInput('tilt_deg', -180, 180, 'Tilt of the polarisation: 0 horizontal, 90 vertical, 45 circular'),
  numberInput('latitude_deg', -90, 90, 'Latitude of the station, north positive'),
  STATION_HEIGHT,
  numberInput('rain_height_km', 0, 10, 'Height of the top of the rain above sea level'),
  numberInput('r001_mm_h', 0, 300, 'Rain rate exceeded 0.01 % of the year'),
];

export function rainPath(row: Readonly<Record<(typeof RAIN_INPUTS)[number]['column'], number>>): RainPath {
  return {
    frequencyGhz: row.f_ghz,
    elevationDeg: row.elevation_deg,
    tiltDeg: row.tilt_deg,
    latitudeDeg: row.latitude_deg,
    stationAltitudeKm: row.station_height_km,
    rainHeightKm: row.rain_height_km,
    rainRateMmH: row.r001_mm_h,
  };
}

export const ricianModel = defineModel({
  name: 'rician',
  summary: 'Outage of a radio hop under Rician fading',
  inputs: [RICIAN_K, numberInput('margin_db', -3000, 3000, 'Mean SNR over the threshold')],
  outputs: ['outage'],
  compute: (row) => ({ outage: ricianOutage(fromDb(row.k_db), row.margin_db) }),
});

export const rainModel = defineModel({
  name: 'rain',
  summary: 'Rain fade exceeded for a share of the year (ITU-R P.618-14)',
  inputs: [
    ...RAIN_INPUTS,
    numberInput('p_percent', RAIN_PERCENT_RANGE.min, RAIN_PERCENT_RANGE.max, 'Share of the year, in percent'),
  ],
  outputs: ['rain_db'],
  compute(row, warn) {
    const curve = rainCurve(rainPath(row));
    if (row.f_ghz > RAIN_MAX_GHZ)
      warn(`The method ends at ${RAIN_MAX_GHZ} GHz, so the fade is an extrapolation.`);
    if (curve && row.p_percent < curve.peakPercent) {
      warn(
        'The fit has turned over here: it gives a deeper fade for a larger share of the year. Plan with that deeper fade.',
      );
    }
    return { rain_db: curve?.fadeDb(row.p_percent) ?? 0 };
  },
});

/** Rows often differ in elevation alone, and then share their layers. */
const slantGas = new SlantGas();

export const gasModel = defineModel({
  name: 'gas',
  summary: 'Loss to oxygen and water vapour up to a platform (ITU-R P.676-13)',
  inputs: [
    numberInput('f_ghz', 1, 1000, 'Frequency'),
    ELEVATION,
    STATION_HEIGHT,
    numberInput('platform_height_km', 0, 50, 'Height of the platform above sea level'),
    numberInput('rho0_g_m3', 0, 30, 'Water-vapour density at sea level'),
  ],
  outputs: ['gas_db'],
  compute(row, warn) {
    if (row.platform_height_km <= row.station_height_km) {
      throw new InputError(
        `platform_height_km is ${row.platform_height_km}, but must be above station_height_km, which is ${row.station_height_km}.`,
      );
    }
    if (row.station_height_km < 0) warn('A station below sea level is taken as at sea level.');
    return {
      gas_db: slantGas.lossDb({
        frequencyGhz: row.f_ghz,
        elevationDeg: row.elevation_deg,
        stationAltitudeKm: row.station_height_km,
        platformAltitudeKm: row.platform_height_km,
        seaLevelVapourDensityGM3: row.rho0_g_m3,
      }),
    };
  },
});

/** One direction of a ground hop. */
export const RADIO_HOP_INPUTS = [
  { column: 'direction', help: 'To the platform, or from it', choices: DIRECTIONS } as const,
  ...RAIN_INPUTS,
  numberInput('gas_db', 0, 1000, 'Loss to gases, already taken off the margin'),
  numberInput('cloud_db', 0, 1000, 'Loss to cloud'),
  numberInput('n_wet', 0, 400, 'Wet refractivity at the station, in N-units'),
  numberInput('diameter_m', 0, 100, 'Diameter of the ground dish; 0 for none'),
  numberInput('efficiency', 0, 1, 'Aperture efficiency of the ground dish'),
  numberInput(
    'system_temperature_k',
    1,
    100_000,
    'Clear-sky system noise temperature; only a downlink uses it',
  ),
  RICIAN_K,
  numberInput('margin_db', -300, 300, 'Clear-sky SNR over the threshold'),
];

export function weatheredDirection(
  row: Readonly<Record<(typeof RADIO_HOP_INPUTS)[number]['column'], number>>,
  warn: (message: string) => void,
): WeatheredDirection {
  const path = rainPath(row);
  for (const warning of radioMethodWarnings(path)) warn(warning);
  const fade = weatherFade({
    ...path,
    gasDb: row.gas_db,
    cloudDb: row.cloud_db,
    wetRefractivity: row.n_wet,
    dishDiameterM: row.diameter_m,
    dishEfficiency: row.efficiency,
    groundSystemTemperatureK: DIRECTIONS[row.direction] === 'down' ? row.system_temperature_k : null,
  });
  return { marginDb: row.margin_db, kLinear: fromDb(row.k_db), fade };
}

export const radioOutageModel = defineModel({
  name: 'radio-outage',
  summary:
    "Outage of one direction of a radio hop over a year's rain, cloud, scintillation and Rician fading",
  inputs: RADIO_HOP_INPUTS,
  outputs: ['outage', 'outage_at_most'],
  compute(row, warn) {
    const { estimate, bound } = annualOutage([weatheredDirection(row, warn)]);
    return { outage: estimate, outage_at_most: bound };
  },
});
