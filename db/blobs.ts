import { type Checked, isSoundSql, withChecksum } from './checksums.ts';
import type { Connection } from './connection.ts';

/** Bulky JSON, such as soundings, stored once under a hash of its content, however many documents use it. */
export class BlobStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Takes documents by hash. One that is already stored is left as it is. */
  putMany(documents: ReadonlyMap<string, unknown>): void {
    this.#connection.transaction(() => {
      const sql =
        'INSERT OR IGNORE INTO blobs (hash, document, checksum) VALUES (@hash, @document, @checksum)';
      for (const [hash, document] of documents) {
        this.#connection.run(sql, withChecksum('blobs', { hash, document: JSON.stringify(document) }));
      }
    });
  }

  /** Documents by hash. An unknown hash is left out. */
  getMany(hashes: readonly string[]): Map<string, unknown> {
    const rows = this.#connection.all<Checked<{ hash: string; document: string }>>(
      `SELECT hash, document, ${isSoundSql('blobs')} AS isSound
       FROM blobs WHERE hash IN (SELECT value FROM json_each(?))`,
      JSON.stringify(hashes),
    );
    if (rows.some(({ isSound }) => !isSound)) throw this.#connection.noteDamage();
    return new Map(rows.map(({ hash, document }) => [hash, JSON.parse(document)]));
  }
}
