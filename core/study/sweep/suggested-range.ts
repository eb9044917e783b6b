import type { NumericInput } from '../../scenario/inputs.ts';
import type { Bounds } from '../../scenario/parameter.ts';
import type { Range } from './axis.ts';

/** Some 50 km, which keeps a platform within sight of its station. */
const COORDINATE_REACH_DEG = 0.5;

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

function reachOf({ parameter, value }: NumericInput): Bounds {
  const { choose, min, max, unit, coordinate, logarithmic } = parameter;
  if (choose)
    return { min: Math.min(choose.min, value ?? Infinity), max: Math.max(choose.max, value ?? -Infinity) };
  if (value === null) return { min, max };
  if (coordinate) {
    const centre = Number(value.toFixed(1));
    return { min: rounded(centre - COORDINATE_REACH_DEG, 6), max: rounded(centre + COORDINATE_REACH_DEG, 6) };
  }
  if (unit === 'dB') return { min: Math.round(value) - 10, max: Math.round(value) + 10 };
  if (value <= 0) return { min, max: min + (max - min) / (min < 0 ? 1 : 10) };
  if (logarithmic) return { min: rounded(value / 10, 2), max: rounded(value * 10, 2) };
  return { min: min > 0 ? rounded(value / 2, 2) : 0, max: rounded(value * 2, 2) };
}

/** A range worth looking at: the catalogue's practical bounds, or else the neighbourhood of the present value. */
export function suggestedRange(input: NumericInput): Omit<Range, 'count'> {
  const { min, max, logarithmic } = input.parameter;
  const reach = reachOf(input);
  const [from, to] = [Math.max(min, reach.min), Math.min(max, reach.max)];
  return { from, to, spacing: logarithmic && from > 0 ? 'log' : 'linear' };
}
