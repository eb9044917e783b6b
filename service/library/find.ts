import { InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/notation/display.ts';
import { copyOf, type SlotKind } from '../../core/library/copies.ts';
import { KIND_NAMES, type Documents, type Kind, type SavedItem } from '../../core/library/item.ts';
import { requireFinishedItem } from '../../core/library/parse.ts';
import { withoutExampleMark } from '../../core/library/presets.ts';
import { quote } from '../../core/scenario/parameter.ts';
import { closestName } from '../../core/suggest.ts';
import type { Workspace } from '../../db/workspace.ts';
import { savedItemOf } from './entries.ts';

/** A preset answers to its name without the mark, unless an item of the user's has that name. */
const PRESET_MARKS = ['', ' (example)', ' (illustrative)'];

const MOST_NAMES_SHOWN = 4;

function someOf(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES_SHOWN).map((name) => `"${withoutExampleMark(name)}"`);
  const rest = names.length - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and ${formatCount(rest)} more` : '');
}

const holdings = (names: readonly string[]): string =>
  names.length === 0 ? 'It has none of that kind yet.' : `It has ${someOf(names)}.`;

/** By id, or by name in any case. */
export function findNamed<K extends Kind>(
  { library }: Workspace,
  kind: K,
  name: string,
): SavedItem<K> | undefined {
  const shelf = library.of(kind);
  const entry =
    shelf.get(name) ?? PRESET_MARKS.map((mark) => shelf.findByName(name.trim() + mark)).find(Boolean);
  return entry && (savedItemOf(entry) as SavedItem<K>);
}

export function requireNamed<K extends Kind>(workspace: Workspace, kind: K, name: string): SavedItem<K> {
  const found = findNamed(workspace, kind, name);
  if (found) return found;
  const names = workspace.library
    .of(kind)
    .list()
    .items.map((item) => item.name);
  const closest = closestName(name, names.map(withoutExampleMark));
  const hint = closest === undefined ? holdings(names) : `Did you mean "${closest}"?`;
  throw new InputError(`The library has no ${KIND_NAMES[kind].one} named ${quote(name)}. ${hint}`);
}

/** As `requireNamed`, but any words that only one name has will do. */
export function requireMatching<K extends Kind>(workspace: Workspace, kind: K, words: string): SavedItem<K> {
  const named = findNamed(workspace, kind, words);
  if (named) return named;
  const { items } = workspace.library.of(kind).list({ search: words });
  if (items.length <= 1) return requireNamed(workspace, kind, items[0]?.id ?? words);
  const names = someOf(items.map(({ name }) => name));
  throw new InputError(
    `${quote(words)} fits more than one ${KIND_NAMES[kind].one}: ${names}. Give more of its name.`,
  );
}

/** A copy of the terminal, climate or upper air that the user named, if they named one. */
export function copyMatching<K extends SlotKind>(
  workspace: Workspace,
  kind: K,
  words: string | undefined,
): Documents[K] | undefined {
  return words === undefined
    ? undefined
    : copyOf(requireFinishedItem(requireMatching(workspace, kind, words)));
}
