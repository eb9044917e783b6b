import { deserialize } from 'node:v8';
import { cancellation } from '../../core/failure.ts';
import { outageCurve } from '../../presentation/views/hop-curve.ts';
import { evaluate } from '../../core/engine/evaluate.ts';
import type { ScenarioFile, Scenario, Soundings } from '../../core/scenario/scenario.ts';
import type { Sounding } from '../../core/weather/sounding.ts';

/** What a window asks for after each edit. `stopIfCancelled` throws once the answer is no longer wanted. */
export const evaluations = {
  result: ({ scenario, soundings }) => evaluate(scenario, soundings),
  outageCurves: ({ scenario, soundings }, stopIfCancelled) =>
    scenario.hops.map((_, index) => {
      stopIfCancelled();
      return outageCurve(scenario, soundings, index);
    }),
} satisfies Record<string, (file: ScenarioFile, stopIfCancelled: () => void) => unknown>;

export type EvaluationName = keyof typeof evaluations;

export const STAGE = { queued: 0, running: 1, cancelled: 2 } as const;

/** In shared memory, so that a year of soundings is not copied for every key press. */
export interface SharedSoundings {
  readonly id: string;
  readonly bytes: Uint8Array;
}

interface EvaluationRequest {
  readonly name: EvaluationName;
  readonly scenario: Scenario;
  readonly shared: SharedSoundings | undefined;
  /** One STAGE in shared memory, which a busy thread can read where it could not take a message. */
  readonly stage: Int32Array;
}

/** The engine looks up its soundings for each laser path that it traces, so that is where it can be stopped. */
class InterruptingSoundings extends Map<string, Sounding> {
  readonly #stopIfCancelled: () => void;

  constructor(soundings: Soundings | undefined, stopIfCancelled: () => void) {
    super(soundings);
    this.#stopIfCancelled = stopIfCancelled;
  }

  override get(id: string): Sounding | undefined {
    this.#stopIfCancelled();
    return super.get(id);
  }
}

/** The same objects for each evaluation keep their gridded profiles. */
let opened: { readonly id: string; readonly soundings: Soundings } | undefined;

function open({ id, bytes }: SharedSoundings): Soundings {
  if (opened?.id !== id) opened = { id, soundings: deserialize(bytes) as Soundings };
  return opened.soundings;
}

export function runEvaluation({ name, scenario, shared, stage }: EvaluationRequest): unknown {
  function stopIfCancelled(): void {
    if (Atomics.load(stage, 0) === STAGE.cancelled) throw cancellation();
  }
  Atomics.compareExchange(stage, 0, STAGE.queued, STAGE.running);
  stopIfCancelled();
  const soundings = new InterruptingSoundings(shared && open(shared), stopIfCancelled);
  return evaluations[name]({ scenario, soundings }, stopIfCancelled);
}
