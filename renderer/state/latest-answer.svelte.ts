import { errorMessage } from '../../core/errors.ts';

/** Most answers come far sooner, and marking each as late would only flicker. */
const PATIENCE_MS = 400;

/** Keeps an answer up to date: one call at a time, skipping questions that are overtaken while they wait. */
export class LatestAnswer<Question, Answer> {
  /** It stays while the next is worked out, so that nothing flickers. */
  lastGood = $state.raw<Answer>();
  /** Why the latest question has no answer. */
  failure = $state<string>();
  isLagging = $state(false);
  readonly #ask: (question: Question) => Promise<Answer>;
  #waiting: Question | undefined;
  #isRunning = false;

  constructor(ask: (question: Question) => Promise<Answer>) {
    this.#ask = ask;
  }

  async request(question: Question): Promise<void> {
    this.#waiting = question;
    if (this.#isRunning) return;
    this.#isRunning = true;
    for (let next = this.#take(); next !== undefined; next = this.#take()) await this.#answer(next);
    this.#isRunning = this.isLagging = false;
  }

  #take(): Question | undefined {
    const next = this.#waiting;
    this.#waiting = undefined;
    return next;
  }

  async #answer(question: Question): Promise<void> {
    const timer = setTimeout(() => (this.isLagging = true), PATIENCE_MS);
    try {
      this.lastGood = await this.#ask(question);
      this.failure = undefined;
    } catch (error) {
      this.failure = errorMessage(error);
    } finally {
      clearTimeout(timer);
    }
  }
}
