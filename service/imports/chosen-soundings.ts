import { z } from 'zod';
import type { SoundingReport } from '../../formats/imports/sounding-batch.ts';
import type { Soundings } from '../../core/scenario/scenario.ts';
import type { Context } from '../context/context.ts';
import { stagedFile, type StagedFile, type WorkerFile, type WorkerFiles } from '../files/staged-files.ts';
import type { CallOptions } from '../pool/call.ts';
import type { Progress } from '../../core/progress.ts';

/** Sounding files, and the UTC days to take from them. */
export const soundingChoice = z.object({
  files: z.array(stagedFile).min(1),
  range: z.object({ from: z.string().optional(), to: z.string().optional() }).default({}),
});

export type SoundingChoice = z.infer<typeof soundingChoice>;

interface Chosen {
  readonly soundings: Soundings;
  readonly report: SoundingReport;
}

/** The last choice read, so that a preview and what follows it read a large file only once. */
const latest = new WeakMap<Context, Chosen & { readonly key: string }>();

export async function readChosen(
  context: Context,
  { files, range }: SoundingChoice,
  { signal, onProgress }: CallOptions = {},
): Promise<Chosen> {
  const key = JSON.stringify([files.map(({ token }) => token), range.from, range.to]);
  const kept = latest.get(context);
  if (kept?.key === key) return kept;
  forgetChosen(context);
  const chosen = await withReadProgress(
    files.map((file) => workerFile(context, file)),
    onProgress,
    (input) => context.pool.run('gatherSoundings', { ...input, range }, { signal }),
  );
  latest.set(context, { ...chosen, key });
  return chosen;
}

export function forgetChosen(context: Context): void {
  latest.delete(context);
}

const POLL_MS = 100;

export function workerFile(context: Context, staged: StagedFile): WorkerFile {
  const { name, path, sizeBytes } = context.files.open(staged);
  return { name, path, sizeBytes };
}

/** Runs work that reads files on a worker, and reports how far it has read. */
export async function withReadProgress<Result>(
  files: readonly WorkerFile[],
  onProgress: ((progress: Progress) => void) | undefined,
  work: (input: WorkerFiles) => Promise<Result>,
): Promise<Result> {
  const bytesRead = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
  const total = files.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  const poll = setInterval(() => onProgress?.({ done: bytesRead[0] ?? 0, total }), POLL_MS);
  try {
    return await work({ files, bytesRead });
  } finally {
    clearInterval(poll);
  }
}
