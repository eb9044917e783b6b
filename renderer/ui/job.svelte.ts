import { errorMessage } from '../../core/errors.ts';
import { timeLeftEstimator, type Progress } from '../../core/progress.ts';

type Work<Result> = (options: {
  onProgress: (progress: Progress) => void;
  signal: AbortSignal;
}) => Promise<Result>;

/** One piece of long work at a time: a new run cancels the one before. */
export class Job<Result> {
  running = $state(false);
  progress = $state.raw<Progress>();
  remainingSeconds = $state<number>();
  error = $state<string>();
  /** Of the last run that succeeded. */
  result = $state.raw<Result>();
  #controller: AbortController | undefined;

  /** Never rejects: gives undefined if the work failed or was cancelled. */
  async run(work: Work<Result>): Promise<Result | undefined> {
    this.cancel();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const secondsLeft = timeLeftEstimator();
    this.running = true;
    this.error = undefined;

    const onProgress = ({ done, total }: Progress): void => {
      if (signal.aborted) return;
      this.progress = { done, total };
      this.remainingSeconds = secondsLeft(this.progress, performance.now());
    };

    try {
      const result = await work({ onProgress, signal });
      if (signal.aborted) return undefined;
      this.result = result;
      return result;
    } catch (error) {
      if (!signal.aborted) this.error = errorMessage(error);
      return undefined;
    } finally {
      if (!signal.aborted) this.#settle();
    }
  }

  cancel(): void {
    this.#controller?.abort();
    this.#settle();
  }

  /** Cancels, and forgets the result and the error. */
  reset(): void {
    this.cancel();
    this.result = undefined;
    this.error = undefined;
  }

  #settle(): void {
    this.#controller = undefined;
    this.running = false;
    this.progress = undefined;
    this.remainingSeconds = undefined;
  }
}
