import { InputError } from '../core/errors.ts';
import { MAX_NAME_LENGTH } from '../core/scenario/scenario.ts';

/** Each word is a condition in the query, and SQLite limits their number. */
const MAX_SEARCH_WORDS = 100;

/** A name is one line of text, so line breaks and other control characters become spaces. */
export function cleanName(name: string): string {
  const cleaned = name
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .toWellFormed();
  if (cleaned === '') throw new InputError('The name is empty. Type at least one character.');
  return cleaned;
}

/** Equal for names that differ only in case, in any script. SQLite's own folding stops at ASCII. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').toLowerCase().toUpperCase().normalize('NFC');
}

/** Also drops accents, so that "zurich" finds "Zürich". */
export function searchKey(text: string): string {
  return nameKey(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
}

export function searchWords(search: string): string[] {
  const words = searchKey(search).match(/\S+/g) ?? [];
  if (words.length > MAX_SEARCH_WORDS) throw new InputError(`Search for at most ${MAX_SEARCH_WORDS} words.`);
  return words;
}

/** Cuts the name, if need be, so that the whole is still a valid one. */
export function withSuffix(name: string, suffix: string): string {
  return name.slice(0, MAX_NAME_LENGTH - suffix.length).toWellFormed() + suffix;
}

/** `wanted` if it is free, or else "Name (2)", "Name (3)" and so on. */
export function firstFreeName(wanted: string, isTaken: (name: string) => boolean): string {
  if (!isTaken(wanted)) return wanted;
  // Three digits at most: in "Survey (2024)" the number is a part of the name.
  const stem = wanted.replace(/ \(\d{1,3}\)$/, '');
  const numbered = (count: number) => withSuffix(stem, ` (${count})`);
  // Doubling and bisecting keeps an import of thousands of equal names from taking quadratic time.
  let taken = 1;
  let free = 2;
  while (isTaken(numbered(free))) [taken, free] = [free, free * 2];
  while (free - taken > 1) {
    const middle = Math.floor((taken + free) / 2);
    if (isTaken(numbered(middle))) taken = middle;
    else free = middle;
  }
  return numbered(free);
}
