import { errorMessage, InputError } from '../../core/errors.ts';
import { cancellation, PlannerError, type Failure, type Reply } from '../../core/failure.ts';
import type { OnProgress } from '../../core/progress.ts';
import { ConflictError, StorageError } from '../../db/errors.ts';

/** What belongs to one call of a method or of a worker. */
export interface Call {
  /** Aborted when the caller cancels. A method that never looks at it runs to its end. */
  readonly signal: AbortSignal;
  /** Cheap to call often: hosts thin the reports out. */
  readonly onProgress: OnProgress;
}

export type CallOptions = Partial<Call>;

/** Sorts anything thrown into one of the kinds that hosts know how to show. */
export function toPlannerError(error: unknown): PlannerError {
  if (error instanceof PlannerError) return error;
  if (error instanceof ConflictError) return new PlannerError('conflict', error.message);
  if (error instanceof StorageError) return new PlannerError('storage', error.message);
  if (error instanceof InputError) return new PlannerError('input', error.message, error.problems);
  if (error instanceof Error && error.name === 'AbortError') return cancellation();
  const internal = new PlannerError('internal', errorMessage(error));
  internal.cause = error;
  return internal;
}

export function toFailure(error: unknown): Failure {
  const { kind, message, problems } = toPlannerError(error);
  return { kind, message, problems };
}

export async function toReply<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}
