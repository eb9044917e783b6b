import type { Result } from '../../core/scenario/result.ts';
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
  constructor() {
    super(async (scenario) => ({ scenario, result: await planner.evaluate({ source: { scenario } }) }));
  }
}
