import { randomUUID } from 'node:crypto';
import type { Connection } from './connection.ts';
import { EntryStore } from './entries.ts';
import type { Entry, NewEntry } from './entry-types.ts';
import { ConflictError } from './errors.ts';
import { ScenarioStore, type ScenarioSummary } from './scenarios.ts';

export interface NewImport {
  /** What the user would call it, such as the file's name. */
  readonly label: string;
  readonly scenarios?: readonly NewEntry<ScenarioSummary>[];
  readonly libraryItems?: readonly (NewEntry<unknown> & { readonly kind: string })[];
}

export interface Imported {
  readonly id: string;
  readonly scenarios: Entry<ScenarioSummary>[];
  readonly libraryItems: Entry<unknown>[];
}

export interface ImportRecord {
  readonly id: string;
  readonly label: string;
  readonly createdAt: number;
  /** How many of its scenarios and library items have not been deleted since. */
  readonly count: number;
}

export class ImportStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Stores everything or nothing. Blobs and sweeps join in through the workspace's `transaction`. */
  create({ label, scenarios = [], libraryItems = [] }: NewImport): Imported {
    const connection = this.#connection;
    return connection.transaction(() => {
      const id = randomUUID();
      connection.run('INSERT INTO imports (id, label, created_at) VALUES (?, ?, ?)', id, label, Date.now());
      const made = {
        scenarios: scenarios.map((scenario) => new ScenarioStore(connection).create(scenario)),
        libraryItems: libraryItems.map((item) => new EntryStore<unknown>(connection, item.kind).create(item)),
      };
      for (const entry of [...made.scenarios, ...made.libraryItems]) {
        connection.run('UPDATE entries SET import_id = ? WHERE id = ?', id, entry.id);
      }
      return { id, ...made };
    });
  }

  /** Those not undone, newest first. */
  list(): ImportRecord[] {
    return this.#connection.all<ImportRecord>(
      `SELECT id, label, created_at AS createdAt,
         (SELECT count(*) FROM entries WHERE import_id = imports.id AND deleted_at IS NULL) AS count
       FROM imports WHERE undone_at IS NULL ORDER BY created_at DESC, rowid DESC`,
    );
  }

  /** Deletes what the import made, and returns the ids. Each can be undeleted, with any later edits. */
  undo(id: string): string[] {
    return this.#connection.transaction(() => {
      const now = Date.now();
      if (this.#connection.run('UPDATE imports SET undone_at = ? WHERE id = ?', now, id) === 0) {
        throw new ConflictError('That import is no longer in the workspace, so there is nothing to undo.');
      }
      const sql = 'UPDATE entries SET deleted_at = ? WHERE import_id = ? AND deleted_at IS NULL RETURNING id';
      return this.#connection.all<{ id: string }>(sql, now, id).map((row) => row.id);
    });
  }
}
