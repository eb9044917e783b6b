// Placement is particular to outage: it tabulates the radio hops apart from the lasers and joins them as independent
// chances, and it knows which causes more platforms cannot cure.
import type { Engine } from '../engine/engine.ts';
import { OUTAGE } from '../engine/metric.ts';
import { InputError } from '../errors.ts';
import type { Figure } from '../math/figure.ts';
import { HOP_LENGTH } from '../scenario/catalogue/optical.ts';
import { defaultHop, equipped } from '../scenario/edit-chain.ts';
import { isSameData } from '../scenario/changes.ts';
import { adjustablesOf, limitOn } from '../scenario/limits.ts';
import {
  MAX_NODES,
  type Hop,
  type PlannedOpticalHop,
  type Scenario,
  type ScenarioFile,
  type StatedOpticalHop,
} from '../scenario/scenario.ts';
import { isAdaptive } from './advice/carried-rate.ts';
import { spanOf, withAllowedAltitudes, withPlatformCount, type Span } from './place/chain.ts';
import { polish, roughLayout, routeLengthKm, type Layout } from './place/layout.ts';
import { runInPlace, runJob, runJobs, type Study, type StudyContext } from './search/jobs.ts';
import { bestOf, tryDesign, type Trial } from './search/trial.ts';

export interface Attempt {
  readonly platformCount: number;
  readonly figure: Figure;
}

export type Assumption =
  | 'stated-levels'
  | 'unlike-lasers'
  | 'standard-terminal'
  | 'standard-air'
  | 'fixed-beams'
  | 'altitude-limits'
  | 'layout-locks'
  | 'any-rate';

export interface Placement extends Attempt {
  readonly reached: boolean;
  /** With the fewest platforms that meet the target or, failing that, the least outage found. */
  readonly scenario: Scenario;
  /** The best found for each number of platforms that was tried. */
  readonly attempts: readonly Attempt[];
  readonly assumptions: readonly Assumption[];
}

type Chain = Trial & { readonly scenario: Scenario };

/** Short of the target, a platform is not added for less than this ratio of outage. */
const AS_GOOD = 1.01;
const SHORTEST_LASER_KM = 5;
/** For the estimate of time left only. */
const USUAL_LASER_KM = 250;
/** A rough layout within this ratio of the target may meet it once polished. */
const PROMISING = 1.5;
/** More platforms are worth trying while they could leave less than this share of the best outage. */
const WORTH_MORE = 0.99;

/** Ever more equal hops over the stated distance, until they meet the target or the chain is full. */
export function splitStated(context: StudyContext, lasers: readonly StatedOpticalHop[]): Chain[] {
  const { nodes, targetOutage } = context.scenario;
  const span = spanOf(withAllowedAltitudes(context.scenario));
  const totalKm = lasers.reduce((sum, { distanceKm }) => sum + distanceKm, 0);
  const mostHops = MAX_NODES - (nodes.length - span.platforms.length) - 1;
  const chains: Chain[] = [];
  for (
    let hops = Math.ceil(totalKm / HOP_LENGTH.max);
    hops <= mostHops && totalKm / hops >= HOP_LENGTH.min;
    hops++
  ) {
    const scenario = withPlatformCount(span, hops + 1, { ...lasers[0]!, distanceKm: totalKm / hops });
    const trial = tryDesign(context, () => scenario);
    if (trial.cost <= targetOutage && trial.doubtfulHops > 0) continue;
    chains.push({ ...trial, scenario });
    if (trial.cost <= targetOutage) break;
  }
  return chains;
}

/** For a chain that has none: the usual one, or as fast as the required rate. */
function firstLaser({ scenario, platforms }: Span): Hop {
  const laser = defaultHop('planned', platforms[0]!, platforms[0]!, []) as PlannedOpticalHop;
  return { ...laser, dataRateGbps: Math.max(laser.dataRateGbps, (scenario.requiredRateMbps ?? 0) / 1000) };
}

export function layoutOfCount(context: StudyContext, count: number): ReturnType<typeof roughLayout> {
  const span = spanOf(withAllowedAltitudes(context.scenario));
  const laser = span.lasers[0] ?? firstLaser(span);
  return roughLayout(context, equipped(withPlatformCount(span, count, laser)));
}

/** The best layout of one platform, of two, and so on, until one meets the target or more cannot help. */
function* placePlanned({ scenario, platforms }: Span): Study<Chain[]> {
  const { nodes, hops, targetOutage } = scenario;
  const hasEnds =
    nodes.length === platforms.length + 2 &&
    [nodes[0]!, nodes.at(-1)!].every(({ kind }) => kind === 'ground');
  if (!hasEnds || hops.some(({ mode }) => mode === 'stated')) {
    throw new InputError(
      'Placing needs a distance to span: a ground station on a planned radio hop at each end, or a stated laser.',
    );
  }
  const lengthKm = routeLengthKm(scenario);
  const length = Math.min(MAX_NODES - 2, 1 + lengthKm / SHORTEST_LASER_KM);
  const counts = Array.from({ length }, (_, index) => index + 1);
  const layouts: Layout[] = [];
  const polished = new Set<number>();
  function* meetsOncePolished(index: number): Study<boolean> {
    if (!polished.has(index)) layouts[index] = yield* polish(layouts[index]!);
    polished.add(index);
    return layouts[index]!.cost <= targetOutage;
  }
  const isPromising = ({ cost }: Layout): boolean => cost <= PROMISING * targetOutage;
  const isHopeless = ({ leastOutage }: { leastOutage: number }, found: readonly Layout[]): boolean =>
    leastOutage > targetOutage && leastOutage >= WORTH_MORE * bestOf([...layouts, ...found]).cost;
  while (layouts.length < counts.length) {
    const found = yield* runJobs({
      job: layoutOfCount,
      inputs: counts.slice(layouts.length),
      isEnough: (last, all) => isPromising(last) || isHopeless(last, all),
      progress(done) {
        const count = layouts.length + done;
        // The work of a count grows with it.
        return { done: count ** 2, total: Math.max(2 + lengthKm / USUAL_LASER_KM, count + 2) ** 2 };
      },
    });
    layouts.push(...found);
    const last = found.at(-1)!;
    if ((isPromising(last) && (yield* meetsOncePolished(layouts.length - 1))) || isHopeless(last, [])) break;
  }

  // One fewer may do as well once its hops are allowed to differ.
  let index = layouts.indexOf(bestOf(layouts));
  if (!(yield* meetsOncePolished(index))) return layouts;
  while (index > 0 && (yield* meetsOncePolished(index - 1))) index--;
  return layouts.slice(0, index + 1);
}

function attemptOf({ scenario, figure }: Chain): Attempt {
  return { platformCount: scenario.nodes.filter(({ kind }) => kind === 'platform').length, figure };
}

function assumptionsOf(
  given: Scenario,
  { scenario, platforms, lasers }: Span,
  placed: Scenario,
): Assumption[] {
  const hasLasers = placed.hops.some(({ kind }) => kind === 'optical');
  const inputsOf = (hop: object): string =>
    JSON.stringify({ ...hop, id: '', from: '', to: '', distanceKm: 0 });
  const isStated = lasers[0]?.mode === 'stated';
  const applies: Record<Assumption, boolean> = {
    'stated-levels': isStated,
    'unlike-lasers': hasLasers && new Set(lasers.map(inputsOf)).size > 1,
    'standard-terminal': !isStated && hasLasers && !platforms[0]!.optical,
    'standard-air': !isStated && hasLasers && !scenario.upperAir,
    'fixed-beams': !isStated && platforms.some(({ radio }) => radio?.steering === 'fixed'),
    'any-rate': scenario.requiredRateMbps === null && placed.hops.some(isAdaptive),
    'altitude-limits': !isSameData(given, scenario),
    'layout-locks': adjustablesOf(given).some(({ owner, key }) => {
      const { isLocked, max } = limitOn(given, owner, key);
      return ['position', 'insert'].includes(key) && (isLocked === true || max !== undefined);
    }),
  };
  return (Object.keys(applies) as Assumption[]).filter((assumption) => applies[assumption]);
}

export function* placementStudy(scenario: Scenario): Study<Placement> {
  const span = spanOf(withAllowedAltitudes(scenario));
  const stated = span.lasers.filter((hop) => hop.kind === 'optical' && hop.mode === 'stated');
  const tried = yield* stated.length > 0 ? runJob(splitStated, stated) : placePlanned(span);
  const chains = tried.filter(({ isValid }) => isValid);
  if (chains.length === 0) throw new InputError('No number of platforms gives a result that can be trusted.');

  const least = bestOf(chains).cost;
  const reached = least <= scenario.targetOutage;
  const chosen = chains.find(({ cost }) => cost <= (reached ? scenario.targetOutage : AS_GOOD * least))!;
  const assumptions = assumptionsOf(scenario, span, chosen.scenario);
  return {
    ...attemptOf(chosen),
    reached,
    scenario: chosen.scenario,
    attempts: chains.map(attemptOf),
    assumptions,
  };
}

/** Finds the fewest platforms that meet the scenario's target outage, and where they go. */
export function place(engine: Engine, file: ScenarioFile): Placement {
  return runInPlace({ ...file, engine, metric: OUTAGE }, placementStudy(file.scenario));
}
