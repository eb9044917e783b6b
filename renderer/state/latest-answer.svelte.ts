import { errorMessage } from '../../core/errors.ts';

/** Most answers come sooner. Marking those as late would flicker, and cancelling them would leave a drag with no answer at all. */
const LAG_MS = 250;

/** Keeps an answer up to date, one call at a time. A newer question cancels a call that is taking long. */
export class LatestAnswer<Question, Answer> {
  /** It stays while the next is worked out, so that nothing flickers. */
  lastGood = $state.raw<Answer>();
  /** Why the latest question has no answer. */
  failure = $state<string>();
  /** The latest question has not been answered yet. */
  isPending = $state(false);
  /** It has been pending for long enough to say so. */
  isLagging = $state(false);
  readonly #ask: (question: Question, options: { signal: AbortSignal }) => Promise<Answer>;
  #waiting: Question | undefined;
  #running: AbortController | undefined;
  #isOverdue = false;

  constructor(ask: (question: Question, options: { signal: AbortSignal }) => Promise<Answer>) {
    this.#ask = ask;
  }

  async request(question: Question): Promise<void> {
    this.#waiting = question;
    if (this.#isOverdue) this.#running?.abort();
    if (this.#running) return;
    this.isPending = true;
    for (let next = this.#take(); next !== undefined; next = this.#take()) await this.#answer(next);
    this.#running = undefined;
    this.isPending = this.isLagging = false;
  }

  /** Gives up the questions that have no answer yet. */
  cancel(): void {
    this.#waiting = undefined;
    this.#running?.abort();
  }

  #take(): Question | undefined {
    const next = this.#waiting;
    this.#waiting = undefined;
    return next;
  }

  async #answer(question: Question): Promise<void> {
    const controller = (this.#running = new AbortController());
    const { signal } = controller;
    const timer = setTimeout(() => {
      this.isLagging = this.#isOverdue = true;
      if (this.#waiting !== undefined) controller.abort();
    }, LAG_MS);
    const cancelled = new Promise<never>((_resolve, reject) => signal.addEventListener('abort', reject));
    try {
      this.lastGood = await Promise.race([this.#ask(question, { signal }), cancelled]);
      this.failure = undefined;
    } catch (error) {
      if (!signal.aborted) this.failure = errorMessage(error);
    } finally {
      clearTimeout(timer);
      this.#isOverdue = false;
    }
  }
}
