import type { Engine } from '../../core/engine/engine.ts';
import { driftingPlatforms } from '../../core/engine/worst-case.ts';
import type { Scenario, ScenarioFile } from '../../core/scenario/scenario.ts';
import { outageCurve } from '../../presentation/views/hop-curve.ts';
import { openSoundings, threadEngine, unlessCancelled, type SharedSoundings } from './thread.ts';

/** What a window asks for after each edit. */
export const evaluations = {
  result: (engine, { scenario, soundings }) => engine.evaluate(scenario, soundings),
  nominalResult: (engine, { scenario, soundings }) => ({
    result: engine.nominalResult(scenario, soundings),
    driftingPlatformNames: driftingPlatforms(scenario).map(({ node }) => node.name),
  }),
  worstCase: (engine, { scenario, soundings }) => engine.worstCase(scenario, soundings),
  outageCurves: (engine, { scenario, soundings }) =>
    engine.links(scenario, soundings).map((link) => outageCurve(link, scenario.targetOutage)),
} satisfies Record<string, (engine: Engine, file: ScenarioFile) => unknown>;

export type EvaluationName = keyof typeof evaluations;

export const STAGE = { queued: 0, running: 1, cancelled: 2 } as const;

interface EvaluationRequest {
  readonly name: EvaluationName;
  readonly scenario: Scenario;
  readonly shared: SharedSoundings | undefined;
  /** One STAGE in shared memory, which a busy thread can read where it could not take a message. */
  readonly stage: Int32Array;
}

export function runEvaluation({ name, scenario, shared, stage }: EvaluationRequest): unknown {
  Atomics.compareExchange(stage, 0, STAGE.queued, STAGE.running);
  return unlessCancelled(
    () => Atomics.load(stage, 0) === STAGE.cancelled,
    () => evaluations[name](threadEngine, { scenario, soundings: openSoundings(shared) }),
  );
}
