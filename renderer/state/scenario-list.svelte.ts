import type { ScenarioInfo } from '../../service/saved/entries.ts';
import { planner } from '../client/index.ts';

const PAGE_SIZE = 100;

/** The saved scenarios that match the search, by name, as far as the user has scrolled. */
class ScenarioList {
  items = $state.raw<readonly ScenarioInfo[]>([]);
  /** How many match, on all pages together. */
  total = $state(0);
  search = $state('');
  #limit = PAGE_SIZE;
  #latestRequest = 0;
  /** Ids whose outcome has been asked for, so that one which has none is not asked for again and again. */
  #refreshed: readonly string[] = [];

  async refresh(): Promise<void> {
    const request = ++this.#latestRequest;
    const { items, total } = await planner.listScenarios({ search: this.search, limit: this.#limit });
    if (request !== this.#latestRequest) return;
    this.items = items;
    this.total = total;
    this.#refreshOutcomes();
  }

  find(search: string): Promise<void> {
    this.search = search;
    this.#limit = PAGE_SIZE;
    return this.refresh();
  }

  showMore(): Promise<void> {
    this.#limit = this.items.length + PAGE_SIZE;
    return this.refresh();
  }

  /** Shows a change that this window made, without asking for the list again. */
  update(info: ScenarioInfo): void {
    this.items = this.items.map((item) => (item.id === info.id ? info : item));
  }

  /** The new outcomes arrive as any other change to the workspace does. Until then, or if it fails, none is shown. */
  #refreshOutcomes(): void {
    const ids = this.items
      .filter(({ id, outcome, isUnfinished }) => !outcome && !isUnfinished && !this.#refreshed.includes(id))
      .map(({ id }) => id);
    if (ids.length === 0) return;
    this.#refreshed = [...this.#refreshed, ...ids];
    planner.refreshOutcomes({ ids }).catch(() => undefined);
  }
}

export const scenarioList = new ScenarioList();
