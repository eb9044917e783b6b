import { countOf } from '../../core/notation/display.ts';
import type { Item, Kind, SavedItem } from '../../core/library/item.ts';
import { newItem } from '../../core/library/presets.ts';
import type { ModemTable } from '../../core/scenario/scenario.ts';
import { pickFiles, planner, release, saveFile, type StagedFile } from '../client/index.ts';
import { announceImport, changingWorkspace } from './undo-import.ts';
import type { TakeBack } from '../state/edits.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { library, tellOfConflict } from './library-state.svelte.ts';

function offerUndo(message: string, undo: () => Promise<unknown>): void {
  toasts.show(message, { action: { label: 'Undo', run: () => changingWorkspace(undo) } });
}

export async function createItem(kind: Exclude<Kind, 'modem'>, name: string): Promise<void> {
  const { id } = await changingWorkspace(() => planner.createLibraryItem({ item: newItem(kind, name) }));
  library.show(kind, id);
}

export async function importModemTable(table: ModemTable): Promise<void> {
  const { importId, item } = await changingWorkspace(() =>
    planner.importModemTable({ label: table.name, table }),
  );
  library.show('modem', item.id);
  announceImport(`Added “${item.name}” to the library.`, importId);
}

export async function duplicateItem(id: string): Promise<void> {
  const copy = await changingWorkspace(() => planner.duplicateLibraryItem({ id }));
  library.show(copy.kind, copy.id);
}

export async function renameItem(id: string, name: string): Promise<void> {
  await changingWorkspace(() => planner.renameLibraryItem({ id, name }));
  library.itemId = id;
}

export async function deleteItem(id: string, name: string): Promise<void> {
  await changingWorkspace(() => planner.deleteLibraryItem({ id }));
  offerUndo(`Deleted “${name}”. Scenarios keep their copies.`, async () => {
    library.show((await planner.undeleteLibraryItem({ id })).kind, id);
  });
}

export async function addToLibrary(item: Item, name: string): Promise<SavedItem> {
  const named = { kind: item.kind, document: { ...item.document, name } };
  const saved = await changingWorkspace(() => planner.createLibraryItem({ item: named }));
  const action = { label: 'Show', run: () => library.show(saved.kind, saved.id) };
  toasts.show(`Saved “${saved.document.name}” in the library.`, { action });
  return saved;
}

function saveOver({ id, revision }: Pick<SavedItem, 'id' | 'revision'>, { kind, document }: Item) {
  const place = { id, revision, editorId: crypto.randomUUID(), sequence: 1 };
  return planner.saveLibraryItem({ ...place, item: { kind, document } });
}

/** `follow` ties the copy to what was saved, and returns the way to untie it. */
export async function overwriteItem(
  source: SavedItem,
  item: Item,
  follow: (saved: Pick<SavedItem, 'id' | 'revision'>) => TakeBack | undefined,
): Promise<void> {
  const saved = await changingWorkspace(() => saveOver(source, item));
  const untie = follow(saved);
  if (saved.id !== source.id) {
    tellOfConflict(source.document.name, saved.name);
    return;
  }
  offerUndo(`Changed “${saved.name}” in the library.`, async () => {
    const undone = await saveOver(saved, source);
    if (undone.id === source.id) await untie?.();
    else tellOfConflict(saved.name, undone.name);
  });
}

export async function exportItems(only: { id?: string }): Promise<void> {
  await library.editor?.flush();
  await saveFile(await planner.exportLibrary(only));
}

/** One that is refused does not stop the others. */
export async function importLibraryFiles(files: readonly StagedFile[]): Promise<void> {
  for (const file of files) {
    await toasts.attempt(async () => {
      const { importId, message } = await changingWorkspace(() => planner.importLibrary({ file }));
      if (importId === null) toasts.show(message);
      else announceImport(message, importId);
    });
  }
  release(files);
}

export async function importItems(): Promise<void> {
  await importLibraryFiles(
    await pickFiles({ title: 'Import library files', extensions: ['json'], multiple: true }),
  );
}

export async function restorePresets(): Promise<void> {
  const count = await changingWorkspace(() => planner.restoreLibraryPresets());
  toasts.show(count === 0 ? 'No preset is missing.' : `Restored ${countOf(count, 'preset')}.`);
}
