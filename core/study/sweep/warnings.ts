import { ConvergenceError, InputError } from '../../errors.ts';
import { estimateNotes } from '../../engine/explain/sites.ts';
import type { Engine } from '../../engine/engine.ts';
import { OUTAGE, type Metric } from '../../engine/metric.ts';
import { nameOf } from '../../engine/network.ts';
import type { Warning } from '../../engine/result.ts';
import type { Soundings } from '../../scenario/scenario.ts';
import { axisValue, spread } from './axis.ts';
import { rangeProblem, scenarioAt, valueText, type PlannedAxis, type SweepPlan } from './plan.ts';

/** With more axes than this, the later ones go to their ends together with the first ones. */
const CORNER_AXES = 3;
/** Along a longer axis, only this many values are tried in the search for its ends. */
const MOST_TRIED = 1000;
/** A corner that is invalid or always out says nothing of its hops, so points this far in along the diagonal stand in for it. */
const RETREATS = [0, 0.1, 0.25, 0.5];

/** Values that the axis's inputs accept, from the least to the greatest. */
export function acceptedValues(planned: PlannedAxis): number[] {
  return spread(planned.length, MOST_TRIED)
    .map((index) => axisValue(planned.axis, index))
    .filter((value) => rangeProblem(planned, value) === undefined)
    .sort((a, b) => a - b);
}

function warningsAt(
  engine: Engine,
  metric: Metric,
  plan: SweepPlan,
  values: readonly number[],
  soundings?: Soundings,
) {
  try {
    const design = scenarioAt(plan, values);
    // Only outage depends on the required rate: a design that is too slow for it still has its other figures.
    const scenario = metric === OUTAGE ? design : { ...design, requiredRateMbps: null };
    const links = engine.links(scenario, soundings);
    const isOut = OUTAGE.measure(links, scenario).estimate === 1;
    const place = plan.axes
      .map((planned, index) => `${planned.label} ${valueText(planned, values[index]!)}`)
      .join(', ');
    const warnings = engine.warnings(scenario, soundings).flatMap((warning) => {
      // That warning quotes an outage. Another metric's bound shows on its chart.
      if (metric !== OUTAGE && warning.code === 'rain-model-bound') return [];
      const link = links.find(({ hop }) => hop.id === warning.hopId);
      if (link && isOut) return [];
      return { ...warning, message: `${link ? `${nameOf(link)}, at` : 'At'} ${place}: ${warning.message}` };
    });
    return { warnings, isOut };
  } catch (error) {
    if (error instanceof InputError || error instanceof ConvergenceError) return undefined;
    throw error;
  }
}

/** A site value that is swept is no estimate. */
export function sweptEstimateNotes({ scenario, axes }: SweepPlan): string[] {
  const swept = axes.flatMap(({ inputs }) => inputs).filter(({ parameter }) => parameter.isSiteValue);
  return estimateNotes(swept.reduce((changed, { set, parameter }) => set(changed, parameter.max), scenario));
}

/** What the models warn of at the corners of a sweep, where they are most stretched. Each kind is given once. */
export function cornerWarnings(
  engine: Engine,
  plan: SweepPlan,
  soundings?: Soundings,
  metric = OUTAGE,
): string[] {
  const accepted = plan.axes.map(acceptedValues);
  const found: Warning[] = [];
  for (let corner = 0; corner < 2 ** Math.min(accepted.length, CORNER_AXES); corner++) {
    for (const retreat of RETREATS) {
      const values = accepted.map((ordered, axis) => {
        const isHigh = (corner >> (axis % CORNER_AXES)) % 2 === 1;
        return ordered[Math.round((isHigh ? 1 - retreat : retreat) * (ordered.length - 1))]!;
      });
      const there = warningsAt(engine, metric, plan, values, soundings);
      found.push(...(there?.warnings ?? []));
      if (there && !there.isOut) break;
    }
  }
  const kinds = Map.groupBy(found, ({ code, hopId }) => `${code} ${hopId}`);
  return [...kinds.values()].map(([first]) => first!.message);
}
