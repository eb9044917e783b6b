import { z } from 'zod';
import type { SoundingReport } from '../../formats/imports/sounding-batch.ts';
import type { Soundings } from '../../core/scenario/scenario.ts';
import type { Context } from '../context/context.ts';
import { stagedFile } from '../files/staged-files.ts';
import type { CallOptions } from '../pool/call.ts';
import { withReadProgress, workerFile } from './worker-files.ts';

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
