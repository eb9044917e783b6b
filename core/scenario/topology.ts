// How a scenario's nodes are joined: as a plain chain, or as a network between two ends.
import { hasPlannedHop, type ChainNode, type Ends, type Hop, type Scenario } from './scenario.ts';

export type Topology = Pick<Scenario, 'nodes' | 'hops' | 'ends'>;

export const END_KEYS = ['from', 'to'] as const;
export type End = keyof Ends;

export const endIdsOf = ({ nodes, ends }: Topology): Ends =>
  ends ?? { from: [nodes[0]!.id], to: [nodes.at(-1)!.id] };

export function endNodes(topology: Topology, end: End): ChainNode[] {
  return endIdsOf(topology)[end].map((endId) => topology.nodes.find(({ id }) => id === endId)!);
}

/** The main one, where an end has several. */
export const endNode = (topology: Topology, end: End): ChainNode => endNodes(topology, end)[0]!;

export const endAt = (topology: Topology, nodeId: string): End | undefined =>
  END_KEYS.find((end) => endIdsOf(topology)[end].includes(nodeId));

export const isMainGateway = (topology: Topology, nodeId: string): boolean =>
  END_KEYS.map((end) => endNode(topology, end)).some(({ id, kind }) => id === nodeId && kind === 'ground');

/** Each hop leads from one node to the next, and the ends are the first and the last. A sweep asks at every point. */
export function isChain({ nodes, hops, ends }: Topology): boolean {
  if (hops.length !== nodes.length - 1) return false;
  for (let index = 0; index < hops.length; index++)
    if (hops[index]!.from !== nodes[index]!.id || hops[index]!.to !== nodes[index + 1]!.id) return false;
  return ends === undefined || (ends.from.join() === nodes[0]!.id && ends.to.join() === nodes.at(-1)!.id);
}

/** Only these have relays that may amplify, bit errors and a capacity. */
export const isStatedChain = (topology: Topology): boolean => !hasPlannedHop(topology) && isChain(topology);

export const hopsAt = ({ hops }: Pick<Scenario, 'hops'>, nodeId: string): Hop[] =>
  hops.filter(({ from, to }) => from === nodeId || to === nodeId);

export const otherEndId = ({ from, to }: Pick<Hop, 'from' | 'to'>, nodeId: string): string =>
  from === nodeId ? to : from;

/** Either way round. */
export const hopsBetween = (topology: Pick<Scenario, 'hops'>, firstId: string, secondId: string): Hop[] =>
  hopsAt(topology, firstId).filter((hop) => otherEndId(hop, firstId) === secondId);

/** How many earlier hops join the same two nodes. */
export const twinsBefore = (topology: Pick<Scenario, 'hops'>, hop: Hop): number =>
  hopsBetween(topology, hop.from, hop.to).findIndex(({ id }) => id === hop.id);

/** The fewest hops from some nodes to each that they reach, nearest first. */
export function hopsAway(topology: Pick<Scenario, 'hops'>, startIds: readonly string[]): Map<string, number> {
  const counts = new Map(startIds.map((id) => [id, 0]));
  for (const [id, count] of counts) {
    for (const hop of hopsAt(topology, id))
      if (!counts.has(otherEndId(hop, id))) counts.set(otherEndId(hop, id), count + 1);
  }
  return counts;
}

export function joinsEnds(topology: Topology): boolean {
  const { from, to } = endIdsOf(topology);
  const reached = hopsAway(topology, from);
  return to.some((id) => reached.has(id));
}

/** Each node, and after it the hops that leave it. */
export function partsInOrder({ nodes, hops }: Pick<Scenario, 'nodes' | 'hops'>): (ChainNode | Hop)[] {
  const leaving = Map.groupBy(hops, ({ from }) => from);
  return nodes.flatMap((node) => [node, ...(leaving.get(node.id) ?? [])]);
}
