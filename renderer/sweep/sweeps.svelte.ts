import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { SweepView } from '../../presentation/sweep/view.ts';
import type { SweepInfo } from '../../service/sweeps/store.ts';
import { onBeforeClose, planner } from '../client/index.ts';
import { LatestAnswer } from '../state/latest-answer.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { scenarioOnScreen } from '../state/study-inputs.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { Job } from '../ui/job.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

export type SweepRequest = Pick<SweepInfo, 'name' | 'axes'> & Partial<Pick<SweepInfo, 'metric'>>;

interface SweepRun {
  readonly name: string;
  readonly job: Job<SweepInfo>;
}

/** The open scenario's saved sweeps. It outlives the tab, so a sweep runs on while the user looks elsewhere. */
class Sweeps {
  /** How each sweep was last looked at, by its id. */
  readonly views = new SvelteMap<string, SweepView>();
  /** By scenario id. */
  readonly #chosenIds = new SvelteMap<string, string>();
  /** The latest of each scenario, by its id. */
  readonly #runs = new SvelteMap<string, SweepRun>();
  readonly #listing = new LatestAnswer(async (asked: { scenarioId: string; stamp: unknown }) => ({
    ...asked,
    items: await planner.listSweeps({ scenarioId: asked.scenarioId }),
  }));

  /** Undefined until they have been read. */
  readonly items: readonly SweepInfo[] | undefined = $derived(
    this.#listing.lastGood?.scenarioId === session.id ? this.#listing.lastGood?.items : undefined,
  );
  readonly failure: string | undefined = $derived(this.#listing.failure);
  readonly chosen: SweepInfo | undefined = $derived(
    this.items?.find(({ id }) => id === this.#chosenIds.get(session.id ?? '')) ?? this.items?.[0],
  );

  readonly latestRun: SweepRun | undefined = $derived(this.#runs.get(session.id ?? ''));

  get isAnyRunning(): boolean {
    return [...this.#runs.values()].some(({ job }) => job.running);
  }

  /** In an effect, this runs again for another scenario and after any write to the workspace. */
  async refresh(): Promise<void> {
    const [scenarioId, stamp] = [session.id, workspace.stamp];
    if (scenarioId !== undefined) await untrack(() => this.#listing.request({ scenarioId, stamp }));
  }

  choose(id: string, scenarioId = session.id): void {
    if (scenarioId !== undefined) this.#chosenIds.set(scenarioId, id);
  }

  /** Sweeps the scenario as it is on screen. */
  async run({ name, axes, metric }: SweepRequest, replaces?: string): Promise<SweepInfo | undefined> {
    const [scenarioId, scenario] = [session.id, scenarioOnScreen()];
    if (scenarioId === undefined) return undefined;
    const job = new Job<SweepInfo>();
    this.#runs.set(scenarioId, { name, job });
    const request = { source: { scenario }, scenarioId, name, axes, metric, replaces, yieldsName: true };
    const made = await job.run((options) => planner.createSweep(request, options));
    if (made) this.choose(made.id, scenarioId);
    if (scenarioId !== session.id) {
      const sweep = `The sweep “${name}” of “${scenario.name}”`;
      if (job.error !== undefined) toasts.error(`${sweep} failed. ${job.error}`);
      else if (made && replaces === undefined) toasts.show(`${sweep} is finished.`);
    }
    await this.refresh();
    return made;
  }

  async rerun(old: SweepInfo): Promise<void> {
    const scenarioId = session.id;
    const made = await this.run(old, old.id);
    if (!made) return;
    const view = this.views.get(old.id);
    if (view) this.views.set(made.id, { ...view, hop: null });
    const undo = async (): Promise<void> => {
      await planner.deleteSweep({ id: made.id });
      await this.#undelete(old.id, scenarioId);
    };
    toasts.show(`Ran “${made.name}” again.`, { action: { label: 'Undo', run: undo } });
  }

  async rename(id: string, name: string): Promise<void> {
    await planner.renameSweep({ id, name });
    await this.refresh();
  }

  async delete({ id, name }: SweepInfo): Promise<void> {
    const scenarioId = session.id;
    await planner.deleteSweep({ id });
    await this.refresh();
    toasts.show(`Deleted the sweep “${name}”.`, {
      action: { label: 'Undo', run: () => this.#undelete(id, scenarioId) },
    });
  }

  async #undelete(id: string, scenarioId: string | undefined): Promise<void> {
    await planner.undeleteSweep({ id });
    this.choose(id, scenarioId);
    await this.refresh();
  }
}

export const sweeps = new Sweeps();

// A sweep is saved whole or not at all. A browser asks on `beforeunload`, and the desktop app when a save fails.
addEventListener('beforeunload', (event) => {
  if (sweeps.isAnyRunning) event.preventDefault();
});
onBeforeClose(() => {
  if (sweeps.isAnyRunning) throw new Error('A sweep is still running.');
});
