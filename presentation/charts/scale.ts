import { scaleLinear } from 'd3-scale';
import { labelWithUnit } from '../views/table-view.ts';
import type { Axis } from './chart.ts';
import { powerOfTen } from './text.ts';
import { decades, ROUNDING, roundValues, type PlotAxis } from './ticks.ts';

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
  return scaleWith(axis, place, (count) => roundValues(min, max, count, false));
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
  const floor = axis.min !== undefined && axis.min > 0 ? axis.min : floorUnder(targets);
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

function scaleWith(axis: Axis, place: Scale['place'], values: (count: number) => [number, string][]): Scale {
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
  if (axis.scale === 'probability') return probabilityScale(axis, all, targets);
  return axis.scale === 'log' ? logScale(axis, all, rounded) : linearScale(axis, all, rounded);
}
