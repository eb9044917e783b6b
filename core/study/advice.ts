import type { OnProgress } from '../progress.ts';
import { evaluate } from '../engine/transitional.ts';
import type { ScenarioFile, Scenario } from '../scenario/scenario.ts';
import { seriesOutage } from '../engine/outage.ts';
import { outageOf } from '../engine/transitional.ts';
import type { OutageFigure, Result, Verdict, Warning } from '../engine/result.ts';
import { Workbench, type Tried } from './advice/changes.ts';
import { inputLevers } from './advice/input-levers.ts';
import type { Lever, Proposal } from './advice/lever.ts';
import { bandChoices, insertions, moveLevers } from './advice/structure.ts';
import { floorOf, type Floor } from './search/floor.ts';
import { figureIn } from './search/trial.ts';

/** A change to the design, with the outage that was computed for it. */
export interface Change extends OutageFigure, Pick<Proposal, 'kind' | 'subject' | 'action' | 'settings'> {
  /** The design with this change made. */
  readonly scenario: Scenario;
}

export interface Remedy extends Change {
  /** Within the station-keeping radii and altitude bands; null when no platform has room to move. */
  readonly worstCase: OutageFigure | null;
  /** What to check, and the warnings that the change brings. */
  readonly cautions: readonly string[];
}

export interface Advice extends OutageFigure {
  readonly targetOutage: number;
  readonly verdict: Verdict;
  /** One fair step of each input that helps, the greatest effect first. */
  readonly effects: readonly Change[];
  /** The single changes that meet a missed target, the smallest first and then those of structure. */
  readonly fixes: readonly Remedy[];
  /** When there is no fix, the changes that come closest. */
  readonly partialSteps: readonly Remedy[];
  /** When there is no fix, what holds the outage up. */
  readonly floor: Floor | null;
}

/** A change helps if it leaves no more than this share of the outage. */
const HELPS = 0.999;
const WORTH_A_STEP = 0.98;
const MOST_PARTIAL_STEPS = 6;
/** Told by the figures themselves. */
const SHOWN_OTHERWISE = ['worst-case-misses', 'rain-model-bound'];

const byOutage = (a: Tried, b: Tried): number => a.outage - b.outage;

function changeOf(tried: Tried): Change {
  const { kind, subject, action, settings } = tried.proposal;
  return { kind, subject, action, settings, ...figureIn(tried), scenario: tried.scenario };
}

function remedyOf(tried: Tried, { soundings }: ScenarioFile, before: Result): Remedy {
  const { worstCase, warnings } = evaluate(tried.scenario, soundings);
  const isKnown = ({ code, hopId }: Warning): boolean =>
    SHOWN_OTHERWISE.includes(code) || before.warnings.some((old) => old.code === code && old.hopId === hopId);
  const fresh = warnings.filter((warning) => !isKnown(warning)).map(({ message }) => message);
  const { caution } = tried.proposal;
  return {
    ...changeOf(tried),
    worstCase: worstCase && figureIn(worstCase),
    cautions: [...new Set(caution === undefined ? fresh : [caution, ...fresh])],
  };
}

/** Whether a lever touches a hop that counts. One that does not cannot be a fix, nor much of a step. */
function leverFilter({ scenario, soundings }: ScenarioFile): (lever: Lever) => boolean {
  const { bound, hops: outages } = outageOf(scenario, soundings);
  const allowed = Math.max(scenario.targetOutage, WORTH_A_STEP * bound);
  return ({ ownerIds }) => {
    const untouched = outages.filter((_, index) => {
      const { id, from, to } = scenario.hops[index]!;
      return ![id, from, to].some((owner) => ownerIds.includes(owner));
    });
    const { bound: rest } = seriesOutage(untouched);
    return rest <= allowed;
  };
}

/** Of changes with the same outage the first, which alters least, stands for the others. */
function distinct(tried: readonly Tried[]): Tried[] {
  const keysOf = ({ proposal }: Tried): string[] => proposal.settings.map((set) => JSON.stringify(set));
  const includes = (large: Tried, small: Tried): boolean =>
    keysOf(small).length > 0 && keysOf(small).every((key) => keysOf(large).includes(key));
  return tried.filter(
    (change, index) =>
      !tried.slice(0, index).some((other) => includes(change, other) && change.outage > HELPS * other.outage),
  );
}

/** Ranks what an engineer can choose by its effect and, if the target is missed, finds what would meet it. */
export function advise(file: ScenarioFile, onProgress?: OnProgress): Advice {
  const { scenario, soundings } = file;
  const result = evaluate(scenario, soundings);
  const { outage, targetOutage, verdict } = result;
  const bench = new Workbench(file);
  const [inputs, moves] = [inputLevers(scenario), moveLevers(scenario)];
  const ranked = [...inputs.alone, ...inputs.joint];
  const isMet = verdict === 'met';
  const searched = isMet ? [] : [...ranked, ...moves.alone, ...moves.joint].filter(leverFilter(file));
  const hopOutages = result.hops.map((hop) => hop.outage);
  const alternatives = isMet ? [] : [insertions(scenario, hopOutages), ...bandChoices(scenario)];

  // A search takes about ten times the trials of a step.
  const total = ranked.length + 10 * (searched.length + alternatives.length + 1);
  let done = 0;
  const counted = <Found>(found: Found, cost: number): Found => {
    onProgress?.({ done: (done += cost), total });
    return found;
  };
  const steps = ranked.map((lever) => counted(bench.step(lever), 1));
  const turns = searched.map((lever) => counted(bench.search(lever), 10));
  const chosen = alternatives
    .filter((some) => some.length > 0)
    .map((some) => counted(bench.choose(some), 10));

  const kept = distinct([...turns, ...chosen]);
  const smallestFirst = [...turns.toSorted((a, b) => a.steps - b.steps), ...chosen];
  const meeting = smallestFirst.filter((tried) => tried.outage <= targetOutage && kept.includes(tried));
  const fixes = meeting.toSorted((a, b) => +(a.proposal.kind !== 'input') - +(b.proposal.kind !== 'input'));
  const isStuck = !isMet && fixes.length === 0;
  const closest = isStuck ? kept.filter((tried) => tried.outage <= WORTH_A_STEP * outage).sort(byOutage) : [];
  return {
    ...figureIn(result),
    targetOutage,
    verdict,
    effects: distinct(steps.filter((tried) => tried.outage < HELPS * outage))
      .sort(byOutage)
      .map(changeOf),
    fixes: fixes.map((tried) => remedyOf(tried, file, result)),
    partialSteps: closest.slice(0, MOST_PARTIAL_STEPS).map((tried) => remedyOf(tried, file, result)),
    floor: isStuck ? floorOf(file, result) : null,
  };
}
