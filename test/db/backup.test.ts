import { existsSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { MIGRATIONS } from '../../db/migrations/index.ts';
import { openWorkspace, restoreWorkspace } from '../../db/workspace.ts';
import {
  folderContents,
  names,
  scratchFolder,
  scratchWorkspace,
  startWriter,
  sweepOf,
} from './support/scratch.ts';

const NEXT_FORMAT = [...MIGRATIONS, 'ALTER TABLE entries ADD COLUMN note TEXT'];

function backedUp() {
  const workspace = scratchWorkspace();
  const { id } = workspace.scenarios.create({ name: 'Route', document: 'backed up' });
  const backup = join(scratchFolder(), "Jo's backup.db");
  workspace.backup(backup);
  return { workspace, id, backup };
}

it('carries everything into another workspace', () => {
  const { workspace, id, backup } = backedUp();
  const sweep = workspace.sweeps.create(sweepOf(id, [Uint8Array.of(1, 2, 3)]));
  const hash = 'a1';
  workspace.blobs.putMany(new Map([[hash, 'sounding']]));
  workspace.imports.create({
    label: 'sites',
    libraryItems: [{ kind: 'station', name: 'Oslo', document: {} }],
  });
  workspace.settings.set('theme', 'dark');
  workspace.backup(backup);
  expect(readdirSync(dirname(backup))).toHaveLength(1);

  const other = scratchWorkspace();
  other.sweeps.create(
    sweepOf(other.scenarios.create({ name: 'Other', document: {} }).id, [new Uint8Array(1)]),
  );
  other.restore(backup);
  expect(other.scenarios.list()).toEqual(workspace.scenarios.list());
  expect(other.sweeps.readChunks(sweep.id)).toEqual([Uint8Array.of(1, 2, 3)]);
  expect(other.blobs.getMany([hash]).get(hash)).toBe('sounding');
  expect(other.imports.list()).toMatchObject([{ label: 'sites', count: 1 }]);
  expect(other.settings.get('theme')).toBe('dark');
});

it('keeps what a restore replaces, so that it can be undone', () => {
  const { workspace, id, backup } = backedUp();
  workspace.scenarios.save({ id, expectedRevision: 1, document: 'later' });
  const { previousPath } = workspace.restore(backup);
  expect(workspace.scenarios.get(id).document).toBe('backed up');
  workspace.restore(previousPath);
  expect(workspace.scenarios.get(id).document).toBe('later');
});

it('shows a restore to a window that was open, and treats its next save as stale', () => {
  const { workspace, id, backup } = backedUp();
  const window = scratchWorkspace(workspace.path);
  window.scenarios.save({ id, expectedRevision: 1, document: 'later' });
  const version = window.changeStamp();
  workspace.restore(backup);
  const { revision } = workspace.scenarios.get(id);
  workspace.scenarios.save({ id, expectedRevision: revision, document: 'after the restore' });
  expect(window.changeStamp()).not.toBe(version);
  expect(window.scenarios.save({ id, expectedRevision: 2, document: 'stale' })).toMatchObject({
    status: 'conflict',
    current: { document: 'after the restore' },
  });
});

it('keeps the soundings that an open window’s next save may need', () => {
  const { workspace, backup } = backedUp();
  const soundings = new Map([['a1', 'imported since']]);
  workspace.blobs.putMany(soundings);
  workspace.restore(backup);
  expect(workspace.blobs.getMany(['a1'])).toEqual(soundings);
});

it('tells a restored document from the open one, even at the same revision', () => {
  const { workspace, id, backup } = backedUp();
  const [otherBranch, empty] = ['branch.db', 'empty.db'].map((name) => join(scratchFolder(), name));
  scratchWorkspace(empty);
  const branch = scratchWorkspace(otherBranch);
  branch.restore(backup);
  branch.scenarios.save({ id, expectedRevision: 1, document: 'there' });
  const open = workspace.scenarios.save({ id, expectedRevision: 1, document: 'here' }).saved;

  workspace.restore(empty);
  workspace.restore(otherBranch);
  const restored = workspace.scenarios.info(id);
  expect(restored.revision).toBe(open.revision);
  expect(restored.checksum).not.toBe(open.checksum);
  const saveOver = ({ revision, checksum }) =>
    workspace.scenarios.save({
      id,
      expectedRevision: revision,
      expectedChecksum: checksum,
      document: 'edit',
    });
  expect(saveOver(open)).toMatchObject({ status: 'conflict', current: { document: 'there' } });
  expect(saveOver(restored).status).toBe('saved');
});

it('never repeats a change stamp, however often the workspace is reopened', () => {
  const { workspace, backup } = backedUp();
  const stamps = [1, 2, 3].map(() => {
    restoreWorkspace(workspace.path, backup);
    return scratchWorkspace(workspace.path).changeStamp();
  });
  expect(new Set(stamps).size).toBe(3);
});

it.runIf(process.platform === 'linux')(
  'makes no super-journal, which a kill would leave behind',
  async () => {
    const { workspace, backup } = backedUp();
    const seen = [];
    const { promise: ended, resolve } = Promise.withResolvers();
    const watcher = watch(dirname(workspace.path), (_, name) =>
      name === 'end' ? resolve() : seen.push(name),
    );
    onTestFinished(() => watcher.close());
    workspace.restore(backup);
    writeFileSync(join(dirname(workspace.path), 'end'), '');
    await ended;
    expect(seen).toContain('work.db-journal');
    expect(seen.filter((name) => name.includes('-mj'))).toEqual([]);
  },
);

it('migrates an older backup without touching it', () => {
  const { backup } = backedUp();
  const before = folderContents(dirname(backup));
  const newer = scratchWorkspace(undefined, NEXT_FORMAT);
  newer.restore(backup);
  expect(names(newer.scenarios.list())).toEqual(['Route']);
  expect(folderContents(dirname(backup))).toEqual(before);
});

it.each([
  ['empty', (path) => writeFileSync(path, ''), /not a Stratoplan workspace/],
  ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, 9000)), /backup\.db is damaged/],
  ['newer', (path) => openWorkspace(path, NEXT_FORMAT).close(), /backup\.db was written by a newer/],
])('refuses a backup that is %s, and changes nothing', (_, spoil, message) => {
  const { workspace, backup } = backedUp();
  spoil(backup);
  const before = folderContents(dirname(workspace.path));
  expect(() => workspace.restore(backup)).toThrow(message);
  expect(() => restoreWorkspace(workspace.path, backup)).toThrow(message);
  expect(folderContents(dirname(workspace.path))).toEqual(before);
  expect(workspace.scenarios.create({ name: 'Still writable', document: {} }).revision).toBe(1);
});

it('refuses the workspace itself, a missing file and a missing folder', () => {
  const { workspace, backup } = backedUp();
  expect(() => workspace.backup(workspace.path)).toThrow(/is the workspace itself/);
  expect(() => workspace.restore(workspace.path)).toThrow(/is the workspace itself/);
  expect(() => workspace.restore(`${backup}.absent`)).toThrow(/cannot be found/);
  expect(() => workspace.backup(join(dirname(backup), 'absent', 'copy.db'))).toThrow(/cannot be found/);
});

it('restores over a workspace too damaged to open, and keeps the damaged file', () => {
  const { workspace, backup } = backedUp();
  workspace.close();
  writeFileSync(workspace.path, 'ruined');
  const { previousPath } = restoreWorkspace(workspace.path, backup);
  expect(readFileSync(previousPath, 'utf8')).toBe('ruined');
  expect(names(scratchWorkspace(workspace.path).scenarios.list())).toEqual(['Route']);
});

it('takes a damaged workspace’s journal away with it, so that it is not replayed into the backup', async () => {
  const { workspace, id, backup } = backedUp();
  workspace.scenarios.save({ id, expectedRevision: 1, document: 'later' });
  workspace.close();
  await startWriter('die-in-sweep', workspace.path).finished;
  writeFileSync(workspace.path, 'ruined');
  const { previousPath } = restoreWorkspace(workspace.path, backup);
  expect([workspace.path, previousPath].map((path) => existsSync(`${path}-journal`))).toEqual([false, true]);
  const restored = scratchWorkspace(workspace.path);
  expect([restored.damage(), restored.scenarios.get(id).document]).toEqual([undefined, 'backed up']);
});
