import type { Band, LineChart, Series } from '../charts/chart.ts';
import { extent } from '../charts/scale.ts';
import { formatNumber } from '../../core/notation/display.ts';
import { hopName } from '../../core/scenario/scenario.ts';
import { RATE_GOAL } from '../../core/scenario/catalogue/goal.ts';
import type { Metric } from '../../core/engine/metric.ts';
import { exactly, isBound } from '../../core/math/figure.ts';
import { metricAxis, metricText, targetLine } from '../views/metric.ts';
import { axisValue, spread } from '../../core/study/sweep/axis.ts';
import {
  indexAlong,
  valuesAt,
  valueText,
  withAxisValue,
  type PlannedAxis,
  type SweepPlan,
} from '../../core/study/sweep/plan.ts';
import type { FigureColumns, SweepTable } from '../../core/study/sweep/table.ts';
import { DASHES, MOST_COLOURS, rolesIn, type SweepPicture, type SweepView } from './view.ts';

/** A finished sweep, with the scenario as it was. */
export interface Sweep {
  readonly name: string;
  readonly plan: SweepPlan;
  readonly metric: Metric;
  readonly table: SweepTable;
}

/** More than one to a pixel. */
const MOST_POINTS_ON_CURVE = 2000;
const MOST_SPREAD = 3;
const HEADROOM = 1.1;

/** A sweep in one view. */
interface Shown extends Sweep {
  readonly view: SweepView;
  readonly title: string;
  /** The point at which every axis that the chart shows has its first value. */
  readonly origin: number;
  /** Undefined if there is none, or if it differs from one point of the chart to another. */
  readonly target: number | undefined;
  readonly isCeiling: boolean;
}

/** An axis may vary the target itself, as the required rate does for a rate. */
function sharedTarget({ plan, metric }: Sweep, held: readonly number[], origin: number): number | undefined {
  let scenarios = [plan.scenario];
  plan.axes.forEach((planned, axis) => {
    if (planned.inputs[0].section.ownerId !== null) return;
    const indices = held.includes(axis)
      ? [indexAlong(planned, origin)]
      : spread(planned.length, MOST_COLOURS);
    scenarios = scenarios.flatMap((scenario) =>
      indices.map((index) => withAxisValue(scenario, planned, axisValue(planned.axis, index))),
    );
  });
  const [target, ...others] = new Set(scenarios.map((scenario) => metric.target(scenario)));
  return others.length === 0 ? (target ?? undefined) : undefined;
}

/** "Rms wind 30 m/s". */
function settingText({ scenario }: SweepPlan, planned: PlannedAxis, index: number): string {
  const { axis, inputs, label } = planned;
  const value = axisValue(axis, index);
  const hop = scenario.hops.find(({ id }) => id === inputs[0].section.ownerId);
  if ('inApertureRadii' in axis && axis.inApertureRadii && hop && 'apertureDiameterM' in hop) {
    return `${label} / aperture radius = ${formatNumber(value / (hop.apertureDiameterM / 2))}`;
  }
  return `${label} ${valueText(planned, value)}`;
}

function shownColumns({ table, view }: Shown): FigureColumns {
  return view.hop === null ? table.endToEnd : [...table.hops.values()][view.hop]!;
}

/** Early sweeps kept no estimate for a planned hop, so its outage is known only to be no more than the bound. */
function isBoundAt(columns: FigureColumns, point: number): boolean {
  const [estimate, bound] = [columns.estimate[point]!, columns.bound[point]!];
  return Number.isNaN(estimate) ? bound > 0 && bound < 1 : isBound({ estimate, bound });
}

type Mark = 'Invalid' | 'Blocked' | undefined;

/** A hop is not blocked because another is: one that is has the same figure as the whole link. */
function markAt({ noteIndexes, endToEnd }: SweepTable, { bound }: FigureColumns, point: number): Mark {
  if (noteIndexes[point] === 0) return undefined;
  if (Number.isNaN(bound[point])) return 'Invalid';
  return bound[point] === endToEnd.bound[point] ? 'Blocked' : undefined;
}

function labelOf(marks: readonly Mark[]): string | undefined {
  const [first, second] = new Set(marks.filter((mark) => mark !== undefined));
  if (first === undefined) return undefined;
  const kind = second === undefined ? first : 'Invalid or blocked';
  return marks.includes(undefined) ? `${kind} on some curves` : kind;
}

/** Shades each run of marked points, to half-way to its neighbours. `marks` has each curve's, for each ascending value. */
function markedBands(values: readonly number[], marks: readonly (readonly Mark[])[]): Band[] {
  const labels = marks.map(labelOf);
  const towards = (index: number, step: number): number =>
    (values[index]! + (values[index + step] ?? values[index]!)) / 2;
  const bands: Band[] = [];
  let start = 0;
  labels.forEach((label, index) => {
    if (label !== labels[index - 1]) start = index;
    if (label === undefined || label === labels[index + 1]) return;
    bands.push({ axis: 'x', from: towards(start, -1), to: towards(index, 1), label });
  });
  return bands;
}

/** A list may be typed in any order and repeat itself, but cells and contours need each value once, in order. */
function gridIndices({ axis, length }: PlannedAxis): number[] {
  if (!('values' in axis)) return Array.from({ length }, (_, index) => index);
  const indexOfValue = new Map(axis.values.map((value, index) => [value, index]));
  return [...indexOfValue].sort(([a], [b]) => a - b).map(([, index]) => index);
}

function noteAt(
  { metric, isCeiling, table: { notes, noteIndexes, endToEnd } }: Shown,
  point: number,
): string {
  if (isCeiling || !isBoundAt(endToEnd, point)) return notes[noteIndexes[point]!]!;
  const figure = { estimate: endToEnd.estimate[point]!, bound: endToEnd.bound[point]! };
  return `End to end, ${metricText(metric, figure)} is a bound; the model estimate is ${metricText(metric, exactly(figure.estimate))}.`;
}

type Curve = Pick<Series, 'label' | 'colour' | 'dash'> & {
  readonly start: number;
  readonly columns: FigureColumns;
};

function hopCurves({ plan: { scenario }, table, origin: start }: Shown): Curve[] {
  return [
    { label: 'End to end', colour: 'strong', start, columns: table.endToEnd },
    ...scenario.hops.map((hop, colour): Curve => {
      const dash = colour === 0 || hop.kind === 'optical' ? 'dashed' : 'dotted';
      return { label: hopName(scenario, hop), colour, dash, start, columns: table.hops.get(hop.id)! };
    }),
  ];
}

function familyCurves(shown: Shown, second: PlannedAxis, third: PlannedAxis | undefined): Curve[] {
  const { plan, origin } = shown;
  return spread(third?.length ?? 1, DASHES.length).flatMap((dash) =>
    spread(second.length, MOST_COLOURS).map((index, colour) => ({
      label: settingText(plan, second, index) + (third ? `, ${settingText(plan, third, dash)}` : ''),
      colour,
      dash: DASHES[dash],
      start: origin + index * second.stride + dash * (third?.stride ?? 0),
      columns: shownColumns(shown),
    })),
  );
}

/** A laser that is ten times as fast as the radios would flatten the link's curve, so it runs off the chart. */
function fittedToLink(
  { metric, target }: Shown,
  [link, ...hops]: readonly Series[],
): Pick<LineChart, 'footnotes'> & { max?: number } {
  if (metric.scale !== 'linear' || metric.better !== 'higher') return {};
  const [, linkTop] = extent([link!.y, [target ?? null]]);
  const tops = hops.map(({ y }) => extent([y])[1]);
  const isOff = (top: number): boolean => top > MOST_SPREAD * linkTop;
  if (!(linkTop > 0) || !tops.some(isOff)) return {};
  const names = hops.filter((_, hop) => isOff(tops[hop]!)).map(({ label }) => label);
  return {
    max: HEADROOM * Math.max(linkTop, ...tops.filter((top) => !isOff(top))),
    footnotes: [
      `${names.length === 1 ? `${names[0]} runs` : `${names.length} hops run`} off the top of the chart.`,
    ],
  };
}

function curvesPicture(shown: Shown, second?: PlannedAxis, third?: PlannedAxis): SweepPicture {
  const { plan, metric, table, view, title, target, isCeiling } = shown;
  const across = plan.axes[view.across]!;
  const hasSteps = metric.hasSteps === true || across.inputs[0].parameter === RATE_GOAL.requiredRateMbps;
  const valueAt = (index: number): number => axisValue(across.axis, index);
  const indices = spread(across.length, MOST_POINTS_ON_CURVE).sort((a, b) => valueAt(a) - valueAt(b));
  const curves = second ? familyCurves(shown, second, third) : hopCurves(shown);
  const series = curves.map(({ start, columns, ...look }): Series => {
    const points = indices.map((index) => start + index * across.stride);
    return {
      ...look,
      x: indices.map(valueAt),
      y: points.map((point) => columns.bound[point]!),
      isBound: points.map((point) => !isCeiling && isBoundAt(columns, point)),
      ...(hasSteps && { hasSteps }),
      notes: Object.fromEntries(
        [...points.map((point) => noteAt(shown, point)).entries()].filter(([, note]) => note),
      ),
    };
  });
  // The curves of single hops share their points, so the link's speaks for them all.
  const marking = second ? curves : curves.slice(0, 1);
  const marks = indices.map((index) =>
    marking.map(({ start, columns }) => markAt(table, columns, start + index * across.stride)),
  );
  const isPlanned = plan.scenario.hops.some(({ mode }) => mode === 'planned');
  const isLog = 'spacing' in across.axis && across.axis.spacing === 'log';
  const remarks = [
    second && second.length > MOST_COLOURS && `${MOST_COLOURS} of ${second.length} curves`,
    indices.length < across.length && `${indices.length} of each curve’s ${across.length} points`,
  ].filter((remark) => typeof remark === 'string');
  const { max, footnotes } = second ? {} : fittedToLink(shown, series);
  return {
    chart: {
      kind: 'line',
      title,
      x: { label: across.label, unit: across.unit, scale: isLog ? 'log' : 'linear' },
      y: { ...metricAxis(metric, isPlanned, isCeiling), ...(max !== undefined && { max }) },
      series,
      bands: markedBands(indices.map(valueAt), marks),
      references: target === undefined ? [] : [targetLine(metric, target)],
      footnotes,
    },
    seriesValues: curves.map(({ start }) => valuesAt(plan, start)),
    remark:
      remarks.length > 0 ? `The chart shows ${remarks.join(' and ')}; the CSV has them all.` : undefined,
  };
}

function mapPicture(shown: Shown, up: PlannedAxis): SweepPicture {
  const { plan, metric, table, view, title, origin, target, isCeiling } = shown;
  const across = plan.axes[view.across]!;
  const figures = shownColumns(shown);
  const [columns, rows] = [gridIndices(across), gridIndices(up)];
  const outages = new Float64Array(columns.length * rows.length);
  const boundCells = new Uint8Array(outages.length);
  const indexes = new Uint32Array(outages.length);
  for (let cell = 0; cell < outages.length; cell++) {
    const point =
      origin +
      columns[cell % columns.length]! * across.stride +
      rows[Math.floor(cell / columns.length)]! * up.stride;
    indexes[cell] = table.noteIndexes[point]!;
    outages[cell] = markAt(table, figures, point) ? NaN : figures.bound[point]!;
    boundCells[cell] = Number(!isCeiling && isBoundAt(figures, point));
  }
  const gridAxis = (planned: PlannedAxis, indices: readonly number[]) => ({
    label: planned.label,
    unit: planned.unit,
    values: indices.map((index) => axisValue(planned.axis, index)),
  });
  return {
    chart: {
      kind: 'heat-map',
      title,
      x: gridAxis(across, columns),
      y: gridAxis(up, rows),
      value: metricAxis(metric, false, isCeiling),
      outages,
      isBound: boundCells,
      target,
      targetLabel: metric.targetLabel,
      notes: table.notes.length > 1 ? { texts: table.notes, indexes } : undefined,
    },
    seriesValues: [valuesAt(plan, origin)],
    remark: undefined,
  };
}

export function sweepPicture(sweep: Sweep, view: SweepView): SweepPicture {
  const { name, plan, metric } = sweep;
  const { scenario } = plan;
  const roles = rolesIn(plan.sweepAxes, view);
  const [second, third] = [plan.axes[roles.second ?? -1], plan.axes[roles.third ?? -1]];
  const held = roles.held.map((axis) => ({ planned: plan.axes[axis]!, index: view.held[axis]! }));
  const conditions = [
    ...(view.hop === null ? [] : [hopName(scenario, scenario.hops[view.hop]!)]),
    ...held.map(({ planned, index }) => settingText(plan, planned, index)),
  ];
  const title = conditions.length > 0 ? `${name} (${conditions.join(', ')})` : name;
  const origin = held.reduce((point, { planned, index }) => point + index * planned.stride, 0);
  const hops = scenario.hops.filter((_, hop) => view.hop === null || hop === view.hop);
  const isCeiling = metric.isCeiling?.(hops) ?? false;
  const shown = { ...sweep, view, title, origin, isCeiling, target: sharedTarget(sweep, roles.held, origin) };
  return view.kind === 'map' && second ? mapPicture(shown, second) : curvesPicture(shown, second, third);
}
