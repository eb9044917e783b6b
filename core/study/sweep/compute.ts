import { ConvergenceError, InputError, type Problem } from '../../errors.ts';
import { inputLabel, listInputs } from '../../scenario/inputs.ts';
import { type Link } from '../../engine/links/link-cache.ts';
import { linksOf, outageOf } from '../../engine/transitional.ts';
import { physicalProblems } from '../../scenario/physical-rules.ts';
import { hopName, type Scenario, type Soundings } from '../../scenario/scenario.ts';
import { axisValue } from './axis.ts';
import { indexAlong, rangeProblem, withAxisValue, type PlannedAxis, type SweepPlan } from './plan.ts';
import { TableBuilder, type SweepTable } from './table.ts';
import { workOrder } from './work-order.ts';

/** A scenario, or the reason that there is none. */
type Candidate = Scenario | string;

function reasonFor(error: unknown): string {
  if (error instanceof InputError || error instanceof ConvergenceError) return error.message;
  throw error;
}

/** Sets again only the axes that have moved since the last point, so the engine can tell which hops are as they were. */
function scenarioWalker(plan: SweepPlan): (point: number) => Candidate {
  const stages: { planned: PlannedAxis; at: number; candidate: Candidate }[] = plan.settingOrder.map(
    (index) => ({
      planned: plan.axes[index]!,
      at: -1,
      candidate: plan.scenario,
    }),
  );
  let labels: Map<string, string> | undefined;
  const describe = ({ path, message }: Problem): string => {
    labels ??= new Map(listInputs(plan.scenario).map((input) => [input.path, inputLabel(input)]));
    return `${labels.get(path) ?? path}: ${message}`;
  };
  return (point) => {
    let candidate: Candidate = plan.scenario;
    let hasMoved = false;
    for (const stage of stages) {
      const { planned } = stage;
      const at = indexAlong(planned, point);
      hasMoved ||= at !== stage.at;
      if (hasMoved && typeof candidate !== 'string') {
        const value = axisValue(planned.axis, at);
        try {
          candidate = rangeProblem(planned, value) ?? withAxisValue(candidate, planned, value);
        } catch (error) {
          candidate = reasonFor(error);
        }
      }
      if (hasMoved) [stage.at, stage.candidate] = [at, candidate];
      candidate = stage.candidate;
    }
    if (typeof candidate === 'string') return candidate;
    const problems = physicalProblems(candidate);
    return problems.length > 0 ? problems.map(describe).join(' ') : candidate;
  };
}

function obstacleOn(link: Link): string | undefined {
  if (!link.hasLineOfSight) return 'is blocked by the Earth: there is no line of sight';
  const isUnderCloud =
    link.kind === 'optical' &&
    link.states().every(({ share, cloudShare }) => share === 0 || cloudShare === 1);
  return isUnderCloud ? 'is blocked by cloud in every state of the upper air' : undefined;
}

function blockageOf(scenario: Scenario, soundings: Soundings): string {
  return linksOf(scenario, soundings)
    .flatMap((link) => {
      const obstacle = obstacleOn(link);
      return obstacle === undefined ? [] : `${hopName(scenario, link.hop)} ${obstacle}.`;
    })
    .join(' ');
}

/** A row for each step from `start` to before `end`, in the work order. No point stops the others. */
export function computeSteps(plan: SweepPlan, soundings: Soundings, start: number, end: number): SweepTable {
  const { pointAt } = workOrder(plan);
  const scenarioAtPoint = scenarioWalker(plan);
  const table = new TableBuilder(end - start, plan.scenario.hops.length);
  for (let row = 0; row < end - start; row++) {
    const scenario = scenarioAtPoint(pointAt(start + row));
    if (typeof scenario === 'string') {
      table.setNote(row, scenario);
      continue;
    }
    try {
      const { bound, estimate, hops } = outageOf(scenario, soundings);
      table.outage[row] = bound;
      table.plainOutage[row] = estimate;
      for (let hop = 0; hop < hops.length; hop++) table.hopOutages[hop]![row] = hops[hop]!.bound;
      if (estimate === 1) table.setNote(row, blockageOf(scenario, soundings));
    } catch (error) {
      table.setNote(row, reasonFor(error));
    }
  }
  return table;
}

/** A whole sweep at once, in the order of its points. */
export function computeSweep(plan: SweepPlan, soundings: Soundings): SweepTable {
  const table = new TableBuilder(plan.pointCount, plan.scenario.hops.length);
  table.insert(computeSteps(plan, soundings, 0, plan.pointCount), workOrder(plan).pointAt);
  return table;
}
