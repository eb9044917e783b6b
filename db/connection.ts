import Database from 'better-sqlite3';
import { type Checked, checksumOfValues } from './checksums.ts';
import { faultOf, StorageError } from './errors.ts';
import { FORMAT_1_CHECKS } from './migrations/002-checksums.ts';
import type { Views } from './migrations/index.ts';
import type { WorkspaceFile } from './workspace-file.ts';

/** Long enough for another process to write the largest sweep. */
const BUSY_TIMEOUT_MS = 30_000;

/** better-sqlite3 crashes the process, with no message, on anything older. */
const REQUIRED_NODE_API = 10;

const SQL_FUNCTIONS = { checksum: checksumOfValues, ...FORMAT_1_CHECKS };

interface ConnectionOptions {
  readonly readonly?: boolean;
  /** The file to name in messages, when this one is a temporary copy of it. */
  readonly shownAs?: string;
}

/**
 * One SQLite connection whose failures are StorageErrors. It keeps SQLite's rollback journal rather than a
 * write-ahead log, so a workspace at rest is one file that can be copied, or read from a read-only folder.
 */
export class Connection {
  readonly path: string;
  /** Set once the file is known to be a workspace in use. Damage is then shared with other processes. */
  file: WorkspaceFile | undefined;
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  #hasSeenDamage = false;
  #format: number | undefined;
  #pendingUpgrade: (() => void) | undefined;
  #views: Views = {};

  constructor(file: string, { readonly = false, shownAs = file }: ConnectionOptions = {}) {
    if (Number(process.versions.napi) < REQUIRED_NODE_API) throw new StorageError('runtime', shownAs);
    this.path = shownAs;
    this.#database = this.#guarded(() => new Database(file, { readonly, timeout: BUSY_TIMEOUT_MS }));
    for (const [name, implementation] of Object.entries(SQL_FUNCTIONS)) {
      this.#database.function(name, { deterministic: true, varargs: true }, implementation);
    }
  }

  all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    return this.#guarded(() => this.#prepared(sql).all(...parameters) as Row[]);
  }

  /** The first column of the first row, or undefined when there is none. */
  value(sql: string, ...parameters: unknown[]): unknown {
    const [row = {}] = this.all<Record<string, unknown>>(sql, ...parameters);
    return Object.values(row)[0];
  }

  /** Makes a change, durably unless inside a transaction, and returns the number of rows changed. */
  run(sql: string, ...parameters: unknown[]): number {
    const change = () => this.#guarded(() => this.#prepared(sql).run(...parameters).changes);
    return this.#database.inTransaction ? change() : this.transaction(change);
  }

  /** Runs statements as they are, with no transaction around them. */
  execute(script: string): void {
    this.#guarded(() => this.#database.exec(script));
  }

  /** Runs a statement that SQLite forbids inside a transaction, and that names a file. */
  executeOnFile(sql: string, file: string): void {
    this.#guarded(() => this.#database.prepare(sql).run(file));
  }

  /** All of `action`'s changes or none. Takes the write lock first, so what it reads stays true. Nests. */
  transaction<T>(action: () => T): T {
    if (this.#database.inTransaction) return this.#guarded(this.#database.transaction(action));
    this.prepareToWrite();
    const checked = () => {
      if (this.#format !== undefined && this.value('PRAGMA user_version') !== this.#format) {
        throw new StorageError('newer', this.path);
      }
      this.#refuseIfDamaged();
      const result = action();
      // The action may have read past a damaged row, and given it a fresh checksum.
      this.#refuseIfDamaged();
      return result;
    };
    return this.#guarded(() => this.#database.transaction(checked).immediate());
  }

  /** Lets several reads see the same state, without taking the write lock. */
  snapshot<T>(action: () => T): T {
    return this.#guarded(() => this.#database.transaction(action).deferred());
  }

  /** Refuses further writes should a newer Stratoplan migrate the file while it is open here. */
  holdToFormat(format: number): void {
    this.#format = format;
  }

  /** Has `upgrade` run before each write until it has once succeeded. */
  upgradeBeforeWriting(upgrade: () => void): void {
    this.#pendingUpgrade = upgrade;
  }

  /** Throws what stands in the way of writing: damage, or an upgrade that cannot be made. */
  prepareToWrite(): void {
    this.#refuseIfDamaged();
    const upgrade = this.#pendingUpgrade;
    this.#pendingUpgrade = undefined;
    try {
      upgrade?.();
    } catch (error) {
      this.#pendingUpgrade = upgrade;
      throw error;
    }
  }

  /** Puts views in front of the tables, for this connection alone. Returns those that they replace. */
  useViews(views: Views): Views {
    const earlier = this.#views;
    for (const name of Object.keys(earlier)) this.execute(`DROP VIEW temp.${name}`);
    for (const [name, query] of Object.entries(views)) this.execute(`CREATE TEMP VIEW ${name} AS ${query}`);
    this.#views = views;
    return earlier;
  }

  /** Why nothing more is written, once this or any other process has found damage. */
  get damage(): StorageError | undefined {
    return this.#hasSeenDamage || this.file?.isMarkedDamaged ? this.#damageError() : undefined;
  }

  /** Stops every process from writing to the file. Returns the error, for callers that cannot read on. */
  noteDamage(): StorageError {
    this.#hasSeenDamage = true;
    this.file?.markDamaged();
    return this.#damageError();
  }

  /** Whether a row matches its checksum. If it does not, the damage is noted. */
  verify({ isSound }: Checked<object>): boolean {
    if (!isSound) this.noteDamage();
    return isSound === 1;
  }

  close(): void {
    this.#database.close();
  }

  #refuseIfDamaged(): void {
    const { damage } = this;
    if (damage) throw damage;
  }

  #damageError(): StorageError {
    return new StorageError(this.file ? 'partly-damaged' : 'damaged', this.path);
  }

  #prepared(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #guarded<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      const fault = faultOf(error);
      if (fault === undefined) throw error;
      throw fault === 'damaged' ? this.noteDamage() : new StorageError(fault, this.path);
    }
  }
}

export function closeAfter<Open extends { close(): void }, T>(open: Open, action: (open: Open) => T): T {
  try {
    return action(open);
  } finally {
    open.close();
  }
}
