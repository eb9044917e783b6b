import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { errorMessage } from '../../core/errors.ts';
import { cancellation, PlannerError, valueOf, type Reply } from '../../core/failure.ts';
import type { ThreadSetup } from '../tasks/thread.ts';
import type { CallOptions } from './call.ts';
import type { TaskRequest, TaskTable } from './task-runner.ts';

type Threads = Piscina<TaskRequest, Reply>;
type Cancellable = Pick<CallOptions, 'signal'>;

const IDLE_TIMEOUT_MS = 120_000;
/** Left alone, each thread takes several times this for its short-lived objects, and is no quicker. */
const YOUNG_HEAP_MB = 48;
/** Enough to keep a worker busy while the consumer writes out a block of a sweep. */
const CHUNKS_AHEAD_PER_WORKER = 6;

/** Runs tasks on every core. No thread starts before the first task. */
export class WorkerPool<Tasks extends TaskTable> {
  readonly size: number;
  readonly #workerPath: string;
  readonly #setup: ThreadSetup;
  #threads: Promise<Threads> | undefined;

  constructor(workerPath: string, size = availableParallelism(), setup: ThreadSetup = {}) {
    this.#workerPath = workerPath;
    this.#setup = setup;
    this.size = size;
  }

  /** One thread that starts now, and is kept however long it is idle. */
  static standingThread<Tasks extends TaskTable>(workerPath: string): WorkerPool<Tasks> {
    const pool = new WorkerPool<Tasks>(workerPath, 1);
    pool.#threads = pool.#start(1);
    return pool;
  }

  /** Cancelling stops the task's thread, so a task need not look for it. */
  async run<Name extends keyof Tasks & string>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    { signal, onProgress }: CallOptions = {},
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const threads = await (this.#threads ??= this.#start());
    const channel = onProgress && new MessageChannel();
    if (onProgress) channel?.port1.on('message', onProgress);
    const reply = await threads
      .run(
        { name, input, progressPort: channel?.port2 },
        { signal: signal ?? null, transferList: channel ? [channel.port2] : [] },
      )
      .catch((error: unknown) => {
        if (signal?.aborted) throw cancellation();
        const message = `A worker stopped unexpectedly (${errorMessage(error)}). Nothing saved was lost.`;
        throw new PlannerError('internal', message);
      })
      .finally(() => channel?.port1.close());
    return valueOf(reply) as Awaited<ReturnType<Tasks[Name]>>;
  }

  /** Yields each input's result in order, running only a few ahead of the consumer so that memory stays bounded. */
  async *stream<Name extends keyof Tasks & string>(
    name: Name,
    inputs: Iterable<Parameters<Tasks[Name]>[0]>,
    options: Cancellable = {},
  ): AsyncGenerator<Awaited<ReturnType<Tasks[Name]>>, void> {
    const limit = this.size * CHUNKS_AHEAD_PER_WORKER;
    const abandon = new AbortController();
    const signal = AbortSignal.any(options.signal ? [options.signal, abandon.signal] : [abandon.signal]);
    setMaxListeners(0, signal);
    const ahead: Promise<Awaited<ReturnType<Tasks[Name]>>>[] = [];
    try {
      for (const input of inputs) {
        const result = this.run(name, input, { signal });
        // A failure is thrown when its turn comes; until then it must not count as unhandled.
        result.catch(() => undefined);
        ahead.push(result);
        const oldest = ahead.length >= limit ? ahead.shift() : undefined;
        if (oldest) yield await oldest;
      }
      for (const result of ahead) yield await result;
    } finally {
      abandon.abort();
    }
  }

  async close(): Promise<void> {
    const threads = this.#threads;
    this.#threads = undefined;
    await (await threads)?.destroy();
  }

  async #start(minThreads = 0): Promise<Threads> {
    const { Piscina } = await import('piscina');
    const threads: Threads = new Piscina({
      filename: pathToFileURL(this.#workerPath).href,
      workerData: this.#setup,
      minThreads,
      maxThreads: this.size,
      idleTimeout: IDLE_TIMEOUT_MS,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    // A thread that dies between tasks is replaced; unheard, its error would end the process.
    threads.on('error', () => undefined);
    return threads;
  }
}
