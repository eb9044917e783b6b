import { parse, stringify } from 'devalue';
import { cancellation, valueOf, type Reply } from '../../core/failure.ts';
import type { Progress } from '../../core/progress.ts';
import type { ArgsOf, MethodName, ResultOf } from '../../service/api.ts';
import type { CallRequest, OverTheWire } from '../../service/hosting/wire.ts';
import { host } from './current-host.ts';
import type { ClientOptions } from './host.ts';

type PlannerClient = {
  readonly [Name in MethodName]: (
    args: ArgsOf<Name>,
    options?: ClientOptions,
  ) => Promise<OverTheWire<ResultOf<Name>>>;
};

async function call(method: string, args: unknown, options: ClientOptions = {}): Promise<unknown> {
  if (options.signal?.aborted) throw cancellation();
  const id = crypto.randomUUID();
  // Encoding reads through Svelte's proxies, and fixes the arguments as they are at this moment.
  const request = stringify({ id, method, args } satisfies CallRequest);
  const onProgress = (text: string) => options.onProgress?.((parse(text) as { progress: Progress }).progress);
  return valueOf(parse(await host.call({ ...options, id, request, onProgress })) as Reply);
}

/** The Planner's methods, under either host. A failed call rejects with a PlannerError. */
export const planner = new Proxy({} as PlannerClient, {
  get: (_target, name) => (typeof name === 'string' && name !== 'then' ? call.bind(null, name) : undefined),
});
