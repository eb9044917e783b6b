import type { Group } from '../parameter.ts';
import { DOWNLINK_MODEM, HOP_DELAY, MODEM } from './modem.ts';
import { RICIAN_K } from './radio.ts';
import { wrongUnit } from './slips.ts';

/** From the foot of the 700 MHz band to the top of E band. */
const FREQUENCY_RANGE_GHZ = { min: 0.694, max: 86 };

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

const { ituRegion, kSource, environment, ...BETWEEN_PLATFORMS } = PLANNED_RADIO_HOP;
const { when, ...TYPED_K } = PLANNED_RADIO_HOP.kDb;

/** Between platforms it has the same keys: the uplink's hold from the hop's start, and the downlink's back. */
export const CROSSLINK_HOP: Group = {
  ...Object.fromEntries(
    Object.entries(BETWEEN_PLATFORMS).map(([key, input]) => {
      const label = input.label.replace(/^Downlink/, 'Return').replace(/^Uplink/, 'Outward');
      const help = input.help
        .replace('the downlink', 'the return')
        .replace('the uplink’s', 'the outward one');
      return [key, label === input.label && help === input.help ? input : { ...input, label, help }];
    }),
  ),
  uplinkFrequencyGhz: {
    ...PLANNED_RADIO_HOP.uplinkFrequencyGhz,
    label: 'Outward frequency',
    help: 'From the hop’s first platform. E band is 71 to 76 and 81 to 86 GHz.',
  },
  downlinkFrequencyGhz: {
    ...PLANNED_RADIO_HOP.downlinkFrequencyGhz,
    label: 'Return frequency',
    help: 'Back to the hop’s first platform.',
  },
  bandwidthMhz: {
    ...PLANNED_RADIO_HOP.bandwidthMhz,
    choose: { min: 10, max: 5000 },
    help: 'Occupied by the signal, and the noise is taken over it. It holds both ways, unless the return has its own.',
  },
  kDb: TYPED_K,
};
