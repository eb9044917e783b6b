import { bearingDeg, groundDistanceKm, moveBy } from '../geometry/geodesic.ts';
import { lookAngles } from '../geometry/look-angles.ts';
import type { Position } from '../geometry/wgs84.ts';
import { InputError } from '../errors.ts';
import { findRoot } from '../math/search.ts';
import { endsOf, toPosition, type ChainNode, type Hop, type Scenario } from './scenario.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { formatNumber, listOf } from '../notation/display.ts';
import { isChain } from './topology.ts';

export type Site = Pick<ChainNode, 'position'>;

const positionOf = (node: Site): Position => toPosition(node.position!);

/** Along the ground, between two sites that have places. */
export const apartKm = (first: Site, second: Site): number =>
  groundDistanceKm(positionOf(first), positionOf(second));

/** The straight-line length of a planned hop. */
export function hopLengthKm(scenario: Scenario, hop: Hop): number {
  const [from, to] = endsOf(scenario, hop);
  return lookAngles(positionOf(from), positionOf(to)).rangeKm;
}

export function movedTo<Node extends ChainNode>(
  node: Node,
  { latitudeDeg, longitudeDeg }: Coordinates,
): Node {
  return { ...node, position: { ...node.position, latitudeDeg, longitudeDeg } };
}

/** Those that move with a planned hop's far end. In a network they are the ones that are nearer to it than to the start. */
export function nodesBeyond(scenario: Scenario, hop: Hop): ChainNode[] {
  const [from, to] = endsOf(scenario, hop);
  const placed = scenario.nodes.filter(({ position }) => position !== undefined);
  if (isChain(scenario)) return placed.slice(placed.indexOf(to));
  return placed.filter((node) => node === to || apartKm(to, node) < apartKm(from, node));
}

/** Stretches a planned hop along its bearing. Every node beyond goes along, so the hops there keep their length. */
export function withHopLength(scenario: Scenario, hopIndex: number, lengthKm: number): Scenario {
  const [start, end] = endsOf(scenario, scenario.hops[hopIndex]!).map(positionOf) as [Position, Position];
  const bearing = bearingDeg(start, end);
  const endAt = (groundKm: number): Position => ({
    ...moveBy(start, bearing, groundKm),
    altitudeKm: end.altitudeKm,
  });
  const excessKm = (groundKm: number): number => lookAngles(start, endAt(groundKm)).rangeKm - lengthKm;
  if (excessKm(0) >= 0)
    throw new InputError(`A hop of ${lengthKm} km cannot span the difference in altitude.`);

  const isInChain = isChain(scenario);
  let before = end;
  let after = endAt(findRoot(excessKm, 0, 1.1 * lengthKm, 1e-9));
  const beyond = new Set(nodesBeyond(scenario, scenario.hops[hopIndex]!));
  const nodes = scenario.nodes.map((node) => {
    if (!beyond.has(node)) return node;
    const here = positionOf(node);
    const moved = moveBy(after, bearingDeg(before, here), groundDistanceKm(before, here));
    if (isInChain) [before, after] = [here, moved];
    return movedTo(node, moved);
  });
  return { ...scenario, nodes };
}

// A planned laser's length moves all that lies beyond it. A station is a real place, so the user is told when one moves.

/** A metre: setting a hop to the length that it has leaves far less than this. */
const LEAST_MOVE_KM = 1e-3;

function moveOf(node: ChainNode, before: Scenario) {
  const was = before.nodes.find(({ id }) => id === node.id)?.position;
  if (node.kind !== 'ground' || !node.position || !was) return undefined;
  const distanceKm = groundDistanceKm(toPosition(was), toPosition(node.position));
  return distanceKm < LEAST_MOVE_KM ? undefined : { name: node.name, distanceKm };
}

export function movedStations(before: Scenario, after: Scenario) {
  return after.nodes.flatMap((node) => moveOf(node, before) ?? []);
}

/** "This moves the ground station Mombasa by 100 km." Undefined if no station moves. */
export function describeMoves(before: Scenario, after: Scenario): string | undefined {
  const moves = movedStations(before, after).map(
    ({ name, distanceKm }) => `${name} by ${formatNumber(distanceKm, 3)} km`,
  );
  if (moves.length === 0) return undefined;
  const list = listOf(moves);
  return `This moves the ground station${moves.length > 1 ? 's' : ''} ${list}.`;
}

/** `after`, with its stations back where they were, and in a chain the nodes beyond the first of them too. */
export function keepingStations(before: Scenario, after: Scenario): Scenario {
  const first = after.nodes.findIndex((node) => moveOf(node, before));
  if (first < 0) return after;
  const nodes = after.nodes.map((node, index) => {
    const was = before.nodes.find(({ id }) => id === node.id)?.position;
    const stays = node.kind === 'ground' || (index > first && isChain(after));
    return stays && was && node.position ? movedTo(node, was) : node;
  });
  return { ...after, nodes };
}
