import { SvelteSet } from 'svelte/reactivity';
import { InputError, type Problem } from '../../core/errors.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Result } from '../../core/scenario/result.ts';
import { UPPER_AIR_ID, type Scenario } from '../../core/scenario/scenario.ts';
import type { ScenarioInfo } from '../../service/saved/entries.ts';
import { planner } from '../client/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { Autosave } from './autosave.svelte.ts';
import { Evaluation, type Evaluated } from './evaluation.svelte.ts';
import { scenarioList } from './scenario-list.svelte.ts';
import { UndoStack } from './undo-stack.svelte.ts';
import { view } from './view.svelte.ts';

function problemsOf(scenario: Scenario): readonly Problem[] {
  try {
    parseScenario(scenario);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.length > 0 ? error.problems : [{ path: '', message: error.message }];
  }
}

function holds({ nodes, hops, upperAir }: Scenario, id: string): boolean {
  return id === UPPER_AIR_ID ? upperAir !== undefined : [...nodes, ...hops].some((part) => part.id === id);
}

/** The scenario that is open in this window. */
class Session {
  /** The last valid one; undefined while none is open. */
  scenario = $state.raw<Scenario>();
  /** Fields whose text is not a usable value. */
  readonly badFields = new SvelteSet<string>();
  /** Set when a stale save has gone to a copy: the scenario that was changed elsewhere. */
  conflict = $state.raw<ScenarioInfo>();
  /** Rises each time another scenario is opened. */
  openings = $state(0);
  /** An edit that is not valid as a whole. It is kept, so that any of the inputs involved can mend it. */
  #refused = $state.raw<{ readonly scenario: Scenario; readonly problems: readonly Problem[] }>();
  #selectedId = $state<string | null>(null);
  #autosave = $state.raw<Autosave<Scenario, ScenarioInfo>>();
  #evaluation = $state.raw(new Evaluation());
  #latestLoad = 0;
  readonly #steps = new UndoStack<Scenario>();

  readonly id: string | undefined = $derived(this.#autosave?.saved.id);
  /** What the forms show and edit: the scenario, with any edit that has been refused. */
  readonly draft: Scenario | undefined = $derived(this.#refused?.scenario ?? this.scenario);
  readonly problems: readonly Problem[] = $derived(this.#refused?.problems ?? []);
  /** Just after an edit the result is a moment behind `scenario`; this pair always agrees. */
  readonly evaluated: Evaluated | undefined = $derived(this.#evaluation.lastGood);
  readonly result: Result | undefined = $derived(this.evaluated?.result);
  readonly evaluationFailure: string | undefined = $derived(this.#evaluation.failure);
  /** The result does not answer to the inputs on screen: one is wrong, or the work is taking a while. */
  readonly isStale: boolean = $derived(
    this.problems.length > 0 ||
      this.badFields.size > 0 ||
      this.evaluationFailure !== undefined ||
      this.#evaluation.isLagging,
  );
  readonly isSaved: boolean = $derived(this.#autosave?.isSaved ?? true);
  readonly saveFailure: string | undefined = $derived(this.#autosave?.failure);
  readonly canUndo: boolean = $derived(this.#refused !== undefined || this.#steps.canUndo);
  readonly canRedo: boolean = $derived(this.#steps.canRedo);
  /** A node's or hop's id, `UPPER_AIR_ID`, or null for the scenario itself. */
  readonly selectedId: string | null = $derived(
    this.#selectedId !== null && this.draft && holds(this.draft, this.#selectedId) ? this.#selectedId : null,
  );

  select(id: string | null): void {
    this.#selectedId = id;
  }

  /** Validates, recomputes and saves, and says whether the edit was valid. The name changes only by `rename`. */
  edit(next: Scenario, mergeKey?: string): boolean {
    if (!this.scenario) return false;
    const problems = problemsOf(next);
    this.#refused = problems.length > 0 ? { scenario: next, problems } : undefined;
    if (this.#refused) return false;
    if (JSON.stringify(next) === JSON.stringify(this.scenario)) return true;
    this.#steps.record(this.scenario, mergeKey);
    this.#change(next);
    return true;
  }

  /** The next edit is a new step to undo, whatever its merge key. */
  endStep(): void {
    this.#steps.endStep();
  }

  undo(): void {
    if (this.#refused) this.#refused = undefined;
    else this.#change(this.scenario && this.#steps.undo(this.scenario));
  }

  redo(): void {
    this.#change(this.scenario && this.#steps.redo(this.scenario));
  }

  /** Resolves once every edit is saved, and rejects if one cannot be. */
  async flush(): Promise<void> {
    await this.#autosave?.flush();
  }

  /** Rejects, and leaves the open scenario on screen, if that has edits that cannot be saved. */
  async open(id: string): Promise<void> {
    await this.flush();
    this.#latestLoad++;
    const isOther = id !== this.id;
    const scenario = await this.#load(id, isOther);
    if (!scenario) return;
    view.showsLibrary = false;
    if (!isOther) return;
    this.openings++;
    this.conflict = undefined;
    const isStated = scenario.hops.every(({ mode }) => mode === 'stated');
    if (isStated && view.tab === 'route') view.tab = 'budget';
    this.#selectedId = isStated ? (scenario.hops.find(({ kind }) => kind === 'optical')?.id ?? null) : null;
  }

  async createAndOpen(scenario: Scenario): Promise<void> {
    await this.flush();
    const { id } = await planner.createScenario({ source: { scenario } });
    await Promise.all([this.open(id), scenarioList.find('')]);
  }

  async rename(id: string, name: string): Promise<void> {
    const renamed = await planner.renameScenario({ id, name });
    if (id === this.id) this.#takeName(renamed.name);
    await scenarioList.refresh();
  }

  /** Follows what another window or the command line has done. Unsaved edits are left for their save to settle. */
  async catchUp(): Promise<'deleted' | 'changed' | undefined> {
    const autosave = this.#autosave;
    if (!autosave) return undefined;
    const { saved } = autosave;
    const isUntouched = () => autosave === this.#autosave && autosave.saved === saved && autosave.isSaved;
    const stored = await planner.scenarioInfo({ id: saved.id });
    if (!isUntouched()) return undefined;
    if (!stored) return 'deleted';
    if (stored.revision !== saved.revision) return (await this.#load(saved.id, false)) && 'changed';
    this.#takeName(stored.name);
    if (this.scenario && this.evaluationFailure) await this.#evaluation.request(this.scenario);
    return undefined;
  }

  close(): void {
    this.#latestLoad++;
    this.#steps.clear();
    this.scenario = this.#refused = this.#autosave = this.conflict = undefined;
    this.#evaluation = new Evaluation();
  }

  /** Shows the scenario and its result together. Gives undefined if a later load or an edit has overtaken it. */
  async #load(id: string, isOther: boolean): Promise<Scenario | undefined> {
    const load = this.#latestLoad;
    const before = this.scenario;
    const { scenario, ...saved } = await planner.openScenario({ id });
    const evaluation = new Evaluation();
    await evaluation.request(scenario);
    await this.flush();
    if (load !== this.#latestLoad || (!isOther && this.scenario !== before)) return undefined;
    if (isOther) this.#steps.clear();
    else if (before && saved.revision !== this.#autosave?.saved.revision) this.#steps.record(before);
    this.scenario = scenario;
    this.#refused = undefined;
    this.#evaluation = evaluation;
    this.#autosave = new Autosave<Scenario, ScenarioInfo>(
      saved,
      (place, edited) => planner.saveScenario({ ...place, scenario: edited }, { keepalive: true }),
      (now, earlier) => this.#onSaved(now, earlier),
    );
    return scenario;
  }

  #change(next: Scenario | undefined): void {
    if (!next || !this.scenario) return;
    const { name } = this.scenario;
    this.scenario = next.name === name ? next : { ...next, name };
    this.#refused = undefined;
    void this.#evaluation.request(this.scenario);
    this.#autosave?.schedule(this.scenario);
  }

  #takeName(name: string): void {
    if (!this.scenario || this.scenario.name === name) return;
    this.scenario = { ...this.scenario, name };
    void this.#evaluation.request(this.scenario);
  }

  #onSaved(saved: ScenarioInfo, before: ScenarioInfo): void {
    scenarioList.update(saved);
    if (saved.id === before.id) return;
    this.#takeName(saved.name);
    this.conflict = before;
    void toasts.attempt(() => scenarioList.refresh());
  }
}

export const session = new Session();
