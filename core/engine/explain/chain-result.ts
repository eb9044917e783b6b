import { MINUTES_PER_YEAR } from '../../math/units.ts';
import { formatOutage } from '../../notation/display.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Link } from '../links/link-cache.ts';
import { OUTAGE, verdictOf } from '../metric.ts';
import { nameOf, type Chain } from '../network.ts';
import { SeriesOutage } from '../outage.ts';
import {
  CAUSE_LABELS,
  ENGINE_VERSION,
  outageFields,
  slowShareFields,
  type HopResult,
  type NominalResult,
  type Result,
  type WorstCase,
} from '../result.ts';
import type { RateResult } from '../rate-result.ts';
import { amplifiedLinks } from '../stated-chain.ts';
import { isOutright } from './causes.ts';
import { chainWarnings } from './chain-warnings.ts';
import type { HopExplainer } from './hop-result.ts';
import { explainLineOfSight } from './horizon.ts';
import { explainRate } from './rate.ts';
import { estimateWarnings, explainEstimates, explainSites } from './sites.ts';
import { soundingsResult } from './sounding-days.ts';
import { amplifiedLimit, amplifiedSlowShare, explainChainMetrics } from './stated-chain.ts';

/** Of hops with the same outage, the bottleneck of a required rate is the one to blame. */
function limitOf(hops: readonly HopResult[], rate: RateResult | null): Result['limit'] {
  const blamedId = rate?.requiredMbps ? rate.bottleneck.hopId : undefined;
  const { id, name, kind, outage, causes } = hops.reduce((worst, hop) =>
    hop.outage > worst.outage || hop.id === blamedId ? hop : worst,
  );
  if (outage === 0)
    return { hopId: id, hopName: name, cause: null, sentence: 'No hop has an outage large enough to state.' };
  const { cause } = causes[0]!;
  const label = CAUSE_LABELS[cause];
  const what = `${label[0]!.toLowerCase()}${label.slice(1)}`;
  const lead = isOutright(cause) ? `There is ${what}` : `Limited by ${what}`;
  return { hopId: id, hopName: name, cause, sentence: `${lead} on the ${kind} hop ${name}.` };
}

export function explainChain(
  scenario: Scenario,
  links: readonly Link[],
  explainer: HopExplainer,
  linksOf: (chain: Chain) => Link[],
): NominalResult {
  const { name, targetOutage } = scenario;
  const [from, to] = [links[0]!.from, links.at(-1)!.to];
  const isTwoWay = links.some(({ mode }) => mode === 'planned');
  const directions = [{ from, to }, ...(isTwoWay ? [{ from: to, to: from }] : [])].map((ends) => ({
    name: nameOf(ends),
    series: new SeriesOutage(),
  }));
  const withoutFastFading = new SeriesOutage();
  const warnings = chainWarnings(scenario, links, linksOf);
  const hops = Array.from(
    explainer.explain(links, targetOutage),
    ({ result, slow, ways, warnings: ofHop }) => {
      withoutFastFading.add(slow);
      directions.forEach(({ series }, way) => series.add(ways[way] ?? ways[0]!));
      warnings.push(...ofHop);
      return result;
    },
  );
  const figure = OUTAGE.measure(links, scenario);
  const rate = explainRate(scenario, links, hops, figure);
  const limit = limitOf(hops, rate);
  const amplified = amplifiedLinks(links, scenario);
  const verdict = verdictOf(OUTAGE, figure, targetOutage);
  const sites = explainSites(scenario);
  const estimates = explainEstimates({ scenario, links, verdict, linksOf }, sites);
  return {
    name,
    engineVersion: ENGINE_VERSION,
    ...outageFields(figure),
    targetOutage,
    verdict,
    downtimeMinutesPerYear: figure.bound * MINUTES_PER_YEAR,
    ...slowShareFields(amplified ? amplifiedSlowShare(amplified) : withoutFastFading.figure),
    limit: amplified ? amplifiedLimit(amplified, figure.bound, limit) : limit,
    rate,
    chainMetrics: explainChainMetrics(scenario, links),
    directions: directions.map(({ name, series }) => ({
      name,
      ...outageFields(amplified ? figure : series.figure),
    })),
    hops,
    sites,
    estimates,
    lineOfSight: explainLineOfSight(links),
    soundings: soundingsResult(links),
    warnings: [...estimateWarnings(estimates).map((warning) => ({ ...warning, hopId: null })), ...warnings],
  };
}

/** Completes a result with what the search for the worst positions found, and warns if the verdict is lost there. */
export function withWorstCase(
  { soundings, warnings, ...nominal }: NominalResult,
  worstCase: WorstCase | null,
): Omit<Result, 'rateCurves' | 'spectrum'> {
  const { verdict } = nominal;
  const result = { ...nominal, worstCase, soundings, warnings };
  if (worstCase === null || verdict === 'missed' || worstCase.verdict === verdict) return result;
  const cause = worstCase.obstruction
    ? ` The cause is ${CAUSE_LABELS[worstCase.obstruction].toLowerCase()}.`
    : '';
  const message = `The target ${verdict === 'met' ? 'is' : 'may be'} met at the nominal positions, but not at the worst within the station-keeping radii and altitude bands: ${formatOutage(worstCase)}.${cause}`;
  return { ...result, warnings: [{ code: 'worst-case-misses', hopId: null, message }, ...warnings] };
}
