import { z } from 'zod';
import type { Progress } from '../core/progress.ts';
import type { Context } from './context.ts';

/** What belongs to one call of a method. */
export interface Call {
  /** Aborted when the caller cancels. A method that never looks at it runs to its end. */
  readonly signal: AbortSignal;
  /** Cheap to call often: hosts thin the reports out. */
  readonly onProgress: (progress: Progress) => void;
}

export type CallOptions = Partial<Call>;

export interface Method<Args extends z.ZodType = z.ZodType, Result = unknown> {
  /** `z.void()` for a method that takes none. */
  readonly args: Args;
  run(context: Context, args: z.output<Args>, call: Call): Result;
}

/** The arguments of a method that works on one saved thing. */
export const byId = z.object({ id: z.string() });

/** Declares a Planner method. Its result is plain data (typed arrays, Map and Set included) or an OutputFile. */
export function method<Args extends z.ZodType, Result>(
  definition: Method<Args, Result>,
): Method<Args, Result> {
  return definition;
}
