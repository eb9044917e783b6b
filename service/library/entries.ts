import { describeItem } from '../../presentation/library/describe.ts';
import type { Item, Kind, SavedItem } from '../../core/library/item.ts';
import { isUnfinishedItem, parseUnfinishedItem } from '../../core/library/parse.ts';
import { upgradeItem, withFormat } from '../../core/scenario/upgrade.ts';
import type { Entry, EntryInfo } from '../../db/entry-types.ts';

/** What a list shows of a library item. */
export interface ItemInfo {
  readonly id: string;
  readonly kind: Kind;
  readonly name: string;
  readonly revision: number;
  readonly checksum: string;
  readonly summary: string;
}

export function itemInfoOf({ id, kind, name, revision, checksum, summary }: EntryInfo<unknown>): ItemInfo {
  return {
    id,
    kind: kind as Kind,
    name,
    revision,
    checksum,
    summary: typeof summary === 'string' ? summary : '',
  };
}

/** A checked item, as a shelf of the library or an import takes it. */
export function libraryEntryOf(item: Item) {
  return {
    kind: item.kind,
    document: withFormat(item.document),
    name: item.document.name,
    summary: isUnfinishedItem(item) ? 'Unfinished' : describeItem(item),
  };
}

/** The one way from the workspace to a library item. It may be unfinished. */
export function savedItemOf({ id, kind, name, revision, document }: Entry<unknown>): SavedItem {
  return {
    id,
    revision,
    ...parseUnfinishedItem(kind as Kind, upgradeItem(kind, { ...(document as object), name })),
  };
}
