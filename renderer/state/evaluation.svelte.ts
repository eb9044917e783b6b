import { withWorstCase } from '../../core/engine/explain/chain-result.ts';
import type { WorstCase } from '../../core/engine/result.ts';
import { isSameData } from '../../core/scenario/changes.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import {
  losesVerdict,
  withFailedSearch,
  withPendingSearch,
  type ShownResult,
} from '../../presentation/views/worst-case.ts';
import { planner, type ResultOf } from '../client/index.ts';
import { Job } from '../ui/job.svelte.ts';
import { workOut } from './work-out.ts';
import { LatestAnswer } from './latest-answer.svelte.ts';

/** The search waits for a pause this long, so that it takes no processor time from a burst of typing. */
const SEARCH_PAUSE_MS = 200;

/** A result at the nominal positions, with the very scenario that gave it. */
export interface Evaluated extends ResultOf<'nominalResult'> {
  readonly scenario: Scenario;
}

/** Keeps one scenario's result up to date: first at the nominal positions, and then at the worst. */
export class Evaluation extends LatestAnswer<Scenario, Evaluated> {
  /** The scenario that the next result will be of, or the latest is. */
  asked = $state.raw<Scenario>();
  readonly #search = new Job<{ readonly of: Evaluated; readonly worstCase: WorstCase | null }>();
  #searchTimer: number | undefined;

  constructor() {
    super(async (scenario, options) => ({
      scenario,
      ...(await workOut('nominalResult', scenario, options)),
    }));
  }

  /** The latest result, with as much as is known of its own worst case. */
  get shown(): ShownResult | undefined {
    if (!this.lastGood) return undefined;
    const { result, driftingPlatformNames: names } = this.lastGood;
    const { result: found, error } = this.#search;
    if (names.length === 0) return withWorstCase(result, null);
    if (found?.of === this.lastGood) return withWorstCase(result, found.worstCase);
    if (error !== undefined) return withFailedSearch(result, names, error);
    return withPendingSearch(result, names, found ? losesVerdict(found.of.result, found.worstCase) : false);
  }

  /** Finishing a draft asks nothing, since its preview had the same inputs. Undefined leaves no result. */
  async follow(scenario: Scenario | undefined): Promise<void> {
    const hasFailed = this.failure !== undefined || this.#search.error !== undefined;
    if (isSameData(scenario, this.asked) && !hasFailed) return;
    this.asked = scenario;
    if (!scenario) {
      this.cancel();
      this.lastGood = this.failure = undefined;
      return;
    }
    this.#stopSearch();
    await this.request(scenario);
    const evaluated = this.lastGood;
    if (evaluated && evaluated.scenario === this.asked && evaluated.driftingPlatformNames.length > 0)
      this.#searchTimer = window.setTimeout(() => void this.#findWorstCase(evaluated), SEARCH_PAUSE_MS);
  }

  override cancel(): void {
    super.cancel();
    this.#stopSearch();
  }

  async #findWorstCase(of: Evaluated): Promise<void> {
    const source = { scenario: of.scenario };
    await this.#search.run(async (call) => ({ of, worstCase: await planner.worstCase({ source }, call) }));
  }

  #stopSearch(): void {
    clearTimeout(this.#searchTimer);
    this.#search.cancel();
    this.#search.error = undefined;
  }
}
