import type { Connection } from './connection.ts';
import { EntryStore, type Entry } from './entries.ts';
import { SCENARIO_KIND } from './scenarios.ts';

/** Stations, platforms, terminals and weather. The kinds, and what a summary holds, are the caller's. */
export class LibraryStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** The items of one kind, to list, create, save, rename, delete and undelete. */
  of(kind: string): EntryStore<unknown> {
    return new EntryStore(this.#connection, kind);
  }

  /** The shelf that holds an item, deleted or not, for callers that know only its id. */
  holding(id: string): EntryStore<unknown> | undefined {
    const kind = this.#connection.value('SELECT kind FROM entries WHERE id = ?', id);
    return typeof kind === 'string' && kind !== SCENARIO_KIND ? this.of(kind) : undefined;
  }

  get(id: string): Entry<unknown> | undefined {
    return this.holding(id)?.get(id);
  }
}
