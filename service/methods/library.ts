import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { followedItem, KINDS, soundingIdsOfItem, type Item, type Kind } from '../../core/library/item.ts';
import { parseItem, parseUnfinishedItem } from '../../core/library/parse.ts';
import { parseWith } from '../../core/scenario/parse.ts';
import { nameSchema } from '../../core/scenario/schema.ts';
import type { Context } from '../context/context.ts';
import { itemInfoOf, libraryEntryOf, savedItemOf } from '../library/entries.ts';
import { requireNamed } from '../library/find.ts';
import { addPresets, openLibrary, storeItem } from '../library/presets.ts';
import { byId, byPage, method } from './method.ts';
import { saveInOrder, savePlace } from '../saved/editors.ts';

const kind = z.enum(KINDS);
const unchecked = z.object({ kind, document: z.unknown() });

const GONE = 'That item is no longer in the library.';

async function shelfHolding(context: Context, id: string) {
  const shelf = (await openLibrary(context)).library.holding(id);
  if (!shelf) throw new InputError(GONE);
  return shelf;
}

async function savedItem(context: Context, id: string) {
  const entry = (await shelfHolding(context, id)).get(id);
  if (!entry) throw new InputError(GONE);
  return savedItemOf(entry);
}

async function checked(
  context: Context,
  data: z.infer<typeof unchecked>,
  mayBeUnfinished = false,
): Promise<Item> {
  const item = (mayBeUnfinished ? parseUnfinishedItem : parseItem)(data.kind, data.document);
  await context.soundings(soundingIdsOfItem(item));
  return followedItem(item, context.places);
}

async function create(context: Context, item: Item) {
  return savedItemOf(storeItem(await openLibrary(context), item));
}

export const libraryMethods = {
  countLibrary: method({
    args: z.void(),
    async run(context) {
      const { library } = await openLibrary(context);
      const counts = KINDS.map((each) => [each, library.of(each).list({ limit: 0 }).total]);
      return Object.fromEntries(counts) as Record<Kind, number>;
    },
  }),

  /** By name. Reads no document, so it stays quick with thousands of sites. */
  listLibrary: method({
    args: byPage.extend({ kind }),
    async run(context, { kind, ...query }) {
      const { items, total } = (await openLibrary(context)).library.of(kind).list(query);
      return { items: items.map(itemInfoOf), total };
    },
  }),

  getLibraryItem: method({ args: byId, run: (context, { id }) => savedItem(context, id) }),

  /** For editing, with all that a save has to name. Null once it has been deleted. */
  openLibraryItem: method({
    args: byId,
    async run(context, { id }) {
      const entry = (await openLibrary(context)).library.get(id);
      return entry ? { ...itemInfoOf(entry), document: savedItemOf(entry).document } : null;
    },
  }),

  findLibraryItem: method({
    args: z.object({ kind, name: z.string() }),
    run: async (context, { kind, name }) => requireNamed(await openLibrary(context), kind, name),
  }),

  /** Leaves out those that have been deleted, or that belong to another workspace. */
  getLibraryItems: method({
    args: z.object({ ids: z.array(z.string()) }),
    async run(context, { ids }) {
      const { library } = await openLibrary(context);
      return ids.flatMap((id) => library.get(id) ?? []).map(savedItemOf);
    },
  }),

  /** A name that is taken becomes "Name (2)". */
  createLibraryItem: method({
    args: z.object({ item: unchecked }),
    run: async (context, { item }) => create(context, await checked(context, item)),
  }),

  /** A stale save goes to a new item, whose id the answer carries. The name changes only by renaming. */
  saveLibraryItem: method({
    args: savePlace.extend({ item: unchecked }),
    async run(context, { item, mayBeUnfinished, ...place }) {
      const { document, summary } = libraryEntryOf(await checked(context, item, mayBeUnfinished));
      const shelf = (await openLibrary(context)).library.of(item.kind);
      return itemInfoOf(saveInOrder(shelf, place, { document, summary }));
    },
  }),

  duplicateLibraryItem: method({
    args: byId,
    async run(context, { id }) {
      const { kind, document } = await savedItem(context, id);
      return create(context, parseUnfinishedItem(kind, document));
    },
  }),

  renameLibraryItem: method({
    args: byId.extend({ name: z.string() }),
    run: async (context, { id, name }) =>
      itemInfoOf((await shelfHolding(context, id)).rename(id, parseWith(nameSchema, name))),
  }),

  deleteLibraryItem: method({
    args: byId,
    run: async (context, { id }) => (await shelfHolding(context, id)).delete(id),
  }),

  undeleteLibraryItem: method({
    args: byId,
    run: async (context, { id }) => itemInfoOf((await shelfHolding(context, id)).undelete(id)),
  }),

  /** Returns how many were missing. */
  restoreLibraryPresets: method({
    args: z.void(),
    run: async (context) => addPresets(await context.workspace(), context.places),
  }),
};
