// The fixes that a bound or a lock stands in the way of.
import { withLimits } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { runJobs, type Goal, type Study, type StudyContext } from '../search/jobs.ts';
import { targetCost } from '../search/trial.ts';
import { breachesOf, type Breach } from './breaches.ts';
import { rateHolder } from './carried-rate.ts';
import { DesignSearch, type Candidate } from './design-search.ts';
import { familiesOf, hopCostsOf, optionsOf } from './options.ts';
import { backedIds, type DesignOption, type DesignSpace, type Proposal } from './proposal.ts';
import { byIndex, bySize, changesOf, distinct, isOnSamePaths, type Change, type Found } from './ranking.ts';

/** A change that would meet the target, but for a bound or a lock. */
export interface BarredFix extends Change {
  readonly breaches: readonly Breach[];
}

const MOST_BARRED_FIXES = 6;
/** How far past its practical bounds an input is tried, to see whether they are what stops a fix: about 6 dB. */
const SLACK_STEPS = 6;

const unlimited = (scenario: Scenario, slackSteps: number): DesignSpace => ({
  scenario: withLimits(scenario, []),
  slackSteps,
});

/** Searches these options without the user's limits, and with some slack in the catalogue's bounds. */
export function exploreBarred(
  context: StudyContext,
  { indices, slackSteps }: { indices: readonly number[]; slackSteps: number },
): Found[] {
  const { scenario } = context;
  const options = optionsOf(unlimited(scenario, slackSteps), hopCostsOf(context));
  const [search, target, holdsRate] = [new DesignSearch(context), targetCost(context), rateHolder(context)];
  const breachesAt = (proposals: readonly Proposal[]): Breach[] =>
    proposals.flatMap(({ alteration }) => breachesOf(scenario, alteration));
  const searched = (option: DesignOption): Candidate | undefined => {
    if (!search.canReach(option, target)) return undefined;
    if ('hopIds' in option) {
      const ladders = option.ladders();
      return breachesAt(ladders.flat()).length > 0 ? search.choose(ladders) : undefined;
    }
    const isLimited = breachesAt([option.least, option.most].map(option.propose)).some(({ isOwn }) => isOwn);
    return isLimited || (slackSteps > 0 && search.meetsAtBound(option))
      ? search.search(option, target)
      : undefined;
  };
  return indices.flatMap((index) => {
    const found = searched(options[index]!);
    return found?.scenario && found.cost <= target && holdsRate(found.scenario) ? { ...found, index } : [];
  });
}

/** A change is left out if the same inputs give a fix within the limits. The user's own limits come first. */
export function* barredFixes({ metric, scenario }: Goal, fixes: readonly Found[]): Study<BarredFix[]> {
  const slackSteps = fixes.some(isOnSamePaths) ? 0 : SLACK_STEPS;
  if (slackSteps === 0 && scenario.limits === undefined) return [];
  const families = familiesOf(optionsOf(unlimited(scenario, slackSteps)));
  const found = yield* runJobs({
    job: exploreBarred,
    inputs: families.map((indices) => ({ indices, slackSteps })),
  });
  const inputsOf = ({ alteration }: Found): string =>
    alteration.kind === 'redundancy'
      ? backedIds(alteration).join()
      : alteration.kind + alteration.settings.map(({ path }) => path).join();
  const novel = distinct(metric, found.flat().sort(byIndex)).filter(
    (one) => !fixes.map(inputsOf).includes(inputsOf(one)),
  );
  const isOwn = ({ breaches }: BarredFix): number => Number(breaches.some((breach) => breach.isOwn));
  return changesOf(novel.sort(bySize))
    .map((change) => ({ ...change, breaches: breachesOf(scenario, change.alteration) }))
    .filter(({ breaches }) => breaches.length > 0)
    .sort((a, b) => isOwn(b) - isOwn(a))
    .slice(0, MOST_BARRED_FIXES);
}
