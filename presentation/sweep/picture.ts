import type { Series } from '../charts/chart.ts';
import { formatNumber, formatOutage } from '../../core/notation/display.ts';
import { hopName, type Scenario } from '../../core/scenario/scenario.ts';
import { outageFields } from '../../core/engine/result.ts';
import { SAFE_BOUND_LABEL } from '../views/notes.ts';
import { axisValue, spread, type SweepAxis } from '../../core/study/sweep/axis.ts';
import { markAt, markedBands } from './marks.ts';
import {
  indexAlong,
  planSweep,
  valueText,
  type PlannedAxis,
  type SweepPlan,
} from '../../core/study/sweep/plan.ts';
import type { SweepTable } from '../../core/study/sweep/table.ts';
import { DASHES, MOST_COLOURS, rolesIn, type SweepPicture, type SweepView } from './view.ts';

/** A finished sweep, with the scenario as it was. */
export interface Sweep {
  readonly name: string;
  readonly scenario: Scenario;
  readonly axes: readonly SweepAxis[];
  readonly table: SweepTable;
}

/** More than one to a pixel. */
const MOST_POINTS_ON_CURVE = 2000;

interface Subject {
  readonly plan: SweepPlan;
  readonly table: SweepTable;
  readonly view: SweepView;
  readonly title: string;
  /** The point at which every axis that the chart shows has its first value. */
  readonly origin: number;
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

function valuesAt({ axes }: SweepPlan, point: number): number[] {
  return axes.map((planned) => axisValue(planned.axis, indexAlong(planned, point)));
}

function shownColumn({ table, view }: Subject): Float64Array {
  return view.hop === null ? table.outage : table.hopOutages[view.hop]!;
}

function isChainBoundAt({ outage, plainOutage }: SweepTable, point: number): boolean {
  return outageFields({ estimate: plainOutage[point]!, bound: outage[point]! }).isBound;
}

/** A single hop's model estimate is not kept, so a planned hop's outage is known only to be no more than this. */
function boundTest({ plan, table }: Subject, column: Float64Array): (point: number) => boolean {
  if (column === table.outage) return (point) => isChainBoundAt(table, point);
  const isPlanned = plan.scenario.hops[table.hopOutages.indexOf(column)]?.mode === 'planned';
  return (point) => isPlanned && column[point]! > 0 && column[point]! < 1;
}

/** A list may be typed in any order and repeat itself, but cells and contours need each value once, in order. */
function gridIndices({ axis, length }: PlannedAxis): number[] {
  if (!('values' in axis)) return Array.from({ length }, (_, index) => index);
  const indexOfValue = new Map(axis.values.map((value, index) => [value, index]));
  return [...indexOfValue].sort(([a], [b]) => a - b).map(([, index]) => index);
}

function noteAt(table: SweepTable, point: number): string {
  const { notes, noteIndexes, outage, plainOutage } = table;
  if (!isChainBoundAt(table, point)) return notes[noteIndexes[point]!]!;
  return `End to end, ${formatOutage(outage[point]!, true)} is a bound; the model estimate is ${formatOutage(plainOutage[point]!)}.`;
}

type Curve = Pick<Series, 'label' | 'colour' | 'dash'> & {
  readonly start: number;
  readonly column: Float64Array;
};

function hopCurves({ plan: { scenario }, table, origin: start }: Subject): Curve[] {
  return [
    { label: 'End to end', colour: 'strong', start, column: table.outage },
    ...table.hopOutages.map((column, hop): Curve => {
      const dash = hop === 0 || scenario.hops[hop]!.kind === 'optical' ? 'dashed' : 'dotted';
      return { label: hopName(scenario, scenario.hops[hop]!), colour: hop, dash, start, column };
    }),
  ];
}

function familyCurves(subject: Subject, second: PlannedAxis, third: PlannedAxis | undefined): Curve[] {
  const { plan, origin } = subject;
  return spread(third?.length ?? 1, DASHES.length).flatMap((dash) =>
    spread(second.length, MOST_COLOURS).map((index, colour) => ({
      label: settingText(plan, second, index) + (third ? `, ${settingText(plan, third, dash)}` : ''),
      colour,
      dash: DASHES[dash],
      start: origin + index * second.stride + dash * (third?.stride ?? 0),
      column: shownColumn(subject),
    })),
  );
}

function curvesPicture(subject: Subject, second?: PlannedAxis, third?: PlannedAxis): SweepPicture {
  const { plan, table, view, title } = subject;
  const across = plan.axes[view.across]!;
  const valueAt = (index: number): number => axisValue(across.axis, index);
  const indices = spread(across.length, MOST_POINTS_ON_CURVE).sort((a, b) => valueAt(a) - valueAt(b));
  const curves = second ? familyCurves(subject, second, third) : hopCurves(subject);
  const series = curves.map(({ start, column, ...look }): Series => {
    const points = indices.map((index) => start + index * across.stride);
    return {
      ...look,
      x: indices.map(valueAt),
      y: points.map((point) => column[point]!),
      isBound: points.map(boundTest(subject, column)),
      notes: Object.fromEntries(
        [...points.map((point) => noteAt(table, point)).entries()].filter(([, note]) => note),
      ),
    };
  });
  // The curves of single hops share their points, so the link's speaks for them all.
  const marking = second ? curves : curves.slice(0, 1);
  const marks = indices.map((index) =>
    marking.map(({ start, column }) => markAt(table, column, start + index * across.stride)),
  );
  const { hops, targetOutage } = plan.scenario;
  const isLog = 'spacing' in across.axis && across.axis.spacing === 'log';
  const remarks = [
    second && second.length > MOST_COLOURS && `${MOST_COLOURS} of ${second.length} curves`,
    indices.length < across.length && `${indices.length} of each curve’s ${across.length} points`,
  ].filter((remark) => typeof remark === 'string');
  return {
    chart: {
      kind: 'line',
      title,
      x: { label: across.label, unit: across.unit, scale: isLog ? 'log' : 'linear' },
      y: {
        label: hops.some(({ mode }) => mode === 'planned') ? SAFE_BOUND_LABEL : 'Outage',
        scale: 'probability',
      },
      series,
      bands: markedBands(indices.map(valueAt), marks),
      references: [{ axis: 'y', value: targetOutage, label: `Target ${formatNumber(targetOutage)}` }],
    },
    seriesValues: curves.map(({ start }) => valuesAt(plan, start)),
    remark:
      remarks.length > 0 ? `The chart shows ${remarks.join(' and ')}; the CSV has them all.` : undefined,
  };
}

function mapPicture(subject: Subject, up: PlannedAxis): SweepPicture {
  const { plan, table, view, title, origin } = subject;
  const across = plan.axes[view.across]!;
  const column = shownColumn(subject);
  const isBoundAt = boundTest(subject, column);
  const [columns, rows] = [gridIndices(across), gridIndices(up)];
  const outages = new Float64Array(columns.length * rows.length);
  const isBound = new Uint8Array(outages.length);
  const indexes = new Uint32Array(outages.length);
  for (let cell = 0; cell < outages.length; cell++) {
    const point =
      origin +
      columns[cell % columns.length]! * across.stride +
      rows[Math.floor(cell / columns.length)]! * up.stride;
    indexes[cell] = table.noteIndexes[point]!;
    outages[cell] = markAt(table, column, point) ? NaN : column[point]!;
    isBound[cell] = Number(isBoundAt(point));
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
      outages,
      isBound,
      target: plan.scenario.targetOutage,
      notes: table.notes.length > 1 ? { texts: table.notes, indexes } : undefined,
    },
    seriesValues: [valuesAt(plan, origin)],
    remark: undefined,
  };
}

export function sweepPicture({ name, scenario, axes, table }: Sweep, view: SweepView): SweepPicture {
  const plan = planSweep(scenario, axes);
  const roles = rolesIn(axes, view);
  const [second, third] = [roles.second, roles.third].map((axis) =>
    axis === undefined ? undefined : plan.axes[axis],
  );
  const held = roles.held.map((axis) => ({ planned: plan.axes[axis]!, index: view.held[axis]! }));
  const conditions = [
    ...(view.hop === null ? [] : [hopName(scenario, scenario.hops[view.hop]!)]),
    ...held.map(({ planned, index }) => settingText(plan, planned, index)),
  ];
  const title = conditions.length > 0 ? `${name} (${conditions.join(', ')})` : name;
  const origin = held.reduce((point, { planned, index }) => point + index * planned.stride, 0);
  const subject = { plan, table, view, title, origin };
  return view.kind === 'map' && second ? mapPicture(subject, second) : curvesPicture(subject, second, third);
}
