import { stat } from 'node:fs/promises';
import type { Command } from 'commander';
import { InputError } from '../core/errors.ts';
import type { PlannerApi } from '../service/api.ts';
import { chooseDatabasePath } from '../service/database-path.ts';
import type { FileContent } from '../service/files/output-file.ts';
import type { StagedFile } from '../service/files/staged-files.ts';
import type { BundlePaths } from '../service/hosting/bundle-paths.ts';
import { createPlanner, type Planner } from '../service/planner.ts';
import { writeOutput } from './output.ts';

/** Each file in commands/ exports one of these. */
export type AddCommand = (program: Command, cli: Cli) => void;

/** The same for every link to a file and every spelling of its name; undefined if there is no such file. */
async function identityOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

/** What commands work with. Use it inside actions, once the options have been read. */
export class Cli {
  readonly paths: BundlePaths;
  readonly #inputPaths: string[] = [];
  readonly #databaseOption: () => string | undefined;
  #host: Planner | undefined;

  constructor(paths: BundlePaths, databaseOption: () => string | undefined) {
    this.paths = paths;
    this.#databaseOption = databaseOption;
  }

  get databasePath(): string {
    return chooseDatabasePath(this.#databaseOption());
  }

  /** The Planner as a host sees it. Most commands need only `planner`. */
  get host(): Planner {
    return (this.#host ??= createPlanner({
      databasePath: this.databasePath,
      workerPath: this.paths.workerPath,
    }));
  }

  get planner(): PlannerApi {
    return this.host.api;
  }

  /** Hands a file named on the command line to the Planner. `-` is standard input. */
  async stage(path: string): Promise<StagedFile> {
    const { files } = this.host;
    if (path.trim() === '') throw new InputError('A file’s name is empty. Name a file.');
    if (path === '-') return files.stageStream(process.stdin, 'standard input');
    this.#inputPaths.push(path);
    return files.stagePath(path);
  }

  /** Writes a command's result to standard output, or to a file that is neither an input nor the database. */
  async write(content: FileContent, path?: string, signal?: AbortSignal): Promise<void> {
    const target = path === undefined || path === '-' ? undefined : await identityOf(path);
    if (target !== undefined) {
      const [database, ...inputs] = await Promise.all(
        [this.databasePath, ...this.#inputPaths].map(identityOf),
      );
      if (target === database) throw new InputError(`${path} is the workspace itself. Choose another file.`);
      if (inputs.includes(target))
        throw new InputError(`${path} is an input, and would be overwritten. Give --out another name.`);
    }
    await writeOutput(content, path, signal);
  }

  async close(): Promise<void> {
    await this.#host?.close();
  }
}
