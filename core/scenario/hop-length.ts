import { bearingDeg, groundDistanceKm, moveBy } from '../geometry/geodesic.ts';
import { lookAngles } from '../geometry/look-angles.ts';
import type { Position } from '../geometry/wgs84.ts';
import { InputError } from '../errors.ts';
import { findRoot } from '../math/search.ts';
import { endsOf, toPosition, type ChainNode, type Hop, type Scenario } from './scenario.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { formatNumber, listOf } from '../notation/display.ts';

const positionOf = (node: ChainNode): Position => toPosition(node.position!);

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

/** Stretches a planned hop along its bearing. Every later node goes along, so the other hops keep their length. */
export function withHopLength(scenario: Scenario, hopIndex: number, lengthKm: number): Scenario {
  const start = positionOf(scenario.nodes[hopIndex]!);
  const end = positionOf(scenario.nodes[hopIndex + 1]!);
  const bearing = bearingDeg(start, end);
  const endAt = (groundKm: number): Position => ({
    ...moveBy(start, bearing, groundKm),
    altitudeKm: end.altitudeKm,
  });
  const excessKm = (groundKm: number): number => lookAngles(start, endAt(groundKm)).rangeKm - lengthKm;
  if (excessKm(0) >= 0)
    throw new InputError(`A hop of ${lengthKm} km cannot span the difference in altitude.`);

  let before = end;
  let after = endAt(findRoot(excessKm, 0, 1.1 * lengthKm, 1e-9));
  const nodes = scenario.nodes.map((node, index) => {
    if (index <= hopIndex || node.position === undefined) return node;
    const here = positionOf(node);
    after = moveBy(after, bearingDeg(before, here), groundDistanceKm(before, here));
    before = here;
    return movedTo(node, after);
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

/** `after`, with the first station that it moves and the nodes beyond that one back where they were. */
export function keepingStations(before: Scenario, after: Scenario): Scenario {
  const first = after.nodes.findIndex((node) => moveOf(node, before));
  if (first < 0) return after;
  const nodes = after.nodes.map((node, index) => {
    const was = before.nodes.find(({ id }) => id === node.id)?.position;
    return index < first || !was || !node.position ? node : movedTo(node, was);
  });
  return { ...after, nodes };
}
