import { scaleLinear } from 'd3-scale';
import { formatNumber } from '../../core/notation/display.ts';
import { labelWithUnit } from '../views/table-view.ts';
import type { GridAxis } from './chart.ts';
import { powerOfTen, widest } from './text.ts';

export interface Tick {
  /** From 0 to 1 along the axis. */
  readonly at: number;
  readonly lines: readonly string[];
}

export interface PlotAxis {
  readonly title: string;
  readonly gridLines: boolean;
  /** About `count` ticks. */
  readonly ticks: (count: number) => Tick[];
}

/** A relative difference this small is rounding error. */
export const ROUNDING = 1e-9;
const TICK_DIGITS = 12;

/** Round values between two others, in either order, each with its label. */
export function roundValues(from: number, to: number, count: number, log: boolean): [number, string][] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const plain = (values: number[]) =>
    values.map((value): [number, string] => [value, formatNumber(value, TICK_DIGITS)]);
  if (!log) return plain(scaleLinear([low, high], [0, 1]).ticks(count));

  const first = Math.ceil(Math.log10(low) - ROUNDING);
  const last = Math.floor(Math.log10(high) + ROUNDING);
  const exponents = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  if (exponents.length >= 3) return decades(exponents, count);
  const values = [first - 1, ...exponents]
    .flatMap((exponent) => [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`)))
    .filter((value) => value >= low * (1 - ROUNDING) && value <= high * (1 + ROUNDING));
  return values.length >= 3 ? plain(values) : roundValues(low, high, Math.min(count, 4), false);
}

export function decades(exponents: readonly number[], count: number): [number, string][] {
  const stride =
    [1, 2, 3, 4, 5, 10, 20, 50].find((step) => (exponents.length - 1) / step <= count * 1.5) ?? 100;
  return exponents
    .filter((exponent) => exponent % stride === 0)
    .map((exponent) => [Number(`1e${exponent}`), powerOfTen(exponent)]);
}

function isEvenlySpaced(values: readonly number[]): boolean {
  const step = (values.at(-1)! - values[0]!) / (values.length - 1);
  return (
    step !== 0 &&
    values.every((value, index) => Math.abs(value - values[0]! - index * step) < Math.abs(step) / 100)
  );
}

/** An axis of equal cells: round ticks where many values are evenly spaced, otherwise the values themselves. */
export function gridAxis(axis: GridAxis): PlotAxis {
  const { values } = axis;
  const linear = isEvenlySpaced(values);
  const log = !linear && isEvenlySpaced(values.map(Math.log10));
  const centre = (index: number) => (index + 0.5) / values.length;

  function ticks(count: number): Tick[] {
    if (values.length > count && (linear || log)) {
      const [first, last] = [values[0]!, values.at(-1)!];
      const share = (value: number) =>
        log ? Math.log(value / first) / Math.log(last / first) : (value - first) / (last - first);
      return roundValues(first, last, count, log).map(([value, label]) => ({
        at: centre(share(value) * (values.length - 1)),
        lines: [label],
      }));
    }
    const stride = Math.ceil(values.length / count);
    return values.flatMap((value, index) =>
      index % stride === 0 ? [{ at: centre(index), lines: [formatNumber(value, 6)] }] : [],
    );
  }
  return { title: labelWithUnit(axis), gridLines: false, ticks };
}

/** As many ticks as leave their labels clear of each other on an axis of this many pixels. */
export function ticksFor(axis: PlotAxis, direction: 'across' | 'up', length: number): Tick[] {
  if (direction === 'up') return axis.ticks(Math.max(2, Math.round(length / 42)));
  for (let count = Math.max(2, Math.round(length / 75)); ; count--) {
    const ticks = axis.ticks(count);
    const room = widest(ticks.flatMap(({ lines }) => lines)) + 8;
    const clear = ticks.every(
      ({ at }, index) => index === 0 || Math.abs(at - ticks[index - 1]!.at) * length >= room,
    );
    if (clear || count === 1) return ticks;
  }
}
