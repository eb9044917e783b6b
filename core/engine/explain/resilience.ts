// The link with each of its parts lost, and the failures that cost most.
import { FINE_SHARE, within } from '../../radio/joint-rain/storms.ts';
import { nodeOrHopName, hasPlannedHop, type Scenario } from '../../scenario/scenario.ts';
import { hopsAt, isChain, partsInOrder } from '../../scenario/topology.ts';
import type { Failures, LostPart } from '../failure-result.ts';
import type { Link } from '../links/link-cache.ts';
import { OUTAGE, verdictOf } from '../metric.ts';
import { outageFields } from '../outage-result.ts';
import { failingUnits } from '../paths/equipment.ts';
import type { Joined } from '../paths/joined.ts';
import { Mesh } from '../paths/mesh.ts';
import { RateDistribution } from '../rate.ts';
import type { HopResult } from '../result.ts';
import { costliestOfChain, costliestOfMesh } from './failure-sets.ts';

const SETS_LISTED = 5;
const FOR_TABLE = within(5 * FINE_SHARE);

function lostParts(scenario: Scenario, mesh: Mesh): LostPart[] {
  const { targetOutage } = scenario;
  const carries = (link: Link): number =>
    Number(link.hasLineOfSight && !link.directions.some(({ isTooSlow }) => isTooSlow));
  // Where no path carries the rate as it is, only the shape of the network can tell.
  const capacityOf = mesh.widest(carries) > 0 ? carries : () => 1;
  return partsInOrder(scenario).map((part) => {
    const hops = 'mode' in part ? [part] : hopsAt(scenario, part.id);
    const rest = mesh.without(hops.map(({ id }) => id));
    const figure = rest.outage({ precision: FOR_TABLE });
    const rates = hasPlannedHop(scenario) ? new RateDistribution(rest) : undefined;
    return {
      partId: part.id,
      kind: part.kind,
      name: nodeOrHopName(scenario, part),
      ...outageFields(figure),
      verdict: verdictOf(OUTAGE, figure, targetOutage),
      atTargetMbps: rates?.atOutageMbps(targetOutage).bound ?? null,
      topMbps: rates?.topMbps ?? null,
      isSinglePoint: rest.widest(capacityOf) === 0,
    };
  });
}

/** A plain chain in which nothing fails has only its hops' own causes. */
export const hasFailures = (scenario: Scenario): boolean =>
  !isChain(scenario) || failingUnits(scenario).length > 0;

/** `hops` are in the scenario's order, and are asked for only if there is something to say. */
export function explainFailures(
  scenario: Scenario,
  joined: Joined,
  hops: () => readonly HopResult[],
): Failures | null {
  if (!hasFailures(scenario)) return null;
  const units = failingUnits(scenario);
  return joined instanceof Mesh
    ? { units, costliest: costliestOfMesh(joined, hops(), SETS_LISTED), lost: lostParts(scenario, joined) }
    : { units, costliest: costliestOfChain(hops(), units, SETS_LISTED), lost: null };
}
