import { distance } from 'fastest-levenshtein';

/** Names match whatever their case and underscores: `k_db` is `kDb`. */
export const looseName = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** The known name that a misspelt one most likely meant, if any is close. */
export function closestName(name: string, known: readonly string[]): string | undefined {
  const typed = looseName(name).slice(0, 100);
  let best: string | undefined;
  let fewestEdits = Math.max(2, typed.length / 3) + 1;
  for (const candidate of known) {
    const loose = looseName(candidate);
    // A name that lacks only its unit, or part of its start, is nearer than its edit distance says.
    const edits = Math.min(
      distance(typed, loose),
      typed.length >= 3 && loose.includes(typed) ? 1.5 : Infinity,
    );
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}
