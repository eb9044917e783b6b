import { cancellation } from '../../core/failure.ts';
import type { Soundings } from '../../core/scenario/scenario.ts';
import { STAGE } from '../tasks/evaluation.ts';
import { evaluations, type EvaluationName, type Question } from '../../presentation/evaluations.ts';
import type { Tasks } from '../tasks/index.ts';
import { shareSoundings, threadEngine, type SharedSoundings } from '../tasks/thread.ts';
import { WorkerPool } from './worker-pool.ts';

/** About what a new thread costs, with the caches that it must fill again. */
const FINISH_WITHIN_MS = 500;

type Answer<Name extends EvaluationName> = ReturnType<(typeof evaluations)[Name]>;

/**
 * Works out the scenario being edited. A command does that in place. Behind a window it has a thread of its
 * own, so that it holds up no save, waits for no study, and finds its caches as the last edit left them.
 * The search for the worst positions has a second thread, so that no verdict waits behind it.
 */
export class Evaluator {
  readonly #workerPath: string;
  #thread: WorkerPool<Tasks> | undefined;
  #searchThread: WorkerPool<Tasks> | undefined;
  #shared: (SharedSoundings & { readonly soundings: Soundings }) | undefined;

  constructor(workerPath: string) {
    this.#workerPath = workerPath;
  }

  startThread(): void {
    this.#thread ??= WorkerPool.standingThread(this.#workerPath);
  }

  async run<Name extends EvaluationName>(
    name: Name,
    question: Question,
    signal: AbortSignal,
  ): Promise<Answer<Name>> {
    if (signal.aborted) throw cancellation();
    if (!this.#thread) return evaluations[name](threadEngine, question) as Answer<Name>;
    const searches = name === 'result' || name === 'worstCase';
    const thread = searches
      ? (this.#searchThread ??= WorkerPool.standingThread(this.#workerPath))
      : this.#thread;
    return (await this.#runInThread(thread, name, question, signal)) as Answer<Name>;
  }

  async close(): Promise<void> {
    await Promise.all([this.#thread?.close(), this.#searchThread?.close()]);
  }

  /** Cancelling answers at once. The thread is replaced only if the work neither stops nor ends soon after. */
  #runInThread(
    thread: WorkerPool<Tasks>,
    name: EvaluationName,
    { soundings, ...question }: Question,
    signal: AbortSignal,
  ): Promise<unknown> {
    const { promise, resolve, reject } = Promise.withResolvers();
    const stage = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const replaceThread = new AbortController();
    let limit: NodeJS.Timeout | undefined;
    function cancel(): void {
      reject(cancellation());
      if (Atomics.exchange(stage, 0, STAGE.cancelled) === STAGE.running)
        limit = setTimeout(() => replaceThread.abort(), FINISH_WITHIN_MS);
    }
    signal.addEventListener('abort', cancel);
    const request = { name, ...question, shared: this.#share(soundings), stage };
    void thread
      .run('runEvaluation', request, { signal: replaceThread.signal })
      .then(resolve, reject)
      .finally(() => {
        clearTimeout(limit);
        signal.removeEventListener('abort', cancel);
      });
    return promise;
  }

  /** A sounding's id is a hash of its content, so the same ids mean the same soundings. */
  #share(soundings: Soundings): SharedSoundings | undefined {
    if (soundings.size === 0) return undefined;
    if (!this.#shared || [...soundings.keys()].some((id) => !this.#shared?.soundings.has(id))) {
      this.#shared = { ...shareSoundings(soundings), soundings };
    }
    return { id: this.#shared.id, bytes: this.#shared.bytes };
  }
}
