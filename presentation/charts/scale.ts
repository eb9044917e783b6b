import { scaleLinear } from 'd3-scale';
import { labelWithUnit, powerOfTen, widest } from './text.ts';
import type { Axis, GridAxis } from './chart.ts';
import { formatNumber } from '../../core/notation/display.ts';

export interface Scale extends PlotAxis {
  /** From 0 to 1 along the axis, or NaN for a value that has no place on it. */
  readonly place: (value: number) => number;
  /** Where `place` holds a value at the end of the axis, this carries on past it. */
  readonly placeBeyond?: (value: number) => number;
  /** Says so if some values could not be drawn where they belong. */
  readonly footnote?: string;
}

const PROBABILITY_FLOOR = 1e-12;

/** The least and greatest of the finite values, or `[Infinity, -Infinity]`. */
export function extent(lists: readonly Iterable<number | null>[], above = -Infinity): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (const value of list) {
      if (value === null || !Number.isFinite(value) || value <= above) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

/** The whole powers of ten that enclose a range of probabilities: at least one decade, and never above 1. */
export function probabilityDecades(low: number, high: number, floor: number): [number, number] {
  if (low > high) return [-6, 0];
  const bottom = Math.min(-1, Math.floor(Math.log10(Math.max(low, floor)) + ROUNDING));
  return [bottom, Math.min(0, Math.max(bottom + 1, Math.ceil(Math.log10(Math.max(high, floor)) - ROUNDING)))];
}

/** The default floor, lowered where needed to keep the target well inside the chart. */
export function floorUnder(targets: readonly number[]): number {
  const lowest = extent([targets], 0)[0];
  return Math.min(PROBABILITY_FLOOR, Number(`1e${Math.floor(Math.log10(Math.min(1, lowest))) - 2}`));
}

function linearScale(axis: Axis, data: readonly Iterable<number | null>[], rounded: boolean): Scale {
  const [low, high] = extent([...data, [axis.min ?? null, axis.max ?? null]]);
  const pad = high - low > Math.abs(high) * ROUNDING ? 0 : Math.abs(high) / 10 || 1;
  const span = scaleLinear(low > high ? [0, 1] : [low - pad, high + pad], [0, 1]);
  const [from = 0, to = 1] = (rounded ? span.nice() : span).domain();
  const [min, max] = [axis.min ?? from, axis.max ?? to];
  const place = (value: number) => (Number.isFinite(value) ? (value - min) / (max - min || 1) : NaN);
  return scaleWith(axis, place, (count) => axis.ticks ?? roundValues(min, max, count, false));
}

function logScale(axis: Axis, data: readonly Iterable<number | null>[], rounded: boolean): Scale {
  const [low, high] = extent([...data, [axis.min ?? null, axis.max ?? null]], 0);
  let [from, to] = low > high ? [0, 1] : [Math.log10(low), Math.log10(high)];
  if (to - from < ROUNDING) [from, to] = [from - 1, to + 1];
  if (rounded) [from, to] = [Math.floor(from + ROUNDING), Math.ceil(to - ROUNDING)];
  if (axis.min !== undefined && axis.min > 0) from = Math.log10(axis.min);
  if (axis.max !== undefined && axis.max > 0) to = Math.log10(axis.max);
  const place = (value: number) =>
    value > 0 && value < Infinity ? (Math.log10(value) - from) / (to - from || 1) : NaN;
  return {
    ...scaleWith(axis, place, (count) => roundValues(10 ** from, 10 ** to, count, true)),
    footnote:
      extent(data)[0] <= 0 ? 'Values of zero or less have no place on a logarithmic axis.' : undefined,
  };
}

function probabilityScale(
  axis: Axis,
  data: readonly Iterable<number | null>[],
  targets: readonly number[],
): Scale {
  const floor = Math.max(axis.min ?? 0, floorUnder(targets));
  const [low, high] = extent(data);
  const [from, to] = probabilityDecades(axis.min ?? low, axis.max ?? high, floor);
  const lowest = Number(`1e${from}`);
  const exponents = Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const placeBeyond = (value: number) => (Math.log10(Math.max(value, Number.MIN_VALUE)) - from) / (to - from);
  const place = (value: number) => placeBeyond(Math.max(value, lowest));
  return {
    ...scaleWith(axis, place, (count) => decades(exponents, count)),
    placeBeyond,
    footnote: low < lowest ? `Values under ${powerOfTen(from)} are off the scale.` : undefined,
  };
}

const ninesOf = (percent: number): number => -Math.log10(Math.max(1 - percent / 100, Number.EPSILON));

function availabilityScale(axis: Axis): Scale {
  const nines = Math.round(ninesOf(axis.max ?? 99.999));
  const exponents = Array.from({ length: nines + 1 }, (_, index) => -index);
  const labelled = ([outage]: [number, string]): [number, string] => [
    100 * (1 - outage),
    formatNumber(100 * (1 - outage), TICK_DIGITS),
  ];
  return scaleWith(
    axis,
    (percent) => ninesOf(percent) / nines,
    (count) => decades(exponents, count).map(labelled),
  );
}

function scaleWith(
  axis: Axis,
  place: Scale['place'],
  values: (count: number) => NonNullable<Axis['ticks']>,
): Scale {
  return {
    title: labelWithUnit(axis),
    gridLines: true,
    place,
    ticks: (count) => values(count).map(([value, label]) => ({ at: place(value), lines: [label] })),
  };
}

/** A scale that spans the data and the targets. Unless `rounded`, it ends exactly where they do. */
export function fitScale(
  axis: Axis,
  data: readonly Iterable<number | null>[],
  { targets = [], rounded = true }: { targets?: readonly number[]; rounded?: boolean } = {},
): Scale {
  const all = [...data, targets];
  if (axis.scale === 'availability') return availabilityScale(axis);
  if (axis.scale === 'probability') return probabilityScale(axis, all, targets);
  return axis.scale === 'log' ? logScale(axis, all, rounded) : linearScale(axis, all, rounded);
}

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
const ROUNDING = 1e-9;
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
