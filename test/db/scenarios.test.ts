import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ConflictError } from '../../db/errors.ts';
import { names, scratchWorkspace } from './support/scratch.ts';

const SUMMARY = { outage: 1e-290 / 3, status: 'met', target: 1e-3, engineVersion: '1' };

function scenariosNamed(...wanted) {
  const { scenarios } = scratchWorkspace(':memory:');
  for (const name of wanted) scenarios.create({ name, document: {} });
  return scenarios;
}

afterEach(() => vi.useRealTimers());

it('keeps a scenario and its summary exactly, across a restart', () => {
  const first = scratchWorkspace();
  const document = { name: "'); DROP TABLE entries; --", values: [0.1 + 0.2, 5e-324, null, '東京'] };
  const { id } = first.scenarios.create({ name: document.name, document, summary: SUMMARY });
  first.close();
  const { scenarios } = scratchWorkspace(first.path);
  expect(scenarios.get(id)).toMatchObject({ name: document.name, revision: 1, document, summary: SUMMARY });
  expect(scenarios.list().items[0]).not.toHaveProperty('document');
});

describe('names', () => {
  it('numbers a name that is taken, whatever its case', () => {
    const scenarios = scenariosNamed('Émile', 'éMILE', ' Émile ', 'Émile (2)', 'Plan (2024)', 'Plan (2024)');
    expect(names(scenarios.list())).toEqual([
      'Émile',
      'éMILE (2)',
      'Émile (3)',
      'Émile (4)',
      'Plan (2024)',
      'Plan (2024) (2)',
    ]);
  });

  it('refuses an empty name, and a rename onto another scenario', () => {
    const scenarios = scenariosNamed('North', 'South');
    const { id } = scenarios.findByName('south');
    expect(() => scenarios.rename(id, '  ')).toThrow(/name is empty/);
    expect(() => scenarios.rename(id, 'NORTH')).toThrow(/is taken.*"NORTH \(2\)"/);
    expect(scenarios.rename(id, 'SOUTH')).toMatchObject({ name: 'SOUTH', revision: 1 });
  });

  it('keeps a name on one line', () => {
    expect(names(scenariosNamed('North\r\nSea\0').list())).toEqual(['North Sea']);
  });

  it('finds any name again', async () => {
    const anyName = fc.string({ unit: 'grapheme' }).filter((name) => name.trim() !== '');
    const scenarios = scenariosNamed();
    await fc.assert(
      fc.property(anyName, (wanted) => {
        const { id, name } = scenarios.create({ name: wanted, document: {} });
        expect(scenarios.findByName(name).id).toBe(id);
        expect(names(scenarios.list({ search: name }))).toContain(name);
      }),
    );
  });
});

describe('list', () => {
  it.each([
    ['zurich', ['Zürich to Bern']],
    ['BERN zü', ['Zürich to Bern']],
    ['москва', ['МОСКВА']],
    ['οδος', ['ΟΔΌΣ']],
    ['STRASSE', ['Straße']],
    ['%', ['99.9 %']],
    ['_', ['k_db']],
    ['nowhere', []],
  ])('searches for %s', (search, expected) => {
    const scenarios = scenariosNamed('Zürich to Bern', 'МОСКВА', 'ΟΔΌΣ', 'Straße', '99.9 %', 'k_db');
    const page = scenarios.list({ search });
    expect([names(page), page.total]).toEqual([expected, expected.length]);
  });

  it('refuses a page of text pasted into the search', () => {
    expect(() => scenariosNamed().list({ search: 'word '.repeat(2000) })).toThrow(/at most 100 words/);
  });

  it('gives a page and the total', () => {
    const page = scenariosNamed('d', 'B', 'a', 'C', 'e').list({ offset: 1, limit: 2 });
    expect([names(page), page.total]).toEqual([['B', 'C'], 5]);
  });

  it('can put the latest change first', () => {
    vi.useFakeTimers();
    const scenarios = scenariosNamed('a', 'b', 'c');
    vi.advanceTimersByTime(1000);
    scenarios.save({ id: scenarios.findByName('b').id, expectedRevision: 1, document: 1 });
    expect(names(scenarios.list({ order: 'recent', limit: 1 }))).toEqual(['b']);
  });

  it('puts the last made first among those of one millisecond', () => {
    vi.useFakeTimers();
    expect(names(scenariosNamed('b', 'c', 'a').list({ order: 'recent' }))).toEqual(['a', 'c', 'b']);
  });
});

it('undeletes a scenario beside one that took its name', () => {
  const scenarios = scenariosNamed('Route');
  const { id } = scenarios.findByName('Route');
  scenarios.delete(id);
  expect(scenarios.get(id)).toBeUndefined();
  expect(() => scenarios.rename(id, 'Other')).toThrow(ConflictError);
  scenarios.create({ name: 'Route', document: {} });
  expect(scenarios.undelete(id).name).toBe('Route (2)');
  expect(scenarios.undelete(id).name).toBe('Route (2)');
});

describe('two windows', () => {
  function openTwice() {
    const left = scratchWorkspace();
    const { id } = left.scenarios.create({ name: 'Route', document: 'start' });
    const saveIn = (window, document) => window.scenarios.save({ id, expectedRevision: 1, document });
    return { left, right: scratchWorkspace(left.path), id, saveIn };
  }

  it('keeps both versions of a stale save', () => {
    const { left, right, id, saveIn } = openTwice();
    expect(saveIn(left, 'left')).toMatchObject({ status: 'saved', saved: { id, revision: 2 } });
    const outcome = saveIn(right, 'right');
    expect(outcome).toMatchObject({ status: 'conflict', current: { id, document: 'left' } });
    expect(left.scenarios.get(id).document).toBe('left');
    expect(left.scenarios.get(outcome.saved.id)).toMatchObject({
      name: 'Route (conflict copy)',
      document: 'right',
    });
  });

  it('sees no conflict in the same edit made twice', () => {
    const { left, right, saveIn } = openTwice();
    saveIn(left, 'same');
    expect(saveIn(right, 'same')).toMatchObject({ status: 'saved', saved: { revision: 2 } });
  });

  it('keeps an edit to a scenario deleted elsewhere', () => {
    const { left, right, id, saveIn } = openTwice();
    left.scenarios.delete(id);
    expect(saveIn(right, 'right')).toMatchObject({ status: 'conflict', current: undefined });
    expect(left.scenarios.findByName('Route (conflict copy)').document).toBe('right');
  });

  it("notices the other's changes and its own", () => {
    const { left, right, saveIn } = openTwice();
    const before = [left.changeStamp(), right.changeStamp()];
    saveIn(left, 'left');
    expect(left.changeStamp()).not.toBe(before[0]);
    expect(right.changeStamp()).not.toBe(before[1]);
  });

  it('ignores a summary worked out for an earlier revision', () => {
    const { left, right, id, saveIn } = openTwice();
    saveIn(left, 'left');
    right.scenarios.setSummary(id, 1, SUMMARY);
    expect(left.scenarios.info(id).summary).toBeNull();
    right.scenarios.setSummary(id, 2, SUMMARY);
    expect(left.scenarios.info(id).summary).toEqual(SUMMARY);
  });
});

describe('history', () => {
  it('restores an earlier revision without losing the later one', () => {
    const scenarios = scenariosNamed();
    const { id } = scenarios.create({ name: 'Route', document: 'first', summary: SUMMARY });
    scenarios.save({ id, expectedRevision: 1, document: 'second' });
    expect(scenarios.restoreRevision(id, 1)).toMatchObject({
      revision: 3,
      document: 'first',
      summary: SUMMARY,
    });
    expect(scenarios.listRevisions(id).map(({ reason }) => reason)).toEqual([
      'restored',
      'edited',
      'created',
    ]);
    expect(scenarios.readRevision(id, 2).document).toBe('second');
    expect(() => scenarios.restoreRevision(id, 9)).toThrow(ConflictError);
  });

  it('adds no revision for restoring what is there already', () => {
    const scenarios = scenariosNamed();
    const { id } = scenarios.create({ name: 'Route', document: 'first' });
    scenarios.save({ id, expectedRevision: 1, document: 'second' });
    const restored = [2, 1, 1, 3].map((revision) => scenarios.restoreRevision(id, revision).revision);
    expect(restored).toEqual([2, 3, 3, 3]);
    expect(scenarios.listRevisions(id)).toHaveLength(3);
  });

  it('keeps the latest hundred, the first, and the last of every minute', () => {
    vi.useFakeTimers({ now: 0 });
    const scenarios = scenariosNamed();
    const { id } = scenarios.create({ name: 'Route', document: 1 });
    // Revision n is saved at second n, so 59, 119 and 179 end their minutes.
    for (let revision = 2; revision <= 300; revision++) {
      vi.setSystemTime(revision * 1000);
      scenarios.save({ id, expectedRevision: revision - 1, document: revision });
    }
    const latest = Array.from({ length: 100 }, (_, index) => 300 - index);
    expect(scenarios.listRevisions(id).map(({ revision }) => revision)).toEqual([...latest, 179, 119, 59, 1]);
  });
});
