import { InputError } from '../core/errors.ts';
import type { PlannerApi } from './api.ts';
import { Context, type PlannerPaths } from './context/context.ts';
import { toPlannerError, type CallOptions } from './pool/call.ts';
import type { Method } from './methods/method.ts';
import { methods } from './methods/index.ts';

export type Planner = ReturnType<typeof createPlanner>;

export function createPlanner(paths: PlannerPaths, table: Readonly<Record<string, Method>> = methods) {
  const context = new Context(paths);
  const closing = new AbortController();
  const running = new Set<Promise<unknown>>();

  async function run(name: string, args: unknown, { signal, onProgress }: CallOptions): Promise<unknown> {
    const method = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!method) throw new InputError(`The Planner has no method "${name}".`);
    const { success, data, error } = method.args.safeParse(args);
    if (!success)
      throw new InputError(error.issues.map(({ path, message }) => ({ path: path.join('.'), message })));
    return await method.run(context, data, {
      signal: AbortSignal.any(signal ? [signal, closing.signal] : [closing.signal]),
      onProgress: onProgress ?? (() => undefined),
    });
  }

  /** For hosts, whose method names and arguments come from outside. */
  async function call(name: string, args: unknown, options: CallOptions = {}): Promise<unknown> {
    const result = run(name, args, options);
    running.add(result);
    try {
      return await result;
    } catch (error) {
      throw toPlannerError(error);
    } finally {
      running.delete(result);
    }
  }

  /** Cancels what can be cancelled, waits for the rest, and frees workers, database and temporary files. */
  async function close(): Promise<void> {
    closing.abort();
    await Promise.allSettled(running);
    await context.close();
  }

  const api: unknown = Object.fromEntries(Object.keys(table).map((name) => [name, call.bind(null, name)]));
  /** For hosts with a window: moves evaluation to a thread, where a newer edit can cancel it. */
  const evaluateInThread = () => context.evaluator.startThread();
  return { api: api as PlannerApi, call, files: context.files, evaluateInThread, close };
}
