import type { Engine } from '../engine/engine.ts';
import { OUTAGE, verdictOf, type Metric } from '../engine/metric.ts';
import { outageFigure, type Verdict, type Warning } from '../engine/result.ts';
import type { Figure } from '../math/figure.ts';
import type { Scenario, ScenarioFile } from '../scenario/scenario.ts';
import { DesignSearch, SAMPLE_ERROR, type Candidate } from './advice/design-search.ts';
import { inputVariables } from './advice/inputs.ts';
import type { Alteration, DesignVariable, Proposal } from './advice/proposal.ts';
import { bandChoices, insertions, moveVariables } from './advice/structure.ts';
import { runInPlace, runJob, runJobs, type Goal, type Study, type StudyContext } from './search/jobs.ts';
import { reviewDesign, type Floor } from './search/review.ts';
import { costOf, targetCost, worsened, isAlike } from './search/trial.ts';

export interface Change {
  readonly alteration: Alteration;
  readonly figure: Figure;
  /** The design with this change made. */
  readonly scenario: Scenario;
}

export interface Remedy extends Change {
  /** The outage, whatever the metric, within the station-keeping radii and altitude bands; null if there are none. */
  readonly worstCaseOutage: Figure | null;
  /** Those that the present design does not have. */
  readonly newWarnings: readonly Warning[];
}

export interface Advice {
  readonly figure: Figure;
  readonly target: number;
  readonly verdict: Verdict;
  /** One step of each input that helps, the greatest effect first. */
  readonly effects: readonly Change[];
  /** The single changes that meet a missed target, the smallest first and then those of structure. */
  readonly fixes: readonly Remedy[];
  /** When there is no fix, the changes that come closest. */
  readonly partialSteps: readonly Remedy[];
  /** When there is no fix and the metric is outage, what holds it up. */
  readonly floor: Floor | null;
}

/** The share by which a change must better the figure to be an effect, and to be a partial step. */
const LEAST_EFFECT = 0.001;
const LEAST_PARTIAL_STEP = 0.02;
const MOST_PARTIAL_STEPS = 6;

/** A search's result, with its option's place in `optionsOf`. A fix is checked at once, while its links are at hand. */
type Found = Candidate & { readonly index: number; readonly x?: number; readonly check?: Check };
type Check = ReturnType<typeof checkRemedy>;

/** What can be varied, then sets of alternatives: a platform more on the worst laser, and other bands. */
function optionsOf(scenario: Scenario, hopCosts: readonly number[] = []): (DesignVariable | Proposal[])[] {
  const choices = [...insertions(scenario, hopCosts), ...bandChoices(scenario)];
  return [...inputVariables(scenario), ...moveVariables(scenario), ...choices];
}

export function checkRemedy({ engine, soundings }: StudyContext, design: Scenario) {
  const warnings = engine.warnings(design, soundings);
  const worstCase = engine.worstCase(design, soundings);
  return { warnings, worstCaseOutage: worstCase && outageFigure(worstCase) };
}

export function checkPresent({ engine, metric, scenario, soundings }: StudyContext) {
  const { estimate, bound } = engine.measure(metric, scenario, soundings);
  return { figure: { estimate, bound }, warnings: engine.warnings(scenario, soundings) };
}

/** Steps each of these options and, if the target is missed, searches it. A second look confirms a miss as well. */
export function exploreOptions(
  context: StudyContext,
  { indices, isSecondLook }: { indices: readonly number[]; isSecondLook: boolean },
): { steps: Found[]; searches: Found[] } {
  const { engine, metric, scenario, soundings } = context;
  const hopCosts = engine.measure(metric, scenario, soundings).hops.map(({ bound }) => costOf(metric, bound));
  const [options, search, target] = [
    optionsOf(scenario, hopCosts),
    new DesignSearch(context),
    targetCost(context),
  ];
  const bettered = (share: number): number => worsened(metric, search.present.cost, -share);
  const [steps, searches]: [Found[], Found[]] = [[], []];
  for (const index of indices) {
    const option = options[index]!;
    const isVariable = 'propose' in option;
    if (isVariable && option.parameter && !isSecondLook && search.canReach(option, bettered(LEAST_EFFECT)))
      steps.push({ ...search.step(option), index });
    if (search.present.cost <= target) continue;
    if (isVariable && !search.canReach(option, Math.max(target, bettered(LEAST_PARTIAL_STEP)))) continue;
    const found = isVariable
      ? search.search(option, isSecondLook ? Infinity : target)
      : search.choose(option);
    const check = found.scenario && found.cost <= target ? checkRemedy(context, found.scenario) : undefined;
    searches.push({ ...found, index, check });
  }
  return { steps, searches };
}

/** Costs that differ only by rounding keep their order, which would otherwise depend on what an engine did before. */
const byCost = (a: Found, b: Found): number => (isAlike(a.cost, b.cost) ? 0 : a.cost - b.cost);
const byIndex = (a: Found, b: Found): number => a.index - b.index;
const KIND_ORDER = { input: 0, move: 1, insert: 2, band: 2 };
const bySize = (a: Found, b: Found): number =>
  KIND_ORDER[a.alteration.kind] - KIND_ORDER[b.alteration.kind] || Math.abs(a.x ?? 0) - Math.abs(b.x ?? 0);

/** Of changes with the same effect the first, which alters least, stands for the others. */
function distinct(metric: Metric, found: readonly Found[]): Found[] {
  const settings = found.map(({ alteration }) => alteration.settings.map((set) => JSON.stringify(set)));
  const includes = (large: number, small: number): boolean =>
    settings[small]!.length > 0 && settings[small]!.every((set) => settings[large]!.includes(set));
  return found.filter(({ cost }, index) =>
    found
      .slice(0, index)
      .every((other, at) => !includes(index, at) || cost <= worsened(metric, other.cost, -LEAST_EFFECT)),
  );
}

const changesOf = (found: readonly Found[]): Change[] =>
  found.flatMap(({ alteration, figure, scenario }) => (scenario ? { alteration, figure, scenario } : []));

export function* adviceStudy(goal: Goal): Study<Advice> {
  const { metric, scenario } = goal;
  const options = optionsOf(scenario);
  // Like inputs share a job, and the joint change goes first: it works out both directions that the others need.
  const families = Map.groupBy(options.keys(), (at) =>
    'parameter' in options[at]! ? options[at].parameter : at,
  );
  const explored = yield* runJobs({
    job: exploreOptions,
    inputs: [...families.values()].map((indices) => ({ indices: indices.reverse(), isSecondLook: false })),
    progress: (done) => ({ done, total: families.size + 1 }),
  });
  const { figure, warnings: known } = yield* runJob(checkPresent, undefined);
  const cost = costOf(metric, figure.bound);
  const steps = explored.flatMap(({ steps }) => steps).sort(byIndex);
  let searches = explored.flatMap(({ searches }) => searches).sort(byIndex);

  const mostPartial = worsened(metric, cost, -LEAST_PARTIAL_STEP);
  const closestOf = (some: Found[]): Found[] =>
    distinct(metric, some)
      .filter(({ cost }) => cost <= mostPartial)
      .sort(byCost)
      .slice(0, MOST_PARTIAL_STEPS);
  if (!searches.some(({ check }) => check)) {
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
  const fixes = distinct(metric, searches)
    .filter(({ check }) => check)
    .sort(bySize);
  const isStuck = cost > targetCost(goal) && fixes.length === 0;
  const partial = changesOf(isStuck ? closestOf(searches) : []);
  const partialChecks = yield* runJobs({
    job: checkRemedy,
    inputs: partial.map((change) => change.scenario),
  });

  const remediesOf = (changes: Change[], checks: Check[]): Remedy[] =>
    checks.map(({ worstCaseOutage, warnings }, index) => ({
      ...changes[index]!,
      worstCaseOutage,
      newWarnings: warnings.filter(
        ({ code, hopId }) => !known.some((old) => old.code === code && old.hopId === hopId),
      ),
    }));
  const helping = steps.filter((step) => step.cost < worsened(metric, cost, -LEAST_EFFECT));
  return {
    figure,
    target: metric.target(scenario),
    verdict: verdictOf(metric, figure, metric.target(scenario)),
    effects: changesOf(distinct(metric, helping).sort(byCost)),
    fixes: remediesOf(
      changesOf(fixes),
      fixes.flatMap(({ check }) => check ?? []),
    ),
    partialSteps: remediesOf(partial, partialChecks),
    floor: isStuck && metric === OUTAGE ? (yield* runJob(reviewDesign, scenario)).floor : null,
  };
}

/** Ranks what an engineer can choose by its effect and, if the target is missed, finds what would meet it. */
export function advise(engine: Engine, metric: Metric, file: ScenarioFile): Advice {
  return runInPlace({ ...file, engine, metric }, adviceStudy({ metric, scenario: file.scenario }));
}
