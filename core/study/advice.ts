import type { Engine } from '../engine/engine.ts';
import { OUTAGE, verdictOf, type Metric } from '../engine/metric.ts';
import { outageFigure, type Verdict, type Warning } from '../engine/result.ts';
import type { Figure } from '../math/figure.ts';
import type { Scenario, ScenarioFile } from '../scenario/scenario.ts';
import { DesignSearch, SAMPLE_ERROR, type Candidate } from './advice/design-search.ts';
import { inputVariables } from './advice/inputs.ts';
import type { Alteration } from './advice/proposal.ts';
import { bandChoices, insertion, moveVariables } from './advice/structure.ts';
import { runInPlace, runJob, runJobs, type Goal, type Study, type StudyContext } from './search/jobs.ts';
import { reviewDesign, type Floor } from './search/review.ts';
import { bestOf, costOf, targetCost, worsened, isAlike, type Trial } from './search/trial.ts';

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
/** Of the work, for the estimate of time left. */
const EXPLORING_PERCENT = 75;

/** With its variable's place in `variablesOf`, and its distance from the present design in steps. */
type Found = Candidate & { readonly index: number; readonly x: number };

const variablesOf = (scenario: Scenario) => [...inputVariables(scenario), ...moveVariables(scenario)];

/** Costs that differ only by rounding keep their order, which would otherwise depend on what an engine did before. */
const byCost = (a: Trial, b: Trial): number => (isAlike(a.cost, b.cost) ? 0 : a.cost - b.cost);

/** Steps each of these variables and, if the target is missed, searches it. */
export function exploreVariables(
  context: StudyContext,
  { indices, confirmsMisses = false }: { indices: readonly number[]; confirmsMisses?: boolean },
): { steps: Found[]; searches: Found[] } {
  const { metric, scenario } = context;
  const [variables, search, target] = [variablesOf(scenario), new DesignSearch(context), targetCost(context)];
  const { cost } = search.present;
  const [steps, searches]: [Found[], Found[]] = [[], []];
  for (const index of indices) {
    const variable = variables[index]!;
    if (
      variable.parameter &&
      !confirmsMisses &&
      search.canReach(variable, worsened(metric, cost, -LEAST_EFFECT))
    )
      steps.push({ ...search.step(variable), index, x: 1 });
    if (
      cost > target &&
      search.canReach(variable, Math.max(target, worsened(metric, cost, -LEAST_PARTIAL_STEP)))
    )
      searches.push({ ...search.search(variable, confirmsMisses ? Infinity : target), index });
  }
  return { steps, searches };
}

/** The present figure and, if it misses the target, a platform more on the worst laser and the best other bands. */
export function exploreStructure(context: StudyContext) {
  const { engine, metric, scenario, soundings } = context;
  const { hops, ...figure } = engine.measure(metric, scenario, soundings);
  if (costOf(metric, figure.bound) <= targetCost(context)) return { figure, warnings: [], choices: [] };
  const lasers = scenario.hops.flatMap((hop, index) =>
    hop.kind === 'optical' ? { hop, cost: -costOf(metric, hops[index]!.bound) } : [],
  );
  const insertions = lasers.length > 0 ? [[insertion(scenario, bestOf(lasers).hop)]] : [];
  const search = new DesignSearch(context);
  const choices = [...insertions, ...bandChoices(scenario)].map((some) => search.choose(some));
  return { figure, warnings: engine.warnings(scenario, soundings), choices };
}

export function checkRemedy({ engine, soundings }: StudyContext, design: Scenario) {
  const warnings = engine.warnings(design, soundings);
  const worstCase = engine.worstCase(design, soundings);
  return { warnings, worstCaseOutage: worstCase && outageFigure(worstCase) };
}

/** Of changes with the same effect the first, which alters least, stands for the others. */
function distinct(metric: Metric, candidates: readonly Candidate[]): Candidate[] {
  const settings = candidates.map(({ alteration }) => alteration.settings.map((set) => JSON.stringify(set)));
  const includes = (large: number, small: number): boolean =>
    settings[small]!.length > 0 && settings[small]!.every((set) => settings[large]!.includes(set));
  return candidates.filter(({ cost }, index) =>
    candidates
      .slice(0, index)
      .every(
        (other, earlier) => !includes(index, earlier) || cost <= worsened(metric, other.cost, -LEAST_EFFECT),
      ),
  );
}

function changesOf(candidates: readonly Candidate[]): Change[] {
  return candidates.flatMap(({ alteration, figure, scenario }) =>
    scenario ? { alteration, figure, scenario } : [],
  );
}

/** Like inputs share a job, and the joint change goes first: it works out both directions that the others need. */
function familiesOf(scenario: Scenario): number[][] {
  const variables = variablesOf(scenario);
  const families = Map.groupBy(variables.keys(), (index) => variables[index]!.parameter ?? index);
  return [...families.values()].map((indices) => indices.reverse());
}

export function* adviceStudy(goal: Goal): Study<Advice> {
  const { metric, scenario } = goal;
  const target = targetCost(goal);
  const families = familiesOf(scenario);
  const explored = yield* runJobs({
    job: exploreVariables,
    inputs: families.map((indices) => ({ indices })),
    progress: (done) => ({ done: (EXPLORING_PERCENT * done) / families.length, total: 100 }),
  });
  const { figure, warnings: known, choices } = yield* runJob(exploreStructure, undefined);
  const cost = costOf(metric, figure.bound);
  const steps = explored.flatMap(({ steps }) => steps).sort((a, b) => a.index - b.index);
  let searches = explored.flatMap(({ searches }) => searches).sort((a, b) => a.index - b.index);

  const meets = (candidate: Candidate): boolean => candidate.cost <= target;
  const mostPartial = worsened(metric, cost, -LEAST_PARTIAL_STEP);
  const closestOf = (some: Candidate[]): Candidate[] =>
    some
      .filter(({ cost }) => cost <= mostPartial)
      .sort(byCost)
      .slice(0, MOST_PARTIAL_STEPS);
  if (![...searches, ...choices].some(meets)) {
    const last = closestOf(distinct(metric, [...searches, ...choices]))[MOST_PARTIAL_STEPS - 1];
    const contenders = searches.filter(
      (found) => !found.scenario && found.cost <= worsened(metric, last?.cost ?? mostPartial, SAMPLE_ERROR),
    );
    const inputs = contenders.map(({ index }) => ({ indices: [index], confirmsMisses: true }));
    const confirmed = (yield* runJobs({ job: exploreVariables, inputs })).flatMap(({ searches }) => searches);
    searches = searches.map((found) => confirmed.find(({ index }) => index === found.index) ?? found);
  }

  const kept = distinct(
    metric,
    [...searches, ...choices].filter(({ scenario }) => scenario),
  );
  const isOfStructure = ({ alteration }: Candidate): number => Number(alteration.kind !== 'input');
  const smallestFirst = searches.toSorted(
    (a, b) => isOfStructure(a) - isOfStructure(b) || Math.abs(a.x) - Math.abs(b.x),
  );
  const fixes = [...smallestFirst, ...choices].filter((found) => meets(found) && kept.includes(found));
  const offered = changesOf(fixes.length > 0 ? fixes : closestOf(kept));
  const checks = yield* runJobs({
    job: checkRemedy,
    inputs: offered.map((change) => change.scenario),
    progress: (done) => ({ done: 100 - (100 - EXPLORING_PERCENT) * (1 - done / offered.length), total: 100 }),
  });
  const remedies = checks.map(({ worstCaseOutage, warnings }, index) => ({
    ...offered[index]!,
    worstCaseOutage,
    newWarnings: warnings.filter(
      ({ code, hopId }) => !known.some((old) => old.code === code && old.hopId === hopId),
    ),
  }));
  const isStuck = cost > target && fixes.length === 0;
  const helping = steps.filter((step) => step.cost < worsened(metric, cost, -LEAST_EFFECT));
  return {
    figure,
    target: metric.target(scenario),
    verdict: verdictOf(metric, figure, metric.target(scenario)),
    effects: changesOf(distinct(metric, helping).sort(byCost)),
    fixes: fixes.length > 0 ? remedies : [],
    partialSteps: fixes.length > 0 ? [] : remedies,
    floor: isStuck && metric === OUTAGE ? (yield* runJob(reviewDesign, scenario)).floor : null,
  };
}

/** Ranks what an engineer can choose by its effect and, if the target is missed, finds what would meet it. */
export function advise(engine: Engine, metric: Metric, file: ScenarioFile): Advice {
  return runInPlace({ ...file, engine, metric }, adviceStudy({ metric, scenario: file.scenario }));
}
