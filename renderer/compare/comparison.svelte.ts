import { createSubscriber } from 'svelte/reactivity';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { MOST_COMPARED } from '../../core/study/compare.ts';
import type { ScenarioInfo } from '../../service/saved/entries.ts';
import type { ScenarioSource } from '../../service/methods/scenario-source.ts';
import { planner } from '../client/index.ts';
import { session } from '../state/session.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { watch } from '../ui/watch.svelte.ts';

/** The saved scenarios chosen for comparison, in the order of choosing. The workspace remembers them. */
class ComparisonChoice {
  /** Undefined until the workspace has answered. */
  #chosen = $state.raw<readonly ScenarioInfo[]>();
  /** Reads and writes go in turn, so that a slow answer cannot undo a later choice. */
  #queue: Promise<unknown> = Promise.resolve();
  #choices = 0;
  /** For as long as a view reads the choice, it follows whatever is saved, here or elsewhere. */
  readonly #loadWhenRead = createSubscriber(() =>
    $effect.root(() =>
      watch(
        () => workspace.stamp,
        () => this.#refresh(),
      ),
    ),
  );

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

  /** Changes when a scenario is chosen or left out, or when one that is not open is saved or renamed. */
  get edition(): string {
    const versions = this.chosen?.map(({ id, name, checksum }) =>
      id === session.id ? [id] : [id, name, checksum],
    );
    return JSON.stringify(versions ?? []);
  }

  #refresh(): void {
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

/** The open scenario goes as `open` gives it, saved or not, and the others as they are saved. */
export function sourcesOf(ids: readonly string[], open: () => Scenario | undefined): ScenarioSource[] {
  return ids.map((id) => {
    const scenario = id === session.id ? open() : undefined;
    return scenario ? { scenario } : { id };
  });
}
