import type { Kind } from '../../core/library/item.ts';
import { onBeforeClose, planner } from '../client/index.ts';
import { view } from '../state/view.svelte.ts';
import { ItemEditor } from './item-editor.svelte.ts';

/** Where the window is in the library. It outlasts the view, and so does any edit still to be saved. */
class LibraryState {
  kind = $state<Kind>('station');
  /** Undefined stands for the first in the list. */
  itemId = $state<string>();
  /** Whatever shows a part of the library reads it again when this changes. */
  version = $state(0);
  editor = $state.raw<ItemEditor>();
  #latestLoad = 0;

  /** Call after anything in the library has changed. */
  refresh(): void {
    this.version++;
  }

  show(kind: Kind, id?: string): void {
    this.kind = kind;
    this.itemId = id;
    view.showsLibrary = true;
  }

  /** Brings the editor to an item as it is now stored. Rejects, and leaves it be, if it has edits that cannot be saved. */
  async load(id: string | undefined): Promise<void> {
    const load = ++this.#latestLoad;
    const { editor } = this;
    const before = editor?.saved;
    const isSame = before?.id === id;
    if (!isSame) await editor?.flush();
    const [item] = id === undefined ? [] : await planner.getLibraryItems({ ids: [id] });
    if (!isSame) await editor?.flush();
    if (load !== this.#latestLoad) return;
    if (editor && isSame) {
      // An edit made meanwhile is left for its save to settle.
      if (!editor.isSaved || editor.saved !== before) return;
      if (item?.revision === editor.saved.revision) {
        editor.takeName(item.document.name);
        return;
      }
    }
    if (!item) this.itemId = undefined;
    this.editor = item && new ItemEditor(item, (savedId, idBefore) => this.#onSaved(savedId, idBefore));
  }

  /** A stale edit is saved as a copy, and the view follows it there. */
  #onSaved(savedId: string, idBefore: string): void {
    if (savedId !== idBefore && (this.itemId ?? idBefore) === idBefore) this.itemId = savedId;
    this.refresh();
  }
}

export const library = new LibraryState();

onBeforeClose(() => library.editor?.flush());
