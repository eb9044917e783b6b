import { ConvergenceError, InputError, type Problem } from '../../errors.ts';
import { inputLabel, listInputs } from '../../scenario/inputs.ts';
import type { Engine } from '../../engine/engine.ts';
import { blockageCause, type Link } from '../../engine/links/link-cache.ts';
import { cloudShareOf } from '../../engine/links/planned-optical.ts';
import { requireApplicable, type Metric } from '../../engine/metric.ts';
import { nameOf } from '../../engine/network.ts';
import { physicalProblems } from '../../scenario/physical-rules.ts';
import type { Scenario, Soundings } from '../../scenario/scenario.ts';
import { axisValue } from './axis.ts';
import { indexAlong, rangeProblem, withAxisValue, type PlannedAxis, type SweepPlan } from './plan.ts';
import { TableBuilder, type SweepTable } from './table.ts';

/** A scenario, or the reason that there is none. */
type Candidate = Scenario | string;

/** An axis, the index of its present value, and the scenario once that is set. */
type Stage = { readonly planned: PlannedAxis; at: number; candidate: Candidate };

function reasonFor(error: unknown): string {
  if (error instanceof InputError || error instanceof ConvergenceError) return error.message;
  throw error;
}

function withValueAt(candidate: Candidate, planned: PlannedAxis, index: number): Candidate {
  if (typeof candidate === 'string') return candidate;
  const value = axisValue(planned.axis, index);
  try {
    return rangeProblem(planned, value) ?? withAxisValue(candidate, planned, value);
  } catch (error) {
    return reasonFor(error);
  }
}

/** Sets again only the axes that have moved since the last point. */
function scenarioBuilder(plan: SweepPlan): (point: number) => Candidate {
  const axes = plan.settingOrder.map((index) => plan.axes[index]!);
  const stages = axes.map((planned): Stage => ({ planned, at: -1, candidate: plan.scenario }));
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
      if (hasMoved) [stage.at, stage.candidate] = [at, withValueAt(candidate, planned, at)];
      candidate = stage.candidate;
    }
    if (typeof candidate === 'string') return candidate;
    const problems = physicalProblems(candidate);
    return problems.length > 0 ? problems.map(describe).join(' ') : candidate;
  };
}

/** Points share the parts of a scenario that no axis has moved, so only the other hops need go to the engine. */
function linkBuilder(engine: Engine, soundings: Soundings | undefined): (scenario: Scenario) => Link[] {
  let last: Scenario | undefined;
  let links: Link[] = [];
  return (scenario) => {
    const { nodes, hops, upperAir, requiredRateMbps, targetPeriod } = scenario;
    const keptHops =
      last?.nodes === nodes && last.upperAir === upperAir && last.requiredRateMbps === requiredRateMbps
        ? last.hops
        : [];
    const changedHops = hops.filter((hop, index) => hop !== keptHops[index]);
    const changed = engine.links(
      { nodes, hops: changedHops, upperAir, requiredRateMbps, targetPeriod },
      soundings,
    );
    links = hops.map((hop, index) => (hop === keptHops[index] ? links[index]! : changed.shift()!));
    last = scenario;
    return links;
  };
}

const BLOCKAGES: Readonly<Record<ReturnType<typeof blockageCause>, string>> = {
  horizon: 'is blocked by the Earth: there is no line of sight.',
  ridge: 'is blocked by a ridge: the platform is under the station’s horizon mask.',
  'low-elevation': 'is blocked: the platform is under the station’s least elevation.',
  'low-ray': 'counts as out: its ray dips under the rain height.',
};

function blockageOf(link: Link): string | undefined {
  if (!link.hasLineOfSight) return `${nameOf(link)} ${BLOCKAGES[blockageCause(link)]}`;
  if (link.kind !== 'optical' || link.mode !== 'planned') return undefined;
  const isUnderCloud = link.conditions.every((air) => air.share === 0 || cloudShareOf(link.ray, air) === 1);
  return isUnderCloud ? `${nameOf(link)} is blocked by cloud in every state of the upper air.` : undefined;
}

/** A block's results are held until it is whole; this many figures take 19 MB. */
const BLOCK_FIGURES = 1_200_000;

/**
 * The order in which points are worked out. A channel costs far more than one more level on it, so the level axis
 * is walked fastest even where the user put it first. That shuffles the points only within blocks, which are put
 * back in order as they are finished.
 */
export interface WorkOrder {
  /** The point that is worked out at a step. */
  readonly pointAt: (step: number) => number;
  /** The first step after this step's block, or undefined where the points are worked out as they are numbered. */
  readonly blockEnd: ((step: number) => number) | undefined;
}

export function workOrder({ levelAxis, scenario }: SweepPlan): WorkOrder {
  const { stride = 1, length = 1 } = levelAxis ?? {};
  const levelsInBlock = Math.min(length, Math.floor(BLOCK_FIGURES / (scenario.hops.length + 1) / stride));
  if (stride === 1 || levelsInBlock < 2) return { pointAt: (step) => step, blockEnd: undefined };

  const blockStart = (step: number): number => step - ((step % (length * stride)) % (levelsInBlock * stride));
  const levelsFrom = (start: number): number => Math.min(levelsInBlock, length - ((start / stride) % length));
  return {
    pointAt(step) {
      const start = blockStart(step);
      const levels = levelsFrom(start);
      return start + ((step - start) % levels) * stride + Math.floor((step - start) / levels);
    },
    blockEnd(step) {
      const start = blockStart(step);
      return start + levelsFrom(start) * stride;
    },
  };
}

/** From `start` to before `end`, in the work order. */
export interface Steps {
  readonly start: number;
  readonly end: number;
}

/** A row for each step. No point stops the others. */
export function computeSteps(
  engine: Engine,
  metric: Metric,
  plan: SweepPlan,
  soundings: Soundings | undefined,
  { start, end }: Steps,
): SweepTable {
  const { pointAt } = workOrder(plan);
  const scenarioAtPoint = scenarioBuilder(plan);
  const linksOf = linkBuilder(engine, soundings);
  const table = new TableBuilder(end - start, plan.scenario);
  for (let row = 0; row < end - start; row++) {
    const scenario = scenarioAtPoint(pointAt(start + row));
    if (typeof scenario === 'string') {
      table.setNote(row, scenario);
      continue;
    }
    try {
      const links = linksOf(scenario);
      table.setFigures(row, metric.measure(links, scenario));
      if (links.some(blockageOf))
        table.setNote(row, links.flatMap((link) => blockageOf(link) ?? []).join(' '));
    } catch (error) {
      table.setNote(row, reasonFor(error));
    }
  }
  return table;
}

/** A whole sweep on this thread, with a row for each point. */
export function computeSweep(
  engine: Engine,
  metric: Metric,
  plan: SweepPlan,
  soundings?: Soundings,
): SweepTable {
  requireApplicable(metric, plan.scenario);
  const table = new TableBuilder(plan.pointCount, plan.scenario);
  const steps = computeSteps(engine, metric, plan, soundings, { start: 0, end: plan.pointCount });
  table.insert(steps, workOrder(plan).pointAt);
  return table;
}
