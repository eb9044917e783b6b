import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { safeFileName } from '../../formats/text.ts';
import { InputError } from '../../core/errors.ts';
import { describeImport } from '../../presentation/library/describe.ts';
import { readLibraryFile, withoutOrigins, writeLibraryFile } from '../../formats/library-file.ts';
import { followedItem, KINDS, soundingIdsOfItem, type Item } from '../../core/library/item.ts';
import { MAX_SCENARIO_FILE_BYTES } from '../../formats/scenario-file.ts';
import type { Workspace } from '../../db/workspace.ts';
import type { OutputFile } from '../files/output-file.ts';
import { stagedFile } from '../files/staged-files.ts';
import { libraryEntryOf, savedItemOf } from '../library/entries.ts';
import { linkedToLibrary, openLibrary } from '../library/presets.ts';
import { method } from './method.ts';

function isHeld({ library }: Workspace, item: Item): boolean {
  const entry = library.of(item.kind).findByName(item.document.name);
  return entry !== undefined && isDeepStrictEqual(withoutOrigins(savedItemOf(entry)), item);
}

/** Parts are linked once all are stored, since a station's terminal may arrive in the same file. */
function storeItems(workspace: Workspace, label: string, items: readonly Item[]): string {
  const { id: importId, libraryItems } = workspace.imports.create({
    label,
    libraryItems: items.map(libraryEntryOf),
  });
  for (const { id, kind, revision, summary, document } of libraryItems) {
    const linked = linkedToLibrary(workspace, document as object);
    if (linked !== document)
      workspace.library.of(kind).save({ id, expectedRevision: revision, summary, document: linked });
  }
  return importId;
}

export const libraryFileMethods = {
  /** One item, all of one kind, or the whole library, with their soundings. */
  exportLibrary: method({
    args: z.object({ kind: z.enum(KINDS).optional(), id: z.string().optional() }),
    async run(context, { kind, id }): Promise<OutputFile<string>> {
      const { library } = await openLibrary(context);
      const chosen =
        id === undefined
          ? (kind ? [kind] : KINDS).flatMap((each) => library.of(each).list().items)
          : [{ id }];
      const items = chosen.flatMap((each) => library.get(each.id) ?? []).map(savedItemOf);
      const [first] = items;
      if (!first) throw new InputError('There is nothing to export.');
      const soundings = await context.soundings(items.flatMap(soundingIdsOfItem));
      const name = id === undefined ? 'stratoplan-library' : safeFileName(first.document.name);
      return {
        name: `${name}.json`,
        type: 'application/json',
        content: writeLibraryFile({ items, soundings }),
      };
    },
  }),

  /** All or nothing, less the items that the library already holds as they are. `undoImport` takes the `importId`. */
  importLibrary: method({
    args: z.object({ file: stagedFile }),
    async run(context, { file }) {
      const { items, soundings } = await context.files.read(file, MAX_SCENARIO_FILE_BYTES, readLibraryFile);
      const workspace = await openLibrary(context);
      return workspace.transaction(() => {
        const fresh = items
          .map((item) => followedItem(item, context.places))
          .filter((item) => !isHeld(workspace, item));
        const renamed = fresh.filter(({ kind, document }) =>
          workspace.library.of(kind).findByName(document.name),
        );
        workspace.blobs.putMany(soundings);
        const importId = fresh.length === 0 ? null : storeItems(workspace, file.name, fresh);
        const counts = {
          added: fresh.length,
          alreadyHeld: items.length - fresh.length,
          renamed: renamed.length,
        };
        return { importId, message: describeImport(counts), ...counts };
      });
    },
  }),
};
