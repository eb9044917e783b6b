import type { Item, Kind } from '../../core/library/item.ts';
import { itemClashes, parseUnfinishedItem } from '../../core/library/parse.ts';
import { hasDueValues } from '../../core/scenario/site-values.ts';
import type { ItemInfo } from '../../service/library/entries.ts';
import { onBeforeClose, planner, type StagedFile } from '../client/index.ts';
import { Editors, type Editor } from '../state/editor.svelte.ts';
import { view } from '../state/view.svelte.ts';
import type { Choice } from '../ui/combobox.ts';
import { toasts } from '../ui/toasts.svelte.ts';

export type ItemEditor = Editor<Item['document'], ItemInfo>;

/** What a field that searches the library holds. Text that fits no item has no kind. */
export type ItemChoice = Choice & { readonly kind?: Kind };

export function tellOfConflict(name: string, copyName: string): void {
  const message = `“${name}” was changed or deleted elsewhere, and is left as it is. Your version is saved as “${copyName}”.`;
  toasts.show(message, { tone: 'warning' });
}

/** Where the window is in the library. It outlasts the view, and so does any edit still to be saved. */
class LibraryState {
  kind = $state<Kind>('station');
  /** Undefined stands for the first in the list. */
  itemId = $state<string>();
  /** Whatever shows a part of the library reads it again when this changes. */
  version = $state(0);
  editor = $state.raw<ItemEditor>();
  /** While a modem table is being edited, it takes the files that are dropped. */
  takeModemFiles: ((files: readonly StagedFile[]) => Promise<void>) | undefined;
  #latestLoad = 0;
  readonly #editors = new Editors<Item['document'], ItemInfo>({
    async read(id) {
      const opened = await planner.openLibraryItem({ id });
      if (!opened) return undefined;
      const { document, ...saved } = opened;
      return { saved, document };
    },
    save: (place, document, { kind }) =>
      planner.saveLibraryItem(
        { ...place, item: { kind, document }, mayBeUnfinished: true },
        { keepalive: true },
      ),
    clashesIn: (document, { kind }) => itemClashes(parseUnfinishedItem(kind, document)),
    settle: async (document) =>
      hasDueValues(document) ? planner.settleLibraryStation({ station: document }) : document,
    onSaved: (saved, before) => this.#onSaved(saved, before),
  });

  /** Call after anything in the library has changed. */
  refresh(): void {
    this.version++;
  }

  show(kind: Kind, id?: string): void {
    this.kind = kind;
    this.itemId = id;
    view.showsLibrary = true;
  }

  /** Brings up an item as it is now stored. Rejects, and leaves the last one up, if that has edits that cannot be saved. */
  async load(id: string | undefined): Promise<void> {
    const load = ++this.#latestLoad;
    const leaving = this.editor?.saved.id === id ? undefined : this.editor;
    await leaving?.flush();
    const editor = id === undefined ? undefined : await this.#editors.of(id);
    await leaving?.flush();
    if (load !== this.#latestLoad) return;
    if (!editor) this.itemId = undefined;
    this.editor = editor;
  }

  /** A stale edit is saved as a copy, and the view follows it there. */
  #onSaved(saved: ItemInfo, before: ItemInfo): void {
    if (saved.id !== before.id) {
      tellOfConflict(before.name, saved.name);
      if ((this.itemId ?? before.id) === before.id) this.itemId = saved.id;
    }
    this.refresh();
  }
}

export const library = new LibraryState();

onBeforeClose(() => library.editor?.flush());
