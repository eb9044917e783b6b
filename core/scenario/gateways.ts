// The further gateways of an end, and how far each stands from its main one.
import { bearingDeg, moveBy } from '../geometry/geodesic.ts';
import type { Position } from '../geometry/wgs84.ts';
import { apartKm, movedTo } from './hop-length.ts';
import { toPosition, type ChainNode, type Scenario } from './scenario.ts';
import { END_KEYS, endAt, endNode, endNodes, hopsAt, otherEndId, type Topology } from './topology.ts';

export interface GatewayPair {
  readonly main: ChainNode;
  readonly second: ChainNode;
}

const isPlacedStation = ({ kind, position }: ChainNode): boolean =>
  kind === 'ground' && position !== undefined;

/** Those of which both have places. */
export function gatewayPairs(topology: Topology): GatewayPair[] {
  if (topology.ends === undefined) return [];
  return END_KEYS.flatMap((end) => {
    const [main, ...others] = endNodes(topology, end) as [ChainNode, ...ChainNode[]];
    return isPlacedStation(main) ? others.filter(isPlacedStation).map((second) => ({ main, second })) : [];
  });
}

export const pairOf = (topology: Topology, secondId: string | null): GatewayPair | undefined =>
  gatewayPairs(topology).find(({ second }) => second.id === secondId);

/** To 10 m, which hides the rounding of the coordinates. */
export const separationKm = ({ main, second }: GatewayPair): number =>
  Number(apartKm(main, second).toFixed(2));

/** Nearer than this, a node gives no bearing worth following. */
const LEAST_LEAD_KM = 1e-3;

/** From a gateway towards the first of these that is elsewhere, or else its platform, or else the far end. */
export function bearingFrom(topology: Topology, main: ChainNode, ...leads: ChainNode[]): number {
  const servingIds = hopsAt(topology, main.id).map((hop) => otherEndId(hop, main.id));
  const farEnd = endNode(topology, endAt(topology, main.id) === 'from' ? 'to' : 'from');
  const lead = [...leads, ...topology.nodes.filter(({ id }) => servingIds.includes(id)), farEnd].find(
    (node) => node.position && apartKm(main, node) > LEAST_LEAD_KM,
  );
  return lead ? bearingDeg(toPosition(main.position!), toPosition(lead.position!)) : 0;
}

/** To about a metre, as places are typed. */
export const rounded = ({ latitudeDeg, longitudeDeg }: Position) => ({
  latitudeDeg: Number(latitudeDeg.toFixed(5)),
  longitudeDeg: Number(longitudeDeg.toFixed(5)),
});

export function withSeparation(scenario: Scenario, secondId: string, km: number): Scenario {
  const { main, second } = pairOf(scenario, secondId)!;
  const exact = moveBy(toPosition(main.position!), bearingFrom(scenario, main, second), km);
  // A typed distance gives coordinates that can be typed. A search between those needs no steps in its way.
  const place = Number(km.toFixed(2)) === km ? rounded(exact) : exact;
  return {
    ...scenario,
    nodes: scenario.nodes.map((node) => (node === second ? movedTo(node, place) : node)),
  };
}
