import { modemTablesInUse } from '../scenario/modem-tables.ts';
import {
  hopName,
  type ChainNode,
  type Origin,
  type PlatformNode,
  type Scenario,
} from '../scenario/scenario.ts';
import { ownTerminal } from '../scenario/terminals.ts';
import { hopsAt } from '../scenario/topology.ts';
import { replaceAt, type Location } from '../scenario/sections.ts';
import { KIND_NAMES, type Documents, type Item, type Kind, type Platform, type SavedItem } from './item.ts';
import { withoutExampleMark, platformAt } from './presets.ts';

/** A pair is not copied whole: each of its platforms becomes a node. */
export type SlotKind = Exclude<Kind, 'pair'>;

export interface Copy {
  readonly name: string;
  readonly origin?: Origin;
}

/** A place, in a scenario or in a library item, that can hold a copy of a library item. */
export interface Slot {
  readonly kind: SlotKind;
  readonly location: Location;
  readonly copy: Copy;
  /** The name of the station, platform or hop that it is a part of. */
  readonly holder?: string;
  /** Tells it from another of its kind that has the same holder. */
  readonly title?: string;
  /** It is a station, or a part of one. */
  readonly onGround: boolean;
}

/** An item's content, with a note of where it came from. */
export function copyOf<K extends SlotKind>(saved: SavedItem<K>): Documents[K] & { readonly origin: Origin } {
  return { ...saved.document, origin: { id: saved.id, revision: saved.revision } };
}

export const PARTS = ['radio', 'optical', 'climate'] as const;
export type Part = (typeof PARTS)[number];

function modemSlots(scenario: Scenario): Slot[] {
  return modemTablesInUse(scenario).map(({ location, table, hopName, title }) => ({
    kind: 'modem',
    location,
    copy: table,
    holder: hopName,
    title: title.toLowerCase(),
    onGround: false,
  }));
}

function ownTerminalSlots(scenario: Scenario, node: ChainNode, at: Location): Slot[] {
  return hopsAt(scenario, node.id).flatMap((hop): Slot[] => {
    const [{ kind, id }, copy] = [hop, ownTerminal(node, hop.kind, hop.id)];
    if (copy === undefined) return [];
    return [
      {
        kind,
        location: [...at, `${kind}For`, id],
        copy,
        holder: `${node.name} on ${hopName(scenario, hop)}`,
        onGround: false,
      },
    ];
  });
}

/** Every slot in a scenario or in an item's document, each node before its parts. */
export function slotsIn(root: object, at: Location = []): Slot[] {
  const holder = root as Copy & Partial<Record<Part | 'upperAir', Copy>>;
  const onGround = 'climate' in root || ('kind' in root && root.kind === 'ground');
  const { nodes = [], platforms = [] } = root as {
    nodes?: readonly (Copy & { kind: string })[];
    platforms?: readonly Copy[];
  };
  const nodeSlots = nodes.flatMap((copy, index): Slot[] => {
    const location = [...at, 'nodes', index];
    const kind = copy.kind === 'ground' ? 'station' : 'platform';
    const own = ownTerminalSlots(root as Scenario, copy as ChainNode, location);
    return [{ kind, location, copy, onGround: kind === 'station' }, ...slotsIn(copy, location), ...own];
  });
  return [
    ...nodeSlots,
    ...('hops' in root ? modemSlots(root as Scenario) : []),
    ...platforms.flatMap((platform, index) => slotsIn(platform, [...at, 'platforms', index])),
    ...PARTS.flatMap((kind): Slot[] => {
      const copy = holder[kind];
      return copy ? [{ kind, location: [...at, kind], copy, holder: holder.name, onGround }] : [];
    }),
    ...(holder.upperAir
      ? [{ kind: 'upper-air', location: ['upperAir'], copy: holder.upperAir, onGround: false } as const]
      : []),
  ];
}

export function slotAt(root: object, location: Location): Slot | undefined {
  return slotsIn(root).find((slot) => slot.location.join() === location.join());
}

/** "London", or "London: radio terminal". */
export function slotLabel({ kind, copy, holder, title }: Slot): string {
  if (kind === 'upper-air') return 'Upper air';
  return holder === undefined ? copy.name : `${holder}: ${title ?? KIND_NAMES[kind].one}`;
}

export function memberOf({ id, revision, document }: SavedItem<'pair'>, member: 0 | 1): Platform & Copy {
  return { ...document.platforms[member], origin: { id, revision, member } };
}

/** The content as a slot would hold it. A node keeps its id, and a relay takes no radio. */
export function fitted({ kind, copy }: Slot, content: Copy): Copy {
  if (kind !== 'station' && kind !== 'platform') return content;
  const { radio, ...rest } = content as Copy & Partial<Record<Part, Copy>>;
  return { ...copy, ...rest, ...('radio' in copy && { radio }), name: withoutExampleMark(content.name) };
}

/** A copy of a scenario or document with one slot filled. */
export function withCopy<Root extends object>(root: Root, slot: Slot, content: Copy): Root {
  return replaceAt(root, slot.location, fitted(slot, content));
}

/** What a slot holds, as an item for the library. A platform gets a preset for any terminal that it lacks. */
export function itemIn({ kind, copy }: Slot): Item<SlotKind> {
  const { id, kind: nodeKind, origin, ...document } = copy as Copy & Partial<Pick<ChainNode, 'id' | 'kind'>>;
  if (kind !== 'platform') return { kind, document } as Item<SlotKind>;
  const { name, position, radio, optical, radioFor, opticalFor, ...reliability } = document as Platform &
    Pick<PlatformNode, 'radioFor' | 'opticalFor'>;
  return { kind, document: { ...platformAt(name, position, { radio, optical }), ...reliability } };
}

/** A node between stated hops is only a name, so it cannot be a copy of a library item. */
export function isPlaced({ kind, copy }: Slot): boolean {
  return (kind !== 'station' && kind !== 'platform') || 'position' in copy;
}
