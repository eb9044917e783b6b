import { setImmediate } from 'node:timers/promises';
import { METRICS } from '../../core/engine/metric.ts';
import { cancellation } from '../../core/failure.ts';
import { workOrder, type Steps } from '../../core/study/sweep/compute.ts';
import type { SweepPlan } from '../../core/study/sweep/plan.ts';
import { TableBuilder, type SweepTable } from '../../core/study/sweep/table.ts';
import { cornerWarnings } from '../../core/study/sweep/warnings.ts';
import type { Context } from '../context/context.ts';
import type { Call } from '../pool/call.ts';
import { computeChunk, shareJob, type Chunk, type SweepJob } from '../tasks/sweep.ts';

/** About what it costs to start the workers, so work that will end within it is done without them. */
const IN_PROCESS_MS = 300;
/** The first points are slow while the code warms up, and say little about the rest. */
const WARM_UP_MS = 60;
/** In this process a chunk holds up the window's other calls; in a worker, only the next report of progress. */
const CHUNK_MS = { inProcess: 25, worker: 200 };
const MOST_STEPS_IN_CHUNK = 2 ** 16;

/** A point takes from microseconds to a good part of a second, so each chunk is sized by the speed of the last. */
class Chunker {
  readonly #plan: SweepPlan;
  readonly #blockEnd: ((step: number) => number) | undefined;
  #start = 0;
  #size = 1;
  #msPerStep = 0;

  constructor(plan: SweepPlan) {
    this.#plan = plan;
    this.#blockEnd = workOrder(plan).blockEnd;
  }

  get isFinished(): boolean {
    return this.#start === this.#plan.pointCount;
  }

  get remainingMs(): number {
    return (this.#plan.pointCount - this.#start) * this.#msPerStep;
  }

  next(): Steps {
    const start = this.#start;
    this.#start = Math.min(start + this.#size, this.#blockEnd?.(start) ?? this.#plan.pointCount);
    return { start, end: this.#start };
  }

  learn({ start, end, elapsedMs }: Chunk, wantedMs: number): void {
    this.#msPerStep = elapsedMs / (end - start);
    const wanted = Math.ceil(wantedMs / this.#msPerStep);
    // Many points may be cheap because they are invalid, and the next ones not.
    this.#size = Math.min(Math.max(wanted, this.#size >> 1), 4 * this.#size, MOST_STEPS_IN_CHUNK);
  }
}

async function* chunksOf(context: Context, job: SweepJob, signal: AbortSignal) {
  const chunker = new Chunker(job.plan);
  let spentMs = 0;
  const isQuick = () => spentMs < WARM_UP_MS || chunker.remainingMs < IN_PROCESS_MS;
  // One point on soundings would hold up the window, and leave their channels in this thread's memory too.
  while (!chunker.isFinished && job.soundings.size === 0 && isQuick()) {
    await setImmediate();
    const chunk = computeChunk(context.engine, job, chunker.next());
    chunker.learn(chunk, CHUNK_MS.inProcess);
    spentMs += chunk.elapsedMs;
    yield chunk;
  }
  if (chunker.isFinished) return;

  const shared = shareJob(job);
  function* requests() {
    while (!chunker.isFinished) yield { ...shared, ...chunker.next() };
  }
  for await (const chunk of context.pool.stream('sweepChunk', requests(), { signal })) {
    chunker.learn(chunk, CHUNK_MS.worker);
    yield chunk;
  }
}

/** Runs a sweep, and yields its results in the order of its points, a part at a time. */
export async function* runSweep(context: Context, job: SweepJob, call: Call): AsyncGenerator<SweepTable> {
  const { plan } = job;
  const { pointAt, blockEnd } = workOrder(plan);
  let block: { table: TableBuilder; start: number } | undefined;
  for await (const { start, end, table } of chunksOf(context, job, call.signal)) {
    if (call.signal.aborted) throw cancellation();
    call.onProgress({ done: end, total: plan.pointCount });
    if (blockEnd === undefined) {
      yield table;
      continue;
    }
    block ??= { table: new TableBuilder(blockEnd(start) - start, plan.scenario), start };
    const offset = block.start;
    block.table.insert(table, (row) => pointAt(start + row) - offset);
    if (end < blockEnd(start)) continue;
    yield block.table;
    block = undefined;
  }
}

/** A point on soundings takes long enough to hold up the window, so those go to a worker. */
export async function warningsOf(context: Context, job: SweepJob, { signal }: Call): Promise<string[]> {
  if (job.soundings.size === 0)
    return cornerWarnings(context.engine, job.plan, undefined, METRICS[job.metric]);
  return context.pool.run('sweepWarnings', shareJob(job), { signal });
}
