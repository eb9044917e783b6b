import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MIGRATIONS } from '../../db/migrations/index.ts';
import { openDatabase } from '../../db/open.ts';
import { SettingStore } from '../../db/settings.ts';
import { openWorkspace } from '../../db/workspace.ts';
import { projectPath } from '../support/cli.ts';
import {
  folderContents,
  names,
  scratchFolder,
  scratchWorkspace,
  startWriter,
  sweepOf,
} from './support/scratch.ts';

const NEXT_FORMAT = [...MIGRATIONS, 'CREATE TABLE notes (text TEXT) STRICT'];
const PAGE_BYTES = 4096;

function closedWorkspace(sweepBytes = 100_000) {
  const workspace = scratchWorkspace();
  const { id } = workspace.scenarios.create({ name: 'Route', document: {} });
  const sweep = workspace.sweeps.create(sweepOf(id, [new Uint8Array(sweepBytes)]));
  workspace.close();
  return { path: workspace.path, folder: dirname(workspace.path), sweepId: sweep.id };
}

const rewrite = (change) => (path) => writeFileSync(path, change(readFileSync(path)));
const scribbleNearEnd = rewrite((bytes) =>
  bytes.fill(0xff, bytes.length - 4 * PAGE_BYTES, bytes.length - PAGE_BYTES),
);

function makeForeign(path) {
  writeFileSync(path, '');
  new Database(path).exec('CREATE TABLE recipes (name)').close();
}

it.each([
  ['a text file', rewrite(() => 'name,lat,lon\n'.repeat(100)), /is damaged, or is not a database/],
  ['a file of one byte', rewrite(() => '\n'), /is damaged/],
  ['a file cut short', rewrite((bytes) => bytes.subarray(0, bytes.length / 2)), /is damaged/],
  ["another program's database", makeForeign, /is not a Stratoplan workspace/],
  [
    'a newer workspace',
    (path) => openWorkspace(path, NEXT_FORMAT).close(),
    /newer version.*update Stratoplan/,
  ],
])('refuses %s and leaves it untouched', (_, spoil, message) => {
  const { path, folder } = closedWorkspace();
  spoil(path);
  const before = folderContents(folder);
  expect(() => openWorkspace(path)).toThrow(message);
  expect(() => openWorkspace(path)).toThrow(path);
  expect(folderContents(folder)).toEqual(before);
});

it("leaves another program's write-ahead log unapplied", () => {
  const folder = scratchFolder();
  const live = new Database(join(folder, 'live.db')).exec(
    'PRAGMA journal_mode = WAL; CREATE TABLE recipes (name)',
  );
  for (const suffix of ['', '-wal'])
    copyFileSync(join(folder, `live.db${suffix}`), join(folder, `left.db${suffix}`));
  live.close();
  const before = folderContents(folder);
  expect(() => openWorkspace(join(folder, 'left.db'))).toThrow(/not a Stratoplan workspace/);
  expect(folderContents(folder)).toMatchObject(before);
});

it('refuses a folder, and a path through a file', () => {
  const { path, folder } = closedWorkspace();
  expect(() => openWorkspace(folder)).toThrow(/Name a file in a folder/);
  expect(() => openWorkspace(join(path, 'work.db'))).toThrow(/Name a file in a folder/);
});

it('reads what is sound in a file overwritten inside, and leaves it untouched', () => {
  const { path, sweepId } = closedWorkspace();
  scribbleNearEnd(path);
  const before = readFileSync(path);
  const workspace = scratchWorkspace(path);
  expect(() => workspace.settings.set('theme', 'dark')).toThrow(/is damaged.*Restore a backup/);
  expect(() => workspace.sweeps.readChunks(sweepId)).toThrow(path);
  expect(workspace.scenarios.findByName('Route').document).toEqual({});
  expect(readFileSync(path).equals(before)).toBe(true);
});

it('stops every process from writing to a large workspace once a backup has found damage', async () => {
  const { path } = closedWorkspace(9 * 2 ** 20);
  scribbleNearEnd(path);
  const before = readFileSync(path);
  const openAlready = scratchWorkspace(path);
  expect(openAlready.damage()).toBeUndefined();
  expect((await startWriter('backup', path).finished).lines).toEqual([expect.stringMatching(/is damaged/)]);
  for (const workspace of [openAlready, scratchWorkspace(path)]) {
    expect(() => workspace.settings.set('theme', 'dark')).toThrow(/is damaged/);
    expect(names(workspace.scenarios.list())).toEqual(['Route']);
  }
  expect(readFileSync(path).equals(before)).toBe(true);
});

it('says so, and does not load SQLite, on a Node that is too old for it', () => {
  const { napi } = process.versions;
  onTestFinished(() => void Object.defineProperty(process.versions, 'napi', { value: napi }));
  Object.defineProperty(process.versions, 'napi', { value: '9' });
  expect(() => openWorkspace(':memory:')).toThrow(/Install Node 22.14 or later/);
});

it('reports a full disk, changes nothing, and carries on once there is room', () => {
  const { path, folder } = closedWorkspace();
  const before = folderContents(folder);
  const connection = openDatabase(path, MIGRATIONS);
  onTestFinished(() => connection.close());
  const settings = new SettingStore(connection);
  const large = 'x'.repeat(100_000);
  connection.execute('PRAGMA max_page_count = 1');
  expect(() => connection.transaction(() => settings.set('large', large))).toThrow(/the disk is full/);
  expect(folderContents(folder)).toEqual(before);
  connection.execute('PRAGMA max_page_count = 1000');
  settings.set('large', large);
  expect(settings.get('large')).toBe(large);
});

describe.skipIf(process.platform === 'win32')('under limits set by the system', () => {
  const limitedTo = (blocks) => ['sh', '-c', `ulimit -f ${blocks} && exec "$@"`, 'sh'];

  it('reports a write that does not fit, and changes nothing', async () => {
    const { path, folder } = closedWorkspace();
    const before = folderContents(folder);
    const { lines } = await startWriter('overfill', path, limitedTo(1000)).finished;
    expect(lines[0]).toMatch(/^StorageError: .*work\.db .*the disk is full/);
    expect(folderContents(folder)).toEqual(before);
  });

  it('keeps the earlier backup when a new one does not fit', async () => {
    const { path, folder } = closedWorkspace();
    writeFileSync(`${path}.bak`, 'earlier');
    const before = folderContents(folder);
    const { lines } = await startWriter('backup', path, limitedTo(40)).finished;
    expect(lines[0]).toMatch(/^StorageError: .*work\.db\.bak .*the disk is full/);
    expect(folderContents(folder)).toEqual(before);
  });

  it.each([
    ['a read-only folder', 'work.db', 0o555, 0o666, ['1']],
    ['a read-only file', 'work.db', 0o777, 0o444, ['1']],
    ['a new file in a read-only folder', 'new.db', 0o555, 0o666, []],
    ['a new folder in a read-only folder', 'new/work.db', 0o555, 0o666, []],
  ])('reads what it can and refuses to write with %s', async (_, name, folderMode, fileMode, listed) => {
    const { path, folder } = closedWorkspace();
    const before = folderContents(folder);
    chmodSync(path, fileMode);
    chmodSync(folder, folderMode);
    const { lines } = await startWriter('unprivileged', join(folder, name)).finished;
    chmodSync(folder, 0o700);
    expect(lines).toEqual([...listed, expect.stringMatching(/^StorageError: .*read-only/)]);
    expect(folderContents(folder)).toEqual(before);
  });

  it.each([
    ['a read-only folder', 0o555, 0o666],
    ['a read-only file', 0o777, 0o444],
  ])('reads an older format that it cannot upgrade, with %s', async (_, folderMode, fileMode) => {
    const folder = scratchFolder();
    const path = join(folder, 'work.db');
    copyFileSync(projectPath('test/fixtures/format-1/workspace.sqlite'), path);
    const before = folderContents(folder);
    chmodSync(path, fileMode);
    chmodSync(folder, folderMode);
    const { lines } = await startWriter('unprivileged', path).finished;
    chmodSync(folder, 0o700);
    expect(lines).toEqual(['3', expect.stringMatching(/^StorageError: .*work\.db .*read-only/)]);
    expect(folderContents(folder)).toEqual(before);
  });
});

describe('migration', () => {
  it('backs up first, in the old format', () => {
    const { path, folder } = closedWorkspace();
    expect(names(scratchWorkspace(path, NEXT_FORMAT).scenarios.list())).toEqual(['Route']);
    scratchWorkspace(path, NEXT_FORMAT);
    const backups = readdirSync(folder).filter((name) => name !== 'work.db');
    expect(backups).toEqual([expect.stringMatching(/^work\.db\.format-\d+-.*\.bak$/)]);
    expect(names(scratchWorkspace(join(folder, backups[0])).scenarios.list())).toEqual(['Route']);
  });

  it('changes nothing if it fails halfway', () => {
    const { path } = closedWorkspace();
    const before = readFileSync(path);
    expect(() => openWorkspace(path, [...NEXT_FORMAT, 'DROP TABLE absent'])).toThrow(/no such table/);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it('stops an older version that still has the file open from writing', () => {
    const older = scratchWorkspace();
    scratchWorkspace(older.path, NEXT_FORMAT);
    expect(() => older.settings.set('theme', 'dark')).toThrow(/newer version/);
  });
});
