import { randomUUID } from 'node:crypto';
import { type Checked, checksumOf, isSoundSql, withChecksum } from './checksums.ts';
import type { Connection } from './connection.ts';
import { ConflictError } from './errors.ts';
import { cleanName, firstFreeName, nameKey, searchKey, searchWords, withSuffix } from './names.ts';
import { RevisionLog, type Revision, type RevisionReason } from './revisions.ts';

/** What a list shows of a scenario or a library item. */
export interface EntryInfo<Summary> {
  readonly id: string;
  readonly kind: string;
  /** Unique within its kind, whatever the case. It overrides any name inside the document. */
  readonly name: string;
  /** Rises with each change to the document; a rename leaves it alone. */
  readonly revision: number;
  /** Of the document. After a restore, it can differ where the revision does not. */
  readonly checksum: string;
  readonly summary: Summary | null;
  readonly createdAt: number;
  readonly updatedAt: number;
}

export interface Entry<Summary> extends EntryInfo<Summary> {
  readonly document: unknown;
}

export interface Content<Summary> {
  /** Anything that JSON can hold. */
  readonly document: unknown;
  readonly summary?: Summary | null;
}

export interface NewEntry<Summary> extends Content<Summary> {
  /** Becomes "Name (2)" if it is taken. */
  readonly name: string;
}

export interface Change<Summary> extends Content<Summary> {
  readonly id: string;
  /** The revision that the change was made to. */
  readonly expectedRevision: number;
  /** That revision's checksum, without which a restored document of the same revision would be overwritten. */
  readonly expectedChecksum?: string;
}

export type SaveOutcome<Summary> =
  | { readonly status: 'saved'; readonly saved: EntryInfo<Summary> }
  | {
      readonly status: 'conflict';
      /** A new entry, "Name (conflict copy)", that holds the stale change. */
      readonly saved: EntryInfo<Summary>;
      /** The version saved elsewhere, untouched; undefined if it was deleted there. */
      readonly current: Entry<Summary> | undefined;
    };

export interface ListQuery {
  /** Words that the name must all contain, whatever their case and accents. No character is a wildcard. */
  readonly search?: string;
  /** By name, unless the most recently changed are wanted first. */
  readonly order?: 'name' | 'recent';
  readonly offset?: number;
  /** Everything, if left out. */
  readonly limit?: number;
}

type EntryRow = Checked<Omit<EntryInfo<never>, 'summary'> & { readonly summary: string }>;

const COLUMNS = `id, kind, name, revision, document_checksum AS checksum, summary,
  created_at AS createdAt, updated_at AS updatedAt, ${isSoundSql('entries')} AS isSound`;
const LIVE = 'FROM entries WHERE kind = ? AND deleted_at IS NULL';
/** Of those saved in one millisecond, the last made is the most recent, whatever they are named. */
const ORDERS = { name: 'search_key', recent: 'updated_at DESC, rowid DESC' };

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

  list({ search = '', order = 'name', offset = 0, limit = -1 }: ListQuery = {}) {
    const words = searchWords(search);
    const matching = LIVE + ' AND instr(search_key, ?)'.repeat(words.length);
    const page = `SELECT ${COLUMNS} ${matching} ORDER BY ${ORDERS[order]} LIMIT ? OFFSET ?`;
    return this.connection.snapshot(() => ({
      items: this.#select(page, this.#kind, ...words, limit, offset),
      /** How many match, on all pages together. */
      total: Number(this.connection.value(`SELECT count(*) ${matching}`, this.#kind, ...words)),
    }));
  }

  /** Differs after any change to the database, by this process or another. */
  changeStamp(): string {
    return String(
      this.connection.value(`SELECT total_changes() || ' ' || data_version FROM pragma_data_version`),
    );
  }

  /** All of them, in order. It is several times quicker than `list`. */
  names(): string[] {
    const sql = `SELECT json_group_array(name) FROM (SELECT name ${LIVE} ORDER BY ${ORDERS.name})`;
    return JSON.parse(String(this.connection.value(sql, this.#kind))) as string[];
  }

  /** Without reading the document. */
  info(id: string): EntryInfo<Summary> | undefined {
    return this.#select(`SELECT ${COLUMNS} ${LIVE} AND id = ?`, this.#kind, id)[0];
  }

  get(id: string): Entry<Summary> | undefined {
    return this.connection.snapshot(() => {
      const info = this.info(id);
      if (!info) return undefined;
      const latest = this.log.read(id, info.revision);
      if (latest?.checksum !== info.checksum) throw this.connection.noteDamage();
      return { ...info, document: latest.document };
    });
  }

  /** Undefined once it has been thinned out of the history. */
  findRevision(id: string, revision: number): Revision<Summary> | undefined {
    return this.log.read(id, revision);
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
      const name = this.uniqueName(wanted);
      this.connection.run(
        `INSERT INTO entries (id, kind, name, name_key, search_key, revision, summary, created_at, updated_at, checksum)
         VALUES (@id, @kind, @name, @nameKey, @searchKey, 0, @summary, @now, @now, @checksum)`,
        this.#row(id, name, summary, { now: Date.now(), ...nameKeys(name) }),
      );
      return { ...this.revise({ id, name, revision: 0 }, 'created', { document, summary }), document };
    });
  }

  /** A change to anything but the latest revision is kept as a copy, so that neither version is lost. */
  save({ id, expectedRevision, expectedChecksum, ...content }: Change<Summary>): SaveOutcome<Summary> {
    return this.connection.transaction(() => {
      const current = this.get(id);
      if (current && current.checksum === checksumOf(JSON.stringify(content.document))) {
        if (content.summary !== undefined) this.setSummary(id, current.revision, content.summary);
        return { status: 'saved', saved: this.require(id) };
      }
      const isSameDocument = expectedChecksum === undefined || current?.checksum === expectedChecksum;
      if (current?.revision === expectedRevision && isSameDocument)
        return { status: 'saved', saved: this.revise(current, 'edited', content) };
      const name = withSuffix(this.#lastKnown(id)?.name ?? 'Recovered', ' (conflict copy)');
      return { status: 'conflict', saved: this.require(this.create({ name, ...content }).id), current };
    });
  }

  /** Refreshes a summary, say for a new engine. Does nothing if the entry has moved on from `revision`. */
  setSummary(id: string, revision: number, summary: Summary | null): void {
    this.connection.transaction(() => {
      const info = this.#lastKnown(id);
      if (info?.revision !== revision) return;
      const sql = 'UPDATE entries SET summary = @summary, checksum = @checksum WHERE id = @id';
      this.connection.run(sql, this.#row(id, info.name, summary));
    });
  }

  rename(id: string, wanted: string): EntryInfo<Summary> {
    return this.connection.transaction(() => {
      const info = this.require(id);
      const name = cleanName(wanted);
      if ((this.#idNamed(name) ?? id) !== id) {
        throw new ConflictError(
          `The name "${name}" is taken. Choose another, such as "${this.uniqueName(name)}".`,
        );
      }
      return this.#showAs(info, name);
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
      const info = stillStored(this.#lastKnown(id));
      return this.info(id) ?? this.#showAs(info, this.uniqueName(info.name));
    });
  }

  /** Call inside a transaction. */
  protected revise(
    { id, name, revision: latest }: Pick<EntryInfo<Summary>, 'id' | 'name' | 'revision'>,
    reason: RevisionReason,
    { document, summary = null }: Content<Summary>,
  ): EntryInfo<Summary> {
    const added = { revision: latest + 1, reason, savedAt: Date.now(), document: JSON.stringify(document) };
    const row = this.#row(id, name, summary, added);
    this.log.append(id, { ...added, summary: row.summary });
    this.connection.run(
      `UPDATE entries SET revision = @revision, summary = @summary, updated_at = @savedAt,
         checksum = @checksum, document_checksum = checksum(@document) WHERE id = @id`,
      row,
    );
    return this.require(id);
  }

  protected require(id: string): EntryInfo<Summary> {
    return stillStored(this.info(id));
  }

  #showAs({ id, summary }: EntryInfo<Summary>, name: string): EntryInfo<Summary> {
    this.connection.run(
      `UPDATE entries SET name = @name, name_key = @nameKey, search_key = @searchKey, deleted_at = NULL,
         summary = @summary, checksum = @checksum WHERE id = @id`,
      this.#row(id, name, summary, nameKeys(name)),
    );
    return this.require(id);
  }

  /** Named parameters: the columns that the checksum covers, the checksum, and any others. */
  #row(id: string, name: string, summary: Summary | null, others: object = {}) {
    const covered = { id, kind: this.#kind, name, summary: JSON.stringify(summary) };
    return withChecksum('entries', { ...others, ...covered });
  }

  #select(sql: string, ...parameters: unknown[]): EntryInfo<Summary>[] {
    return this.connection.all<EntryRow>(sql, ...parameters).map((row) => this.log.withSummary(row));
  }

  #idNamed(name: string): string | undefined {
    const sql = `SELECT id ${LIVE} AND name_key = ?`;
    return this.connection.all<{ id: string }>(sql, this.#kind, nameKey(name))[0]?.id;
  }

  /** Whether it has been deleted or not. */
  #lastKnown(id: string): EntryInfo<Summary> | undefined {
    return this.#select(`SELECT ${COLUMNS} FROM entries WHERE id = ? AND kind = ?`, id, this.#kind)[0];
  }
}

function stillStored<Info>(info: Info | undefined): Info {
  if (info) return info;
  throw new ConflictError(
    'That item is no longer in the workspace. It may have been deleted in another window.',
  );
}

function nameKeys(name: string) {
  return { nameKey: nameKey(name), searchKey: searchKey(name) };
}
