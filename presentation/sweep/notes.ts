// What a sweep does that its user may not expect. It is known before the sweep is run.
import { OUTAGE, type Metric } from '../../core/engine/metric.ts';
import { InputError } from '../../core/errors.ts';
import { formatNumber, listOf } from '../../core/notation/display.ts';
import { RATE_GOAL } from '../../core/scenario/catalogue/goal.ts';
import { heldInputNotes } from '../../core/scenario/held-inputs.ts';
import { movedStations } from '../../core/scenario/hop-length.ts';
import { isPlannedLength } from '../../core/scenario/overrides.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { isPosition, withAxisValue, type PlannedAxis, type SweepPlan } from '../../core/study/sweep/plan.ts';
import { acceptedValues, sweptEstimateNotes } from '../../core/study/sweep/warnings.ts';
import { CEILING_NOTE, metricName } from '../views/metric.ts';

/** Each axis doubles the corners to try, and platforms' own moves add little to a station's. */
const MOST_POSITION_AXES = 4;

/** The scenario with the first of these values that it can take: a hop may be too short for its climb. */
function withFirstPossible(scenario: Scenario, planned: PlannedAxis, values: readonly number[]): Scenario[] {
  for (const value of values) {
    try {
      return [withAxisValue(scenario, planned, value)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return [];
}

/** The scenario at every combination of the ends of some axes. */
function cornersOf(scenario: Scenario, axes: readonly PlannedAxis[]): Scenario[] {
  return axes.reduce(
    (corners, planned) => {
      const values = acceptedValues(planned);
      const fromEachEnd = [values, values.toReversed()];
      return corners.flatMap((corner) =>
        fromEachEnd.flatMap((some) => withFirstPossible(corner, planned, some)),
      );
    },
    [scenario],
  );
}

function stationNote({ scenario, axes }: SweepPlan): string | undefined {
  const lengths = axes.filter(({ inputs }) => inputs.some(isPlannedLength));
  if (lengths.length === 0) return undefined;
  const positions = axes.filter(({ inputs }) => inputs.some(isPosition)).slice(0, MOST_POSITION_AXES);
  const moves = cornersOf(scenario, positions).flatMap((before) =>
    cornersOf(before, lengths).flatMap((after) => movedStations(before, after)),
  );
  const farthest = [...Map.groupBy(moves, ({ name }) => name)].map(([name, own]) => {
    const distanceKm = Math.max(...own.map((move) => move.distanceKm));
    return `${name} by up to ${formatNumber(distanceKm, 3)} km`;
  });
  if (farthest.length === 0) return undefined;
  return `A laser’s distance moves all that lies beyond it, so this sweep moves the ground station ${listOf(farthest)}. Its looked-up values follow it; entered ones stay.`;
}

/** `0,1,0,2` is four values, but may have been meant as two. */
function repeatNote({ axis, label }: PlannedAxis): string | undefined {
  if (!('values' in axis) || new Set(axis.values).size === axis.values.length) return undefined;
  return `The list for ${label} repeats a value. For decimal commas, put semicolons between the values: 0,1; 0,2.`;
}

function metricNotes({ scenario, axes }: SweepPlan, metric: Metric): string[] {
  const variesRate = axes.some(({ inputs }) => inputs[0].parameter === RATE_GOAL.requiredRateMbps);
  return [
    ...(variesRate && metric !== OUTAGE
      ? [
          `The required rate does not change the ${metricName(metric)}. Sweep the outage against it for the rate curve.`,
        ]
      : []),
    ...(metric.isCeiling?.(scenario.hops) ? [CEILING_NOTE] : []),
  ];
}

export function sweepNotes(plan: SweepPlan, metric = OUTAGE): string[] {
  return [
    stationNote(plan),
    ...heldInputNotes(
      plan.scenario,
      plan.axes.flatMap(({ inputs }) => inputs),
    ),
    ...plan.axes.map(repeatNote),
    ...metricNotes(plan, metric),
    ...sweptEstimateNotes(plan),
  ].filter((note) => note !== undefined);
}
