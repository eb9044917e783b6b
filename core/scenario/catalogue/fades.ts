import type { Group } from '../parameter.ts';
import { percentSlip } from './slips.ts';

/** Of the study of a laser's fades in time. They are no part of a scenario, since no verdict depends on them. */
export const FADE_STUDY = {
  repairableShare: {
    label: 'Code repairs',
    unit: '',
    min: 0.01,
    max: 0.9,
    default: 0.25,
    slip: percentSlip,
    help: 'The share of a block that may be under the sensitivity before the block is lost.',
  },
  jitterBandwidthHz: {
    label: 'Jitter bandwidth',
    unit: 'Hz',
    min: 0.1,
    max: 10_000,
    default: 10,
    help: 'The corner of the pointing error’s spectrum. Slow jitter is the harder for an interleaver to repair.',
  },
  seconds: {
    label: 'Series',
    unit: 's',
    min: 0.001,
    max: 1e6,
    default: null,
    whenEmpty: 'Automatic',
    help: 'The time to simulate. Left empty, it is what one set of screens gives: some minutes.',
  },
} as const satisfies Group;
