import type { Engine } from '../../core/engine/engine.ts';
import { METRICS, type MetricId } from '../../core/engine/metric.ts';
import type { Scenario, Soundings } from '../../core/scenario/scenario.ts';
import type { SweepAxis } from '../../core/study/sweep/axis.ts';
import { computeSteps, type Steps } from '../../core/study/sweep/compute.ts';
import { planSweep, type SweepPlan } from '../../core/study/sweep/plan.ts';
import type { SweepTable } from '../../core/study/sweep/table.ts';
import { cornerWarnings } from '../../core/study/sweep/warnings.ts';
import { openSoundings, threadEngine, type SharedSoundings } from './thread.ts';

interface SweepRequest {
  readonly scenario: Scenario;
  readonly soundings: SharedSoundings;
  readonly axes: readonly SweepAxis[];
}

export interface Chunk extends Steps {
  readonly table: SweepTable;
  readonly elapsedMs: number;
}

export function computeChunk(
  engine: Engine,
  metric: MetricId,
  plan: SweepPlan,
  soundings: Soundings,
  steps: Steps,
): Chunk {
  const startedMs = performance.now();
  const table = computeSteps(engine, METRICS[metric], plan, soundings, steps);
  return { ...steps, table, elapsedMs: performance.now() - startedMs };
}

export function sweepChunk(
  request: SweepRequest & { readonly metric: MetricId; readonly steps: Steps },
): Chunk {
  const { scenario, soundings, axes, metric, steps } = request;
  return computeChunk(threadEngine, metric, planSweep(scenario, axes), openSoundings(soundings), steps);
}

export function sweepWarnings({ scenario, soundings, axes }: SweepRequest): string[] {
  return cornerWarnings(threadEngine, planSweep(scenario, axes), openSoundings(soundings));
}
