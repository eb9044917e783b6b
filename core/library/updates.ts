import { isSameData } from '../scenario/changes.ts';
import type { Origin } from '../scenario/scenario.ts';
import { replaceAt } from '../scenario/sections.ts';
import { siteValuesOf } from '../scenario/site-values.ts';
import {
  copyOf,
  fitted,
  isPlaced,
  itemIn,
  memberOf,
  slotAt,
  slotsIn,
  withCopy,
  type Copy,
  type Slot,
} from './copies.ts';
import { formsOf, soundingIdsOfItem, type Item, type SavedItem } from './item.ts';
import { changesBetween, type Change } from './merge.ts';
import { isUnfinishedItem } from './parse.ts';

/** Library items as they are now, and as they were at the revisions that were copied. */
export type Sources = readonly SavedItem[];

/** A copy beside the library item that it came from. */
export interface LinkedCopy {
  readonly slot: Slot;
  readonly source: SavedItem;
  /** What the slot would hold if it were copied now. */
  readonly latest: Copy;
  /** The copy and the library disagree on an input in effect, whichever of them changed it. */
  readonly isDifferent: boolean;
  /** What the library has changed since the copy was made. */
  readonly changes: readonly Change[];
  /** Names, and inputs not in effect, that an update brings too. */
  readonly incidentals: readonly Change[];
  /** Without the item as it was copied, it is unknown which side made a difference, so each is disputed. */
  readonly isBaseKnown: boolean;
  readonly isOnOffer: boolean;
}

export type Side = 'here' | 'library';

/** Whose value the user wants where both have changed; undefined until they have said. */
export type Decide = (change: Change, link: LinkedCopy) => Side | undefined;

const UNDECIDED: Decide = () => undefined;

export function originsIn(root: object): Origin[] {
  const origins = slotsIn(root).flatMap(({ copy }) => copy.origin ?? []);
  return [...new Map(origins.map(({ id, revision }) => [`${id} ${revision}`, { id, revision }])).values()];
}

export function originIdsIn(root: object): string[] {
  return [...new Set(originsIn(root).map(({ id }) => id))];
}

/** Undefined where the origin, which any file can state, does not fit the slot. */
function contentFor({ kind, copy }: Slot, source: SavedItem): Copy | undefined {
  if (source.kind !== 'pair') return source.kind === kind ? copyOf(source) : undefined;
  const member = copy.origin?.member;
  return kind === 'platform' && member !== undefined ? memberOf(source, member) : undefined;
}

function valuesInEffect(slot: Slot): object {
  const item = itemIn(slot);
  const inputs = formsOf(item).flatMap(({ path, fields }) =>
    fields.map(({ key, value }) => [`${path}.${key}`, value] as const),
  );
  const lookedUp =
    item.kind === 'station' ? siteValuesOf(item.document).filter(({ follows }) => follows) : [];
  // These follow the position, which is compared too.
  inputs.push(...lookedUp.map(({ part, key }) => [`${part}.${key}`, 'looked up'] as const));
  const horizon = item.kind === 'station' && (item.document.position.horizon ?? null);
  const modcods = item.kind === 'modem' && Object.groupBy(item.document.modcods, ({ name }) => name);
  return { ...Object.fromEntries(inputs), soundingIds: soundingIdsOfItem(item).toSorted(), modcods, horizon };
}

export function linkOf(slot: Slot, sources: Sources): LinkedCopy | undefined {
  const { origin } = slot.copy;
  const [source] = sources.filter(({ id }) => id === origin?.id).sort((a, b) => b.revision - a.revision);
  const latest = source && contentFor(slot, source);
  if (!origin || !source || !latest || !isPlaced(slot)) return undefined;

  const savedAs = ({ id, revision }: Origin) =>
    sources.find((saved) => saved.id === id && saved.revision === revision);
  const copied = savedAs(origin);
  const base = copied && contentFor(slot, copied);
  const news =
    source.revision > origin.revision && !isUnfinishedItem(source)
      ? changesBetween(slot, { base, here: slot.copy, latest }, (part) => savedAs(part)?.document)
      : [];
  const changes = news.filter(({ isIncidental }) => !isIncidental);
  return {
    slot,
    source,
    latest,
    isDifferent: !isSameData(valuesInEffect(slot), valuesInEffect({ ...slot, copy: fitted(slot, latest) })),
    changes,
    incidentals: news.filter(({ isIncidental }) => isIncidental),
    isBaseKnown: base !== undefined,
    isOnOffer: changes.length > 0,
  };
}

/** The updates that the library can offer to a scenario, or to an item made of others. */
export function offersIn(root: object, sources: Sources): LinkedCopy[] {
  return slotsIn(root)
    .flatMap((slot) => linkOf(slot, sources) ?? [])
    .filter(({ isOnOffer }) => isOnOffer);
}

export function openQuestions(link: LinkedCopy, decide: Decide): Change[] {
  return link.changes.filter((change) => change.isDisputed && decide(change, link) === undefined);
}

/** The undisputed changes, and the disputed ones for which the user chose the library's value. */
export function changesTaken(link: LinkedCopy, decide: Decide): Change[] {
  return link.changes.filter((change) => !change.isDisputed || decide(change, link) === 'library');
}

function merged<Root extends object>(root: Root, link: LinkedCopy, decide: Decide): Root {
  const copy = [...changesTaken(link, decide), ...link.incidentals].reduce(
    (sofar, change) => change.bring(sofar),
    link.slot.copy,
  );
  return withUpdateDeclined(replaceAt(root, link.slot.location, copy), link);
}

/**
 * Brings the library's changes and keeps the copy's own, as it does a disputed value that is not decided. A node's
 * terminals and climate are then up to date too, if their own items have nothing more to bring or to ask.
 */
export function withUpdate<Root extends object>(
  root: Root,
  link: LinkedCopy,
  sources: Sources,
  decide = UNDECIDED,
): Root {
  const updated = merged(root, link, decide);
  const { location, copy } = slotAt(updated, link.slot.location)!;
  const isSettled = (part: LinkedCopy): boolean =>
    part.source.revision > part.slot.copy.origin!.revision &&
    part.changes.every((change) => change.isDisputed && decide(change, part) === 'here');
  return slotsIn(copy, location)
    .flatMap((slot) => linkOf(slot, sources) ?? [])
    .filter(isSettled)
    .reduce((sofar, part) => merged(sofar, part, decide), updated);
}

/** An updated station may hold another terminal, or other values for it, so each slot is judged as it then stands. */
export function allUpdates<Root extends object>(root: Root, sources: Sources, decide = UNDECIDED) {
  let updated = root;
  const made: LinkedCopy[] = [];
  /** Left as they were, because each has a question that is not answered. */
  const waiting: LinkedCopy[] = [];
  for (const { location } of slotsIn(root)) {
    const link = linkOf(slotAt(updated, location)!, sources);
    if (!link?.isOnOffer) continue;
    if (openQuestions(link, decide).length > 0) waiting.push(link);
    else {
      made.push(link);
      updated = withUpdate(updated, link, sources, decide);
    }
  }
  return { updated, made, waiting };
}

/** Takes all the library's values, over the copy's own. A node keeps the name that it has in the scenario. */
export function withReset<Root extends object>(root: Root, { slot, latest }: LinkedCopy): Root {
  const isNode = slot.kind === 'station' || slot.kind === 'platform';
  return withCopy(root, slot, isNode ? { ...latest, name: slot.copy.name } : latest);
}

/** Records where a copy came from, and leaves its values alone. */
export function withOrigin<Root extends object>(
  root: Root,
  { location }: Slot,
  { id, revision }: Origin,
  member?: 0 | 1,
): Root {
  return replaceAt(root, [...location, 'origin'], { id, revision, ...(member !== undefined && { member }) });
}

/** Keeps the copy's values, and ends the offer until the library changes again. */
export function withUpdateDeclined<Root extends object>(root: Root, { slot, source }: LinkedCopy): Root {
  return withOrigin(root, slot, source, slot.copy.origin?.member);
}

/** The library item as it would be with the copy's values. It keeps any terminal that the node lacks. */
export function sourceWithCopy({ slot, source, latest }: LinkedCopy): Item {
  const isNode = slot.kind === 'station' || slot.kind === 'platform';
  const item = itemIn(isNode ? { ...slot, copy: { ...latest, ...slot.copy } } : slot);
  if (source.kind !== 'pair') return item;
  const platform = { ...item.document, name: latest.name };
  return {
    kind: 'pair',
    document: replaceAt(source.document, ['platforms', slot.copy.origin!.member!], platform),
  };
}
