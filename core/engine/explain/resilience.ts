// The link with each of its parts lost, and the failures that cost most.
import { FINE_SHARE, within } from '../../radio/joint-rain/storms.ts';
import { hasPlannedHop, hopName, type Scenario } from '../../scenario/scenario.ts';
import { hopsAt, partsInOrder } from '../../scenario/topology.ts';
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

/** What is left of a chain without any one of its parts. */
const BROKEN: Joined = { links: [], outage: () => ({ estimate: 1, bound: 1 }), widest: () => 0 };

function lostParts(scenario: Scenario, joined: Joined): LostPart[] {
  const { targetOutage } = scenario;
  const carries = (link: Link): number => Number(link.hasLineOfSight && !link.directions.some(({ isTooSlow }) => isTooSlow));
  // Where no path carries the rate as it is, only the shape of the network can tell.
  const capacityOf = joined.widest(carries) > 0 ? carries : () => 1;
  return partsInOrder(scenario).map((part) => {
    const hops = 'mode' in part ? [part] : hopsAt(scenario, part.id);
    const rest = joined instanceof Mesh ? joined.without(hops.map(({ id }) => id)) : BROKEN;
    const figure = rest.outage({ precision: FOR_TABLE });
    const rates = hasPlannedHop(scenario) ? new RateDistribution(rest) : undefined;
    return {
      partId: part.id,
      kind: part.kind,
      name: 'mode' in part ? hopName(scenario, part) : part.name,
      ...outageFields(figure),
      verdict: verdictOf(OUTAGE, figure, targetOutage),
      atTargetMbps: rates?.atOutageMbps(targetOutage).bound ?? null,
      topMbps: rates?.topMbps ?? null,
      isSinglePoint: rest.widest(capacityOf) === 0,
    };
  });
}

/** `hops` are in the scenario's order, and are asked for only if there is something to say. */
export function explainFailures(scenario: Scenario, joined: Joined, hops: () => readonly HopResult[]): Failures | null {
  const units = failingUnits(scenario);
  if (!(joined instanceof Mesh) && units.length === 0) return null;
  const costliest =
    joined instanceof Mesh ? costliestOfMesh(joined, hops(), SETS_LISTED) : costliestOfChain(hops(), units, SETS_LISTED);
  return { units, costliest, lost: lostParts(scenario, joined) };
}
