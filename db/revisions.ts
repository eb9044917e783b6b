import { type Checked, checksumOf, isSoundSql, withChecksum } from './checksums.ts';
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
  /** Of the document. */
  readonly checksum: string;
}

/** A revision as it is stored, with its summary and document as JSON text. */
export interface RevisionRow extends Omit<RevisionInfo<never>, 'summary'> {
  readonly summary: string;
  readonly document: string;
}

const INFO_COLUMNS = `revision, reason, saved_at AS savedAt, summary, ${isSoundSql('revisions')} AS isSound`;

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
      .all<Checked<Omit<RevisionRow, 'document'>>>(sql, entryId)
      .map((row) => this.withSummary(row));
  }

  read(entryId: string, revision: number): Revision<Summary> | undefined {
    const sql = `SELECT ${INFO_COLUMNS}, document, document_checksum AS checksum
                 FROM revisions WHERE entry_id = ? AND revision = ?`;
    const [row] = this.#connection.all<Checked<RevisionRow & { checksum: string }>>(sql, entryId, revision);
    if (row && checksumOf(row.document) !== row.checksum) throw this.#connection.noteDamage();
    return row && { ...this.withSummary(row), document: JSON.parse(row.document) };
  }

  append(entryId: string, { savedAt, ...row }: RevisionRow): void {
    this.#connection.run(
      `INSERT INTO revisions (entry_id, revision, reason, saved_at, summary, document, checksum, document_checksum)
       VALUES (@entry_id, @revision, @reason, @saved_at, @summary, @document, @checksum, checksum(@document))`,
      withChecksum('revisions', { entry_id: entryId, saved_at: savedAt, ...row }),
    );
    this.#dropIfSuperseded(entryId, row.revision - RECENT_REVISIONS_KEPT);
  }

  /** A damaged row has no summary, so that a list still shows everything else. */
  withSummary<Row extends Checked<{ summary: string }>>(
    row: Row,
  ): Omit<Row, 'summary' | 'isSound'> & { summary: Summary | null } {
    const { isSound, summary, ...rest } = row;
    return {
      ...rest,
      summary: this.#connection.verify(row) ? (JSON.parse(summary) as Summary | null) : null,
    };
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
