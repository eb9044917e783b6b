import { randomUUID } from 'node:crypto';
import type { Connection } from './connection.ts';
import type {
  Change,
  Content,
  Entry,
  EntryInfo,
  ListQuery,
  NewEntry,
  Page,
  SaveOutcome,
} from './entry-types.ts';
import { ConflictError } from './errors.ts';
import { cleanName, firstFreeName, nameKey, searchKey, searchWords, withSuffix } from './names.ts';
import { RevisionLog, type RevisionReason } from './revisions.ts';

type EntryRow = Omit<EntryInfo<never>, 'summary'> & { readonly summary: string };

const COLUMNS = 'id, kind, name, revision, summary, created_at AS createdAt, updated_at AS updatedAt';
const LIVE = 'FROM entries WHERE kind = ? AND deleted_at IS NULL';
const ORDERS = { name: 'search_key', recent: 'updated_at DESC, search_key DESC' };

/** Named, revised JSON documents of one kind: the scenarios, or one shelf of the library. */
export class EntryStore<Summary> {
  protected readonly connection: Connection;
  protected readonly log: RevisionLog<Summary>;
  readonly #kind: string;

  constructor(connection: Connection, kind: string) {
    this.connection = connection;
    this.log = new RevisionLog(connection);
    this.#kind = kind;
  }

  list({ search = '', order = 'name', offset = 0, limit = -1 }: ListQuery = {}): Page<EntryInfo<Summary>> {
    const words = searchWords(search);
    const matching = LIVE + ' AND instr(search_key, ?)'.repeat(words.length);
    const page = `SELECT ${COLUMNS} ${matching} ORDER BY ${ORDERS[order]} LIMIT ? OFFSET ?`;
    return this.connection.snapshot(() => ({
      items: this.#select(page, this.#kind, ...words, limit, offset),
      total: Number(this.connection.value(`SELECT count(*) ${matching}`, this.#kind, ...words)),
    }));
  }

  /** Without reading the document. */
  info(id: string): EntryInfo<Summary> | undefined {
    return this.#select(`SELECT ${COLUMNS} ${LIVE} AND id = ?`, this.#kind, id)[0];
  }

  get(id: string): Entry<Summary> | undefined {
    return this.connection.snapshot(() => {
      const info = this.info(id);
      return info && { ...info, document: this.log.read(id, info.revision)?.document };
    });
  }

  findByName(name: string): Entry<Summary> | undefined {
    const id = this.#idNamed(name.trim());
    return id === undefined ? undefined : this.get(id);
  }

  /** The id of the one last deleted under that name. */
  findDeleted(name: string): string | undefined {
    const sql = `SELECT id FROM entries WHERE kind = ? AND name_key = ? AND deleted_at IS NOT NULL
                 ORDER BY deleted_at DESC LIMIT 1`;
    return this.connection.all<{ id: string }>(sql, this.#kind, nameKey(name.trim()))[0]?.id;
  }

  uniqueName(wanted: string): string {
    return firstFreeName(cleanName(wanted), (name) => this.#idNamed(name) !== undefined);
  }

  create({ name: wanted, document, summary = null }: NewEntry<Summary>): Entry<Summary> {
    return this.connection.transaction(() => {
      const id = randomUUID();
      this.connection.run(
        `INSERT INTO entries (id, kind, name, name_key, search_key, revision, summary, created_at, updated_at)
         VALUES (@id, @kind, @name, @nameKey, @searchKey, 0, 'null', @now, @now)`,
        { id, kind: this.#kind, now: Date.now(), ...nameColumns(this.uniqueName(wanted)) },
      );
      return { ...this.revise(id, 'created', { document, summary }), document };
    });
  }

  /** A change to anything but the latest revision is kept as a copy, so that neither version is lost. */
  save({ id, expectedRevision, ...content }: Change<Summary>): SaveOutcome<Summary> {
    return this.connection.transaction(() => {
      const current = this.get(id);
      if (current && JSON.stringify(current.document) === JSON.stringify(content.document)) {
        if (content.summary !== undefined) this.setSummary(id, current.revision, content.summary);
        return { status: 'saved', saved: this.#require(id) };
      }
      if (current?.revision === expectedRevision) {
        return { status: 'saved', saved: this.revise(id, 'edited', content) };
      }
      const name = withSuffix(this.#lastKnownName(id) ?? 'Recovered', ' (conflict copy)');
      return { status: 'conflict', saved: this.#require(this.create({ name, ...content }).id), current };
    });
  }

  /** Refreshes a summary, say for a new engine. Does nothing if the entry has moved on from `revision`. */
  setSummary(id: string, revision: number, summary: Summary | null): void {
    const sql = 'UPDATE entries SET summary = ? WHERE id = ? AND revision = ?';
    this.connection.run(sql, JSON.stringify(summary), id, revision);
  }

  rename(id: string, wanted: string): EntryInfo<Summary> {
    return this.connection.transaction(() => {
      this.#require(id);
      const name = cleanName(wanted);
      if ((this.#idNamed(name) ?? id) !== id) {
        throw new ConflictError(
          `The name "${name}" is taken. Choose another, such as "${this.uniqueName(name)}".`,
        );
      }
      return this.#showAs(id, name);
    });
  }

  /** Hides the entry; `undelete` brings it back with its history and sweeps. */
  delete(id: string): void {
    const sql = 'UPDATE entries SET deleted_at = ? WHERE id = ? AND kind = ? AND deleted_at IS NULL';
    this.connection.run(sql, Date.now(), id, this.#kind);
  }

  /** Comes back as "Name (2)" if its name has been taken meanwhile. */
  undelete(id: string): EntryInfo<Summary> {
    return this.connection.transaction(() => {
      const name = this.#lastKnownName(id);
      if (name === undefined) throw this.#gone();
      return this.info(id) ?? this.#showAs(id, this.uniqueName(name));
    });
  }

  /** Call inside a transaction. */
  protected revise(id: string, reason: RevisionReason, content: Content<Summary>): EntryInfo<Summary> {
    const revision = this.#require(id).revision + 1;
    const summary = JSON.stringify(content.summary ?? null);
    const savedAt = Date.now();
    this.log.append(id, { revision, reason, savedAt, summary, document: JSON.stringify(content.document) });
    const sql = 'UPDATE entries SET revision = ?, summary = ?, updated_at = ? WHERE id = ?';
    this.connection.run(sql, revision, summary, savedAt, id);
    return this.#require(id);
  }

  #showAs(id: string, name: string): EntryInfo<Summary> {
    this.connection.run(
      `UPDATE entries SET name = @name, name_key = @nameKey, search_key = @searchKey, deleted_at = NULL
       WHERE id = @id`,
      { id, ...nameColumns(name) },
    );
    return this.#require(id);
  }

  #select(sql: string, ...parameters: unknown[]): EntryInfo<Summary>[] {
    return this.connection.all<EntryRow>(sql, ...parameters).map((row) => this.log.withSummary(row));
  }

  #idNamed(name: string): string | undefined {
    const sql = `SELECT id ${LIVE} AND name_key = ?`;
    return this.connection.all<{ id: string }>(sql, this.#kind, nameKey(name))[0]?.id;
  }

  #lastKnownName(id: string): string | undefined {
    const sql = 'SELECT name FROM entries WHERE id = ? AND kind = ?';
    return this.connection.all<{ name: string }>(sql, id, this.#kind)[0]?.name;
  }

  #require(id: string): EntryInfo<Summary> {
    const info = this.info(id);
    if (!info) throw this.#gone();
    return info;
  }

  #gone(): ConflictError {
    return new ConflictError(
      'That item is no longer in the workspace. It may have been deleted in another window.',
    );
  }
}

function nameColumns(name: string) {
  return { name, nameKey: nameKey(name), searchKey: searchKey(name) };
}
