import { either, exactly, type Figure } from '../../math/figure.ts';
import { MINUTES_PER_YEAR } from '../../math/units.ts';
import { formatOutage } from '../../notation/display.ts';
import { periodOf, type Scenario } from '../../scenario/scenario.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import { OUTAGE, verdictOf } from '../metric.ts';
import { nameOf, type Chain } from '../network.ts';
import { SeriesOutage } from '../outage.ts';
import { equipmentOutage, failingUnits } from '../paths/equipment.ts';
import { join } from '../paths/join.ts';
import type { Joined } from '../paths/joined.ts';
import { Mesh } from '../paths/mesh.ts';
import { CAUSE_LABELS, outageFields } from '../outage-result.ts';
import {
  ENGINE_VERSION,
  slowShareFields,
  type HopResult,
  type NominalResult,
  type Result,
  type WorstCase,
} from '../result.ts';
import type { RateResult } from '../rate-result.ts';
import { amplifiedLinks } from '../stated-chain.ts';
import { chainWarnings } from './chain-warnings.ts';
import { costliestOfChain, costliestOfMesh, limitOfSet } from './failure-sets.ts';
import type { ExplainedHop, HopExplainer } from './hop-result.ts';
import { explainLineOfSight } from './horizon.ts';
import { explainRate } from './rate.ts';
import { estimateWarnings, explainEstimates, explainSites } from './sites.ts';
import { soundingsResult } from './sounding-days.ts';
import { amplifiedLimit, amplifiedSlowShare, explainChainMetrics } from './stated-chain.ts';

/** Of hops with the same outage, the bottleneck of a required rate is the one to blame. */
function limitOfChain(
  scenario: Scenario,
  hops: readonly HopResult[],
  rate: RateResult | null,
): Result['limit'] {
  const blamedId = rate?.requiredMbps ? rate.bottleneck.hopId : undefined;
  const worst = hops.reduce((sofar, hop) => (hop.outage > sofar.outage || hop.id === blamedId ? hop : sofar));
  return limitOfSet(costliestOfChain([worst], failingUnits(scenario), 1)[0], [worst, ...hops]);
}

/** What depends on how the hops are joined. */
type EndToEnd = Pick<NominalResult, 'limit' | 'network' | 'rate' | 'directions' | 'hops'> &
  Readonly<Record<'figure' | 'slow', Figure>>;

/** The hops come one at a time, so that only one's channels need be in memory. */
function explainSeries(scenario: Scenario, joined: Joined, explained: Iterable<ExplainedHop>): EndToEnd {
  const { links } = joined;
  const [from, to] = [links[0]!.from, links.at(-1)!.to];
  const isTwoWay = links.some(({ mode }) => mode === 'planned');
  const failed = equipmentOutage(scenario);
  const directions = [{ from, to }, ...(isTwoWay ? [{ from: to, to: from }] : [])].map((ends) => ({
    name: nameOf(ends),
    series: new SeriesOutage(failed),
  }));
  const withoutFastFading = new SeriesOutage(failed);
  const hops = Array.from(explained, ({ result, slow, ways }) => {
    withoutFastFading.add(slow);
    directions.forEach(({ series }, way) => series.add(ways[way] ?? ways[0]!));
    return result;
  });
  const figure = OUTAGE.measure(links, scenario);
  const rate = explainRate(scenario, joined, hops, figure);
  const limit = limitOfChain(scenario, hops, rate);
  const amplified = amplifiedLinks(links, scenario);
  return {
    figure,
    slow: amplified ? either(amplifiedSlowShare(amplified), exactly(failed)) : withoutFastFading.figure,
    limit: amplified ? amplifiedLimit(amplified, figure.bound - failed, limit) : limit,
    network: null,
    rate,
    directions: directions.map(({ name, series }) => ({
      name,
      ...outageFields(amplified ? figure : series.figure),
    })),
    hops,
  };
}

function explainMesh(scenario: Scenario, mesh: Mesh, explained: Iterable<ExplainedHop>): EndToEnd {
  const hops = Array.from(explained, ({ result }) => result);
  const { standardError, estimate, bound } = mesh.outage();
  const figure = { estimate, bound };
  const slow = mesh.outage({ without: 'fast-fading' });
  const limit = limitOfSet(costliestOfMesh(mesh, hops, 1)[0], hops);
  return {
    figure,
    // Each is sampled for itself, and chance must not put the part above the whole.
    slow: { estimate: Math.min(slow.estimate, estimate), bound: Math.min(slow.bound, bound) },
    limit,
    network: { standardError },
    rate: explainRate(scenario, mesh, hops, figure, limit.hopId),
    directions: [],
    hops,
  };
}

export function explainChain(
  scenario: Scenario,
  links: readonly Link[],
  explainer: HopExplainer,
  linksOf: (chain: Chain) => Link[],
): NominalResult {
  const { name, targetOutage, targetPeriod } = scenario;
  const joined = join(links, scenario);
  const warnings = chainWarnings(scenario, joined, linksOf);
  const explained = explainer.explain(links, targetOutage, warnings);
  const { figure, slow, limit, network, rate, directions, hops } =
    joined instanceof Mesh
      ? explainMesh(scenario, joined, explained)
      : explainSeries(scenario, joined, explained);
  const year =
    targetPeriod === 'year' || !links.some(isGroundLink) ? figure : joined.outage({ period: 'year' });
  const verdict = verdictOf(OUTAGE, figure, targetOutage);
  const sites = explainSites(scenario);
  const estimates = explainEstimates({ scenario, links, verdict, linksOf }, sites);
  return {
    name,
    engineVersion: ENGINE_VERSION,
    ...outageFields(figure),
    targetOutage,
    targetPeriod: periodOf(scenario),
    verdict,
    downtimeMinutesPerYear: year.bound * MINUTES_PER_YEAR,
    ...slowShareFields(slow),
    limit,
    network,
    rate,
    chainMetrics: explainChainMetrics(scenario, links),
    directions,
    hops,
    sites,
    estimates,
    lineOfSight: explainLineOfSight(links),
    soundings: soundingsResult(joined),
    warnings: [...estimateWarnings(estimates).map((warning) => ({ ...warning, hopId: null })), ...warnings],
  };
}

/** Completes a result with what the search for the worst positions found, and warns if the verdict is lost there. */
export function withWorstCase(
  { soundings, warnings, ...nominal }: NominalResult,
  worstCase: WorstCase | null,
): NominalResult & Pick<Result, 'worstCase'> {
  const { verdict } = nominal;
  const result = { ...nominal, worstCase, soundings, warnings };
  if (worstCase === null || verdict === 'missed' || worstCase.verdict === verdict) return result;
  const cause = worstCase.obstruction
    ? ` The cause is ${CAUSE_LABELS[worstCase.obstruction].toLowerCase()}.`
    : '';
  const message = `The target ${verdict === 'met' ? 'is' : 'may be'} met at the nominal positions, but not at the worst within the station-keeping radii and altitude bands: ${formatOutage(worstCase)}.${cause}`;
  return { ...result, warnings: [{ code: 'worst-case-misses', hopId: null, message }, ...warnings] };
}
