import { InputError, type Problem } from '../../core/errors.ts';
import { parseUnfinished } from '../../core/scenario/parse.ts';
import { physicalProblems } from '../../core/scenario/physical-rules.ts';
import type { NominalResult } from '../../core/engine/result.ts';
import { UPPER_AIR_ID, type Scenario } from '../../core/scenario/scenario.ts';
import type { ShownResult } from '../../presentation/views/worst-case.ts';
import type { ScenarioInfo } from '../../service/saved/entries.ts';
import { planner } from '../client/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { Editors, type Editor, type OutsideChange } from './editor.svelte.ts';
import { Evaluation, type Evaluated } from './evaluation.svelte.ts';
import { settled } from './look-ups.ts';
import { scenarioList } from './scenario-list.svelte.ts';
import { view } from './view.svelte.ts';

export type ScenarioEditor = Editor<Scenario, ScenarioInfo>;

/** A scenario that takes longer opens without its figures, which follow. */
const FIRST_RESULT_MS = 500;

function holds({ nodes, hops, upperAir }: Scenario, id: string): boolean {
  return id === UPPER_AIR_ID ? upperAir !== undefined : [...nodes, ...hops].some((part) => part.id === id);
}

/** The scenario that is open in this window, with its result. */
class Session {
  editor = $state.raw<ScenarioEditor>();
  /** Set when a stale save has gone to a copy: the scenario that was changed elsewhere. */
  conflict = $state.raw<ScenarioInfo>();
  /** Rises each time another scenario is opened. */
  openings = $state(0);
  #selectedId = $state<string | null>(null);
  #evaluation = $state.raw(new Evaluation());
  #latestOpening = 0;
  readonly #editors = new Editors<Scenario, ScenarioInfo>({
    async read(id) {
      if (!(await planner.scenarioInfo({ id }))) return undefined;
      const { scenario, ...saved } = await planner.openScenario({ id });
      return { saved, document: scenario };
    },
    save: (place, scenario) =>
      planner.saveScenario({ ...place, scenario, mayBeUnfinished: true }, { keepalive: true }),
    clashesIn: (scenario) => physicalProblems(parseUnfinished(scenario)),
    settle: settled,
    onSaved: (saved, before) => this.#onSaved(saved, before),
    onChange: () => this.#evaluate(),
  });

  readonly id: string | undefined = $derived(this.editor?.saved.id);
  /** With every finished edit, so it may be unfinished. Undefined while none is open. */
  readonly scenario: Scenario | undefined = $derived(this.editor?.document);
  /** As `scenario`, with the value that is being typed. */
  readonly preview: Scenario | undefined = $derived(this.editor?.preview);
  /** The clashes of `preview`. */
  readonly problems: readonly Problem[] = $derived(this.editor?.problems ?? []);
  readonly isUnfinished: boolean = $derived(this.editor?.isUnfinished ?? false);
  /** Just after a key the result is a moment behind; this pair always agrees. An unfinished scenario has none. */
  readonly evaluated: Evaluated | undefined = $derived(this.#evaluation.lastGood);
  readonly result: NominalResult | undefined = $derived(this.evaluated?.result);
  /** As `result`, with its worst case and the warnings about that. It changes again when the search ends. */
  readonly shownResult: ShownResult | undefined = $derived(this.#evaluation.shown);
  readonly askedScenario: Scenario | undefined = $derived(this.#evaluation.asked);
  readonly isEvaluating: boolean = $derived(this.#evaluation.isPending);
  readonly evaluationFailure: string | undefined = $derived(this.#evaluation.failure);
  /** The result does not answer to the inputs on screen: one is wrong, or the work is taking a while. */
  readonly isStale: boolean = $derived(
    this.problems.length > 0 ||
      this.editor?.hasRefusedText === true ||
      this.evaluationFailure !== undefined ||
      this.#evaluation.isLagging,
  );
  /** A node's or hop's id, `UPPER_AIR_ID`, or null for the scenario itself. */
  readonly selectedId: string | null = $derived(
    this.#selectedId !== null && this.scenario && holds(this.scenario, this.#selectedId)
      ? this.#selectedId
      : null,
  );

  select(id: string | null): void {
    this.#selectedId = id;
  }

  /** Stores and recomputes. The name changes only by `rename`. */
  edit(next: Scenario, mergeKey?: string): void {
    this.editor?.edit(next, mergeKey);
  }

  /** The next edit is a new step to undo, whatever its merge key. */
  endStep(): void {
    this.editor?.endStep();
  }

  /** Changes a saved scenario, open or not, as one step to undo. */
  async amend(
    id: string,
    change: (scenario: Scenario) => Scenario,
  ): Promise<{ was: Scenario; is: Scenario }> {
    const editor = await this.#editorOf(id);
    const [was, is] = [editor.document, change(editor.document)];
    editor.edit(is);
    await editor.flush();
    return { was, is };
  }

  /** Finishes any draft. Resolves once every edit is saved, and rejects if one cannot be. */
  async flush(): Promise<void> {
    await this.editor?.flush();
  }

  /** Rejects, and leaves the open scenario on screen, if that has edits that cannot be saved. */
  async open(id: string): Promise<void> {
    const opening = ++this.#latestOpening;
    await this.flush();
    const editor = await this.#editorOf(id);
    const evaluation = editor === this.editor ? this.#evaluation : new Evaluation();
    const timeout = new Promise((resolve) => setTimeout(resolve, FIRST_RESULT_MS));
    await Promise.race([evaluation.follow(editor.computable), timeout]);
    await this.flush();
    if (opening !== this.#latestOpening) return;
    view.showsLibrary = false;
    if (editor === this.editor) return;
    this.#show(editor, evaluation);
    const { hops } = editor.document;
    const isStated = hops.every(({ mode }) => mode === 'stated');
    if (isStated && view.tab === 'route') view.tab = 'budget';
    this.#selectedId = isStated ? (hops.find(({ kind }) => kind === 'optical')?.id ?? null) : null;
  }

  async createAndOpen(scenario: Scenario): Promise<void> {
    await this.flush();
    const { id } = await planner.createScenario({ source: { scenario } });
    await Promise.all([this.open(id), scenarioList.find('')]);
  }

  async rename(id: string, name: string): Promise<void> {
    const renamed = await planner.renameScenario({ id, name });
    if (id === this.id) this.editor?.takeName(renamed.name);
    await scenarioList.refresh();
  }

  /** Follows what another window or the command line has done, and tries a failed evaluation again. */
  async catchUp(): Promise<OutsideChange> {
    const { editor } = this;
    const change = (await editor?.catchUp()) ?? 'same';
    this.#evaluate();
    return editor === this.editor ? change : 'unknown';
  }

  close(): void {
    this.#latestOpening++;
    this.#show(undefined, new Evaluation());
  }

  async #editorOf(id: string): Promise<ScenarioEditor> {
    const editor = await this.#editors.of(id);
    if (!editor) throw new InputError('That scenario is no longer in the workspace.');
    return editor;
  }

  #show(editor: ScenarioEditor | undefined, evaluation: Evaluation): void {
    this.#evaluation.cancel();
    this.#evaluation = evaluation;
    this.editor = editor;
    this.conflict = undefined;
    this.openings++;
    this.#evaluate();
  }

  #evaluate(): void {
    void this.#evaluation.follow(this.editor?.computable);
  }

  #onSaved(saved: ScenarioInfo, before: ScenarioInfo): void {
    scenarioList.update(saved);
    if (saved.id === before.id) return;
    this.conflict = before;
    void toasts.attempt(() => scenarioList.refresh());
  }
}

export const session = new Session();
