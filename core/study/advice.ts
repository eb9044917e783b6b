import type { Engine } from '../engine/engine.ts';
import { OUTAGE, requireTarget, verdictOf, type Metric } from '../engine/metric.ts';
import { join } from '../engine/paths/join.ts';
import { RateDistribution } from '../engine/rate.ts';
import { outageFigure, type Verdict } from '../engine/outage-result.ts';
import type { Warning } from '../engine/result.ts';
import type { Figure } from '../math/figure.ts';
import { hasPlannedHop, type Scenario, type ScenarioFile } from '../scenario/scenario.ts';
import { barredFixes, type BarredFix } from './advice/barred.ts';
import { slowHops, wayIntoBands, type WayIntoBands } from './advice/capacity.ts';
import { rateHolder } from './advice/carried-rate.ts';
import { DesignSearch, SAMPLE_ERROR, type Candidate } from './advice/design-search.ts';
import { familiesOf, hopCostsOf, optionsOf } from './advice/options.ts';
import {
  addsMore,
  byCost,
  byIndex,
  bySize,
  changesOf,
  distinct,
  isOnSamePaths,
  LEAST_EFFECT,
  type Change,
  type Found,
} from './advice/ranking.ts';
import { runInPlace, runJob, runJobs, type Goal, type Study, type StudyContext } from './search/jobs.ts';
import { reviewDesign, type Floor } from './search/review.ts';
import { costOf, targetCost, tryDesign, worsened } from './search/trial.ts';

export interface Remedy extends Change {
  /** The outage, whatever the metric, within the station-keeping radii and altitude bands; null if there are none. */
  readonly worstCaseOutage: Figure | null;
  /** Those that the present design does not have. */
  readonly newWarnings: readonly Warning[];
  /** The most that the equipment can then carry; null for stated hops. */
  readonly topMbps: number | null;
  /** The most by which it takes a downlink over its mask; null unless one is further over than now. */
  readonly fluxExcessDb: number | null;
}

/** For a design that is outside the bands identified for HAPS. */
export interface BandAdvice extends Omit<WayIntoBands, 'proposal'> {
  /** The nearest that fits; null if no pair of bands has room. Its figure means nothing where there is an obstacle. */
  readonly change: Change | null;
}

export interface PresentRate {
  readonly requiredMbps: number | null;
  /** The most that the equipment can carry. */
  readonly topMbps: number;
  /** The safe bound of what is carried at the target; null unless a required rate misses it. */
  readonly atTargetMbps: number | null;
  readonly isCeiling: boolean;
  /** Those that cannot carry the required rate at any power. */
  readonly slowHopIds: readonly string[];
}

export interface Advice {
  readonly figure: Figure;
  readonly target: number;
  readonly verdict: Verdict;
  /** One step of each input that helps, the greatest effect first. */
  readonly effects: readonly Change[];
  /** The single changes that meet a missed target, the smallest first and then those of structure. */
  readonly fixes: readonly Remedy[];
  /** The second gateways, radio backups and spares that meet it. They are the dearest cure, so they count as no fix. */
  readonly newPaths: readonly Remedy[];
  /** When there is no fix, the changes that come closest. */
  readonly partialSteps: readonly Remedy[];
  /** When there is no fix and the metric is outage, what holds it up. */
  readonly floor: Floor | null;
  /** What the user's own limits bar and, when there is no fix, what lies a little past the practical bounds. */
  readonly barred: readonly BarredFix[];
  readonly bands: BandAdvice | null;
  /** Null for a chain of stated hops. */
  readonly rate: PresentRate | null;
}

/** The share by which a change must better the figure to be a partial step. */
const LEAST_PARTIAL_STEP = 0.02;
const MOST_PARTIAL_STEPS = 6;
const NOTABLE_FLUX_RISE_DB = 0.1;

/** A fix is checked at once, while its links are at hand. */
type Checked = Found & { readonly check?: Check };
type Check = ReturnType<typeof checkRemedy>;

function ratesOf({ engine, soundings }: StudyContext, design: Scenario): RateDistribution | null {
  return hasPlannedHop(design) ? new RateDistribution(join(engine.links(design, soundings), design)) : null;
}

function addedFluxExcessDb({ engine, scenario, soundings }: StudyContext, design: Scenario): number | null {
  const excessesDb = (chain: Scenario) =>
    new Map(
      engine
        .spectrum(chain, soundings)
        ?.radios.map(({ hopId, flux }) => [hopId, -(flux?.leastMarginDb ?? Infinity)]),
    );
  const nowDb = excessesDb(scenario);
  // A new hop is held against the worst of the present ones.
  const beforeDb = (hopId: string): number => nowDb.get(hopId) ?? Math.max(...nowDb.values());
  const worseDb = [...excessesDb(design)].flatMap(([hopId, excessDb]) =>
    excessDb > Math.max(0, beforeDb(hopId) + NOTABLE_FLUX_RISE_DB) ? excessDb : [],
  );
  return worseDb.length > 0 ? Math.max(...worseDb) : null;
}

export function checkRemedy(context: StudyContext, design: Scenario) {
  const { engine, soundings } = context;
  const warnings = engine.warnings(design, soundings);
  const topMbps = ratesOf(context, design)?.topMbps ?? null;
  const worstCase = engine.worstCase(design, soundings);
  return {
    warnings,
    topMbps,
    fluxExcessDb: addedFluxExcessDb(context, design),
    worstCaseOutage: worstCase && outageFigure(worstCase),
  };
}

function adviseOnBands(context: StudyContext): BandAdvice | null {
  const way = wayIntoBands(context.scenario, rateHolder(context));
  if (way === null) return null;
  const { proposal, ...rest } = way;
  if (proposal === undefined) return { ...rest, change: null };
  const { figure } = tryDesign(context, proposal.build);
  return { ...rest, change: { alteration: proposal.alteration, figure, scenario: proposal.build() } };
}

export function checkPresent(context: StudyContext) {
  const { engine, metric, scenario, soundings } = context;
  const { estimate, bound } = engine.measure(metric, scenario, soundings);
  const rates = ratesOf(context, scenario);
  const missesRate = scenario.requiredRateMbps !== null && costOf(metric, bound) > targetCost(context);
  return {
    figure: { estimate, bound },
    warnings: engine.warnings(scenario, soundings),
    rate: rates && {
      requiredMbps: scenario.requiredRateMbps,
      topMbps: rates.topMbps,
      atTargetMbps: missesRate ? rates.atOutageMbps(scenario.targetOutage).bound : null,
      isCeiling: rates.isCeiling,
      slowHopIds: slowHops(scenario).map(({ id }) => id),
    },
    bands: adviseOnBands(context),
  };
}

/** Steps each of these options and, if the target is missed, searches it. A second look confirms a miss as well. */
export function exploreOptions(
  context: StudyContext,
  { indices, isSecondLook }: { indices: readonly number[]; isSecondLook: boolean },
): { steps: Found[]; searches: Checked[] } {
  const { metric, scenario } = context;
  const options = optionsOf({ scenario, slackSteps: 0 }, hopCostsOf(context));
  const [search, target, holdsRate] = [new DesignSearch(context), targetCost(context), rateHolder(context)];
  const bettered = (share: number): number => worsened(metric, search.present.cost, -share);
  const isOfUse = (found: Candidate): boolean =>
    found.cost < search.present.cost && (found.scenario === null || holdsRate(found.scenario));
  const [steps, searches]: [Found[], Checked[]] = [[], []];
  for (const index of indices) {
    const option = options[index]!;
    const isChoice = 'hopIds' in option;
    if (
      (isChoice ? option.step : option.parameter) &&
      !isSecondLook &&
      search.canReach(option, bettered(LEAST_EFFECT))
    ) {
      const near = isChoice ? option.step?.() : undefined;
      const step = isChoice ? near && search.confirm(near) : search.step(option);
      if (step && isOfUse(step)) steps.push({ ...step, index });
    }
    if (search.present.cost <= target) continue;
    if (!search.canReach(option, Math.max(target, bettered(LEAST_PARTIAL_STEP)))) continue;
    const found = isChoice
      ? search.choose(option.ladders())
      : search.search(option, isSecondLook ? Infinity : target);
    if (!found || (found.scenario && !isOfUse(found))) continue;
    const check = found.scenario && found.cost <= target ? checkRemedy(context, found.scenario) : undefined;
    searches.push({ ...found, index, check });
  }
  return { steps, searches };
}

export function* adviceStudy(goal: Goal): Study<Advice> {
  const { metric, scenario } = goal;
  const families = familiesOf(optionsOf({ scenario, slackSteps: 0 }));
  const explored = yield* runJobs({
    job: exploreOptions,
    inputs: families.map((indices) => ({ indices, isSecondLook: false })),
    progress: (done) => ({ done, total: families.length + 1 }),
  });
  const { figure, warnings: known, ...facts } = yield* runJob(checkPresent, undefined);
  const cost = costOf(metric, figure.bound);
  const steps = explored.flatMap(({ steps }) => steps).sort(byIndex);
  let searches = explored.flatMap(({ searches }) => searches).sort(byIndex);

  const mostPartial = worsened(metric, cost, -LEAST_PARTIAL_STEP);
  const closestOf = (some: Found[]): Found[] =>
    distinct(metric, some)
      .filter(({ cost }) => cost <= mostPartial && cost > targetCost(goal))
      .sort(byCost)
      .slice(0, MOST_PARTIAL_STEPS);
  if (!searches.some((found) => found.check && isOnSamePaths(found))) {
    const reach = worsened(
      metric,
      closestOf(searches)[MOST_PARTIAL_STEPS - 1]?.cost ?? mostPartial,
      SAMPLE_ERROR,
    );
    const contenders = searches.filter((found) => found.scenario === null && found.cost <= reach);
    const inputs = contenders.map(({ index }) => ({ indices: [index], isSecondLook: true }));
    const confirmed = (yield* runJobs({ job: exploreOptions, inputs })).flatMap(({ searches }) => searches);
    searches = [...searches, ...confirmed].sort(byIndex);
  }
  searches = searches.filter((found) => found.scenario);
  const cures = distinct(metric, searches)
    .filter(({ check }) => check)
    .filter((fix, index, all) => !addsMore(fix, index, all))
    .sort(bySize);
  const isStuck = cost > targetCost(goal) && !cures.some(isOnSamePaths);
  const partial = changesOf(isStuck ? closestOf(searches) : []);
  const partialChecks = yield* runJobs({
    job: checkRemedy,
    inputs: partial.map((change) => change.scenario),
  });

  const remediesOf = (changes: Change[], checks: Check[]): Remedy[] =>
    checks.map(({ warnings, ...check }, index) => ({
      ...changes[index]!,
      ...check,
      newWarnings: warnings.filter(
        ({ code, hopId }) => !known.some((old) => old.code === code && old.hopId === hopId),
      ),
    }));
  const remedies = remediesOf(
    changesOf(cures),
    cures.flatMap(({ check }) => check ?? []),
  );
  const floor = isStuck && metric === OUTAGE ? (yield* runJob(reviewDesign, scenario)).floor : null;
  const mayBeBarred = cost > targetCost(goal) && !floor?.rainModel;
  const helping = steps.filter((step) => step.cost < worsened(metric, cost, -LEAST_EFFECT));
  return {
    figure,
    target: requireTarget(metric, scenario),
    verdict: verdictOf(metric, figure, requireTarget(metric, scenario)),
    effects: changesOf(distinct(metric, helping).sort(byCost)),
    fixes: remedies.filter(isOnSamePaths),
    newPaths: remedies.filter((remedy) => !isOnSamePaths(remedy)),
    partialSteps: remediesOf(partial, partialChecks),
    floor,
    barred: mayBeBarred ? yield* barredFixes(goal, cures) : [],
    ...facts,
  };
}

/** Ranks what an engineer can choose by its effect and, if the target is missed, finds what would meet it. */
export function advise(engine: Engine, metric: Metric, file: ScenarioFile): Advice {
  return runInPlace({ ...file, engine, metric }, adviceStudy({ metric, scenario: file.scenario }));
}
