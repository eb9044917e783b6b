import { Engine } from '../../core/engine/engine.ts';
import type { Places } from '../../core/places/look-up.ts';
import { NO_SOUNDINGS, requireSounding, type Soundings } from '../../core/scenario/scenario.ts';
import type { Workspace } from '../../db/workspace.ts';
import { StagedFiles } from '../files/staged-files.ts';
import { MapStore } from '../places/map-store.ts';
import { placesWith } from '../places/workspace-places.ts';
import { Evaluator } from '../pool/evaluator.ts';
import { WorkerPool } from '../pool/worker-pool.ts';
import type { Tasks } from '../tasks/index.ts';

/** Only entry files can work these out: the bundler moves shared modules to another folder. */
export interface PlannerPaths {
  readonly databasePath: string;
  readonly workerPath: string;
}

/** What methods work with. Each part starts on first use, so a method pays only for what it touches. */
export class Context {
  readonly databasePath: string;
  readonly files = new StagedFiles();
  readonly mapStore: MapStore;
  readonly places: Places;
  /** For short work on the Planner's own thread. */
  readonly engine: Engine;
  readonly pool: WorkerPool<Tasks>;
  readonly evaluator: Evaluator;
  #workspace: Workspace | undefined;
  /** Those last asked for. Handing out the same objects again keeps their gridded profiles alive. */
  #soundings = NO_SOUNDINGS;

  constructor({ databasePath, workerPath }: PlannerPaths) {
    this.databasePath = databasePath;
    this.mapStore = new MapStore(databasePath);
    this.places = placesWith(this.mapStore);
    this.engine = new Engine(undefined, this.places);
    this.pool = new WorkerPool(workerPath, undefined, { databasePath });
    this.evaluator = new Evaluator(workerPath);
  }

  /** A database that failed to open is tried again on the next call, in case the user has mended it. */
  async workspace(): Promise<Workspace> {
    const { openWorkspace } = await import('../../db/workspace.ts');
    if (this.#workspace?.isReplaced()) this.closeWorkspace();
    return (this.#workspace ??= openWorkspace(this.databasePath));
  }

  /** Stored soundings by id. With no ids the database is left alone. */
  async soundings(ids: readonly string[]): Promise<Soundings> {
    const held = this.#soundings;
    const missing = ids.filter((id) => !held.has(id));
    if (missing.length === 0) return new Map(ids.map((id) => [id, requireSounding(held, id)]));
    const stored = (await this.workspace()).blobs.getMany(missing) as Soundings;
    return (this.#soundings = new Map(ids.map((id) => [id, held.get(id) ?? requireSounding(stored, id)])));
  }

  /** Undefined until a method has needed the database. */
  get workspaceIfOpen(): Workspace | undefined {
    return this.#workspace;
  }

  /** Lets go of the database file until `workspace` is next called. */
  closeWorkspace(): void {
    this.#workspace?.close();
    this.#workspace = undefined;
  }

  async close(): Promise<void> {
    await Promise.all([this.pool.close(), this.evaluator.close()]);
    this.closeWorkspace();
    this.files.close();
  }
}
