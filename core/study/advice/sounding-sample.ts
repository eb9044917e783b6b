// A few weighted soundings stand for thousands while a search is steered. This is particular to outage, which is a
// mean over the soundings, and one that the worst few dominate.
import type { LinkOutage } from '../../engine/links/link.ts';
import { OUTAGE, type Metric } from '../../engine/metric.ts';
import { linkOutage, seriesOutage } from '../../engine/outage.ts';
import { equipmentOutage } from '../../engine/paths/equipment.ts';
import { Mesh } from '../../engine/paths/mesh.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { isChain } from '../../scenario/topology.ts';
import type { StudyContext } from '../search/jobs.ts';
import { tryDesign, type Trial } from '../search/trial.ts';

/** With fewer soundings a sample saves too little. */
const LEAST_SOUNDINGS = 200;
/** A stratum holds this share of the number of soundings that are worse: 7,300 make 43 strata. */
const STRATUM_GROWTH = 0.2;

/** Indices from the worst on, by each one's worst rank in any of the lists. */
function worstFirst(severities: readonly (readonly number[])[]): number[] {
  const orders = severities.map((list) => [...list.keys()].sort((a, b) => list[b]! - list[a]!));
  return [...new Set(orders[0]?.flatMap((_, rank) => orders.map((order) => order[rank]!)))];
}

/** Tries a design on a stratified sample of the soundings; null where they are few, or play no part. */
export function sampledTrial(context: StudyContext): ((build: () => Scenario) => Trial) | null {
  const { engine, metric, scenario, soundings } = context;
  const air = scenario.upperAir;
  if (metric !== OUTAGE || air?.source !== 'soundings' || air.soundingIds.length < LEAST_SOUNDINGS)
    return null;
  const lasers = engine.links(scenario, soundings).map((link) => linkOutage(link));
  // A laser with no line of sight ranks nothing, and a change may give it one.
  const fades = lasers.flatMap(({ inAir }) => (inAir ? [[...inAir.bound]] : []));
  if (fades.length === 0) return null;
  const cloudTopsKm = engine.airConditions(air, soundings).map(({ cloudTopKm }) => cloudTopKm ?? 0);
  const order = worstFirst(air.cloudProbability > 0 ? [...fades, cloudTopsKm] : fades);

  const strata: number[][] = [];
  for (let start = 0; start < order.length; start += strata.at(-1)!.length)
    strata.push(order.slice(start, start + Math.max(1, Math.round(STRATUM_GROWTH * start))));
  const upperAir = {
    ...air,
    soundingIds: strata.map((stratum) => air.soundingIds[stratum[stratum.length >> 1]!]!),
  };
  const share = Float64Array.from(strata, ({ length }) => length / order.length);
  const weighted: Metric = {
    ...OUTAGE,
    measure(links, design) {
      const reweighed = (outage: LinkOutage): LinkOutage => ({
        ...outage,
        inAir: outage.inAir && { ...outage.inAir, share },
      });
      const hops = links.map((link) => linkOutage(link));
      const figure = isChain(design)
        ? seriesOutage(hops.map(reweighed), equipmentOutage(design))
        : new Mesh(links, design, reweighed).outage();
      return { ...figure, hops };
    },
  };
  return (build) => tryDesign({ ...context, metric: weighted }, () => ({ ...build(), upperAir }));
}
