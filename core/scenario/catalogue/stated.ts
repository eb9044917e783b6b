import type { Group, NumberParameter } from '../parameter.ts';
import { HOP_LENGTH, OPTICS } from './optical.ts';
import { RICIAN_K } from './radio.ts';
import { PLATFORM_POSITION } from './sites.ts';
import { WIND } from './weather.ts';

const THRESHOLD = {
  label: 'Threshold',
  symbol: 'γth',
  unit: 'dB',
  min: -50,
  max: 100,
  default: 0,
  isLevel: true,
  choose: { min: -5, max: 20 },
  seek: 'most',
  help: 'The hop is out while its SNR is under this.',
} as const satisfies NumberParameter;

/** The defaults of both stated hops are those of Michailidis et al. 2018. */
export const STATED_RADIO_HOP = {
  rfSnrDb: {
    label: 'Mean SNR',
    symbol: 'γ',
    unit: 'dB',
    min: -50,
    max: 200,
    default: 20,
    isLevel: true,
    choose: { min: 0, max: 50 },
    offerRank: 5,
    seek: 'least',
    help: 'At the receiver, averaged over the fading.',
  },
  thresholdDb: THRESHOLD,
  kDb: RICIAN_K,
} as const satisfies Group;

export const STATED_OPTICAL_HOP = {
  opticalSnrDb: {
    label: 'SNR before losses',
    symbol: 'γ',
    unit: 'dB',
    min: -50,
    max: 250,
    default: 50,
    isLevel: true,
    choose: { min: 30, max: 90 },
    offerRank: 1,
    seek: 'least',
    help: 'The electrical SNR before extinction and geometric loss. 2 dB of it is 1 dB of light.',
  },
  thresholdDb: THRESHOLD,
  distanceKm: { ...HOP_LENGTH, choose: { min: 50, max: 800 } },
  altitudeKm: { ...PLATFORM_POSITION.altitudeKm, help: 'Of both platforms, and taken for the whole path.' },
  windMps: { ...WIND, default: 10 },
  attenuationDbPerKm: {
    label: 'Attenuation',
    unit: 'dB/km',
    min: 0,
    max: 10,
    default: 0.01,
    seek: 'most',
    help: 'Of the light, constant along the path.',
  },
  wavelengthNm: OPTICS.wavelengthNm,
  beamRadiusM: OPTICS.beamRadiusM,
  theta0: {
    label: 'Beam curvature',
    symbol: 'Θ₀',
    unit: '',
    min: 0,
    max: 1e6,
    default: 0,
    help: '0 is focused on the receiver, 1 is collimated, and more is spread.',
  },
  apertureDiameterM: OPTICS.apertureDiameterM,
  spotRadiusM: {
    label: 'Spot radius',
    symbol: 'wz',
    unit: 'm',
    min: 0.001,
    max: 1000,
    default: 1.38,
    choose: { min: 0.5, max: 30 },
    logarithmic: true,
    help: 'Of the beam at the receiver, to 1/e².',
  },
  jitterM: {
    label: 'Jitter',
    symbol: 'σs',
    unit: 'm',
    min: 0,
    max: 1000,
    default: 0.15,
    choose: { min: 0.05, max: 2 },
    seek: 'most',
    help: 'The rms motion of the spot at the receiver, on each axis.',
  },
  boresightM: {
    label: 'Boresight error',
    unit: 'm',
    min: 0,
    max: 1000,
    default: 0,
    optional: true,
    choose: { min: 0, max: 2 },
    seek: 'most',
    help: 'A fixed offset of the spot at the receiver.',
  },
} as const satisfies Group;
