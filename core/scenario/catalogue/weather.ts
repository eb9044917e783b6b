import { RAIN_ZONE_RATES_MM_H, type RainZone } from '../../weather/rain-climate.ts';
import type { Group, NumberParameter } from '../parameter.ts';
import { percentSlip, wrongUnit } from './slips.ts';

const RAIN_ZONE_OPTIONS = Object.fromEntries(
  Object.entries(RAIN_ZONE_RATES_MM_H).map(([zone, rateMmH]) => [zone, `${zone} (${rateMmH} mm/h)`]),
) as Record<RainZone, string>;

export const GROUND_CLIMATE = {
  rainSource: {
    label: 'Rain from',
    options: { rate: 'A rain rate', zone: 'An ITU-R rain zone' },
    default: 'rate',
    optional: true,
    help: 'A measured rate is better than the zones of P.837-1, which are coarse.',
  },
  rainRateMmH: {
    label: 'Rain rate',
    symbol: 'R0.01',
    unit: 'mm/h',
    min: 0,
    max: 300,
    default: 32,
    when: ['rainSource', 'rate'],
    seek: 'most',
    isSiteValue: true,
    help: 'Exceeded 0.01 % of the year, over one minute. London 26, Rome 34, Miami 78, Kuala Lumpur 99.',
  },
  rainZone: {
    label: 'Rain zone',
    options: RAIN_ZONE_OPTIONS,
    default: 'H',
    when: ['rainSource', 'zone'],
    help: 'From the map of ITU-R P.837-1.',
  },
  rainHeightKm: {
    label: 'Rain height',
    symbol: 'hR',
    unit: 'km',
    min: 0,
    max: 8,
    default: null,
    whenEmpty: 'from latitude',
    optional: true,
    slip: wrongUnit('metres', 1e-3, 'km', { min: 0.5, max: 8 }),
    isSiteValue: true,
    help: 'Above sea level. The estimate from latitude (P.839-2) is 0.6 km off, rms.',
  },
  temperatureC: {
    label: 'Mean temperature',
    unit: '°C',
    min: -40,
    max: 50,
    default: 15,
    slip: (value: number) => (value > 230 && value < 325 ? 'It looks like kelvin.' : undefined),
    isSiteValue: true,
    help: 'At the station, over a month or more.',
  },
  humidityPercent: {
    label: 'Relative humidity',
    unit: '%',
    min: 0,
    max: 100,
    default: 60,
    isSiteValue: true,
    help: 'With the temperature, it sets gas loss and scintillation.',
  },
  cloudWaterKgM2: {
    label: 'Cloud water',
    symbol: 'Lw',
    unit: 'kg/m²',
    min: 0,
    max: 10,
    default: 0.4,
    seek: 'most',
    isSiteValue: true,
    help: 'The liquid water overhead that is exceeded 5 % of the year. It is counted at all times.',
  },
} as const satisfies Group;

export const WIND = {
  label: 'Rms wind',
  symbol: 'w',
  unit: 'm/s',
  min: 0,
  max: 100,
  default: 21,
  offerRank: 4,
  seek: 'most',
  help: 'The rms wind from 5 to 20 km, which sets Hufnagel-Valley turbulence. 21 m/s is the standard profile.',
} as const satisfies NumberParameter;

export const PRESET_AIR = {
  turbulence: {
    label: 'Turbulence',
    options: { 'hufnagel-valley': 'Hufnagel-Valley', 'clear-1': 'CLEAR I night' },
    default: 'hufnagel-valley',
    help: 'Hufnagel-Valley is the more hopeful above 20 km: seven times weaker at 25 km.',
  },
  windMps: { ...WIND, when: ['turbulence', 'hufnagel-valley'] },
  aerosol: {
    label: 'Aerosol',
    options: {
      none: 'None',
      background: 'Background',
      'moderate-volcanic': 'Moderate volcanic',
      'high-volcanic': 'High volcanic',
    },
    default: 'background',
    help: 'LOWTRAN 7 profiles. A large eruption raises the level for two or three years.',
  },
  season: {
    label: 'Aerosol season',
    options: { 'spring-summer': 'Spring and summer', 'autumn-winter': 'Autumn and winter' },
    default: 'spring-summer',
    help: 'The local season of the aerosol profile.',
  },
  addedLossDbPerKm: {
    label: 'Added loss',
    unit: 'dB/km',
    min: 0,
    max: 10,
    default: 0,
    optional: true,
    seek: 'most',
    help: 'Along the whole ray, for absorption lines or thin haze.',
  },
} as const satisfies Group;

export const AIR_STATE = {
  weight: {
    label: 'Weight',
    unit: '',
    min: 0,
    max: 1e6,
    default: 1,
    help: 'Its share of the year is this over the sum of all weights.',
  },
  ...PRESET_AIR,
  cloudTopKm: {
    label: 'Cloud top',
    unit: 'km',
    min: 0,
    max: 30,
    default: null,
    whenEmpty: 'no cloud',
    optional: true,
    slip: wrongUnit('metres', 1e-3, 'km', { min: 1, max: 30 }),
    seek: 'most',
    help: 'A laser that dips under it is out.',
  },
} as const satisfies Group;

export const MEASURED_AIR = {
  soundingModel: {
    label: 'Cn² model',
    options: { hmnsp99: 'HMNSP99', dewan: 'Dewan', 'hufnagel-valley': 'Hufnagel-Valley from its wind' },
    default: 'hmnsp99',
    askedOnImport: true,
    help: 'How a sounding becomes turbulence. HMNSP99 is the steadiest.',
  },
  cloudProbability: {
    label: 'Chance of high cloud',
    unit: '',
    min: 0,
    max: 1,
    default: 0,
    slip: percentSlip,
    askedOnImport: true,
    seek: 'most',
    help: 'The share of time with cloud up to the tropopause. A sounding does not measure cloud.',
  },
  cloudAboveTropopauseKm: {
    label: 'Cloud top above tropopause',
    unit: 'km',
    min: -10,
    max: 5,
    default: 0,
    optional: true,
    seek: 'most',
    help: 'Negative for cloud that ends under the tropopause.',
  },
  ...PRESET_AIR,
  turbulence: {
    ...PRESET_AIR.turbulence,
    label: 'Turbulence beyond the data',
    help: 'Used at heights that a sounding does not reach.',
  },
} as const satisfies Group;
