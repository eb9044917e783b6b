import { describeItem } from '../../presentation/library/describe.ts';
import type { Item, Kind, SavedItem } from '../../core/library/item.ts';
import { isUnfinishedItem, parseUnfinishedItem } from '../../core/library/parse.ts';
import { upgradeItem, withFormat } from '../../core/scenario/upgrade.ts';
import type { Entry, EntryInfo } from '../../db/entries.ts';
import { originsIn, type Sources } from '../../core/library/updates.ts';
import type { Origin } from '../../core/scenario/scenario.ts';
import type { Workspace } from '../../db/workspace.ts';

export type ItemInfo = ReturnType<typeof itemInfoOf>;

/** What a list shows of a library item. */
export function itemInfoOf({ id, kind, name, revision, checksum, summary }: EntryInfo<unknown>) {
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
  const item = parseUnfinishedItem(kind as Kind, upgradeItem(kind, { ...(document as object), name }));
  return { id, revision, ...item };
}

/** Under the name that it had then. Undefined once that revision has been thinned out of the history. */
function asItWas({ library }: Workspace, entry: Entry<unknown>, revision: number): SavedItem | undefined {
  const document = library.of(entry.kind).findRevision(entry.id, revision)?.document as
    Item['document'] | undefined;
  return document && savedItemOf({ ...entry, revision, document, name: document.name });
}

/** All that updating copies takes: their items now and as copied, and the same for the parts of those items. */
export function sourcesOf(workspace: Workspace, origins: readonly Origin[]): Sources {
  const found = new Map<string, SavedItem | undefined>();
  const wanted = [...origins];
  function keep(id: string, revision: number, read: () => SavedItem | undefined): void {
    const key = `${id} ${revision}`;
    if (found.has(key)) return;
    const saved = read();
    found.set(key, saved);
    if (saved) wanted.push(...originsIn(saved.document));
  }
  for (const { id, revision } of wanted) {
    const entry = workspace.library.get(id);
    if (!entry) continue;
    keep(id, entry.revision, () => savedItemOf(entry));
    keep(id, revision, () => asItWas(workspace, entry, revision));
  }
  return [...found.values()].filter((saved) => saved !== undefined);
}
