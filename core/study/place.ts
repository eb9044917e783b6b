import { InputError } from '../errors.ts';
import { countOf, formatProbability } from '../notation/display.ts';
import type { OnProgress } from '../progress.ts';
import { evaluate } from '../engine/transitional.ts';
import { type ScenarioFile, type Scenario, MAX_NAME_LENGTH } from '../scenario/scenario.ts';
import { parseScenario } from '../scenario/parse.ts';
import type { OutageFigure, Warning } from '../engine/result.ts';
import { spanOf, type Span } from './place/chain.ts';
import { placePlanned } from './place/planned.ts';
import { splitStated } from './place/stated.ts';
import { floorOf, type Floor } from './search/floor.ts';
import { bestOf, figureIn, isValid, type Trial } from './search/trial.ts';
import { standaloneWarnings } from './search/warnings.ts';

export interface Attempt extends OutageFigure {
  readonly platformCount: number;
}

export interface Placement extends Attempt {
  readonly reached: boolean;
  /** With the fewest platforms that meet the target or, failing that, the least outage found. */
  readonly scenario: Scenario;
  /** The best found for each number of platforms that was tried. */
  readonly attempts: readonly Attempt[];
  /** Null when the target is reached. */
  readonly floor: Floor | null;
  /** What had to be assumed. */
  readonly assumptions: readonly string[];
  readonly warnings: readonly Warning[];
}

/** Short of the target, a platform is not added for less than this ratio of outage. */
const AS_GOOD = 1.01;

function attemptOf(trial: Trial): Attempt {
  const platformCount = trial.scenario.nodes.filter(({ kind }) => kind === 'platform').length;
  return { platformCount, ...figureIn(trial) };
}

function assumptionsOf({ scenario, platforms, lasers }: Span, placed: Scenario): string[] {
  const hasLasers = placed.hops.some(({ kind }) => kind === 'optical');
  const inputsOf = (hop: object): string =>
    JSON.stringify({ ...hop, id: '', from: '', to: '', distanceKm: 0 });
  const isStated = lasers[0]?.mode === 'stated';
  const hasFixedBeam = platforms.some(({ radio }) => radio?.steering === 'fixed');
  return [
    isStated &&
      'Each hop keeps the stated SNR, spot radius and jitter, though a shorter one would do better.',
    hasLasers && new Set(lasers.map(inputsOf)).size > 1 && 'The lasers differed; all now follow the first.',
    !isStated &&
      hasLasers &&
      !platforms[0]!.optical &&
      'The platforms were given the standard optical terminal.',
    !isStated && hasLasers && !scenario.upperAir && 'The upper air was taken as a mid-latitude year.',
    !isStated && hasFixedBeam && 'Fixed beams keep their aim; the platforms were placed to suit it.',
  ].filter((assumption) => assumption !== false);
}

/** Finds the fewest platforms that meet the scenario's target, and where they go. */
export function place({ scenario: original, soundings }: ScenarioFile, onProgress?: OnProgress): Placement {
  const span = spanOf(original);
  const stated = span.lasers.filter((hop) => hop.kind === 'optical' && hop.mode === 'stated');
  const tried =
    stated.length > 0 ? splitStated(span, stated, soundings) : placePlanned(span, soundings, onProgress);
  const trials = tried.filter(isValid);
  if (trials.length === 0) throw new InputError('No number of platforms gives a result that can be trusted.');

  const { targetOutage } = original;
  const least = bestOf(trials).outage;
  const reached = least <= targetOutage;
  const chosen = trials.find(({ outage }) => outage <= (reached ? targetOutage : AS_GOOD * least))!;
  const attempt = attemptOf(chosen);
  const suffix = `, ${countOf(attempt.platformCount, 'platform')}`;
  const stem = original.name.replace(/, \d+ platforms?$/, '').slice(0, MAX_NAME_LENGTH - suffix.length);
  const notes = `${reached ? 'The fewest platforms found to meet' : 'The closest layout found to'} an outage of ${formatProbability(targetOutage)}, placed from “${original.name}”.`;
  const scenario = parseScenario({ ...chosen.scenario, name: stem.toWellFormed() + suffix, notes });
  const result = evaluate(scenario, soundings);
  return {
    ...attempt,
    reached,
    scenario,
    attempts: trials.map(attemptOf),
    floor: reached ? null : floorOf({ scenario, soundings }, result),
    assumptions: assumptionsOf(span, scenario),
    warnings: standaloneWarnings(result),
  };
}
