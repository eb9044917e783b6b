import { parse, stringify } from 'devalue';
import { cancellation, valueOf, type Reply } from '../../core/failure.ts';
import type { Progress } from '../../core/progress.ts';
import type { ArgsOf, MethodName, ResultOf } from '../../service/api.ts';
import type { OverTheWire, WindowFile, CallRequest } from '../../service/hosting/remote-calls.ts';
import { host } from './current-host.ts';
import type { ClientOptions } from './host.ts';
import type { StagedFile } from '../../service/files/staged-files.ts';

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

/** Asks the user for files. Resolves to none if they cancel. */
export const pickFiles = host.pickFiles;

export function stageDropped(files: Iterable<File>): Promise<StagedFile[]> {
  return Promise.all([...files].map(host.stage));
}

/** Saves a method's OutputFile, or one that the window made. Resolves to false if the user cancels. */
export async function saveFile({ name, type, content }: WindowFile): Promise<boolean> {
  if (typeof content === 'string' || content instanceof Uint8Array)
    return host.saveFile({ name, type, content });
  try {
    return await host.saveFile({ name, type, content: { ...content } });
  } finally {
    await planner.releaseFiles({ files: [content] });
  }
}

/** Uploads go when the app closes anyway, so a failure here is not worth a message. */
export function release(files: readonly StagedFile[]): void {
  if (files.length > 0) planner.releaseFiles({ files: [...files] }).catch(() => undefined);
}
