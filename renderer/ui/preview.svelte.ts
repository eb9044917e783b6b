import type { Call } from '../../service/pool/call.ts';
import { Job } from './job.svelte.ts';
import { afterPause } from './watch.svelte.ts';

/** Long enough to sit out typing, since each new preview stops a worker. */
const SETTLE_MS = 200;

/** Keeps an answer in step with a request that the user is changing. Create it while a component starts. */
export class Preview<Request, Answer> {
  readonly job = new Job<{ request: Request; answer: Answer }>();
  readonly #request: () => Request | undefined;
  readonly #ask: (request: Request, call: Call) => Promise<Answer>;

  constructor(request: () => Request | undefined, ask: (request: Request, call: Call) => Promise<Answer>) {
    this.#request = request;
    this.#ask = ask;
    $effect(() => {
      if (request() === undefined) this.job.reset();
      else afterPause(SETTLE_MS, this.retry);
      return () => this.job.cancel();
    });
  }

  /** The last one, kept on screen while the next is worked out. */
  get answer(): Answer | undefined {
    return this.job.result?.answer;
  }

  /** The request that `answer` is to. */
  get answered(): Request | undefined {
    return this.job.result?.request;
  }

  /** Only then may the answer be acted on. */
  get isCurrent(): boolean {
    return this.answered !== undefined && this.answered === this.#request();
  }

  readonly retry = (): void => {
    const request = this.#request();
    if (request === undefined) return;
    void this.job.run(async (call) => ({ request, answer: await this.#ask(request, call) }));
  };
}
