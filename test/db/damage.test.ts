import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isDamage, StorageError } from '../../db/errors.ts';
import { openWorkspace, restoreWorkspace } from '../../db/workspace.ts';
import { SCENARIO_FORMAT } from '../../core/scenario/upgrade.ts';
import { projectPath } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import {
  changeText,
  folderContents,
  names,
  scratchFolder,
  scratchWorkspace,
  sweepOf,
} from './support/scratch.ts';

const DAMAGED = /is damaged/;

/** A workspace and its backup, in which each stored value holds a text of its own. */
function filled() {
  const workspace = scratchWorkspace();
  const { scenarios, library, blobs, sweeps, settings } = workspace;
  const { id } = scenarios.create({ name: 'Route', document: 'earlier 1', summary: 'was 1' });
  scenarios.save({ id, expectedRevision: 1, document: 'latest 1' });
  scenarios.setSummary(id, 2, 'outage 1');
  scenarios.create({ name: 'Sound', document: 'sound' });
  const stations = library.of('station');
  const stationId = stations.create({ name: 'Site 1', document: 'station 1' }).id;
  const deletedId = stations.create({ name: 'Deleted', document: 'deleted 1' }).id;
  stations.delete(deletedId);
  blobs.putMany(new Map([['a1', 'sounding 1']]));
  const chunks = [Buffer.from('first chunk'), Buffer.from('chunk 1')];
  const sweepId = sweeps.create({ ...sweepOf(id, chunks), spec: 'axis 1', scenario: 'swept 1' }).id;
  settings.set('report', 'author 1');
  const backup = join(scratchFolder(), 'backup.db');
  workspace.backup(backup);
  workspace.close();
  return { path: workspace.path, backup, id, stationId, deletedId, sweepId };
}

const changeDigit = (path, text) => changeText(path, text, text.replace('1', '7'));

/** Each value, and how to read it. */
const READS = {
  'latest 1': ({ scenarios }, { id }) => scenarios.get(id).document,
  'earlier 1': ({ scenarios }, { id }) => scenarios.readRevision(id, 1).document,
  'station 1': ({ library }, { stationId }) => library.get(stationId).document,
  'sounding 1': ({ blobs }) => blobs.getMany(['a1']).get('a1'),
  'axis 1': ({ sweeps }, { sweepId }) => sweeps.get(sweepId).spec,
  'swept 1': ({ sweeps }, { sweepId }) => sweeps.get(sweepId).scenario,
  'chunk 1': ({ sweeps }, { sweepId }) => Buffer.from(sweeps.readChunks(sweepId)[1]).toString(),
};

/** Those that are shown in a list, or that the app can do without. */
const LENIENT_READS = {
  'outage 1': ({ scenarios }) => scenarios.list().items[0].summary,
  'was 1': ({ scenarios }, { id }) => scenarios.listRevisions(id)[1].summary,
  'author 1': ({ settings }) => settings.get('report') ?? null,
};

const EVERY_VALUE = [...Object.keys({ ...READS, ...LENIENT_READS }), 'deleted 1', 'Site 1'];

describe('a changed digit', () => {
  /** Damaged after it was opened and checked, so that only the read itself can notice. */
  function openedThenChanged(text) {
    const stored = filled();
    const workspace = scratchWorkspace(stored.path);
    changeDigit(stored.path, text);
    // Another connection's write makes SQLite read the file afresh.
    new Database(stored.path).exec(`INSERT INTO imports (id, label, created_at) VALUES ('', '', 0)`).close();
    return { workspace, stored };
  }

  it.each(Object.entries(READS))('in "%s" fails the read, and stops writing', (text, read) => {
    const { workspace, stored } = openedThenChanged(text);
    expect(read(scratchWorkspace(stored.backup), stored)).toBe(text);
    expect(workspace.damage()).toBeUndefined();
    expect(() => read(workspace, stored)).toThrow(DAMAGED);
    expect(() => workspace.settings.set('theme', 'dark')).toThrow(DAMAGED);
    expect(workspace.scenarios.findByName('Sound').document).toBe('sound');
  });

  it.each(Object.entries(LENIENT_READS))('in "%s" is left out, and stops writing', (text, read) => {
    const { workspace, stored } = openedThenChanged(text);
    expect(read(scratchWorkspace(stored.backup), stored)).toBe(text);
    expect(read(workspace, stored)).toBeNull();
    expect(() => workspace.settings.set('theme', 'dark')).toThrow(DAMAGED);
  });

  it('gets no fresh checksum from a write that is first to meet it', () => {
    const { workspace, stored } = openedThenChanged('Site 1');
    const before = readFileSync(stored.path);
    expect(() => workspace.library.of('station').setSummary(stored.stationId, 1, 'new')).toThrow(DAMAGED);
    expect(readFileSync(stored.path).equals(before)).toBe(true);
  });

  it.each(EVERY_VALUE)('in "%s" is refused by backup and by restore', (text) => {
    const { workspace, stored } = openedThenChanged(text);
    expect(() => workspace.backup(stored.backup)).toThrow(DAMAGED);
    changeDigit(stored.backup, text);
    const other = scratchWorkspace();
    const before = [other.path, stored.backup].map((path) => folderContents(dirname(path)));
    expect(() => restoreWorkspace(other.path, stored.backup)).toThrow(/backup\.db is damaged/);
    expect([other.path, stored.backup].map((path) => folderContents(dirname(path)))).toEqual(before);
  });
});

it('either notices a flipped bit anywhere in the file, or reads what was stored', async () => {
  const stored = filled();
  const sound = readFileSync(stored.path);
  const offsetsInUse = [...sound.keys()].filter((offset) => sound[offset] !== 0);
  const reads = Object.entries({ ...READS, ...LENIENT_READS });
  const folder = scratchFolder();
  let run = 0;
  await fc.assert(
    fc.property(fc.constantFrom(...offsetsInUse), fc.nat(7), (offset, bit) => {
      const path = join(folder, `${run++}.db`);
      writeFileSync(path, sound.with(offset, sound[offset] ^ (1 << bit)));
      let workspace;
      try {
        workspace = openWorkspace(path);
        if (!workspace.damage()) for (const [text, read] of reads) expect(read(workspace, stored)).toBe(text);
      } catch (error) {
        if (workspace || !(error instanceof StorageError)) throw error;
      } finally {
        workspace?.close();
      }
    }),
    { numRuns: 150, seed: 1 },
  );
});

describe('once damage is found', () => {
  function damaged() {
    const stored = filled();
    const bytes = changeDigit(stored.path, 'latest 1');
    expect(isDamage(scratchWorkspace(stored.path).damage())).toBe(true);
    return { ...stored, bytes };
  }

  it('a sound file copied over the workspace can be written again', () => {
    const { path, backup } = damaged();
    copyFileSync(backup, path);
    expect(scratchWorkspace(path).scenarios.create({ name: 'New', document: {} }).revision).toBe(1);
    expect(readdirSync(dirname(path))).toEqual(['work.db']);
  });

  // Windows does not let a file be moved while another process has it open.
  it.skipIf(process.platform === 'win32')('an open window follows a restore made elsewhere', async () => {
    const { path, backup, id, bytes } = damaged();
    const { api } = temporaryPlanner({ databasePath: path });
    const stamp = await api.changeStamp();
    expect(await api.workspaceDamage()).toMatch(/is damaged.*Restore a backup/);
    const { previousPath } = restoreWorkspace(path, backup);
    expect(await api.changeStamp()).not.toBe(stamp);
    expect(await api.workspaceDamage()).toBeNull();
    await api.renameScenario({ id, name: 'Mended' });
    expect(names(scratchWorkspace(path).scenarios.list())).toEqual(['Mended', 'Sound']);
    expect(readFileSync(previousPath).equals(bytes)).toBe(true);
  });
});

describe.each([
  ['a document that is not JSON', '"targetOutage":0.05', '"targetOutage";0.05'],
  ['a changed digit in a sounding', '"pressuresHpa":[9', '"pressuresHpa":[8'],
  ['a summary that is not JSON', '"isBound":', '"isBound";'],
])('a file of format 1 with %s', (_, from, to) => {
  function spoilt() {
    const path = join(scratchFolder(), 'old.db');
    copyFileSync(projectPath('test/fixtures/format-1/workspace.sqlite'), path);
    return { path, bytes: changeText(path, from, to) };
  }

  it('is not upgraded or written to, and its sound scenarios and sweeps are read', async () => {
    const { path, bytes } = spoilt();
    const { api } = temporaryPlanner({ databasePath: path });
    const { id } = await api.findScenario({ name: 'Stated' });
    expect(await api.workspaceDamage()).toMatch(DAMAGED);
    const file = JSON.parse(readFileSync(projectPath('test/fixtures/format-1/stated.json'), 'utf8'));
    const { content } = await api.exportScenario({ source: { id } });
    expect(JSON.parse(content)).toMatchObject({ ...file, name: 'Stated', format: SCENARIO_FORMAT });
    const { sweeps } = scratchWorkspace(path);
    expect(sweeps.readChunks(sweeps.list(id)[0].id)).toHaveLength(7);
    await expect(api.deleteScenario({ id })).rejects.toThrow(DAMAGED);
    await expect(api.backUp()).rejects.toThrow(DAMAGED);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });

  it('is refused as a backup', () => {
    expect(() => scratchWorkspace().restore(spoilt().path)).toThrow(/old\.db is damaged/);
  });
});
