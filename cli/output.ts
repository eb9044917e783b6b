import { once } from 'node:events';
import { writeAtomically } from '../service/files/atomic-write.ts';
import { errorCode, explainFileError } from '../service/files/file-errors.ts';
import { chunksOf, type FileContent } from '../service/files/output-file.ts';
import { toFailure } from '../service/failure.ts';

/** A line of results, on standard output. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** A line of progress, warning or error, on standard error. */
export function notify(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Writes to the file, whole or not at all, or to standard output when there is no path. */
export async function writeOutput(content: FileContent, path?: string, signal?: AbortSignal): Promise<void> {
  // Standard output may be redirected to a file, which must be added to and not replaced.
  if (path !== undefined && path !== '-' && path !== '/dev/stdout')
    return writeAtomically(path, content, signal);
  for await (const chunk of chunksOf(content)) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain', { signal });
  }
}

/** `stratoplan … | head` is not an error; a full disk behind `>` is. */
export function exitWhenReaderLeaves(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') process.exit(0);
    notify(`error: ${toFailure(explainFileError(error, 'write', 'standard output')).message}`);
    process.exit(2);
  });
}
