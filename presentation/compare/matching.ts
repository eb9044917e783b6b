// Says which node or hop of one chain corresponds to which of another.
import { hopName, type Hop, type Scenario } from '../../core/scenario/scenario.ts';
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
  return index === count - 1 ? `Last ${noun}` : `${noun[0]!.toUpperCase()}${noun.slice(1)} ${index + 1}`;
}

function partsOf(scenario: Scenario): ChainPart[] {
  const parts = scenario.nodes.flatMap(({ id, name, kind }) => [
    { id, name, kind: kind === 'ground' ? 'station' : kind },
    ...scenario.hops
      .filter(({ from }) => from === id)
      .map((hop) => ({ id: hop.id, name: hopName(scenario, hop), hop, kind: `${hop.kind} hop` })),
  ]);
  return parts.map((part) => {
    const peers = parts.filter(({ kind }) => kind === part.kind);
    return { ...part, role: roleOf(part.kind, peers.indexOf(part), peers.length) };
  });
}

/** Tried in turn. The ends of a chain correspond to each other whatever lies between; ids outlast an inserted platform. */
const MATCH_RULES: readonly ((one: ChainPart, other: ChainPart) => boolean)[] = [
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
    for (const areAlike of MATCH_RULES) {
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
