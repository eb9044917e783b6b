import { bearingDeg, groundDistanceKm, moveBy } from '../geometry/geodesic.ts';
import { lookAngles } from '../geometry/look-angles.ts';
import type { Position } from '../geometry/wgs84.ts';
import { InputError } from '../errors.ts';
import { findRoot } from '../math/search.ts';
import { endsOf, toPosition, type ChainNode, type Hop, type Scenario } from './scenario.ts';
import type { Coordinates } from '../notation/coordinate.ts';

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
