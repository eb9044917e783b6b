import type { Problem } from './errors.ts';

/**
 * The one shape in which a failed call leaves the Planner or a worker. It is plain data, because
 * classes do not survive the trip between threads and processes.
 */
export interface Failure {
  readonly kind: 'input' | 'conflict' | 'storage' | 'cancelled' | 'internal';
  readonly message: string;
  /** For bad input, each thing that is wrong and where. */
  readonly problems: readonly Problem[];
}

export type Reply<Value = unknown> = { readonly value: Value } | { readonly failure: Failure };

/** A failure, thrown again on the caller's side. */
export class PlannerError extends Error implements Failure {
  override readonly name = 'PlannerError';
  readonly kind: Failure['kind'];
  readonly problems: readonly Problem[];

  constructor(kind: Failure['kind'], message: string, problems: readonly Problem[] = []) {
    super(message);
    this.kind = kind;
    this.problems = problems;
  }
}

export function cancellation(): PlannerError {
  return new PlannerError('cancelled', 'Cancelled.');
}

export function valueOf<Value>(reply: Reply<Value>): Value {
  if ('value' in reply) return reply.value;
  const { kind, message, problems } = reply.failure;
  throw new PlannerError(kind, message, problems);
}
