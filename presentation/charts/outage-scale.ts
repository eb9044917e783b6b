import { scaleLinear } from 'd3-scale';
import { extent, fitScale, floorUnder, probabilityDecades, type Scale } from './scale.ts';

/** Viridis (van der Walt and Smith, CC0), reversed so that more outage is darker. Colour-blind readers can order it. */
const RAMP = [
  '#fde725',
  '#b5de2b',
  '#6ece58',
  '#35b779',
  '#1f9e89',
  '#26828e',
  '#31688e',
  '#3e4989',
  '#482878',
  '#440154',
];
const MOST_STEPS = 24;

/** Grey, which the ramp never is. */
export const INVALID_COLOUR = '#9a9da3';

export interface OutageScale extends Scale {
  /** Equal steps in the logarithm of outage, from the least to the most. */
  readonly colours: readonly string[];
  /** An index into `colours`, or NaN for NaN. */
  readonly stepOf: (outage: number) => number;
  readonly colourOf: (outage: number) => string;
}

/** A logarithmic colour scale over whole decades that takes in the outages and the target. */
export function outageScale(outages: Iterable<number>, target?: number): OutageScale {
  const targets = target === undefined ? [] : [target];
  const range = extent([outages, targets]);
  const scale = fitScale({ label: 'Outage', scale: 'probability' }, [range], { targets });
  const [from, to] = probabilityDecades(...range, floorUnder(targets));
  const steps = (to - from) * Math.max(1, Math.floor(MOST_STEPS / (to - from)));
  const ramp = scaleLinear(
    RAMP.map((_, index) => index / (RAMP.length - 1)),
    RAMP,
  );
  const colours = Array.from({ length: steps }, (_, step) => ramp(step / (steps - 1)));
  const stepOf = (outage: number) => Math.min(steps - 1, Math.floor(scale.place(outage) * steps));
  return { ...scale, colours, stepOf, colourOf: (outage) => colours[stepOf(outage)] ?? INVALID_COLOUR };
}
