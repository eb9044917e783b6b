import { z } from 'zod';
import type { Context } from '../context/context.ts';
import type { Call } from '../pool/call.ts';

export interface Method<Args extends z.ZodType = z.ZodType, Result = unknown> {
  /** `z.void()` for a method that takes none. */
  readonly args: Args;
  run(context: Context, args: z.output<Args>, call: Call): Result;
}

/** The arguments of a method that works on one saved thing. */
export const byId = z.object({ id: z.string() });

/** The arguments of a method that lists saved things. */
export const byPage = z.object({
  search: z.string().optional(),
  offset: z.int().min(0).optional(),
  limit: z.int().min(1).optional(),
});

/** How a method writes its CSV. */
export const csvChoice = z
  .object({ dialect: z.enum(['comma', 'semicolon']), excel: z.boolean() })
  .partial()
  .default({});

/** Declares a Planner method. Its result is plain data (typed arrays, Map and Set included) or an OutputFile. */
export function method<Args extends z.ZodType, Result>(
  definition: Method<Args, Result>,
): Method<Args, Result> {
  return definition;
}
