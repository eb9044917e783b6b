// Where the stations' values came from, and whether the verdict rests on an estimate.
import { countOf, formatCount, formatOutage, listOf } from '../../notation/display.ts';
import { stationsInUse } from '../../scenario/horizon.ts';
import { periodOf, type Scenario } from '../../scenario/scenario.ts';
import { hasDueValues, isGroundSite, SITE_INPUTS, siteValuesOf } from '../../scenario/site-values.ts';
import type { Link } from '../links/link-cache.ts';
import { OUTAGE, verdictOf } from '../metric.ts';
import type { Chain } from '../network.ts';
import { outageFields, type Verdict } from '../outage-result.ts';
import type { Estimates, RainCheck, SiteResult } from '../result.ts';
import { warnIf, type HopWarning } from './explanation.ts';
import { horizonWarnings } from './horizon.ts';

/** With more stations than this, a sentence gives only their number. */
const MOST_NAMES = 3;
/** A height that may be out by more than this moves the station through a quarter of the rain. */
const ROUGH_HEIGHT_RANGE_M = 1000;

const RESTS_ON_ESTIMATE = 'verdict-rests-on-estimate';

export function explainSites(scenario: Scenario): SiteResult[] {
  return stationsInUse(scenario).map((station) => {
    const values = siteValuesOf(station).map(
      ({ key, part, parameter, ...sourced }) => [key, sourced] as const,
    );
    return { nodeId: station.id, name: station.name, ...Object.fromEntries(values) } as SiteResult;
  });
}

/** One of a result's verdicts, and how to get the links of a chain. */
interface Checked {
  readonly scenario: Scenario;
  readonly links: readonly Link[];
  readonly verdict: Verdict;
  readonly linksOf: (chain: Chain) => Link[];
}

function checkRain(
  { scenario, links, verdict, linksOf }: Checked,
  sites: readonly SiteResult[],
  rain: RainCheck['rain'],
): RainCheck {
  const ratesMmH = new Map(
    sites.map(({ nodeId, rainRateMmH }) => [nodeId, rainRateMmH.likelyRange?.[rain === 'heavier' ? 1 : 0]]),
  );
  const nodes = scenario.nodes.map((node) => {
    const rainRateMmH = ratesMmH.get(node.id);
    return rainRateMmH !== undefined && isGroundSite(node)
      ? { ...node, climate: { ...node.climate, rainRateMmH: Math.max(0, rainRateMmH) } }
      : node;
  });
  const hops = scenario.hops.filter(({ from, to }) => (ratesMmH.get(from) ?? ratesMmH.get(to)) !== undefined);
  const changed = new Map(linksOf({ ...scenario, nodes, hops }).map((link) => [link.hop.id, link]));
  const figure = OUTAGE.measure(
    links.map((link) => changed.get(link.hop.id) ?? link),
    scenario,
  );
  const found = verdictOf(OUTAGE, figure, scenario.targetOutage);
  return { rain, ...outageFields(figure), verdict: found, survives: found === verdict };
}

export function rainCheckOf(checked: Checked, sites: readonly SiteResult[]): RainCheck | null {
  if (sites.every(({ rainRateMmH }) => rainRateMmH.likelyRange === null)) return null;
  const first = checkRain(checked, sites, checked.verdict === 'missed' ? 'lighter' : 'heavier');
  if (checked.verdict !== 'cannot-be-shown' || !first.survives) return first;
  const lighter = checkRain(checked, sites, 'lighter');
  return lighter.survives ? first : lighter;
}

const OUTCOMES: Readonly<Record<Verdict, string>> = {
  met: 'would be met',
  missed: 'would be missed',
  'cannot-be-shown': 'could not be shown to be met',
};

function describeCheck(check: RainCheck): string {
  const rain = `With the ${check.rain === 'heavier' ? 'heaviest' : 'lightest'} likely rain`;
  const outcome = check.survives ? OUTCOMES[check.verdict].replace(' ', ' still ') : OUTCOMES[check.verdict];
  return `${rain} the target ${outcome}: outage ${formatOutage(check, { digits: 3 })}.`;
}

/** Names the rain rate alone where that is among the estimates, since it outweighs the rest. */
function describeEstimated(sites: readonly SiteResult[]): string | undefined {
  const estimated = SITE_INPUTS.filter(({ key }) => sites.some((site) => site[key].source === 'estimated'));
  const rain = estimated.filter(({ key }) => key === 'rainRateMmH');
  const named = rain.length > 0 ? rain : estimated;
  const names = sites
    .filter((site) => named.some(({ key }) => site[key].source === 'estimated'))
    .map(({ name }) => name);
  if (names.length === 0) return undefined;
  const what = listOf(named.map(({ parameter }) => parameter.label.toLowerCase()));
  const where = names.length > MOST_NAMES ? countOf(names.length, 'station') : listOf(names);
  return `The ${what} at ${where} ${named.length > 1 ? 'are' : 'is'} estimated.`;
}

export const periodNotes = (scenario: Scenario): string[] =>
  periodOf(scenario) === 'year' ? [] : ['These figures are of the worst month, as the target is.'];

/** For a study's figures, which have no check of their own. It is left to a warning that says as much. */
export function estimateNotes(scenario: Scenario, warnings: readonly HopWarning[] = []): string[] {
  const estimated = describeEstimated(explainSites(scenario));
  const isSaid = estimated === undefined || warnings.some(({ code }) => code === RESTS_ON_ESTIMATE);
  return [
    ...periodNotes(scenario),
    ...(isSaid ? [] : [`${estimated} These figures are no surer than that.`]),
  ];
}

export function explainEstimates(checked: Checked, sites: readonly SiteResult[]): Estimates | null {
  const estimated = describeEstimated(sites);
  if (estimated === undefined) return null;
  const rainCheck = rainCheckOf(checked, sites);
  return { sentence: rainCheck ? `${estimated} ${describeCheck(rainCheck)}` : estimated, rainCheck };
}

export function estimateWarnings(estimates: Estimates | null): HopWarning[] {
  if (estimates?.rainCheck?.survives !== false) return [];
  const message = `${estimates.sentence} Enter the local rain rate, or add ITU’s map of it, before relying on the verdict.`;
  return [{ code: RESTS_ON_ESTIMATE, message }];
}

export function siteWarnings(scenario: Scenario): HopWarning[] {
  return stationsInUse(scenario).flatMap((station) => {
    const { name } = station;
    const { likelyRange, basis } = siteValuesOf(station)[0]!;
    const [lowM, highM] = likelyRange ?? [0, 0];
    return [
      ...warnIf(
        hasDueValues(station),
        'site-not-looked-up',
        `The height or climate of ${name} has not been looked up for where it is now.`,
      ),
      ...warnIf(
        highM - lowM > ROUGH_HEIGHT_RANGE_M,
        'rough-height',
        `The height of ${name} is only ${basis}, and may be anything from ${formatCount(lowM)} to ${formatCount(highM)} m. Enter it, or take it from a terrain tile.`,
      ),
      ...horizonWarnings(scenario, station),
    ];
  });
}
