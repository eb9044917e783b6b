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

const WITHOUT_CN2 = ['cn2', 'null'] as const;
const DETAIL = { optional: true, isDetail: true } as const;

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
    help: 'The electrical SNR before extinction and geometric loss. With direct detection, 2 dB of it is 1 dB of light.',
  },
  thresholdDb: THRESHOLD,
  distanceKm: { ...HOP_LENGTH, choose: { min: 50, max: 800 } },
  altitudeKm: {
    ...PLATFORM_POSITION.altitudeKm,
    when: WITHOUT_CN2,
    help: 'Of both platforms, and taken for the whole path.',
  },
  windMps: { ...WIND, default: 10, when: WITHOUT_CN2 },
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
  spotGrowth: {
    ...DETAIL,
    label: 'Grows with distance',
    options: { none: 'Nothing', spot: 'Spot', 'spot-and-aim': 'Spot and aim' },
    default: 'none',
    help: 'What keeps its angle, and so grows in proportion to the distance. The aim is the jitter and the boresight error.',
  },
  referenceDistanceKm: {
    label: 'Reference distance',
    unit: 'km',
    min: HOP_LENGTH.min,
    max: HOP_LENGTH.max,
    default: 400,
    optional: true,
    when: ['spotGrowth', 'spot', 'spot-and-aim'],
    logarithmic: true,
    help: 'What grows has its given size at this distance. At 1000 km, a size in m is an angle in µrad.',
  },
  cn2: {
    ...DETAIL,
    label: 'Turbulence',
    symbol: 'Cn²',
    unit: 'm^(-2/3)',
    min: 1e-22,
    max: 1e-12,
    default: null,
    whenEmpty: 'From the wind',
    logarithmic: true,
    seek: 'most',
    help: 'Constant along the path. It takes the place of the wind and the altitude.',
  },
  detection: {
    ...DETAIL,
    label: 'Detection',
    options: { direct: 'Direct', heterodyne: 'Heterodyne' },
    default: 'direct',
    help: 'The SNR goes as the square of the light with direct detection, and as the light itself with heterodyne. So equal SNRs are no fair comparison of the two.',
  },
} as const satisfies Group;

/** Each amplified hop costs a table of integrals. */
export const MAX_AMPLIFIED_HOPS = 16;

/** Of a scenario whose hops are all stated. */
export const STATED_CHAIN = {
  relaying: {
    ...DETAIL,
    label: 'Relays',
    options: { decode: 'Decode', amplify: 'Amplify' },
    default: 'decode',
    help: 'Decode and forward, or amplify and forward with variable gain, which passes on the noise of the hops before.',
  },
  duplex: {
    ...DETAIL,
    label: 'Duplex',
    options: { full: 'Full', half: 'Half' },
    default: 'full',
    help: 'At half duplex the hops take turns, which divides the capacity by their number and leaves the outage as it is.',
  },
  modulation: {
    ...DETAIL,
    label: 'Modulation',
    options: { bpsk: 'BPSK', dpsk: 'DPSK', ook: 'OOK' },
    default: 'bpsk',
    help: 'Uncoded, on every hop; OOK is on-off keying. It sets only the bit error rate.',
  },
  capacityFormula: {
    ...DETAIL,
    label: 'Capacity formula',
    options: { shannon: 'Shannon', 'intensity-bound': 'e/2π bound' },
    default: 'shannon',
    help: 'The customary lower bound for direct detection scales each such laser’s SNR by e/2π. It sets only the capacity.',
  },
} as const satisfies Group;
