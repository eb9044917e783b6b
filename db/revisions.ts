import type { Connection } from './connection.ts';

/** Autosave makes a revision of every edit. This many of the latest are always kept. */
const RECENT_REVISIONS_KEPT = 100;
const MINUTE_MS = 60_000;

export type RevisionReason = 'created' | 'edited' | 'restored';

export interface RevisionInfo<Summary> {
  readonly revision: number;
  readonly reason: RevisionReason;
  /** Milliseconds since 1970, as are all times in the workspace. */
  readonly savedAt: number;
  readonly summary: Summary | null;
}

export interface Revision<Summary> extends RevisionInfo<Summary> {
  readonly document: unknown;
}

/** A revision as it is stored, with its summary and document as JSON text. */
export interface RevisionRow extends Omit<RevisionInfo<never>, 'summary'> {
  readonly summary: string;
  readonly document: string;
}

const INFO_COLUMNS = 'revision, reason, saved_at AS savedAt, summary';

/** The documents of scenarios and library items, present and past. */
export class RevisionLog<Summary> {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Newest first. */
  list(entryId: string): RevisionInfo<Summary>[] {
    const sql = `SELECT ${INFO_COLUMNS} FROM revisions WHERE entry_id = ? ORDER BY revision DESC`;
    return this.#connection
      .all<Omit<RevisionRow, 'document'>>(sql, entryId)
      .map((row) => this.withSummary(row));
  }

  read(entryId: string, revision: number): Revision<Summary> | undefined {
    const sql = `SELECT ${INFO_COLUMNS}, document FROM revisions WHERE entry_id = ? AND revision = ?`;
    const [row] = this.#connection.all<RevisionRow>(sql, entryId, revision);
    return row && { ...this.withSummary(row), document: this.#connection.parseJson(row.document) };
  }

  append(entryId: string, row: RevisionRow): void {
    this.#connection.run(
      `INSERT INTO revisions (entry_id, revision, reason, saved_at, summary, document)
       VALUES (@entryId, @revision, @reason, @savedAt, @summary, @document)`,
      { entryId, ...row },
    );
    this.#dropIfSuperseded(entryId, row.revision - RECENT_REVISIONS_KEPT);
  }

  withSummary<Row extends { summary: string }>(row: Row): Omit<Row, 'summary'> & { summary: Summary | null } {
    return { ...row, summary: this.#connection.parseJson(row.summary) as Summary | null };
  }

  /** An older edit goes only if the next edit, which builds on it, was made in the same minute. */
  #dropIfSuperseded(entryId: string, revision: number): void {
    if (revision < 1) return;
    this.#connection.run(
      `DELETE FROM revisions WHERE entry_id = ? AND revision = ? AND reason = 'edited' AND EXISTS (
         SELECT 1 FROM revisions AS next
         WHERE next.entry_id = revisions.entry_id AND next.revision = revisions.revision + 1
           AND next.reason = 'edited' AND next.saved_at / ${MINUTE_MS} = revisions.saved_at / ${MINUTE_MS})`,
      entryId,
      revision,
    );
  }
}
