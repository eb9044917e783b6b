// ITU's maps as they are kept beside a workspace, a file each: the grid's values, a JSON label, and a CRC-32 of both.
import { readFileSync, statSync } from 'node:fs';
import { mkdir, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { ignoringFailure } from '../../core/errors.ts';
import { PlannerError } from '../../core/failure.ts';
import { gridValueAt, ITU_MAPS, shapeOf, titleOf } from '../../core/places/itu-maps.ts';
import type { GridValues, ItuMap } from '../../core/places/itu-maps.ts';
import type { ClimateMap, ClimateMaps } from '../../core/places/look-up.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { explainFileError } from '../files/file-errors.ts';

const FORMAT = 1;
const CHECKSUM_BYTES = 4;

/** Every command loads this file, and few need zlib. */
const crc32 = (bytes: Uint8Array): number => process.getBuiltinModule('node:zlib').crc32(bytes);

const labelSchema = z.object({
  format: z.literal(FORMAT),
  recommendation: z.string(),
  edition: z.int(),
  foundIn: z.array(z.string()).readonly(),
  addedAt: z.number(),
});

export type StoredMap = z.infer<typeof labelSchema> & { readonly values: GridValues };

/** Undefined unless the file is whole, and is this map's. */
function decode(map: ItuMap, bytes: Buffer): StoredMap | undefined {
  const { rows, columns } = shapeOf(map);
  const body = bytes.subarray(0, -CHECKSUM_BYTES);
  if (crc32(body) !== bytes.readUInt32LE(body.length)) return undefined;
  const values = new Uint32Array(bytes.buffer, bytes.byteOffset, rows * columns);
  const label = labelSchema.parse(JSON.parse(body.toString('utf8', values.byteLength)));
  return label.recommendation === map.recommendation ? { ...label, values } : undefined;
}

function encode({ values, ...label }: StoredMap): Buffer {
  const grid = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const bytes = Buffer.concat([grid, Buffer.from(JSON.stringify(label)), Buffer.alloc(CHECKSUM_BYTES)]);
  bytes.writeUInt32LE(crc32(bytes.subarray(0, -CHECKSUM_BYTES)), bytes.length - CHECKSUM_BYTES);
  return bytes;
}

/** One version of a map's file, which is read when it is first asked for something. */
class MapFile implements ClimateMap {
  readonly stamp: string;
  readonly #map: ItuMap;
  readonly #path: string;
  #stored: StoredMap | undefined;

  constructor(map: ItuMap, path: string, stamp: string) {
    this.#map = map;
    this.#path = path;
    this.stamp = stamp;
  }

  /** Undefined if it is damaged. */
  read(): StoredMap | undefined {
    return (this.#stored ??= ignoringFailure(() => decode(this.#map, readFileSync(this.#path))));
  }

  get title(): string {
    return titleOf(this.#map, this.#sound().edition);
  }

  readonly valueAt: ClimateMap['valueAt'] = (place) =>
    gridValueAt(this.#map, this.#sound().values, place) + this.#map.offset;

  #sound(): StoredMap {
    const stored = this.read();
    if (stored) return stored;
    const { recommendation } = this.#map;
    throw new PlannerError(
      'storage',
      `The stored map of ITU-R ${recommendation} is damaged or cannot be read: ${this.#path}. Add it again or remove it, ` +
        `under File > ITU maps or with "stratoplan maps remove ${recommendation}".`,
    );
  }
}

type MapFiles = Partial<Record<keyof ClimateMaps, MapFile>>;

/** Needs no database, and makes no folder until a map is added. */
export class MapStore {
  readonly folder: string;
  #files: MapFiles = {};
  #isFresh = false;

  constructor(databasePath: string) {
    this.folder = `${databasePath}-maps`;
  }

  /**
   * The maps that are there now. The disk is asked once in each unbroken stretch of work: a long batch of look-ups
   * pays once and sees one set of maps, and the next call or task notices what another process has done.
   */
  held(): Readonly<MapFiles> {
    if (this.#isFresh) return this.#files;
    const files: MapFiles = {};
    for (const map of ITU_MAPS) {
      const path = this.#pathOf(map);
      const stats = ignoringFailure(() => statSync(path, { throwIfNoEntry: false }));
      if (!stats) continue;
      const stamp = [stats.ino, stats.size, stats.mtimeMs].join('-');
      const known = this.#files[map.quantity];
      files[map.quantity] = known?.stamp === stamp ? known : new MapFile(map, path, stamp);
    }
    this.#isFresh = true;
    queueMicrotask(() => (this.#isFresh = false));
    return (this.#files = files);
  }

  /** Changes whenever a map is added, replaced or removed. */
  get stamp(): string {
    return ITU_MAPS.map(({ quantity }) => this.held()[quantity]?.stamp).join();
  }

  async add(map: ItuMap, found: Pick<StoredMap, 'edition' | 'foundIn' | 'values'>): Promise<void> {
    const { recommendation } = map;
    await mkdir(this.folder, { recursive: true }).catch((error: unknown) => {
      throw explainFileError(error, 'write', this.folder);
    });
    const bytes = encode({ format: FORMAT, recommendation, addedAt: Date.now(), ...found });
    await writeAtomically(this.#pathOf(map), bytes);
  }

  async remove(map: ItuMap): Promise<void> {
    await rm(this.#pathOf(map), { force: true }).catch((error: unknown) => {
      throw explainFileError(error, 'write', this.#pathOf(map));
    });
    // Fails while another map is in it.
    await rmdir(this.folder).catch(() => undefined);
  }

  #pathOf({ recommendation }: ItuMap): string {
    return join(this.folder, `${recommendation}.grid`);
  }
}
