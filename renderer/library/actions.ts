import { countOf } from '../../core/formats/display.ts';
import type { Item, Kind, SavedItem } from '../../core/library/item.ts';
import { newItem } from '../../core/library/presets.ts';
import { pickFiles, planner, saveFile, type StagedFile } from '../client/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { library, tellOfConflict } from './library-state.svelte.ts';

/** Edits are saved first, so that a change sees them and they do not bring back what it deletes. */
async function changing<Outcome>(change: () => Promise<Outcome>): Promise<Outcome> {
  await library.editor?.flush();
  const outcome = await change();
  library.refresh();
  return outcome;
}

function offerUndo(message: string, undo: () => Promise<unknown>): void {
  toasts.show(message, { action: { label: 'Undo', run: () => changing(undo) } });
}

export async function createItem(kind: Kind, name: string): Promise<void> {
  const { id } = await changing(() => planner.createLibraryItem({ item: newItem(kind, name) }));
  library.show(kind, id);
}

export async function duplicateItem(id: string): Promise<void> {
  const copy = await changing(() => planner.duplicateLibraryItem({ id }));
  library.show(copy.kind, copy.id);
}

export async function renameItem(id: string, name: string): Promise<void> {
  await changing(() => planner.renameLibraryItem({ id, name }));
  library.itemId = id;
}

export async function deleteItem(id: string, name: string): Promise<void> {
  await changing(() => planner.deleteLibraryItem({ id }));
  offerUndo(`Deleted “${name}”. Scenarios keep their copies.`, async () => {
    library.show((await planner.undeleteLibraryItem({ id })).kind, id);
  });
}

export async function addToLibrary(item: Item, name: string): Promise<SavedItem> {
  const named = { kind: item.kind, document: { ...item.document, name } };
  const saved = await changing(() => planner.createLibraryItem({ item: named }));
  const action = { label: 'Show', run: () => library.show(saved.kind, saved.id) };
  toasts.show(`Saved “${saved.document.name}” in the library.`, { action });
  return saved;
}

function saveOver({ id, revision }: Pick<SavedItem, 'id' | 'revision'>, { kind, document }: Item) {
  const place = { id, revision, editorId: crypto.randomUUID(), sequence: 1 };
  return planner.saveLibraryItem({ ...place, item: { kind, document } });
}

export async function overwriteItem(
  source: SavedItem,
  item: Item,
): Promise<Pick<SavedItem, 'id' | 'revision'>> {
  const saved = await changing(() => saveOver(source, item));
  if (saved.id === source.id)
    offerUndo(`Changed “${saved.name}” in the library.`, () => saveOver(saved, source));
  else tellOfConflict(source.document.name, saved.name);
  return saved;
}

export async function exportItems(only: { id?: string }): Promise<void> {
  await library.editor?.flush();
  await saveFile(await planner.exportLibrary(only));
}

async function importLibraryFile(file: StagedFile): Promise<void> {
  const { importId, message } = await changing(() => planner.importLibrary({ file })).finally(() =>
    planner.releaseFiles({ files: [file] }),
  );
  if (importId === null) toasts.show(message);
  else offerUndo(message, () => planner.undoImport({ importId }));
}

export async function importItems(): Promise<void> {
  const [file] = await pickFiles({ title: 'Import a library file', extensions: ['json'], multiple: false });
  if (file) await importLibraryFile(file);
}

export async function restorePresets(): Promise<void> {
  const count = await changing(() => planner.restoreLibraryPresets());
  toasts.show(count === 0 ? 'No preset is missing.' : `Restored ${countOf(count, 'preset')}.`);
}
