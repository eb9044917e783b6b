import { MINUTES_PER_YEAR } from '../math/units.ts';
import { chainWarnings } from './explain/chain-warnings.ts';
import { explainHop, type ExplainedHop } from './explain/hop-result.ts';
import { soundingsResult } from './explain/soundings-result.ts';
import { linksOf } from './links/link-of.ts';
import { chainOutage } from './links/outage.ts';
import { outageOfLink } from './outage-of.ts';
import { CAUSE_LABELS, type HopResult, type Result } from './result.ts';
import { NO_SOUNDINGS, type Scenario, type Soundings } from '../scenario/scenario.ts';
import { figureOf, slowShareOf, verdictOf } from './verdict.ts';
import { worstCaseOf } from './worst-case.ts';

/** Raised whenever a change to the models changes a result, so that stored results can tell. */
export const ENGINE_VERSION = '1';

function limitOf(hops: readonly HopResult[]): Result['limit'] {
  const { id, name, kind, outage, causes } = hops.reduce((worst, hop) =>
    hop.outage > worst.outage ? hop : worst,
  );
  if (outage === 0)
    return { hopId: id, hopName: name, cause: null, sentence: 'No hop has an outage large enough to state.' };
  const { cause } = causes[0]!;
  const label = CAUSE_LABELS[cause];
  const what = `${label[0]!.toLowerCase()}${label.slice(1)}`;
  const lead = cause === 'horizon' || cause === 'weak-signal' ? `There is ${what}` : `Limited by ${what}`;
  return { hopId: id, hopName: name, cause, sentence: `${lead} on the ${kind} hop ${name}.` };
}

function directionsOf({ nodes }: Scenario, hops: readonly ExplainedHop[]): Result['directions'] {
  const [first, last] = [nodes[0]!.name, nodes.at(-1)!.name];
  const isTwoWay = hops.some(({ ways }) => ways.length > 1);
  return [`${first} → ${last}`, ...(isTwoWay ? [`${last} → ${first}`] : [])].map((name, direction) => ({
    name,
    ...figureOf(chainOutage(hops.map(({ ways }) => ways[direction] ?? ways[0]!))),
  }));
}

/** A scenario's outage with all its workings. The scenario must have passed `parseScenario`. */
export function evaluate(scenario: Scenario, soundings: Soundings = NO_SOUNDINGS): Result {
  const { name, targetOutage } = scenario;
  const links = linksOf(scenario, soundings);
  const bounds = chainOutage(links.map(outageOfLink));
  const verdict = verdictOf(bounds, targetOutage);
  const explained = links.map((link, index) => explainHop(scenario, index, link));
  const hops = explained.map(({ result }) => result);
  const worstCase = worstCaseOf(scenario, soundings);
  return {
    name,
    engineVersion: ENGINE_VERSION,
    ...figureOf(bounds),
    targetOutage,
    verdict,
    downtimeMinutesPerYear: bounds.atMost * MINUTES_PER_YEAR,
    ...slowShareOf(chainOutage(explained.map(({ slow }) => slow))),
    limit: limitOf(hops),
    directions: directionsOf(scenario, explained),
    hops,
    worstCase,
    soundings: soundingsResult(links),
    warnings: [
      ...chainWarnings(scenario, links, verdict, worstCase),
      ...explained.flatMap(({ warnings }) => warnings),
    ],
  };
}
