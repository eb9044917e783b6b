import { soundingId } from '../../core/weather/sounding-id.ts';
import type { Sounding } from '../../core/weather/sounding.ts';

/** Gives undefined where the text is not JSON, or not what `read` expects. */
function fromJson<Result>(text: unknown, read: (value: unknown) => Result): Result | undefined {
  try {
    return read(JSON.parse(String(text)));
  } catch {
    return undefined;
  }
}

/** As far as format 1 can be checked: documents are JSON, and a blob is a sounding, stored under its own hash. */
export const FORMAT_1_CHECKS = {
  is_json: (text: unknown) => fromJson(text, () => 1) ?? 0,
  sounding_id: (text: unknown) => fromJson(text, (value) => soundingId(value as Sounding)) ?? null,
};

/** What is already damaged gets a checksum that nothing matches. */
const checksumIf = (isSound: string, values: string) => `iif(${isSound}, checksum(${values}), '')`;

const OF_DOCUMENT = checksumIf('is_json(document)', 'document');
const CHUNKS = 'FROM main.sweep_chunks WHERE sweep_id = sweeps.id';

const NEW_COLUMNS = Object.entries<Record<string, string>>({
  entries: {
    checksum: checksumIf('is_json(summary)', 'id, kind, name, summary'),
    document_checksum: `coalesce((SELECT ${OF_DOCUMENT} FROM main.revisions
      WHERE entry_id = entries.id AND revision = entries.revision), '')`,
  },
  revisions: {
    checksum: checksumIf('is_json(summary)', 'entry_id, reason, saved_at, summary'),
    document_checksum: OF_DOCUMENT,
  },
  blobs: { checksum: checksumIf('sounding_id(document) IS hash', 'hash, document') },
  sweeps: {
    checksum: checksumIf(
      'is_json(spec) AND is_json(scenario)',
      'id, scenario_id, engine_version, spec, scenario',
    ),
    // The first chunk holds the sweep's notes.
    results_checksum: checksumIf(
      `is_json((SELECT bytes ${CHUNKS} AND position = 0))`,
      `(SELECT group_concat(checksum(bytes), '' ORDER BY position) ${CHUNKS})`,
    ),
  },
  settings: { checksum: checksumIf('is_json(value)', 'key, value') },
}).map(([table, columns]) => ({ table, columns: Object.entries(columns) }));

export const addChecksums = NEW_COLUMNS.flatMap(({ table, columns }) => [
  ...columns.map(([name]) => `ALTER TABLE ${table} ADD COLUMN ${name} TEXT NOT NULL DEFAULT ''`),
  `UPDATE ${table} SET ${columns.map(([name, value]) => `${name} = ${value}`).join(', ')}`,
]).join(';\n');

/** Each table of format 1 as it would be after this migration. */
export const viewsWithChecksums = Object.fromEntries(
  NEW_COLUMNS.map(({ table, columns }) => [
    table,
    `SELECT ${columns.map(([name, value]) => `${value} AS ${name}`).join(', ')}, rowid, * FROM main.${table}`,
  ]),
);
