import { parse, stringify } from 'devalue';
import { z } from 'zod';
import { safeFileName } from '../../formats/text.ts';
import { InputError } from '../../core/errors.ts';
import type { Progress } from '../../core/progress.ts';
import { toFailure } from '../pool/call.ts';
import type { Chunk, OutputFile } from '../files/output-file.ts';
import type { Planner } from '../planner.ts';
import type { Reply } from '../../core/failure.ts';
import type { StagedFile } from '../files/staged-files.ts';

const PROGRESS_INTERVAL_MS = 50;

/** What a window sends, as devalue text, which carries Infinity, NaN and typed arrays where JSON cannot. */
const callRequest = z.object({ id: z.string(), method: z.string(), args: z.unknown() });
export type CallRequest = z.infer<typeof callRequest>;

/** What comes back, as devalue text: any number of progress reports, then one reply. */
export type CallMessage = { readonly progress: Progress } | Reply;

/** An OutputFile as a window sees it: streamed content stays on disk, behind a token. */
export type WindowFile = OutputFile<Chunk | StagedFile>;

export type OverTheWire<Result> =
  Result extends OutputFile<Chunk> ? Result : Result extends OutputFile ? WindowFile : Result;

/** Calls from windows: all that IPC and HTTP have in common, leaving them only to carry text. */
export class RemoteCalls {
  readonly #planner: Planner;
  readonly #running = new Map<string, AbortController>();

  constructor(planner: Planner) {
    this.#planner = planner;
  }

  /** Resolves to the reply and never rejects. `windowGone` cancels the call. */
  async answer(
    text: string,
    sendProgress: (message: string) => void,
    windowGone?: AbortSignal,
  ): Promise<string> {
    try {
      return encode({ value: await this.#run(decode(text), sendProgress, windowGone) });
    } catch (error) {
      const failure = toFailure(error);
      if (failure.kind === 'internal') console.error(error);
      return encode({ failure });
    }
  }

  cancel(id: string): void {
    this.#running.get(id)?.abort();
  }

  cancelAll(): void {
    for (const call of this.#running.values()) call.abort();
  }

  async #run({ id, method, args }: CallRequest, send: (message: string) => void, windowGone?: AbortSignal) {
    const cancelled = new AbortController();
    this.#running.set(id, cancelled);
    try {
      const result = await this.#planner.call(method, args, {
        signal: windowGone ? AbortSignal.any([cancelled.signal, windowGone]) : cancelled.signal,
        onProgress: thinned((progress) => send(encode({ progress }))),
      });
      if (!isStreamedFile(result)) return result;
      // Written out within the call, so that a failure half-way never leaves the user with half a file.
      const name = safeFileName(result.name);
      return { ...result, content: await this.#planner.files.stageStream(result.content, name, Infinity) };
    } finally {
      this.#running.delete(id);
    }
  }
}

export function encode(message: CallMessage): string {
  return stringify(message);
}

function decode(text: string): CallRequest {
  try {
    return callRequest.parse(parse(text));
  } catch {
    throw new InputError('The request is not a Planner call.');
  }
}

function thinned(report: (progress: Progress) => void): (progress: Progress) => void {
  let lastMs = -Infinity;
  return (progress) => {
    if (progress.done !== progress.total && performance.now() - lastMs < PROGRESS_INTERVAL_MS) return;
    lastMs = performance.now();
    report(progress);
  };
}

function isStreamedFile(result: unknown): result is OutputFile<AsyncIterable<Chunk>> {
  const content = result instanceof Object && 'content' in result ? result.content : undefined;
  return content instanceof Object && Symbol.asyncIterator in content;
}
