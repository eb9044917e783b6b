import { z } from 'zod';
import type { EntryStore, Content, EntryInfo } from '../../db/entries.ts';

/**
 * A closing window sends its last edit without waiting for the reply to the one before. Numbering each
 * window's saves lets them arrive in any order, and keeps a window from conflicting with itself.
 */
export const savePlace = z.object({
  id: z.string(),
  /** The revision that the edit was made to, as far as the window knows. */
  revision: z.int(),
  /** Of that revision: a restored workspace can hold another under the same number. */
  checksum: z.string().optional(),
  /** Chosen afresh by a window each time it reads a scenario or a library item. */
  editorId: z.string(),
  sequence: z.int(),
  /** Stores values that clash, where they would otherwise be refused. */
  mayBeUnfinished: z.boolean().optional(),
});

const MOST_EDITORS = 1000;
const lastSaves = new Map<string, { readonly sequence: number; readonly saved: EntryInfo<unknown> }>();

/** Returns where the edit is now: under another id if the entry had been changed or deleted elsewhere. */
export function saveInOrder<Summary>(
  store: EntryStore<Summary>,
  place: z.infer<typeof savePlace>,
  content: Content<Summary>,
): EntryInfo<Summary> {
  const { editorId, sequence } = place;
  const last = lastSaves.get(editorId);
  if (last && last.sequence >= sequence) return last.saved as EntryInfo<Summary>;
  const { id, revision, checksum } = last?.saved ?? place;
  const { saved } = store.save({ id, expectedRevision: revision, expectedChecksum: checksum, ...content });
  lastSaves.delete(editorId);
  lastSaves.set(editorId, { sequence, saved });
  const [oldest = editorId] = lastSaves.keys();
  if (lastSaves.size > MOST_EDITORS) lastSaves.delete(oldest);
  return saved;
}
