import type { ChartPick, HeatMapChart, LineChart } from '../charts/chart.ts';
import { axisLength, type SweepAxis } from '../../core/study/sweep/axis.ts';

/** As many as the palette has colours. */
export const MOST_COLOURS = 8;
export const DASHES = [undefined, 'dashed', 'dotted'] as const;

/** One way of looking at a sweep. */
export interface SweepView {
  readonly kind: 'curves' | 'map';
  /** The axis that runs across the chart. */
  readonly across: number;
  /** A hop's index, or null for end to end. */
  readonly hop: number | null;
  /** For each axis, the index at which it is held when the chart has no room for it. */
  readonly held: readonly number[];
}

/** What each axis does in a view, by index. */
export interface Roles {
  /** Runs up a map, or gives curves their colour. */
  readonly second: number | undefined;
  /** Gives curves their dashes. */
  readonly third: number | undefined;
  readonly held: readonly number[];
}

export interface SweepPicture {
  readonly chart: LineChart | HeatMapChart;
  /** For each series, or for the map, a value of every axis. Those that the chart runs along are to be replaced. */
  readonly seriesValues: readonly (readonly number[])[];
  /** Says what was left out to fit the chart. */
  readonly remark: string | undefined;
}

export function rolesIn(axes: readonly SweepAxis[], { kind, across }: SweepView): Roles {
  const lengths = axes.map(axisLength);
  const [second, ...rest] = [...axes.keys()]
    .filter((axis) => axis !== across)
    .sort((a, b) => lengths[b]! - lengths[a]!);
  const third = kind === 'curves' ? rest.find((axis) => lengths[axis]! <= DASHES.length) : undefined;
  return { second, third, held: rest.filter((axis) => axis !== third) };
}

/** Curves while there are few enough to tell apart, and otherwise a map. */
export function defaultView(axes: readonly SweepAxis[]): SweepView {
  const lengths = axes.map(axisLength);
  const isLong = (length: number): boolean => length > MOST_COLOURS;
  const isMap = lengths.filter(isLong).length > 1;
  return {
    kind: isMap ? 'map' : 'curves',
    across: isMap ? lengths.findIndex(isLong) : lengths.indexOf(Math.max(...lengths)),
    hop: null,
    held: lengths.map(() => 0),
  };
}

/** The value of each axis at the point that the user chose. */
export function pickedValues(
  axes: readonly SweepAxis[],
  view: SweepView,
  { chart, seriesValues }: SweepPicture,
  pick: ChartPick,
): number[] {
  const values = seriesValues[pick.series]!.with(view.across, pick.x);
  return chart.kind === 'heat-map' ? values.with(rolesIn(axes, view).second!, pick.y!) : values;
}
