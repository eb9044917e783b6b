import { randomUUID } from 'node:crypto';
import type { Connection } from './connection.ts';
import { ConflictError } from './errors.ts';
import { cleanName } from './names.ts';

/** A sweep can be hundreds of MB and can be recomputed, so a deleted one gives up its space after 30 days. */
const DELETED_SWEEP_KEPT_MS = 30 * 86_400_000;

interface SweepDescription {
  readonly scenarioId: string;
  readonly name: string;
  /** JSON: what was varied, and whatever else is needed to read the chunks. */
  readonly spec: unknown;
  /** JSON: the scenario as it was when swept. */
  readonly scenario: unknown;
  readonly engineVersion: string;
}

export interface NewSweep extends SweepDescription {
  /** The result, in pieces of the caller's choosing. Typed arrays are stored as their bytes. */
  readonly chunks: Iterable<ArrayBufferView>;
}

export interface StoredSweep extends SweepDescription {
  readonly id: string;
  readonly createdAt: number;
}

type SweepRow = StoredSweep & { readonly spec: string; readonly scenario: string };

const SELECT_LIVE = `SELECT id, scenario_id AS scenarioId, name, spec, scenario,
  engine_version AS engineVersion, created_at AS createdAt FROM sweeps WHERE deleted_at IS NULL`;

export class SweepStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** The sweep is stored whole or not at all. */
  create({ scenarioId, name, spec, scenario, engineVersion, chunks }: NewSweep): StoredSweep {
    return this.#connection.transaction(() => {
      const id = randomUUID();
      const now = Date.now();
      this.#connection.run('DELETE FROM sweeps WHERE deleted_at < ?', now - DELETED_SWEEP_KEPT_MS);
      const inserted = this.#connection.run(
        `INSERT INTO sweeps (id, scenario_id, name, spec, scenario, engine_version, created_at)
         SELECT ?, id, ?, ?, ?, ?, ? FROM entries WHERE id = ?`,
        ...[
          id,
          cleanName(name),
          JSON.stringify(spec),
          JSON.stringify(scenario),
          engineVersion,
          now,
          scenarioId,
        ],
      );
      if (inserted === 0) throw new ConflictError("The sweep's scenario is no longer in the workspace.");
      let position = 0;
      for (const { buffer, byteOffset, byteLength } of chunks) {
        const sql = 'INSERT INTO sweep_chunks (sweep_id, position, bytes) VALUES (?, ?, ?)';
        this.#connection.run(sql, id, position++, Buffer.from(buffer, byteOffset, byteLength));
      }
      return this.#require(id);
    });
  }

  /** Oldest first, without their results. */
  list(scenarioId: string): StoredSweep[] {
    return this.#select('scenario_id = ? ORDER BY created_at, rowid', scenarioId);
  }

  get(id: string): StoredSweep | undefined {
    return this.#select('id = ?', id)[0];
  }

  /** Each chunk owns its buffer, so `new Float64Array(chunk.buffer)` is safe. */
  readChunks(id: string): Uint8Array<ArrayBuffer>[] {
    return this.#connection.snapshot(() => {
      this.#require(id);
      return this.#connection
        .all<{ bytes: Uint8Array }>('SELECT bytes FROM sweep_chunks WHERE sweep_id = ? ORDER BY position', id)
        .map(({ bytes }) => new Uint8Array(bytes));
    });
  }

  rename(id: string, name: string): StoredSweep {
    this.#connection.run(
      'UPDATE sweeps SET name = ? WHERE id = ? AND deleted_at IS NULL',
      cleanName(name),
      id,
    );
    return this.#require(id);
  }

  delete(id: string): void {
    this.#connection.run('UPDATE sweeps SET deleted_at = ? WHERE id = ?', Date.now(), id);
  }

  undelete(id: string): StoredSweep {
    this.#connection.run('UPDATE sweeps SET deleted_at = NULL WHERE id = ?', id);
    return this.#require(id);
  }

  #select(condition: string, parameter: string): StoredSweep[] {
    return this.#connection.all<SweepRow>(`${SELECT_LIVE} AND ${condition}`, parameter).map((row) => ({
      ...row,
      spec: this.#connection.parseJson(row.spec),
      scenario: this.#connection.parseJson(row.scenario),
    }));
  }

  #require(id: string): StoredSweep {
    const sweep = this.get(id);
    if (!sweep) throw new ConflictError('That sweep is no longer in the workspace. Run it again.');
    return sweep;
  }
}
