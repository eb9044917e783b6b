import { createSubscriber } from 'svelte/reactivity';
import { MOST_COMPARED } from '../../core/study/compare/limits.ts';
import type { ScenarioInfo } from '../../service/saved/entries.ts';
import { planner } from '../client/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';

/** The saved scenarios chosen for comparison, in the order of choosing. The workspace remembers them. */
class ComparisonChoice {
  /** Undefined until the workspace has answered. */
  #chosen = $state.raw<readonly ScenarioInfo[]>();
  /** Reads and writes go in turn, so that a slow answer cannot undo a later choice. */
  #queue: Promise<unknown> = Promise.resolve();
  #choices = 0;
  readonly #loadWhenRead = createSubscriber(() => this.refresh());

  get chosen(): readonly ScenarioInfo[] | undefined {
    this.#loadWhenRead();
    return this.#chosen;
  }

  get ids(): readonly string[] {
    return this.chosen?.map(({ id }) => id) ?? [];
  }

  get isFull(): boolean {
    return this.ids.length >= MOST_COMPARED;
  }

  /** Takes in renamings, edits and deletions. Whatever reads `ids` hears of each. */
  refresh(): void {
    const choices = this.#choices;
    this.#inTurn(async () => {
      const chosen = await planner.comparedScenarios();
      const isNews = JSON.stringify(chosen) !== JSON.stringify(this.#chosen);
      if (isNews && choices === this.#choices) this.#chosen = chosen;
    });
  }

  add(info: ScenarioInfo): void {
    if (!this.isFull && !this.ids.includes(info.id)) this.#choose([...(this.#chosen ?? []), info]);
  }

  remove(id: string): void {
    this.#choose((this.#chosen ?? []).filter((info) => info.id !== id));
  }

  #choose(chosen: readonly ScenarioInfo[]): void {
    this.#chosen = chosen;
    this.#choices++;
    this.#inTurn(() => planner.rememberCompared({ ids: chosen.map(({ id }) => id) }));
  }

  #inTurn(work: () => Promise<unknown>): void {
    this.#queue = this.#queue.then(() => toasts.attempt(work));
  }
}

export const comparison = new ComparisonChoice();
