import { randomUUID } from 'node:crypto';
import type { Connection } from './connection.ts';
import { EntryStore, type NewEntry } from './entries.ts';
import { ConflictError } from './errors.ts';
import { ScenarioStore, type ScenarioSummary } from './scenarios.ts';

export interface NewImport {
  /** What the user would call it, such as the file's name. */
  readonly label: string;
  readonly scenarios?: readonly NewEntry<ScenarioSummary>[];
  readonly libraryItems?: readonly (NewEntry<unknown> & { readonly kind: string })[];
}

export interface ImportRecord {
  readonly id: string;
  readonly label: string;
  readonly createdAt: number;
  /** From 1, in the order of importing. */
  readonly number: number;
  readonly undoneAt: number | null;
  /** How many scenarios and library items undoing it would delete or, once undone, did delete. */
  readonly count: number;
}

export class ImportStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Stores everything or nothing. Blobs and sweeps join in through the workspace's `transaction`. */
  create({ label, scenarios = [], libraryItems = [] }: NewImport) {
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

  /** Newest first. */
  list({ withUndone = false } = {}): ImportRecord[] {
    const all = this.#connection.all<ImportRecord>(
      `SELECT id, label, created_at AS createdAt, undone_at AS undoneAt,
         row_number() OVER (ORDER BY created_at, rowid) AS number,
         (SELECT count(*) FROM entries WHERE import_id = imports.id AND deleted_at IS undone_at) AS count
       FROM imports ORDER BY number DESC`,
    );
    return all.filter(({ undoneAt }) => withUndone || undoneAt === null);
  }

  /** Deletes what the import made, and returns the ids. */
  undo(id: string): string[] {
    const connection = this.#connection;
    return connection.transaction(() => {
      // The time marks what this deletes, so it must differ from that of every earlier deletion.
      const latest = connection.value('SELECT max(deleted_at) FROM entries WHERE import_id = ?', id);
      const now = Math.max(Date.now(), Number(latest) + 1);
      if (
        connection.run('UPDATE imports SET undone_at = ? WHERE id = ? AND undone_at IS NULL', now, id) === 0
      ) {
        throw new ConflictError('That import is no longer in the workspace, so there is nothing to undo.');
      }
      const sql = 'UPDATE entries SET deleted_at = ? WHERE import_id = ? AND deleted_at IS NULL RETURNING id';
      return connection.all<{ id: string }>(sql, now, id).map((row) => row.id);
    });
  }

  /** Brings back what `undo` deleted, with any edits. A name that has been taken meanwhile gets a number. */
  redo(id: string): { count: number; renamed: number } {
    const connection = this.#connection;
    return connection.transaction(() => {
      const deleted = connection.all<{ id: string; kind: string; name: string }>(
        `SELECT entries.id, kind, name FROM entries JOIN imports ON imports.id = import_id
         WHERE import_id = ? AND deleted_at = undone_at`,
        id,
      );
      connection.run('UPDATE imports SET undone_at = NULL WHERE id = ?', id);
      let renamed = 0;
      for (const entry of deleted) {
        if (new EntryStore(connection, entry.kind).undelete(entry.id).name !== entry.name) renamed++;
      }
      return { count: deleted.length, renamed };
    });
  }
}
