import type { Origin } from '../scenario/scenario.ts';
import { replaceAt } from '../scenario/sections.ts';
import {
  copyOf,
  isPlaced,
  itemIn,
  memberOf,
  slotAt,
  slotsIn,
  withCopy,
  type Copy,
  type Slot,
} from './copies.ts';
import { differencesBetween, type Difference } from './differences.ts';
import type { Item, SavedItem } from './item.ts';

/** A copy beside the library item that it came from. */
export interface Link {
  readonly slot: Slot;
  readonly source: SavedItem;
  /** What the slot would hold if it were copied now. */
  readonly latest: Copy;
  readonly differences: readonly Difference[];
  /** The library has changed since the copy was made, and the two now differ. */
  readonly isOnOffer: boolean;
}

export function originIdsIn(root: object): string[] {
  return [...new Set(slotsIn(root).flatMap(({ copy }) => copy.origin?.id ?? []))];
}

/** Undefined where the origin, which any file can state, does not fit the slot. */
function latestFor({ kind, copy }: Slot, source: SavedItem): Copy | undefined {
  if (source.kind !== 'pair') return source.kind === kind ? copyOf(source) : undefined;
  const member = copy.origin?.member;
  return kind === 'platform' && member !== undefined ? memberOf(source, member) : undefined;
}

export function linkOf(slot: Slot, sources: readonly SavedItem[]): Link | undefined {
  const { origin } = slot.copy;
  const source = sources.find(({ id }) => id === origin?.id);
  const latest = source && latestFor(slot, source);
  if (!origin || !source || !latest || !isPlaced(slot)) return undefined;
  const differences = differencesBetween(itemIn(slot), itemIn({ ...slot, copy: latest }));
  return {
    slot,
    source,
    latest,
    differences,
    isOnOffer: source.revision > origin.revision && differences.length > 0,
  };
}

/** The updates that the library can offer to a scenario, or to an item made of others. */
export function offersIn(root: object, sources: readonly SavedItem[]): Link[] {
  return slotsIn(root)
    .flatMap((slot) => linkOf(slot, sources) ?? [])
    .filter(({ isOnOffer }) => isOnOffer);
}

/** Takes the library's values. A node keeps the name that it has in the scenario. */
export function withUpdate<Root extends object>(root: Root, { slot, latest }: Link): Root {
  const isNode = slot.kind === 'station' || slot.kind === 'platform';
  return withCopy(root, slot, isNode ? { ...latest, name: slot.copy.name } : latest);
}

/** An updated station may hold another terminal, or an old copy of one, so each slot is judged as it then stands. */
export function withAllUpdates<Root extends object>(root: Root, sources: readonly SavedItem[]): Root {
  return slotsIn(root).reduce((updated, { location }) => {
    const link = linkOf(slotAt(updated, location)!, sources);
    return link?.isOnOffer ? withUpdate(updated, link) : updated;
  }, root);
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
export function withUpdateDeclined<Root extends object>(root: Root, { slot, source }: Link): Root {
  return withOrigin(root, slot, source, slot.copy.origin?.member);
}

/** The library item as it would be with the copy's values. */
export function sourceWithCopy({ slot, source, latest }: Link): Item {
  const item = itemIn(slot);
  if (source.kind !== 'pair') return item;
  const platform = { ...item.document, name: latest.name };
  return {
    kind: 'pair',
    document: replaceAt(source.document, ['platforms', slot.copy.origin!.member!], platform),
  };
}
