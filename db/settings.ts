import type { Connection } from './connection.ts';

/** JSON values by key. */
export class SettingStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  get(key: string): unknown {
    const text = this.#connection.value('SELECT value FROM settings WHERE key = ?', key);
    return typeof text === 'string' ? this.#connection.parseJson(text) : undefined;
  }

  /** Setting undefined removes the key. */
  set(key: string, value: unknown): void {
    if (value === undefined) this.#connection.run('DELETE FROM settings WHERE key = ?', key);
    else this.#connection.run('REPLACE INTO settings (key, value) VALUES (?, ?)', key, JSON.stringify(value));
  }
}
