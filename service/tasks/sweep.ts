import type { Engine } from '../../core/engine/engine.ts';
import { METRICS, type MetricId } from '../../core/engine/metric.ts';
import type { Scenario, Soundings } from '../../core/scenario/scenario.ts';
import type { SweepAxis } from '../../core/study/sweep/axis.ts';
import { computeSteps, type Steps } from '../../core/study/sweep/compute.ts';
import { planSweep, type SweepPlan } from '../../core/study/sweep/plan.ts';
import type { SweepTable } from '../../core/study/sweep/table.ts';
import { cornerWarnings } from '../../core/study/sweep/warnings.ts';
import { openSoundings, shareSoundings, threadEngine, type SharedSoundings } from './thread.ts';

export interface SweepJob {
  readonly metric: MetricId;
  readonly plan: SweepPlan;
  readonly soundings: Soundings;
}

/** A job as a worker gets it: a plan holds functions, so each makes its own. */
interface SharedJob {
  readonly metric: MetricId;
  readonly scenario: Scenario;
  readonly axes: readonly SweepAxis[];
  readonly soundings: SharedSoundings;
}

export interface Chunk extends Steps {
  readonly table: SweepTable;
  readonly elapsedMs: number;
}

export function shareJob({ metric, plan, soundings }: SweepJob): SharedJob {
  return { metric, scenario: plan.scenario, axes: plan.sweepAxes, soundings: shareSoundings(soundings) };
}

export function computeChunk(engine: Engine, { metric, plan, soundings }: SweepJob, steps: Steps): Chunk {
  const startedMs = performance.now();
  const table = computeSteps(engine, METRICS[metric], plan, soundings, steps);
  return { ...steps, table, elapsedMs: performance.now() - startedMs };
}

export function sweepChunk({ metric, scenario, axes, soundings, ...steps }: SharedJob & Steps): Chunk {
  const job = { metric, plan: planSweep(scenario, axes), soundings: openSoundings(soundings) };
  return computeChunk(threadEngine, job, steps);
}

export function sweepWarnings({ metric, scenario, soundings, axes }: SharedJob): string[] {
  return cornerWarnings(threadEngine, planSweep(scenario, axes), openSoundings(soundings), METRICS[metric]);
}
