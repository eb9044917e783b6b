/** Times are milliseconds since 1970. Bulky values have tables of their own, so that no list reads them. */
export const createWorkspace = `
CREATE TABLE imports (
  id TEXT PRIMARY KEY,
  label TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  undone_at INTEGER
) STRICT;

-- Scenarios and library items.
CREATE TABLE entries (
  id TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  name_key TEXT NOT NULL,
  search_key TEXT NOT NULL,
  revision INTEGER NOT NULL,
  summary TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  updated_at INTEGER NOT NULL,
  deleted_at INTEGER,
  import_id TEXT REFERENCES imports
) STRICT;
CREATE UNIQUE INDEX entries_unique_name ON entries (kind, name_key) WHERE deleted_at IS NULL;
CREATE INDEX entries_by_name ON entries (kind, search_key) WHERE deleted_at IS NULL;
CREATE INDEX entries_by_time ON entries (kind, updated_at, search_key) WHERE deleted_at IS NULL;
CREATE INDEX entries_by_import ON entries (import_id) WHERE import_id IS NOT NULL;

-- An entry's document is the revision that the entry names.
CREATE TABLE revisions (
  entry_id TEXT NOT NULL REFERENCES entries,
  revision INTEGER NOT NULL,
  reason TEXT NOT NULL,
  saved_at INTEGER NOT NULL,
  summary TEXT NOT NULL,
  document TEXT NOT NULL,
  PRIMARY KEY (entry_id, revision)
) STRICT;

CREATE TABLE blobs (
  hash TEXT PRIMARY KEY,
  document TEXT NOT NULL
) STRICT;

CREATE TABLE sweeps (
  id TEXT PRIMARY KEY,
  scenario_id TEXT NOT NULL REFERENCES entries,
  name TEXT NOT NULL,
  engine_version TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  deleted_at INTEGER,
  spec TEXT NOT NULL,
  scenario TEXT NOT NULL
) STRICT;
CREATE INDEX sweeps_by_scenario ON sweeps (scenario_id, created_at);

CREATE TABLE sweep_chunks (
  sweep_id TEXT NOT NULL REFERENCES sweeps ON DELETE CASCADE,
  position INTEGER NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (sweep_id, position)
) STRICT;

CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;
`;
