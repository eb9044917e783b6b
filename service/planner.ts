import { InputError } from '../core/errors.ts';
import type { PlannerApi } from './api.ts';
import { Context, type PlannerPaths } from './context/context.ts';
import { toPlannerError, type CallOptions } from './pool/call.ts';
import type { StagedFiles } from './files/staged-files.ts';
import type { Method } from './methods/method.ts';
import { methods } from './methods/index.ts';

export interface Planner {
  readonly api: PlannerApi;
  /** For hosts, whose method names and arguments come from outside. */
  readonly call: (name: string, args: unknown, options?: CallOptions) => Promise<unknown>;
  readonly files: StagedFiles;
  /** For hosts with a window: moves evaluation to a thread, where a newer edit can cancel it. */
  readonly evaluateInThread: () => void;
  /** Cancels what can be cancelled, waits for the rest, and frees workers, database and temporary files. */
  readonly close: () => Promise<void>;
}

export function createPlanner(
  paths: PlannerPaths,
  table: Readonly<Record<string, Method>> = methods,
): Planner {
  const context = new Context(paths);
  const closing = new AbortController();
  const running = new Set<Promise<unknown>>();

  async function run(name: string, args: unknown, { signal, onProgress }: CallOptions): Promise<unknown> {
    const method = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!method) throw new InputError(`The Planner has no method "${name}".`);
    return await method.run(context, parseArgs(method, args), {
      signal: AbortSignal.any(signal ? [signal, closing.signal] : [closing.signal]),
      onProgress: onProgress ?? (() => undefined),
    });
  }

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

  async function close(): Promise<void> {
    closing.abort();
    await Promise.allSettled(running);
    await context.close();
  }

  const api: unknown = Object.fromEntries(Object.keys(table).map((name) => [name, call.bind(null, name)]));
  const evaluateInThread = () => context.evaluator.startThread();
  return { api: api as PlannerApi, call, files: context.files, evaluateInThread, close };
}

function parseArgs(method: Method, args: unknown): unknown {
  const parsed = method.args.safeParse(args);
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.map(({ path, message }) => ({ path: path.join('.'), message })));
}
