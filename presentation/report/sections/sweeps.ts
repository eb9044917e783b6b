import type { Chart } from '../../charts/chart.ts';
import { METRICS, type Metric, type MetricId } from '../../../core/engine/metric.ts';
import { InputError } from '../../../core/errors.ts';
import { countOf } from '../../../core/notation/display.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import type { SweepAxis } from '../../../core/study/sweep/axis.ts';
import { computeSweep } from '../../../core/study/sweep/compute.ts';
import { hasScenarioChanged } from '../../../core/study/sweep/out-of-date.ts';
import { sweepNotes } from '../../sweep/notes.ts';
import { sweepPicture, type Sweep } from '../../sweep/picture.ts';
import { planSweep } from '../../../core/study/sweep/plan.ts';
import { defaultView } from '../../sweep/view.ts';
import { cornerWarnings } from '../../../core/study/sweep/warnings.ts';
import { metricName } from '../../views/metric.ts';
import { charts, notes, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

/** Far more than a chart can show. */
const MOST_POINTS = 250_000;

/** A sweep, ready to print. */
export interface ReportedSweep {
  /** The place of its scenario in the report. */
  readonly memberIndex: number;
  readonly chart: Chart;
  readonly notes: readonly string[];
}

interface SavedSweep extends Sweep {
  readonly warnings: readonly string[];
  readonly engineVersion: string;
  readonly isOfOtherEngine: boolean;
}

function chartAndNotes(sweep: Sweep): Pick<ReportedSweep, 'chart' | 'notes'> {
  const { chart, remark } = sweepPicture(sweep, defaultView(sweep.plan.sweepAxes));
  return { chart, notes: [...sweepNotes(sweep.plan, sweep.metric), ...(remark ? [remark] : [])] };
}

/** It says so if the sweep no longer describes the scenario that it stands beside. */
export function reportedSweep(sweep: SavedSweep, now: Scenario, memberIndex: number): ReportedSweep {
  const doubts = [
    hasScenarioChanged(sweep.plan.scenario, now, sweep.plan.sweepAxes) &&
      'Out of date: the scenario has changed since this sweep was run.',
    sweep.isOfOtherEngine && `It was run with another version of the engine, ${sweep.engineVersion}.`,
  ].filter((doubt) => doubt !== false);
  const suffix = doubts.length > 0 ? ' (out of date)' : '';
  const shown = chartAndNotes({ ...sweep, name: sweep.name + suffix });
  return { memberIndex, chart: shown.chart, notes: [...doubts, ...shown.notes, ...sweep.warnings] };
}

export function savedSweepBlocks(sweep: ReportedSweep): Block[] {
  return [...charts(sweep.chart), ...notes(...sweep.notes)];
}

/** Runs a sweep for this report alone. */
export function freshSweepBlocks(
  { engine, scenario, soundings }: ReportedScenario,
  axes: readonly SweepAxis[],
  metricId: MetricId = 'outage',
): Block[] {
  if (axes.length === 0) return [];
  const plan = planSweep(scenario, axes);
  if (plan.pointCount > MOST_POINTS) {
    throw new InputError(
      `A sweep made for a report has at most ${countOf(MOST_POINTS, 'point')}. Use fewer, or save it first with "stratoplan sweep --save".`,
    );
  }
  const metric: Metric = METRICS[metricId];
  const table = computeSweep(engine, metric, plan, soundings);
  const shown = chartAndNotes({ name: `End-to-end ${metricName(metric)}`, plan, metric, table });
  return [
    ...charts(shown.chart),
    ...notes(...shown.notes, ...cornerWarnings(engine, plan, soundings, metric)),
  ];
}
