import { InputError, type Problem } from '../../core/errors.ts';
import type { Item, SavedItem } from '../../core/library/item.ts';
import { parseItem } from '../../core/library/parse.ts';
import { planner } from '../client/index.ts';
import { Autosave } from '../state/autosave.svelte.ts';
import { UndoStack } from '../state/undo-stack.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

type Document = Item['document'];

interface Saved {
  readonly id: string;
  readonly revision: number;
  readonly name: string;
}

export function tellOfConflict(name: string, copyName: string): void {
  const message = `“${name}” was changed or deleted elsewhere, and is left as it is. Your version is saved as “${copyName}”.`;
  toasts.show(message, { tone: 'warning' });
}

/** One library item being edited. Each valid edit is saved; one that is not stays on screen to be mended. */
export class ItemEditor {
  /** What the forms show. */
  draft: Item;
  /** The last valid draft. */
  item: Item;
  name: string;
  problems = $state.raw<readonly Problem[]>([]);
  readonly #autosave: Autosave<Item, Saved>;
  readonly #steps = new UndoStack<Item>();

  constructor({ id, revision, ...item }: SavedItem, onSaved: (id: string, idBefore: string) => void) {
    this.draft = $state.raw(item);
    this.item = $state.raw(item);
    this.name = $state(item.document.name);
    this.#autosave = new Autosave<Item, Saved>(
      { id, revision, name: item.document.name },
      (place, edited) => planner.saveLibraryItem({ ...place, item: edited }, { keepalive: true }),
      (saved, before) => {
        if (saved.id !== before.id) tellOfConflict(this.name, saved.name);
        this.takeName(saved.name);
        onSaved(saved.id, before.id);
      },
    );
  }

  get saved(): Saved {
    return this.#autosave.saved;
  }

  get isSaved(): boolean {
    return this.#autosave.isSaved;
  }

  get saveFailure(): string | undefined {
    return this.#autosave.failure;
  }

  get canUndo(): boolean {
    return this.problems.length > 0 || this.#steps.canUndo;
  }

  get canRedo(): boolean {
    return this.#steps.canRedo;
  }

  edit(document: Document, mergeKey?: string): void {
    this.draft = { kind: this.item.kind, document } as Item;
    try {
      parseItem(this.item.kind, document);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problems = error.problems;
      return;
    }
    this.#steps.record(this.item, mergeKey);
    this.#change(this.draft);
  }

  endStep(): void {
    this.#steps.endStep();
  }

  undo(): void {
    this.#change(this.problems.length > 0 ? this.item : this.#steps.undo(this.item));
  }

  redo(): void {
    this.#change(this.#steps.redo(this.item));
  }

  takeName(name: string): void {
    this.name = name;
  }

  flush(): Promise<void> {
    return this.#autosave.flush();
  }

  #change(item: Item | undefined): void {
    if (!item) return;
    this.draft = this.item = item;
    this.problems = [];
    this.#autosave.schedule(item);
  }
}
