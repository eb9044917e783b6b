// A planned laser's length moves all that lies beyond it. A station is a real place, so the user is told when one moves.
import { formatNumber } from '../notation/display.ts';
import { groundDistanceKm } from '../geometry/geodesic.ts';
import { movedTo } from './hop-length.ts';
import { toPosition, type ChainNode, type Scenario } from './scenario.ts';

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
  const list = new Intl.ListFormat('en-GB').format(moves);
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
