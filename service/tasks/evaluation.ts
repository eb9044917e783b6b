import type { Engine } from '../../core/engine/engine.ts';
import type { Link } from '../../core/engine/links/link-cache.ts';
import { driftingPlatforms } from '../../core/engine/worst-case.ts';
import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import type { LineChart } from '../../presentation/charts/chart.ts';
import { routeAir } from '../../presentation/drawings/route-air.ts';
import { outageCurve } from '../../presentation/views/hop-curve.ts';
import { openSoundings, threadEngine, unlessCancelled, type SharedSoundings } from './thread.ts';

/** `stateId` is that of the upper air to draw, for `routeAir`. */
export type Question = ScenarioFile & { readonly stateId?: string };

/** The engine gives the same link for a hop that an edit has left alone, so its curve need not be traced again. */
const curves = new WeakMap<Link, { targetOutage: number; curve: LineChart | null }>();

function keptCurve(link: Link, targetOutage: number): LineChart | null {
  let kept = curves.get(link);
  if (kept?.targetOutage !== targetOutage) kept = { targetOutage, curve: outageCurve(link, targetOutage) };
  curves.set(link, kept);
  return kept.curve;
}

/** What a window asks for after each edit. */
export const evaluations = {
  result: (engine, { scenario, soundings }) => engine.evaluate(scenario, soundings),
  nominalResult: (engine, { scenario, soundings }) => ({
    result: engine.nominalResult(scenario, soundings),
    driftingPlatformNames: driftingPlatforms(scenario).map(({ node }) => node.name),
  }),
  worstCase: (engine, { scenario, soundings }) => engine.worstCase(scenario, soundings),
  outageCurves: (engine, { scenario, soundings }) =>
    engine.links(scenario, soundings).map((link) => keptCurve(link, scenario.targetOutage)),
  routeAir: (engine, { scenario, soundings, stateId }) =>
    routeAir(scenario, engine.links(scenario, soundings), stateId),
} satisfies Record<string, (engine: Engine, question: Question) => unknown>;

export type EvaluationName = keyof typeof evaluations;

export const STAGE = { queued: 0, running: 1, cancelled: 2 } as const;

interface EvaluationRequest extends Omit<Question, 'soundings'> {
  readonly name: EvaluationName;
  readonly shared: SharedSoundings | undefined;
  /** One STAGE in shared memory, which a busy thread can read where it could not take a message. */
  readonly stage: Int32Array;
}

export function runEvaluation({ name, shared, stage, ...question }: EvaluationRequest): unknown {
  Atomics.compareExchange(stage, 0, STAGE.queued, STAGE.running);
  return unlessCancelled(
    () => Atomics.load(stage, 0) === STAGE.cancelled,
    () => evaluations[name](threadEngine, { ...question, soundings: openSoundings(shared) }),
  );
}
