import { deserialize, serialize } from 'node:v8';
import type { ScenarioFile, Soundings } from '../../core/scenario/scenario.ts';
import type { SweepAxis } from '../../core/study/sweep/axis.ts';
import { computeSteps } from '../../core/study/sweep/compute.ts';
import { planSweep, type SweepPlan } from '../../core/study/sweep/plan.ts';
import type { SweepTable } from '../../core/study/sweep/table.ts';
import { cornerWarnings } from '../../core/study/sweep/warnings.ts';

export interface Description extends ScenarioFile {
  readonly axes: readonly SweepAxis[];
}

/** In shared memory, so that a year of soundings is not copied for every chunk. */
export interface SharedSweep {
  readonly id: string;
  readonly bytes: Uint8Array;
}

export interface Steps {
  readonly start: number;
  readonly end: number;
}

export interface Chunk extends Steps {
  readonly table: SweepTable;
  readonly elapsedMs: number;
}

export function shareSweep(description: Description): SharedSweep {
  const serialised = serialize(description);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
  bytes.set(serialised);
  return { id: crypto.randomUUID(), bytes };
}

export function computeChunk(plan: SweepPlan, soundings: Soundings, { start, end }: Steps): Chunk {
  const startedMs = performance.now();
  const table = computeSteps(plan, soundings, start, end);
  return { start, end, table, elapsedMs: performance.now() - startedMs };
}

/** The same objects for each chunk of a sweep keep what the engine has worked out from them. */
let opened: { id: string; plan: SweepPlan; soundings: Soundings } | undefined;

export function sweepChunk({ sweep: { id, bytes }, steps }: { sweep: SharedSweep; steps: Steps }): Chunk {
  if (opened?.id !== id) {
    const { scenario, soundings, axes } = deserialize(bytes) as Description;
    opened = { id, plan: planSweep(scenario, axes), soundings };
  }
  return computeChunk(opened.plan, opened.soundings, steps);
}

export function sweepWarnings({ scenario, soundings, axes }: Description): string[] {
  return cornerWarnings(planSweep(scenario, axes), soundings);
}
