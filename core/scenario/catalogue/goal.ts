import type { Group } from '../parameter.ts';
import { availabilitySlip } from './slips.ts';

export const GOAL = {
  targetOutage: {
    label: 'Target outage',
    unit: '',
    min: 1e-30,
    max: 0.5,
    default: 1e-3,
    logarithmic: true,
    slip: availabilitySlip,
    help: 'The share of time that the link may be down: 1e-3 is 99.9 % availability.',
  },
} as const satisfies Group;
