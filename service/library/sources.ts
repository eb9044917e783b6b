import type { Item, SavedItem } from '../../core/library/item.ts';
import { originsIn, type Sources } from '../../core/library/updates.ts';
import type { Origin } from '../../core/scenario/scenario.ts';
import type { Entry } from '../../db/entry-types.ts';
import type { Workspace } from '../../db/workspace.ts';
import { savedItemOf } from './entries.ts';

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
