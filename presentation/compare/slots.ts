// Says which node or hop of one chain answers to which of another.
import { hopName, type Scenario } from '../../core/scenario/scenario.ts';
import { alignLists } from '../views/align.ts';

/** A node or hop of one scenario. */
export interface Member {
  readonly id: string;
  readonly name: string;
  /** In its scenario's `hops`; null for a node. */
  readonly hopIndex: number | null;
  readonly kind: string;
  /** Its place in the chain, in words. */
  readonly role: string;
}

/** The same place in several chains. */
export interface Slot {
  /** The name that its members share, or else the place. */
  readonly label: string;
  readonly isHop: boolean;
  /** One for each scenario; undefined where its chain has no such place. */
  readonly members: readonly (Member | undefined)[];
}

function roleOf(noun: string, index: number, count: number): string {
  if (index === 0) return `First ${noun}`;
  return index === count - 1 ? `Last ${noun}` : `${noun[0]!.toUpperCase()}${noun.slice(1)} ${index + 1}`;
}

function membersOf(scenario: Scenario): Member[] {
  const members = scenario.nodes.flatMap(({ id, name, kind }, index) => {
    const node = { id, name, hopIndex: null, kind: kind === 'ground' ? 'station' : kind };
    const hop = scenario.hops[index];
    return hop
      ? [node, { id: hop.id, name: hopName(scenario, hop), hopIndex: index, kind: `${hop.kind} hop` }]
      : [node];
  });
  return members.map((member) => {
    const peers = members.filter(({ kind }) => kind === member.kind);
    return { ...member, role: roleOf(member.kind, peers.indexOf(member), peers.length) };
  });
}

/** Tried in turn. The ends of a chain answer to each other whatever lies between; ids outlast an inserted platform. */
const MATCH_RULES: readonly ((one: Member, other: Member) => boolean)[] = [
  (one, other) => one.role === other.role && /^(First|Last)/.test(one.role),
  (one, other) => one.id === other.id && one.kind === other.kind,
  (one, other) => one.role === other.role,
];

/** Every place in any of the chains, in order. */
export function slotsOf(scenarios: readonly Scenario[]): Slot[] {
  const seen: (Member & { slot: number })[] = [];
  const chains = scenarios.map((scenario) => {
    const members = membersOf(scenario);
    const slots = new Map<Member, number>();
    for (const areAlike of MATCH_RULES) {
      for (const member of members.filter((candidate) => !slots.has(candidate))) {
        const taken = new Set(slots.values());
        const match = seen.find((other) => areAlike(member, other) && !taken.has(other.slot));
        if (match) slots.set(member, match.slot);
      }
    }
    const placed = members.map((member, index) => ({
      ...member,
      slot: slots.get(member) ?? seen.length + index,
    }));
    seen.push(...placed);
    return placed;
  });

  const aligned = alignLists(chains, ({ slot }) => String(slot));
  return aligned.map((row) => {
    const { first, items } = row;
    const peers = aligned.filter((other) => other.first.kind === first.kind);
    const isShared = items.every((member) => member === undefined || member.name === first.name);
    const place =
      peers.length === 1 ? `The ${first.kind}` : roleOf(first.kind, peers.indexOf(row), peers.length);
    return { label: isShared ? first.name : place, isHop: first.hopIndex !== null, members: items };
  });
}
