import type { Group } from '../parameter.ts';
import { DOWNLINK_MODEM, HOP_DELAY, MODEM } from './modem.ts';
import { RICIAN_K } from './radio.ts';
import { wrongUnit } from './slips.ts';

/** From the foot of the 700 MHz band to the end of the methods for rain. */
const FREQUENCY_RANGE_GHZ = { min: 0.694, max: 55 };

const FREQUENCY = {
  symbol: 'f',
  unit: 'GHz',
  ...FREQUENCY_RANGE_GHZ,
  slip: wrongUnit('megahertz', 1e-3, 'GHz', FREQUENCY_RANGE_GHZ),
} as const;

const BANDWIDTH = {
  symbol: 'B',
  unit: 'MHz',
  min: 0.001,
  max: 10_000,
  isLevel: true,
  choose: { min: 10, max: 1000 },
  logarithmic: true,
  seek: 'most',
} as const;

export const PLANNED_RADIO_HOP = {
  uplinkFrequencyGhz: {
    ...FREQUENCY,
    label: 'Uplink frequency',
    default: 38.75,
    help: 'From the ground to the platform.',
  },
  downlinkFrequencyGhz: {
    ...FREQUENCY,
    label: 'Downlink frequency',
    default: 31.15,
    help: 'From the platform to the ground.',
  },
  bandwidthMhz: {
    ...BANDWIDTH,
    label: 'Bandwidth',
    default: 250,
    help: 'Occupied by the signal, and the noise is taken over it. It holds for the downlink too, unless that has its own.',
  },
  downlinkBandwidthMhz: {
    ...BANDWIDTH,
    label: 'Downlink bandwidth',
    default: null,
    whenEmpty: 'The same',
    optional: true,
    isDetail: true,
    help: 'Where it differs from the uplink’s.',
  },
  ituRegion: {
    label: 'ITU Region',
    options: { '1': 'Region 1', '2': 'Region 2', '3': 'Region 3', position: 'From the station’s position' },
    default: 'position',
    optional: true,
    isDetail: true,
    help: 'Decides which bands are open. 1 is Europe, Africa, the Middle East and northern Asia; 2 the Americas; 3 the rest of Asia and the Pacific.',
  },
  polarisation: {
    label: 'Polarisation',
    options: {
      circular: 'Circular',
      horizontal: 'Horizontal',
      vertical: 'Vertical',
      'dual-circular': 'Dual circular',
      'dual-linear': 'Dual linear',
    },
    default: 'circular',
    help: 'Rain takes more from horizontal than from vertical. Dual doubles the rate and gives each half the power; leakage between the two is left out.',
  },
  ...MODEM,
  ...DOWNLINK_MODEM,
  kSource: {
    label: 'Rician factor from',
    options: { typed: 'A typed value', '3gpp': '3GPP TR 38.811' },
    default: 'typed',
    optional: true,
    isDetail: true,
    help: 'The 3GPP table is for low, wide-beam terminals among buildings or trees, not for a dish with a clear view.',
  },
  kDb: {
    ...RICIAN_K,
    default: 30,
    when: ['kSource', 'typed'],
    help: 'Direct over scattered power. About 30 dB suits a dish with a clear view.',
  },
  environment: {
    label: 'Environment',
    options: { rural: 'Rural', suburban: 'Suburban', urban: 'Urban', 'dense-urban': 'Dense urban' },
    default: 'suburban',
    when: ['kSource', '3gpp'],
    help: 'The ground terminal’s surroundings.',
  },
  ...HOP_DELAY,
} as const satisfies Group;
