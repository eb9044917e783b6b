import { existsSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../core/errors.ts';
import type { PlannerApi } from '../service/api.ts';
import { chooseDatabasePath, holdsWorkspace, identityOf } from '../service/database-path.ts';
import type { FileContent } from '../service/files/output-file.ts';
import type { StagedFile } from '../service/files/staged-files.ts';
import type { BundlePaths } from '../service/hosting/bundle-paths.ts';
import { createPlanner, type Planner } from '../service/planner.ts';
import { writeOutput } from './output.ts';

/** Adds a command, or a group of them. */
export type AddCommand = (program: Command, cli: Cli) => void;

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

  /** Writes a command's result to standard output, or to a file that is neither an input nor a workspace. */
  async write(content: FileContent, path?: string, signal?: AbortSignal): Promise<void> {
    if (path !== undefined && this.#replacesFile(path) && (await holdsWorkspace(path))) {
      throw new InputError(
        `${path} is a workspace or a backup, and would be overwritten. Give --out another name.`,
      );
    }
    await writeOutput(content, path, signal);
  }

  /** A backup takes the place of an earlier backup, and of nothing else. */
  async writeBackup(content: FileContent, path: string, signal: AbortSignal): Promise<void> {
    if (this.#replacesFile(path) && statSync(path).size > 0 && !(await holdsWorkspace(path))) {
      throw new InputError(`${path} is not a backup, and would be overwritten. Choose another name.`);
    }
    // SQLite would replay that journal into the backup.
    if (existsSync(`${path}-journal`)) {
      throw new InputError(`${path} is a workspace with an unfinished write. Choose another name.`);
    }
    await writeOutput(content, path, signal);
  }

  /** The damage in the workspace and its cure, if the command has used a damaged one. */
  async damageFound(): Promise<string | null> {
    return (await this.#host?.api.workspaceDamage()) ?? null;
  }

  async close(): Promise<void> {
    await this.#host?.close();
  }

  /** Whether writing to `path` would replace a file. Refuses the workspace and the command's inputs. */
  #replacesFile(path: string): boolean {
    const target = path === '-' ? undefined : identityOf(path);
    if (target === undefined) return false;
    const [database, ...inputs] = [this.databasePath, ...this.#inputPaths].map(identityOf);
    if (target === database) throw new InputError(`${path} is the workspace itself. Choose another file.`);
    if (inputs.includes(target))
      throw new InputError(`${path} is an input, and would be overwritten. Give --out another name.`);
    return true;
  }
}
