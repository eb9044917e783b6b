import { evaluations, type EvaluationName, type Question } from '../../presentation/evaluations.ts';
import { openSoundings, threadEngine, unlessCancelled, type SharedSoundings } from './thread.ts';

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
