import { randomUUID } from 'node:crypto';
import { type Checked, checksumOf, isSoundSql, withChecksum } from './checksums.ts';
import type { Connection } from './connection.ts';
import { ConflictError } from './errors.ts';
import { cleanName, firstFreeName, nameKey } from './names.ts';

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
  /** A sweep to delete, whose place in the list this one takes. */
  readonly replaces?: string;
}

export interface StoredSweep extends SweepDescription {
  readonly id: string;
  /** A sweep that replaces another keeps the other's. */
  readonly createdAt: number;
}

type SweepRow = Checked<StoredSweep & { readonly spec: string; readonly scenario: string }>;

const SELECT_LIVE = `SELECT id, scenario_id AS scenarioId, name, spec, scenario,
  engine_version AS engineVersion, created_at AS createdAt, ${isSoundSql('sweeps')} AS isSound
  FROM sweeps WHERE deleted_at IS NULL`;

const checksumOfResults = (chunkChecksums: readonly string[]) => checksumOf(chunkChecksums.join(''));

function sweepOf({ isSound, spec, scenario, ...row }: SweepRow): StoredSweep {
  return { ...row, spec: JSON.parse(spec), scenario: JSON.parse(scenario) };
}

export class SweepStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** The sweep is stored whole or not at all. Its name becomes "Name (2)" if its scenario has one of that name. */
  create({ scenarioId, name, spec, scenario, engineVersion, chunks, replaces }: NewSweep): StoredSweep {
    return this.#connection.transaction(() => {
      const id = randomUUID();
      const now = Date.now();
      this.#connection.run('DELETE FROM sweeps WHERE deleted_at < ?', now - DELETED_SWEEP_KEPT_MS);
      const createdAt = (replaces === undefined ? undefined : this.#vacate(scenarioId, replaces)) ?? now;
      const inserted = this.#connection.run(
        `INSERT INTO sweeps (id, scenario_id, name, spec, scenario, engine_version, created_at, checksum)
         SELECT @id, id, @name, @spec, @scenario, @engine_version, @created_at, @checksum
         FROM entries WHERE id = @scenario_id`,
        withChecksum('sweeps', {
          id,
          scenario_id: scenarioId,
          name: this.#firstFreeName(scenarioId, cleanName(name)),
          spec: JSON.stringify(spec),
          scenario: JSON.stringify(scenario),
          engine_version: engineVersion,
          created_at: createdAt,
        }),
      );
      if (inserted === 0) throw new ConflictError("The sweep's scenario is no longer in the workspace.");
      this.#storeChunks(id, chunks);
      return this.#require(id);
    });
  }

  /** Oldest first, without their results. A damaged one is left out. */
  list(scenarioId: string): StoredSweep[] {
    return this.#connection
      .all<SweepRow>(`${SELECT_LIVE} AND scenario_id = ? ORDER BY created_at, rowid`, scenarioId)
      .filter((row) => this.#connection.verify(row))
      .map(sweepOf);
  }

  get(id: string): StoredSweep | undefined {
    const [row] = this.#connection.all<SweepRow>(`${SELECT_LIVE} AND id = ?`, id);
    if (row && !row.isSound) throw this.#connection.noteDamage();
    return row && sweepOf(row);
  }

  /** Each chunk owns its buffer, so `new Float64Array(chunk.buffer)` is safe. */
  readChunks(id: string): Uint8Array<ArrayBuffer>[] {
    return this.#connection.snapshot(() => {
      this.#require(id);
      const chunks = this.#connection
        .all<{ bytes: Uint8Array }>('SELECT bytes FROM sweep_chunks WHERE sweep_id = ? ORDER BY position', id)
        .map(({ bytes }) => new Uint8Array(bytes));
      const stored = this.#connection.value('SELECT results_checksum FROM sweeps WHERE id = ?', id);
      if (checksumOfResults(chunks.map(checksumOf)) !== stored) throw this.#connection.noteDamage();
      return chunks;
    });
  }

  rename(id: string, name: string): StoredSweep {
    return this.#connection.transaction(() => {
      const wanted = cleanName(name);
      if (this.#firstFreeName(this.#require(id).scenarioId, wanted, id) !== wanted)
        throw new ConflictError(`This scenario already has a sweep named “${wanted}”. Choose another name.`);
      return this.#setName(id, wanted);
    });
  }

  /** Frees a name by numbering each of a scenario's sweeps that has it, and gives their new names. */
  releaseName(scenarioId: string, name: string): string[] {
    return this.#connection.transaction(() =>
      this.#places(scenarioId)
        .filter((sweep) => nameKey(sweep.name) === nameKey(cleanName(name)))
        .map((sweep) => this.#setName(sweep.id, this.#firstFreeName(scenarioId, sweep.name)).name),
    );
  }

  delete(id: string): void {
    this.#connection.run('UPDATE sweeps SET deleted_at = ? WHERE id = ?', Date.now(), id);
  }

  undelete(id: string): StoredSweep {
    return this.#connection.transaction(() => {
      this.#connection.run('UPDATE sweeps SET deleted_at = NULL WHERE id = ?', id);
      const { scenarioId, name } = this.#require(id);
      return this.#setName(id, this.#firstFreeName(scenarioId, name, id));
    });
  }

  #places(scenarioId: string): Pick<StoredSweep, 'id' | 'name' | 'createdAt'>[] {
    return this.#connection.all(
      `SELECT id, name, created_at AS createdAt FROM sweeps
       WHERE scenario_id = ? AND deleted_at IS NULL ORDER BY created_at, rowid`,
      scenarioId,
    );
  }

  #firstFreeName(scenarioId: string, wanted: string, exceptId?: string): string {
    const others = this.#places(scenarioId).filter(({ id }) => id !== exceptId);
    const taken = new Set(others.map(({ name }) => nameKey(name)));
    return firstFreeName(wanted, (name) => taken.has(nameKey(name)));
  }

  #setName(id: string, name: string): StoredSweep {
    this.#connection.run('UPDATE sweeps SET name = ? WHERE id = ?', name, id);
    return this.#require(id);
  }

  /** Deletes a sweep, and gives the time that is its place in the list. Sweeps of one millisecond are first set apart. */
  #vacate(scenarioId: string, id: string): number | undefined {
    let time = -Infinity;
    let vacated: number | undefined;
    for (const sweep of this.#places(scenarioId)) {
      time = Math.max(sweep.createdAt, time + 1);
      if (time !== sweep.createdAt)
        this.#connection.run('UPDATE sweeps SET created_at = ? WHERE id = ?', time, sweep.id);
      if (sweep.id === id) vacated = time;
    }
    this.delete(id);
    return vacated;
  }

  #storeChunks(id: string, chunks: Iterable<ArrayBufferView>): void {
    const checksums = Array.from(chunks, ({ buffer, byteOffset, byteLength }, position) => {
      const bytes = Buffer.from(buffer, byteOffset, byteLength);
      const sql = 'INSERT INTO sweep_chunks (sweep_id, position, bytes) VALUES (?, ?, ?)';
      this.#connection.run(sql, id, position, bytes);
      return checksumOf(bytes);
    });
    const checksum = checksumOfResults(checksums);
    this.#connection.run('UPDATE sweeps SET results_checksum = ? WHERE id = ?', checksum, id);
  }

  #require(id: string): StoredSweep {
    const sweep = this.get(id);
    if (!sweep) throw new ConflictError('That sweep is no longer in the workspace. Run it again.');
    return sweep;
  }
}
