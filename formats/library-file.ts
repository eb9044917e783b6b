import { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { embeddedSoundings, readJsonObject, writeWithSoundings } from './scenario-file.ts';
import { parseWith } from '../core/scenario/parse.ts';
import type { Soundings } from '../core/scenario/scenario.ts';
import { expecting, knownKeys, listOf } from '../core/scenario/schema-parts.ts';
import { refuseNewer, SCENARIO_FORMAT, upgradeItem } from '../core/scenario/upgrade.ts';
import { KINDS, soundingIdsOfItem, type Item } from '../core/library/item.ts';
import { isUnfinishedItem, parseItem, parseUnfinishedItem } from '../core/library/parse.ts';

const MAX_LIBRARY_FILE_ITEMS = 200_000;

export interface LibraryFile {
  readonly items: readonly Item[];
  readonly soundings: Soundings;
}

const itemSchema = knownKeys({
  kind: z.enum(KINDS, { error: expecting(`one of ${KINDS.map((kind) => `"${kind}"`).join(', ')}`) }),
  unfinished: z.boolean({ error: expecting('true or false') }).optional(),
  document: z.unknown().optional(),
});

const fileSchema = knownKeys({
  format: z.int({ error: expecting(`the format version, ${SCENARIO_FORMAT}`) }).min(1),
  items: listOf(itemSchema, 1, MAX_LIBRARY_FILE_ITEMS, 'items'),
});

/** An origin is an id in one workspace, and means nothing in another. */
export function withoutOrigins({ kind, document }: Item): Item {
  const text = JSON.stringify({ kind, document }, (key, value: unknown) =>
    key === 'origin' ? undefined : value,
  );
  return JSON.parse(text) as Item;
}

export function readLibraryFile(bytes: Uint8Array): LibraryFile {
  const { soundings, ...data } = readJsonObject(bytes, { name: 'a library file', keys: 'format and items' });
  if ('hops' in data) {
    throw new InputError('This is a scenario, not a library file. Import it as a scenario.');
  }
  refuseNewer(data.format, 'library file');
  const file = parseWith(fileSchema, data);
  const items = file.items.map(({ kind, unfinished, document }, index) => {
    const parse = unfinished ? parseUnfinishedItem : parseItem;
    return withoutOrigins(parse(kind, upgradeItem(kind, document, file.format), `items[${index}].document`));
  });
  return { items, soundings: embeddedSoundings(items.flatMap(soundingIdsOfItem), soundings) };
}

export function writeLibraryFile({ items, soundings }: LibraryFile): string {
  const marked = (item: Item) => (isUnfinishedItem(item) ? { unfinished: true, ...item } : item);
  const data = { format: SCENARIO_FORMAT, items: items.map(withoutOrigins).map(marked) };
  return writeWithSoundings(data, items.flatMap(soundingIdsOfItem), soundings);
}
