import { SvelteSet } from 'svelte/reactivity';
import type { Problem } from '../../core/errors.ts';
import { isSameData } from '../../core/scenario/changes.ts';
import { firstRefused, type Draft, type DraftProps } from '../ui/field.ts';
import { Autosave, type Revised, type SavePlace } from './autosave.svelte.ts';
import { warnOfValuesLeftBehind } from './look-ups.ts';
import { UndoStack } from './undo-stack.svelte.ts';

interface Named {
  readonly name: string;
}

export interface Stored<Document, Saved> {
  readonly saved: Saved;
  readonly document: Document;
}

/** Where documents of one sort are kept, and what makes one finished. */
export interface Store<Document extends Named, Saved extends Revised> {
  /** Undefined once it has been deleted. */
  readonly read: (id: string) => Promise<Stored<Document, Saved> | undefined>;
  readonly save: (place: SavePlace, document: Document, saved: Saved) => Promise<Saved>;
  /** The values that cannot go together. Throws if the document is not even fit to be stored. */
  readonly clashesIn: (document: Document, saved: Saved) => readonly Problem[];
  /** With the values of moved stations looked up, as `save` stores it. The very same document if none is due. */
  readonly settle: (document: Document) => Promise<Document>;
  /** The id differs from before if a stale save has gone to a copy. */
  readonly onSaved: (saved: Saved, before: Saved) => void;
  /** The document, or the preview of a draft, has changed. */
  readonly onChange?: () => void;
}

interface Version<Document> {
  readonly document: Document;
  readonly clashes: readonly Problem[];
}

/** What has become of a document elsewhere. It is `unknown` while edits made here are unsaved. */
export type OutsideChange = 'same' | 'changed' | 'deleted' | 'unknown';

/**
 * One scenario or library item being edited. Every finished edit is stored, even one whose values clash.
 * It outlives the view that made it, so it has getters: a `$derived` would stop with that view.
 */
export class Editor<Document extends Named, Saved extends Revised> {
  /** The fields that hold text which has not been taken. */
  readonly drafts = new SvelteSet<Draft>();
  #stored: Version<Document>;
  #preview = $state.raw<Version<Document>>();
  #autosave: Autosave<Document, Saved>;
  #isSettling = false;
  readonly #store: Store<Document, Saved>;
  readonly #steps = new UndoStack<Document>();

  constructor(store: Store<Document, Saved>, { saved, document }: Stored<Document, Saved>) {
    this.#store = store;
    this.#autosave = $state.raw(this.#autosaveFrom(saved));
    this.#stored = $state.raw(this.#versionOf(document));
  }

  /** With every finished edit. */
  get document(): Document {
    return this.#stored.document;
  }

  /** As `document`, with the value that is being typed. */
  get preview(): Document {
    return (this.#preview ?? this.#stored).document;
  }

  /** The clashes of `preview`. */
  get problems(): readonly Problem[] {
    return (this.#preview ?? this.#stored).clashes;
  }

  get isUnfinished(): boolean {
    return this.#stored.clashes.length > 0;
  }

  /** What figures can be worked out from: the preview or, if only that has a clash, the document. */
  get computable(): Document | undefined {
    return [this.#preview, this.#stored].find((version) => version?.clashes.length === 0)?.document;
  }

  get isTyping(): boolean {
    return this.#preview !== undefined;
  }

  get hasRefusedText(): boolean {
    return firstRefused(this.drafts) !== undefined;
  }

  get saved(): Saved {
    return this.#autosave.saved;
  }

  get isSaved(): boolean {
    return this.#autosave.isSaved && !this.isTyping;
  }

  get saveFailure(): string | undefined {
    return this.#autosave.failure;
  }

  get canUndo(): boolean {
    return this.drafts.size > 0 || this.#steps.canUndo;
  }

  get canRedo(): boolean {
    return this.#steps.canRedo;
  }

  /** The props of a field whose value `change` puts into the document. */
  field<Value>(change: (document: Document, value: Value) => Document): Required<DraftProps<Value>> {
    return {
      drafts: this.drafts,
      onchange: (value) => this.edit(change(this.document, value)),
      onpreview: (value) => {
        this.#preview = value === undefined ? undefined : this.#versionOf(change(this.document, value));
        this.#store.onChange?.();
      },
    };
  }

  /** One step to undo, or part of one if the edit before had the same `mergeKey`. It cannot rename. */
  edit(next: Document, mergeKey?: string): void {
    const before = this.document;
    if (isSameData({ ...next, name: before.name }, before)) return;
    this.#change(next, mergeKey !== undefined);
    this.#steps.record(before, mergeKey);
    warnOfValuesLeftBehind(this, before);
  }

  /** The next edit is a new step to undo, whatever its merge key. */
  endStep(): void {
    this.#steps.endStep();
  }

  /** Text that has not been taken is the first thing to go. */
  undo(): void {
    const [before, draft] = [this.document, [...this.drafts].at(-1)];
    // One that is previewed becomes a step first, so that it can be redone.
    if (this.isTyping) draft?.finish();
    draft?.discard();
    if (draft && this.document === before) return;
    const earlier = this.#steps.undo(this.document);
    if (earlier) this.#change(earlier);
  }

  redo(): void {
    this.finishDrafts();
    const later = this.#steps.redo(this.document);
    if (later) this.#change(later);
  }

  finishDrafts(): void {
    for (const draft of [...this.drafts]) draft.finish();
  }

  /** Finishes any draft. Resolves once every edit is saved, and rejects if one cannot be. */
  flush(): Promise<void> {
    this.finishDrafts();
    return this.#autosave.flush();
  }

  takeName(name: string): void {
    if (name === this.document.name) return;
    this.#stored = { ...this.#stored, document: { ...this.document, name } };
    this.#store.onChange?.();
  }

  /** Follows what was done elsewhere, as a step to undo. While edits made here are unsaved, it does nothing. */
  async catchUp(): Promise<OutsideChange> {
    const { saved, isSaved } = this;
    if (!isSaved) return 'unknown';
    const now = await this.#store.read(saved.id);
    if (!this.isSaved || this.saved !== saved) return 'unknown';
    if (!now) return 'deleted';
    if (now.saved.revision === saved.revision && now.saved.checksum === saved.checksum) {
      this.takeName(now.saved.name);
      return 'same';
    }
    if (!isSameData(now.document, this.document)) this.#steps.record(this.document);
    this.#autosave = this.#autosaveFrom(now.saved);
    this.#stored = this.#versionOf(now.document);
    this.#store.onChange?.();
    return 'changed';
  }

  #versionOf(document: Document): Version<Document> {
    return { document, clashes: this.#store.clashesIn(document, this.saved) };
  }

  #change(next: Document, isGesture = false): void {
    const { name } = this.document;
    this.#stored = this.#versionOf(next.name === name ? next : { ...next, name });
    this.#autosave.schedule(this.document, isGesture);
    this.#store.onChange?.();
    void this.#settle();
  }

  /**
   * Completes the last edit with what it left to be looked up. That is no step to undo, and needs no save of its own.
   * An answer about an earlier version is dropped. If the Planner cannot be reached, the next good save asks again.
   */
  async #settle(): Promise<void> {
    if (this.#isSettling) return;
    this.#isSettling = true;
    const asked = this.document;
    const answer = await this.#store.settle(asked).catch(() => asked);
    this.#isSettling = false;
    if (this.document !== asked) return this.#settle();
    if (answer === asked) return;
    this.#stored = this.#versionOf(answer);
    this.#store.onChange?.();
  }

  #autosaveFrom(saved: Saved): Autosave<Document, Saved> {
    return new Autosave<Document, Saved>(
      saved,
      (place, document) => this.#store.save(place, document, saved),
      (now, before) => {
        const { name } = this.document;
        if (now.id !== before.id) this.takeName(now.name);
        this.#store.onSaved(now, { ...before, name });
        void this.#settle();
      },
    );
  }
}

const MOST_EDITORS_KEPT = 20;

/** The editors of one store. Each is kept for a while, so that Undo outlasts a visit to another document. */
export class Editors<Document extends Named, Saved extends Revised> {
  readonly #store: Store<Document, Saved>;
  #kept: readonly Editor<Document, Saved>[] = [];

  constructor(store: Store<Document, Saved>) {
    this.#store = store;
  }

  /** With the document as it is stored now. Undefined if it has been deleted. */
  async of(id: string): Promise<Editor<Document, Saved> | undefined> {
    const find = () => this.#kept.find(({ saved }) => saved.id === id);
    let editor = find();
    if (!editor) {
      const stored = await this.#store.read(id);
      editor = stored && (find() ?? new Editor(this.#store, stored));
    } else if ((await editor.catchUp()) === 'deleted') return undefined;
    if (editor)
      this.#kept = [...this.#kept.filter((other) => other !== editor), editor].slice(-MOST_EDITORS_KEPT);
    return editor;
  }
}
