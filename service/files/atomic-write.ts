import { access, chmod, constants, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { newPartPath, renameWithRetries } from '../../db/part-files.ts';
import { explainFileError } from './file-errors.ts';
import { chunksOf, type FileContent } from './output-file.ts';

/** Writes a file whole or not at all: on any failure, what was at `path` is still there. */
export async function writeAtomically(
  path: string,
  content: FileContent,
  signal?: AbortSignal,
): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) {
      await replace(path, content, signal);
    } else if (existing.isFile()) {
      // Renaming would get round the file's own protection, and would replace a link instead of its target.
      await access(path, constants.W_OK);
      await replace(await realpath(path), content, signal, existing.mode);
    } else {
      // A device or a pipe is written to, never replaced. A folder fails here.
      await writeFile(path, chunksOf(content), { signal });
    }
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}

async function replace(
  path: string,
  content: FileContent,
  signal?: AbortSignal,
  mode?: number,
): Promise<void> {
  const part = newPartPath(dirname(path));
  try {
    await writeFile(part, chunksOf(content), { flag: 'wx', flush: true, signal });
    if (mode !== undefined) await chmod(part, mode);
    await renameWithRetries(part, path);
  } catch (error) {
    await rm(part, { force: true }).catch(() => undefined);
    throw error;
  }
}
