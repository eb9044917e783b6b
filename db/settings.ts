import { type Checked, isSoundSql, withChecksum } from './checksums.ts';
import type { Connection } from './connection.ts';

/** JSON values by key. */
export class SettingStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** A damaged value is as good as none. */
  get(key: string): unknown {
    const sql = `SELECT value, ${isSoundSql('settings')} AS isSound FROM settings WHERE key = ?`;
    const [row] = this.#connection.all<Checked<{ value: string }>>(sql, key);
    return row && this.#connection.verify(row) ? JSON.parse(row.value) : undefined;
  }

  /** Setting undefined removes the key. */
  set(key: string, value: unknown): void {
    if (value === undefined) {
      this.#connection.run('DELETE FROM settings WHERE key = ?', key);
    } else {
      this.#connection.run(
        'REPLACE INTO settings (key, value, checksum) VALUES (@key, @value, @checksum)',
        withChecksum('settings', { key, value: JSON.stringify(value) }),
      );
    }
  }
}
