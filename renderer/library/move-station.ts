import { errorMessage } from '../../core/errors.ts';
import type { Station } from '../../core/library/item.ts';
import { withoutExampleMark } from '../../core/library/presets.ts';
import type { PlaceMatch } from '../../presentation/library/places.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { renameItem } from './actions.ts';
import type { ItemEditor } from './library-state.svelte.ts';

/** It takes the place's name, unless the user has named it. Undoing an edit does not rename, so this offers to undo both. */
export async function moveStation(editor: ItemEditor, station: Station, place: PlaceMatch): Promise<void> {
  const { name, latitudeDeg, longitudeDeg } = place;
  const takesName =
    withoutExampleMark(station.name) === station.position.placeName && station.position.placeName !== name;
  const position = { ...station.position, latitudeDeg, longitudeDeg, ...(takesName && { placeName: name }) };
  editor.edit({ ...station, position });
  if (!takesName) return;
  try {
    await renameItem(editor.saved.id, name);
  } catch (error) {
    toasts.show(`Moved “${station.name}”, but could not rename it. ${errorMessage(error)}`, {
      tone: 'warning',
    });
    return;
  }
  async function undo(): Promise<void> {
    editor.edit(station);
    await editor.flush();
    await renameItem(editor.saved.id, station.name);
  }
  toasts.show(`Moved “${station.name}”, and renamed it “${name}”.`, { action: { label: 'Undo', run: undo } });
}
