import { isDeepStrictEqual } from 'node:util';
import { ignoringFailure } from '../../core/errors.ts';
import { copyOf, slotsIn } from '../../core/library/copies.ts';
import { followedItem, type Item, type SavedItem } from '../../core/library/item.ts';
import { LIBRARY_PRESETS } from '../../core/library/presets.ts';
import type { Places } from '../../core/places/look-up.ts';
import { RADIO_PRESETS } from '../../core/scenario/presets.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import type { Entry } from '../../db/entries.ts';
import type { Workspace } from '../../db/workspace.ts';
import type { Context } from '../context/context.ts';
import { libraryEntryOf, savedItemOf } from './entries.ts';

const SEEDED = 'librarySeeded';
const OFFERED = 'laterPresetsOffered';

/** The names of those that the first release did not have. */
const LATER_PRESETS = [RADIO_PRESETS.handheld, RADIO_PRESETS.baseStation, RADIO_PRESETS.crosslink].map(
  ({ name }) => name,
);

/** Gives an origin to each terminal, climate and upper air that the library holds just as it is, name and all. */
export function linkedToLibrary<Root extends object>({ library }: Workspace, root: Root): Root {
  return slotsIn(root).reduce((linked, { kind, location, copy }) => {
    const entry = library.of(kind).findByName(copy.name);
    const saved = entry && (savedItemOf(entry) as SavedItem<typeof kind>);
    return saved && isDeepStrictEqual(saved.document, copy)
      ? replaceAt(linked, location, copyOf(saved))
      : linked;
  }, root);
}

export function storeItem(workspace: Workspace, { kind, document }: Item): Entry<unknown> {
  const linked = { kind, document: linkedToLibrary(workspace, document) } as Item;
  return workspace.library.of(kind).create(libraryEntryOf(linked));
}

/** Adds each preset whose name is free, and says how many that was. Those that were edited are left alone. */
export function addPresets(workspace: Workspace, places: Places, presets = LIBRARY_PRESETS): number {
  const { library, settings } = workspace;
  return workspace.transaction(() => {
    const missing = presets.filter(({ kind, document }) => !library.of(kind).findByName(document.name));
    for (const item of missing) storeItem(workspace, followedItem(item, places));
    settings.set(SEEDED, true);
    settings.set(OFFERED, LATER_PRESETS);
    return missing.length;
  });
}

/** Each preset is offered once, so that a deleted one does not come back. */
export function seedLibrary(workspace: Workspace, places: Places): Workspace {
  const { settings } = workspace;
  if (settings.get(SEEDED) === undefined) addPresets(workspace, places);
  const offered = [settings.get(OFFERED)].flat();
  const fresh = LIBRARY_PRESETS.filter(
    ({ document: { name } }) => LATER_PRESETS.includes(name) && !offered.includes(name),
  );
  // A workspace that cannot be written must still be read. They are offered again next time.
  if (fresh.length > 0) ignoringFailure(() => addPresets(workspace, places, fresh));
  return workspace;
}

/** The workspace, with the presets in its library if this is the library's first use. */
export async function openLibrary(context: Context): Promise<Workspace> {
  return seedLibrary(await context.workspace(), context.places);
}
