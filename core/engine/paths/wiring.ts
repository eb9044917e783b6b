// Whether a network's ends are cut off, as a decision diagram over its hops and over the units that serve several.
import { bitsOf, type Bits } from '../../math/bits.ts';
import { BoundedCache } from '../../math/bounded-cache.ts';
import { DiagramBuilder, leastCutSets, OUT, UP, type DecisionDiagram } from '../../math/decision-diagram.ts';
import { groundRadioHops } from '../../scenario/scenario.ts';
import { endIdsOf, hopsAway, type Topology } from '../../scenario/topology.ts';

/** A hop, or a unit that takes several hops with it, by its place in its list. */
export type Part = { readonly hop: number } | { readonly unit: number };

export interface Wiring {
  /** Ground hops come first, so that each pattern of them leaves a network aloft that the rain does not touch. */
  readonly parts: readonly Part[];
  readonly diagram: DecisionDiagram;
  /** The first of the diagram's nodes that asks after a ground hop, or after a unit that serves only those. */
  readonly firstGroundNode: number;
  /** The nodes before that which the later ones lead to. */
  readonly remainders: readonly number[];
  /** The least sets of parts whose loss cuts the ends off. */
  readonly cutSets: readonly (readonly number[])[];
  /** The distinct sets of ground hops in those, with a bit for each ground hop in the scenario's order. */
  readonly groundCutSets: readonly Bits[];
}

/** All that a wiring depends on. */
interface Plan {
  readonly hops: readonly { readonly from: string; readonly to: string; readonly isGround: boolean }[];
  readonly ends: ReturnType<typeof endIdsOf>;
  readonly hopsOfUnits: readonly (readonly number[])[];
  /** The hops, breadth first from one end. */
  readonly order: readonly number[];
}

function partsOf({ hops, hopsOfUnits, order }: Plan): Record<'ground' | 'aloft', Part[]> {
  const isGround = (hop: number): boolean => hops[hop]!.isGround;
  const listed = (onGround: boolean): Part[] => {
    const own = order.filter((hop) => isGround(hop) === onGround);
    const units = [...hopsOfUnits.keys()].filter((unit) => hopsOfUnits[unit]!.every(isGround) === onGround);
    const before = Map.groupBy(units, (unit) => own.find((hop) => hopsOfUnits[unit]!.includes(hop)));
    return own.flatMap((hop) => [...(before.get(hop) ?? []).map((unit) => ({ unit })), { hop }]);
  };
  return { ground: listed(true), aloft: listed(false) };
}

/** A node is cut off while each of its hops is out or leads to one that is. That is repeated until nothing changes. */
function diagramOf({ hops, ends, hopsOfUnits, order }: Plan, parts: readonly Part[]): DecisionDiagram {
  const builder = new DiagramBuilder();
  const isOut = hops.map((_, hop) =>
    parts.reduce((out, part, place) => {
      const takesHop = 'hop' in part ? part.hop === hop : hopsOfUnits[part.unit]!.includes(hop);
      return takesHop ? builder.inSeries(out, builder.isOut(place)) : out;
    }, UP),
  );
  const cutOff = new Map(ends.from.map((id) => [id, UP]));
  const isCutOff = (id: string): number => cutOff.get(id) ?? OUT;
  function reach(hop: number, from: string, to: string): boolean {
    if (ends.to.includes(from)) return false;
    const before = isCutOff(to);
    cutOff.set(to, builder.inParallel(before, builder.inSeries(isCutOff(from), isOut[hop]!)));
    return isCutOff(to) !== before;
  }
  const pass = (): boolean[] =>
    order.flatMap((hop) => [
      reach(hop, hops[hop]!.from, hops[hop]!.to),
      reach(hop, hops[hop]!.to, hops[hop]!.from),
    ]);
  while (pass().includes(true));
  return builder.finish(ends.to.reduce((all, id) => builder.inParallel(all, isCutOff(id)), OUT));
}

function wired(plan: Plan): Wiring {
  const { ground, aloft } = partsOf(plan);
  const parts = [...ground, ...aloft];
  const diagram = diagramOf(plan, parts);
  const firstGroundNode =
    diagram.part.findLastIndex((part, node) => node <= OUT || part >= ground.length) + 1;
  const led = [diagram.whenUp, diagram.whenOut].flatMap((children) => [
    ...children.subarray(firstGroundNode),
  ]);
  const remainders = [...new Set([...led, diagram.part.length - 1])].filter((node) => node < firstGroundNode);
  const cutSets = leastCutSets(diagram);
  const groundHops = [...plan.hops.keys()].filter((hop) => plan.hops[hop]!.isGround);
  const groundPlaces = parts.map((part) => ('hop' in part ? groundHops.indexOf(part.hop) : -1));
  const onGround = cutSets.map((set) =>
    bitsOf(set.map((part) => groundPlaces[part]!).filter((place) => place >= 0)),
  );
  return { parts, diagram, firstGroundNode, remainders, cutSets, groundCutSets: [...new Set(onGround)] };
}

/** A wiring follows from the shape of a network and from none of its numbers, so all engines share these. */
const wirings = new BoundedCache<Wiring>(16);

/** `hopsOfUnits` lists, for each unit that serves several hops, their places in the scenario. */
export function wiringOf(topology: Topology, hopsOfUnits: Plan['hopsOfUnits']): Wiring {
  const ground = new Set(groundRadioHops(topology).map(({ id }) => id));
  const hops = topology.hops.map(({ id, from, to }) => ({ from, to, isGround: ground.has(id) }));
  const ends = endIdsOf(topology);
  return wirings.get(JSON.stringify([hops, ends, hopsOfUnits]), () => {
    const reached = [...hopsAway(topology, ends.from).keys()];
    const ranksOf = (hop: number): number[] => {
      const ranks = [hops[hop]!.from, hops[hop]!.to].map((id) => reached.indexOf(id));
      return [Math.min(...ranks), Math.max(...ranks)];
    };
    const order = [...hops.keys()].sort(
      (a, b) => ranksOf(a)[0]! - ranksOf(b)[0]! || ranksOf(a)[1]! - ranksOf(b)[1]!,
    );
    return wired({ hops, ends, hopsOfUnits, order });
  });
}
