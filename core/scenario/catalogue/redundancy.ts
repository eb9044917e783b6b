import type { Group, NumberParameter } from '../parameter.ts';

const HOURS = { unit: 'h', default: null, optional: true, isLevel: true, logarithmic: true } as const;
const MTBF = { ...HOURS, min: 1, max: 1e9, whenEmpty: 'Never fails', seek: 'least' } as const;
const MTTR = { ...HOURS, min: 0.001, max: 1e6, whenEmpty: 'Not given', seek: 'most' } as const;

/** Of a whole station or platform. */
export const NODE_RELIABILITY = {
  mtbfHours: {
    ...MTBF,
    label: 'MTBF',
    help: 'The mean time between failures that take all of its hops down.',
  },
  mttrHours: {
    ...MTTR,
    label: 'MTTR',
    help: 'The mean time to repair or replace it. A spare that waits on the ground only shortens this.',
  },
} as const satisfies Group;

export const TERMINAL_RELIABILITY = {
  terminalMtbfHours: {
    ...MTBF,
    label: 'Terminal MTBF',
    isDetail: true,
    help: 'The mean time between failures. Each hop has a terminal of its own, but a platform’s fixed beam is one for all.',
  },
  terminalMttrHours: {
    ...MTTR,
    label: 'Terminal MTTR',
    isDetail: true,
    help: 'The mean time to repair or replace it.',
  },
} as const satisfies Group;

/** Not stored: it is set by moving the gateway. */
export const GATEWAY_SEPARATION = {
  label: 'Separation',
  unit: 'km',
  min: 0,
  max: 300,
  default: 20,
  choose: { min: 0, max: 100 },
  seek: 'least',
  help: 'From the first gateway of its end. It moves this one along the line between the two.',
} as const satisfies NumberParameter;
