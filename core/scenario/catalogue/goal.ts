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

/** Of a scenario with a planned hop. */
export const RATE_GOAL = {
  requiredRateMbps: {
    label: 'Required rate',
    unit: 'Mbit/s',
    min: 1e-3,
    max: 1e7,
    default: null,
    whenEmpty: 'Any rate',
    optional: true,
    isLevel: true,
    logarithmic: true,
    seek: 'most',
    help: 'Each way, before packet overhead. The link counts as down while it carries less.',
  },
  targetPeriod: {
    label: 'Target holds for',
    options: { year: 'The average year', 'worst-month': 'The worst month' },
    default: 'year',
    optional: true,
    help: 'Every outage and rate is then of that period. Only the weather on ground hops is worse in the worst month.',
  },
} as const satisfies Group;
