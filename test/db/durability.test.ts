import { existsSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { MIGRATIONS } from '../../db/migrations/index.ts';
import { openDatabase } from '../../db/open.ts';
import { scratchFolder, scratchWorkspace, startWriter } from './support/scratch.ts';

const KILL_DELAYS_MS = [0, 3, 11, 29];

function workspaceWithRoute() {
  const workspace = scratchWorkspace();
  const { id } = workspace.scenarios.create({ name: 'Route', document: { count: 1 } });
  workspace.close();
  return { path: workspace.path, id };
}

/** Kills a writer in full flow, several times, and hands `check` what it had acknowledged each time. */
async function killRepeatedly(job, check) {
  const { path, id } = workspaceWithRoute();
  for (const delayMs of KILL_DELAYS_MS) {
    const writer = startWriter(job, path);
    await writer.spoke;
    await sleep(delayMs);
    writer.child.kill('SIGKILL');
    const { lines, errors } = await writer.finished;
    expect(errors).toBe('');
    const workspace = scratchWorkspace(path);
    check(workspace, lines, id);
    workspace.close();
    const database = new Database(path);
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
    database.close();
  }
}

it('keeps every acknowledged save through a kill', () =>
  killRepeatedly('save', ({ scenarios }, acknowledged, id) => {
    const { revision, document } = scenarios.get(id);
    expect(revision).toBeGreaterThanOrEqual(Number(acknowledged.at(-1)));
    expect(document.count).toBe(revision);
  }));

it('keeps imports whole through a kill', () =>
  killRepeatedly('import', ({ imports, library }, acknowledged) => {
    const counts = imports.list().map(({ count }) => count);
    expect(counts.length).toBeGreaterThanOrEqual(Number(acknowledged.at(-1)));
    expect(new Set(counts)).toEqual(new Set([20]));
    expect(library.of('station').list({ limit: 0 }).total).toBe(20 * counts.length);
  }));

it('keeps sweeps whole through a kill', () =>
  killRepeatedly('sweep', ({ sweeps }, acknowledged, id) => {
    const stored = sweeps.list(id);
    expect(stored.map(({ name }) => name)).toEqual(expect.arrayContaining(acknowledged));
    for (const sweep of stored) {
      expect(Buffer.concat(sweeps.readChunks(sweep.id)).equals(Buffer.alloc(200_000, 7))).toBe(true);
    }
  }));

it('rolls back a sweep that had half reached the file', async () => {
  const { path, id } = workspaceWithRoute();
  const sizeBefore = statSync(path).size;
  await startWriter('die-in-sweep', path).finished;
  expect(existsSync(`${path}-journal`)).toBe(true);
  expect(statSync(path).size).toBeGreaterThan(sizeBefore);
  expect(scratchWorkspace(path).sweeps.list(id)).toEqual([]);
  expect(statSync(path).size).toBe(sizeBefore);
});

it('asks the drive itself to finish each write', () => {
  const connection = openDatabase(workspaceWithRoute().path, MIGRATIONS);
  onTestFinished(() => connection.close());
  const EXTRA = 3;
  expect([connection.value('PRAGMA synchronous'), connection.value('PRAGMA fullfsync')]).toEqual([EXTRA, 1]);
});

it('clears away what kills have left beside the workspace, and nothing else', async () => {
  const { path } = workspaceWithRoute();
  const folder = dirname(path);
  await startWriter('die-in-backup', path).finished;
  expect(readdirSync(folder)).toHaveLength(2);
  const kept = [
    'work.db.notes.tmp',
    'work.db.before-restore-20260131T120000.000Z.bak',
    'other.db-mj1A2B3C9DE',
  ];
  for (const name of [...kept, `work.db.${crypto.randomUUID()}.tmp`, 'work.db-mj1A2B3C9DE']) {
    writeFileSync(join(folder, name), '');
    utimesSync(join(folder, name), 0, 0);
  }
  scratchWorkspace(path);
  expect(readdirSync(folder).toSorted()).toEqual(['work.db', ...kept].toSorted());
});

it('loses nothing when processes create one workspace at once and race to save', async () => {
  const path = join(scratchFolder(), 'new', 'work.db');
  const writers = [1, 2, 3].map(() => startWriter('race', path));
  await Promise.all(writers.map(({ spoke }) => spoke));
  for (const { child } of writers) child.stdin.end('go');
  const results = await Promise.all(writers.map(({ finished }) => finished));
  expect(results).toMatchObject(Array(3).fill({ code: 0, errors: '' }));

  const { scenarios } = scratchWorkspace(path);
  const kept = scenarios
    .list()
    .items.flatMap(({ id }) =>
      scenarios.listRevisions(id).map(({ revision }) => scenarios.readRevision(id, revision)),
    )
    .map(({ document }) => document);
  const acknowledged = results.flatMap(({ lines }) => lines.slice(1));
  expect(acknowledged).toHaveLength(30);
  expect(kept.toSorted()).toEqual(['start', ...acknowledged].toSorted());
});
