import type { Progress } from '../../core/progress.ts';
import type { Context } from '../context/context.ts';
import type { StagedFile, WorkerFile, WorkerFiles } from '../files/staged-files.ts';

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
