// What may hide a platform that the result takes to be in view.
import { lookAngles } from '../../geometry/look-angles.ts';
import { NEEDED_REACH_KM } from '../../geometry/terrain.ts';
import { toDegrees } from '../../math/units.ts';
import { describeLineOfSight } from '../../radio/ntn-channel.ts';
import { horizonMisfit, platformsSeenFrom } from '../../scenario/horizon.ts';
import { toPosition, type GroundNode, type Scenario } from '../../scenario/scenario.ts';
import type { GroundSite } from '../../scenario/site-values.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import type { LineOfSight } from '../result.ts';
import { warnIf, type HopWarning } from './explanation.ts';

/** Few mountains anywhere stand higher than this over the land around them. */
const GREAT_RELIEF_KM = 4;

export function horizonWarnings(scenario: Scenario, station: GroundNode & GroundSite): HopWarning[] {
  const terrain = station.position.horizon?.terrain;
  if (terrain === undefined) return [];
  const misfit = horizonMisfit(station);
  if (misfit) return [misfit];
  const hidesDeg = toDegrees(Math.atan2(GREAT_RELIEF_KM, terrain.reachKm));
  const isLow = platformsSeenFrom(scenario, station.id).some(
    ({ position }) => lookAngles(toPosition(station.position), toPosition(position)).elevationDeg < hidesDeg,
  );
  return warnIf(
    terrain.reachKm < NEEDED_REACH_KM && isLow,
    'short-horizon',
    `The tiles that gave the horizon of ${station.name} end ${terrain.reachKm} km from it, so a ridge beyond may be missing. Work it out again with tiles that reach ${NEEDED_REACH_KM} km.`,
  );
}

export function explainLineOfSight(links: readonly Link[]): LineOfSight | null {
  const hops = links.flatMap((link) => {
    if (!isGroundLink(link)) return [];
    const share = link.directions[0]?.tabulated?.lineOfSightProbability;
    return share === undefined ? [] : { hopId: link.hop.id, environment: link.hop.environment, share };
  });
  if (hops.length === 0) return null;
  const share = hops.reduce((product, hop) => product * hop.share, 1);
  const environments = hops.map(({ environment }) => environment);
  const together = hops.length > 1 ? ` on ${hops.length === 2 ? 'both' : 'all these'} hops` : '';
  return { share, hops, sentence: describeLineOfSight(share, environments, `have line of sight${together}`) };
}
