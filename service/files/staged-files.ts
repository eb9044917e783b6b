import { randomUUID } from 'node:crypto';
import { createReadStream, mkdirSync, rmSync } from 'node:fs';
import { access, constants, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { newPartPath } from '../../db/part-files.ts';
import { explainFileError, inFile } from './file-errors.ts';
import type { Chunk } from './output-file.ts';

/** Well above the largest IGRA station file. */
export const MAX_STAGED_BYTES = 4e9;

/** How a method's arguments name a file: by a token that a host gave out, never by a path. */
export const stagedFile = z.object({ token: z.string(), name: z.string(), sizeBytes: z.number() });
export type StagedFile = z.infer<typeof stagedFile>;

export interface InputFile {
  /** As the user knows it, for messages. */
  readonly name: string;
  readonly sizeBytes: number;
  readonly path: string;
}

/** Files as a worker takes them. */
export interface WorkerFiles {
  readonly files: readonly InputFile[];
  /** One number in shared memory, so that a busy worker need send no messages. */
  readonly bytesRead: Float64Array;
}

/** The files that the user has handed over, and the temporary folder for those that have no path of their own. */
export class StagedFiles {
  readonly #entries = new Map<string, InputFile & { readonly isCopy: boolean }>();
  #folder: string | undefined;

  /** For hosts only: `path` must come from the user's own choice. */
  async stagePath(path: string, name = path): Promise<StagedFile> {
    try {
      await access(path, constants.R_OK);
      const stats = await stat(path);
      // A pipe can be read only once, so it is copied. A folder fails on being read.
      if (!stats.isFile()) return await this.stageStream(readChunks({ path, name }), name);
      return this.#add(path, name, stats.size, false);
    } catch (error) {
      throw explainFileError(error, 'read', name);
    }
  }

  async stageStream(
    chunks: AsyncIterable<Chunk>,
    name: string,
    limitBytes = MAX_STAGED_BYTES,
  ): Promise<StagedFile> {
    let sizeBytes = 0;
    async function* counted(): AsyncIterable<Chunk> {
      for await (const chunk of chunks) {
        sizeBytes += Buffer.byteLength(chunk);
        if (sizeBytes > limitBytes) throw tooLarge(name, limitBytes);
        yield chunk;
      }
    }
    const path = this.temporaryPath();
    try {
      await writeFile(path, counted());
    } catch (error) {
      await rm(path, { force: true });
      throw explainFileError(error, 'write', `a temporary copy of ${name}`);
    }
    return this.#add(path, name, sizeBytes, true);
  }

  open({ token }: Pick<StagedFile, 'token'>): InputFile {
    const entry = this.#entries.get(token);
    if (!entry) throw new InputError('That file is no longer at hand. Choose it again.');
    return entry;
  }

  /** Parses a whole file, and names it in any error. One that is over the limit is refused unread. */
  async read<T>(staged: StagedFile, limitBytes: number, parse: (bytes: Uint8Array) => T): Promise<T> {
    const file = this.open(staged);
    if (file.sizeBytes > limitBytes) throw tooLarge(file.name, limitBytes);
    const bytes = await buffer(readChunks(file));
    return inFile(file.name, () => parse(bytes));
  }

  /** Forgets a token and deletes the temporary copy, if there is one. The user's own file is never touched. */
  async release({ token }: Pick<StagedFile, 'token'>): Promise<void> {
    const entry = this.#entries.get(token);
    this.#entries.delete(token);
    if (entry?.isCopy) await rm(entry.path, { force: true });
  }

  /** An unused path in a private folder that is deleted when the Planner closes, or by the next one after a kill. */
  temporaryPath(): string {
    if (this.#folder) return join(this.#folder, randomUUID());
    try {
      const folder = newPartPath(tmpdir());
      mkdirSync(folder, { mode: 0o700 });
      this.#folder = folder;
      process.once('exit', this.close);
    } catch (error) {
      throw explainFileError(error, 'write', `a temporary file in ${tmpdir()}`);
    }
    return join(this.#folder, randomUUID());
  }

  /** Synchronous, so that it can also run when the process exits abruptly. */
  readonly close = (): void => {
    process.off('exit', this.close);
    this.#entries.clear();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    this.#folder = undefined;
  };

  #add(path: string, name: string, sizeBytes: number, isCopy: boolean): StagedFile {
    const file = { token: randomUUID(), name, sizeBytes };
    this.#entries.set(file.token, { ...file, path, isCopy });
    return file;
  }
}

export function tooLarge(name: string, limitBytes: number): InputError {
  return new InputError(
    `${name} is larger than the limit of ${Number((limitBytes / 1e6).toPrecision(3))} MB.`,
  );
}

export async function* readChunks({ path, name }: Omit<InputFile, 'sizeBytes'>): AsyncIterable<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: 1 << 20 });
  } catch (error) {
    throw explainFileError(error, 'read', name);
  }
}
