import { z } from 'zod';
import type { SoundingBatch } from '../../formats/imports/sounding-batch.ts';
import type { Context } from '../context/context.ts';
import { stagedFile } from '../files/staged-files.ts';
import type { CallOptions } from '../pool/call.ts';

/** Sounding files, and the UTC days to take from them. */
export const soundingChoice = z.object({
  files: z.array(stagedFile).min(1),
  range: z.object({ from: z.string().optional(), to: z.string().optional() }).default({}),
});

export type SoundingChoice = z.infer<typeof soundingChoice>;

const POLL_MS = 100;

type Chosen = ReturnType<SoundingBatch['finish']>;

/** The last choice read, so that a preview and what follows it read a large file only once. */
const latest = new WeakMap<Context, Chosen & { readonly key: string }>();

export async function readChosen(
  context: Context,
  { files, range }: SoundingChoice,
  call: CallOptions = {},
): Promise<Chosen> {
  const key = JSON.stringify([files.map(({ token }) => token), range.from, range.to]);
  const kept = latest.get(context);
  if (kept?.key === key) return kept;
  forgetChosen(context);
  const chosen = await readOnWorker(context, 'gatherSoundings', { files, range }, call);
  latest.set(context, { ...chosen, key });
  return chosen;
}

export function forgetChosen(context: Context): void {
  latest.delete(context);
}

/** Runs a task that reads sounding files, and reports how far it has read. */
export async function readOnWorker<Name extends 'gatherSoundings' | 'summariseSoundings' | 'surveySoundings'>(
  context: Context,
  task: Name,
  choice: SoundingChoice,
  { signal, onProgress }: CallOptions,
) {
  const files = choice.files.map((file) => context.files.open(file));
  const bytesRead = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
  const total = files.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  const poll = setInterval(() => onProgress?.({ done: bytesRead[0] ?? 0, total }), POLL_MS);
  try {
    return await context.pool.run(task, { files, bytesRead, range: choice.range }, { signal });
  } finally {
    clearInterval(poll);
  }
}
