import { isSameData } from '../../core/scenario/changes.ts';
import type { Result } from '../../core/engine/result.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { planner } from '../client/index.ts';
import { LatestAnswer } from './latest-answer.svelte.ts';

/** A result with the very scenario that gave it. */
export interface Evaluated {
  readonly scenario: Scenario;
  readonly result: Result;
}

/** Keeps one scenario's result up to date. */
export class Evaluation extends LatestAnswer<Scenario, Evaluated> {
  #asked: Scenario | undefined;

  constructor() {
    super(async (scenario, options) => ({
      scenario,
      result: await planner.evaluate({ source: { scenario } }, options),
    }));
  }

  /** Finishing a draft asks nothing, since its preview had the same inputs. Undefined leaves no result. */
  async follow(scenario: Scenario | undefined): Promise<void> {
    if (isSameData(scenario, this.#asked) && this.failure === undefined) return;
    this.#asked = scenario;
    if (scenario) return this.request(scenario);
    this.cancel();
    this.lastGood = this.failure = undefined;
  }
}
