import { apartKm, type Site } from '../scenario/hop-length.ts';
import { isPlannedRadio, withModemTable, type TableChoice } from '../scenario/modem-tables.ts';
import { endsOf, hopName, hopTag, type ChainNode, type Scenario } from '../scenario/scenario.ts';
import {
  copyOf,
  isPlaced,
  itemIn,
  memberOf,
  slotLabel,
  slotsIn,
  withCopy,
  type Copy,
  type Slot,
} from './copies.ts';
import type { Item, Platform, SavedItem } from './item.ts';

/** One way to put a library item into a scenario. */
export interface Use {
  readonly label: string;
  readonly apply: () => Scenario;
}

/** A pair's platforms, the right way round to serve `start` and then `end`. */
export function orientedPair(
  pair: SavedItem<'pair'>,
  start: Site,
  end: Site,
): [Platform & Copy, Platform & Copy] {
  const [first, second] = [memberOf(pair, 0), memberOf(pair, 1)];
  const isTurned =
    apartKm(start, second) + apartKm(end, first) < apartKm(start, first) + apartKm(end, second);
  return isTurned ? [second, first] : [first, second];
}

/** The two platforms of each hop that joins two. */
export function pairSlots(scenario: Scenario): [Slot, Slot][] {
  const platforms = slotsIn(scenario).filter((slot) => slot.kind === 'platform' && isPlaced(slot));
  return scenario.hops.flatMap((hop): [Slot, Slot][] => {
    if (hopTag(scenario, hop) !== '') return [];
    const [from, to] = endsOf(scenario, hop).map((node) => platforms.find(({ copy }) => copy === node));
    return from && to ? [[from, to]] : [];
  });
}

export function withPair(scenario: Scenario, [start, end]: [Slot, Slot], pair: SavedItem<'pair'>): Scenario {
  const [first, second] = orientedPair(pair, start.copy as ChainNode, end.copy as ChainNode);
  return withCopy(withCopy(scenario, start, first), end, second);
}

export function pairIn(slots: [Slot, Slot]): Item<'pair'> {
  const [first, second] = slots.map((slot) => itemIn(slot).document as Platform);
  return {
    kind: 'pair',
    document: { name: slots.map(slotLabel).join(' and '), platforms: [first!, second!] },
  };
}

function inSlots(scenario: Scenario, slots: readonly Slot[], label: string, content: Copy): Use {
  return { label, apply: () => slots.reduce((filled, slot) => withCopy(filled, slot, content), scenario) };
}

function modemUses(scenario: Scenario, saved: SavedItem<'modem'>): Use[] {
  const use = (label: string, where: Omit<TableChoice, 'table'>): Use => ({
    label,
    apply: () => withModemTable(scenario, { ...where, table: copyOf(saved) }),
  });
  const radios = scenario.hops.filter(isPlannedRadio);
  return [
    ...(radios.length > 1 ? [use('On every radio hop', {})] : []),
    ...radios.flatMap((hop) => [
      use(`On ${hopName(scenario, hop)}`, { hopId: hop.id }),
      use(`On the downlink of ${hopName(scenario, hop)}`, { hopId: hop.id, only: 'downlinkModem' }),
    ]),
  ];
}

/** Every place in a scenario where the item fits, and for equipment and climates all such places at once. */
export function usesOf(scenario: Scenario, saved: SavedItem): Use[] {
  if (saved.kind === 'modem') return modemUses(scenario, saved);
  if (saved.kind === 'pair') {
    return pairSlots(scenario).map((slots) => ({
      label: `In place of ${slots.map(slotLabel).join(' and ')}`,
      apply: () => withPair(scenario, slots, saved),
    }));
  }
  const content = copyOf(saved);
  const slots = slotsIn(scenario).filter((slot) => slot.kind === saved.kind && isPlaced(slot));
  const singly = slots.map((slot) => {
    const label = slot.holder === undefined ? `In place of ${slot.copy.name}` : `At ${slot.holder}`;
    return inSlots(scenario, [slot], label, content);
  });
  const together = (kind: ChainNode['kind'], label: string): Use[] => {
    const held = slots.filter(
      ({ holder, location }) =>
        holder && location.length === 3 && scenario.nodes[Number(location[1])]?.kind === kind,
    );
    return held.length > 1 ? [inSlots(scenario, held, label, content)] : [];
  };
  return [...together('ground', 'At every station'), ...together('platform', 'At every platform'), ...singly];
}
