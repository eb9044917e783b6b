import Database from 'better-sqlite3';
import { explainingFaults, isDamage, StorageError } from './errors.ts';

/** Long enough for another process to write the largest sweep. */
const BUSY_TIMEOUT_MS = 30_000;

/** better-sqlite3 crashes the process, with no message, on anything older. */
const REQUIRED_NODE_API = 10;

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
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  #damaged = false;
  #format: number | undefined;

  constructor(file: string, { readonly = false, shownAs = file }: ConnectionOptions = {}) {
    if (Number(process.versions.napi) < REQUIRED_NODE_API) throw new StorageError('runtime', shownAs);
    this.path = shownAs;
    this.#database = this.#guarded(() => new Database(file, { readonly, timeout: BUSY_TIMEOUT_MS }));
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
    if (this.#damaged) throw new StorageError('damaged', this.path);
    const checked = () => {
      if (this.#format !== undefined && this.value('PRAGMA user_version') !== this.#format) {
        throw new StorageError('newer', this.path);
      }
      return action();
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

  /** Reads every page, so it takes time in proportion to the file. */
  assertIntact(): void {
    if (this.value('PRAGMA quick_check(1)') !== 'ok') this.#reportDamage();
  }

  parseJson(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return this.#reportDamage();
    }
  }

  close(): void {
    this.#database.close();
  }

  #reportDamage(): never {
    this.#damaged = true;
    throw new StorageError('damaged', this.path);
  }

  #prepared(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #guarded<T>(action: () => T): T {
    try {
      return explainingFaults(this.path, action);
    } catch (error) {
      if (isDamage(error)) this.#damaged = true;
      throw error;
    }
  }
}
