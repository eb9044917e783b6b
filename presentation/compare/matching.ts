// Says which node or hop of one chain corresponds to which of another.
import { capitalised } from '../../core/notation/display.ts';
import {
  hopName,
  isCrosslink,
  type ChainNode,
  type Hop,
  type Scenario,
} from '../../core/scenario/scenario.ts';
import { END_KEYS, endIdsOf, isChain, partsInOrder } from '../../core/scenario/topology.ts';
import { alignLists } from '../views/align.ts';

/** A node or hop of one scenario. */
export interface ChainPart {
  readonly id: string;
  readonly name: string;
  /** A node has none. */
  readonly hop?: Hop;
  readonly kind: string;
  /** Its place in the chain, in words. */
  readonly role: string;
}

/** The same place in several chains. */
export interface MatchedParts {
  /** The name that its parts share, or else the place. */
  readonly label: string;
  readonly isHop: boolean;
  /** One for each scenario; undefined where its chain has no such place. */
  readonly parts: readonly (ChainPart | undefined)[];
}

function roleOf(noun: string, index: number, count: number): string {
  if (index === 0) return `First ${noun}`;
  return index === count - 1 ? `Last ${noun}` : `${capitalised(noun)} ${index + 1}`;
}

/** What stands in for another, or runs beside it, is a kind of its own, so that the ends still match the ends. */
function kindOf(scenario: Scenario, part: ChainNode | Hop): string {
  const isSecond = (id: string): boolean => END_KEYS.some((end) => endIdsOf(scenario)[end].includes(id, 1));
  if (!('mode' in part))
    return part.kind === 'platform' ? part.kind : isSecond(part.id) ? 'second gateway' : 'station';
  if (isCrosslink(scenario, part)) return 'radio between platforms';
  return [part.from, part.to].some(isSecond) ? 'second gateway’s hop' : `${part.kind} hop`;
}

function partsOf(scenario: Scenario): ChainPart[] {
  const parts = partsInOrder(scenario).map((part) => ({
    id: part.id,
    kind: kindOf(scenario, part),
    ...('mode' in part ? { name: hopName(scenario, part), hop: part } : { name: part.name }),
  }));
  return parts.map((part) => {
    const peers = parts.filter(({ kind }) => kind === part.kind);
    return { ...part, role: roleOf(part.kind, peers.indexOf(part), peers.length) };
  });
}

type MatchRule = (one: ChainPart, other: ChainPart) => boolean;

/** A network's order says little, so what is called the same goes first there. */
const SAME_NAME: MatchRule = (one, other) => one.name === other.name && one.kind === other.kind;

/** Tried in turn. The ends of a chain correspond to each other whatever lies between; ids outlast an inserted platform. */
const MATCH_RULES: readonly MatchRule[] = [
  (one, other) => one.role === other.role && /^(First|Last)/.test(one.role),
  (one, other) => one.id === other.id && one.kind === other.kind,
  (one, other) => one.role === other.role,
];

/** Every place in any of the chains, in order. */
export function matchParts(scenarios: readonly Scenario[]): MatchedParts[] {
  const seen: (ChainPart & { place: number })[] = [];
  const chains = scenarios.map((scenario) => {
    const parts = partsOf(scenario);
    const places = new Map<ChainPart, number>();
    for (const areAlike of scenarios.every(isChain) ? MATCH_RULES : [SAME_NAME, ...MATCH_RULES]) {
      for (const part of parts.filter((candidate) => !places.has(candidate))) {
        const taken = new Set(places.values());
        const match = seen.find((other) => areAlike(part, other) && !taken.has(other.place));
        if (match) places.set(part, match.place);
      }
    }
    const placed = parts.map((part, index) => ({
      ...part,
      place: places.get(part) ?? seen.length + index,
    }));
    seen.push(...placed);
    return placed;
  });

  const aligned = alignLists(chains, ({ place }) => String(place));
  return aligned.map((row) => {
    const { first, items } = row;
    const peers = aligned.filter((other) => other.first.kind === first.kind);
    const isShared = items.every((part) => part === undefined || part.name === first.name);
    const role =
      peers.length === 1 ? `The ${first.kind}` : roleOf(first.kind, peers.indexOf(row), peers.length);
    return { label: isShared ? first.name : role, isHop: first.hop !== undefined, parts: items };
  });
}
