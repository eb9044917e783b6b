import { afterEach, describe, expect, it, vi } from 'vitest';
import { ConflictError } from '../../db/errors.ts';
import { names, scratchWorkspace, sweepOf } from './support/scratch.ts';

afterEach(() => vi.useRealTimers());

describe('library', () => {
  it('keeps kinds apart from each other and from scenarios', () => {
    const { library, scenarios } = scratchWorkspace(':memory:');
    const scenario = scenarios.create({ name: 'Oslo', document: 0 });
    const station = library.of('station').create({ name: 'Oslo', document: 1 });
    library.of('weather').create({ name: 'Oslo', document: 2 });
    expect(names(library.of('station').list())).toEqual(['Oslo']);
    expect(library.get(station.id)).toMatchObject({ kind: 'station', document: 1 });
    expect(library.get(scenario.id)).toBeUndefined();
    expect(scenarios.get(station.id)).toBeUndefined();
  });

  it('detects a stale save, and undeletes by id alone', () => {
    const { library } = scratchWorkspace(':memory:');
    const stations = library.of('station');
    const { id } = stations.create({ name: 'Oslo', document: 1 });
    stations.save({ id, expectedRevision: 1, document: 2 });
    expect(stations.save({ id, expectedRevision: 1, document: 3 }).status).toBe('conflict');
    stations.delete(id);
    expect(names(stations.list())).toEqual(['Oslo (conflict copy)']);
    library.holding(id).undelete(id);
    expect(library.get(id).document).toBe(2);
  });
});

it('stores a blob once, under its hash', () => {
  const { blobs } = scratchWorkspace(':memory:');
  blobs.putMany(new Map([['a1', { first: true }]]));
  blobs.putMany(new Map([['a1', { first: false }]]));
  expect(blobs.getMany(['a1', 'unknown'])).toEqual(new Map([['a1', { first: true }]]));
});

describe('sweeps', () => {
  function withScenario() {
    const { scenarios, sweeps } = scratchWorkspace(':memory:');
    return { sweeps, scenarioId: scenarios.create({ name: 'Route', document: {} }).id };
  }

  it('returns chunks bit for bit and in order', () => {
    const { sweeps, scenarioId } = withScenario();
    const values = Float64Array.of(1e-290, NaN, -0, Infinity);
    const chunks = [values.subarray(0, 1), new Float64Array(), values.subarray(1)];
    const { id } = sweeps.create(sweepOf(scenarioId, chunks));
    expect(sweeps.readChunks(id).map(({ buffer }) => new Float64Array(buffer))).toEqual(chunks);
    expect(sweeps.list(scenarioId)).toMatchObject([{ id, spec: { axis: 'distanceKm' }, engineVersion: '1' }]);
  });

  it('stores nothing if the chunks fail, or the scenario is unknown', () => {
    const { sweeps, scenarioId } = withScenario();
    function* failing() {
      yield new Uint8Array(8);
      throw new Error('Cancelled');
    }
    expect(() => sweeps.create(sweepOf(scenarioId, failing()))).toThrow('Cancelled');
    expect(() => sweeps.create(sweepOf('unknown', []))).toThrow(ConflictError);
    expect(sweeps.list(scenarioId)).toEqual([]);
  });

  it('renames, and undeletes for 30 days', () => {
    vi.useFakeTimers();
    const { sweeps, scenarioId } = withScenario();
    const { id } = sweeps.create(sweepOf(scenarioId, [new Uint8Array(8)]));
    const deleteAndWait = (days) => {
      sweeps.delete(id);
      vi.advanceTimersByTime(days * 86_400_000);
      sweeps.create(sweepOf(scenarioId, []));
    };
    sweeps.rename(id, 'Wind');
    deleteAndWait(29);
    expect(sweeps.get(id)).toBeUndefined();
    expect(sweeps.undelete(id).name).toBe('Wind');
    deleteAndWait(31);
    expect(() => sweeps.undelete(id)).toThrow(ConflictError);
  });
});

describe('imports', () => {
  const site = (name) => ({ kind: 'station', name, document: {} });

  it('undoes what it made and nothing else', () => {
    const { imports, library, scenarios } = scratchWorkspace(':memory:');
    library.of('station').create(site('Oslo'));
    const made = imports.create({
      label: 'plan.json',
      scenarios: [{ name: 'Route', document: {} }],
      libraryItems: [site('Oslo'), site('Bergen')],
    });
    expect(made.libraryItems.map(({ name }) => name)).toEqual(['Oslo (2)', 'Bergen']);
    expect(imports.list()).toMatchObject([{ id: made.id, label: 'plan.json', count: 3 }]);
    expect(imports.undo(made.id)).toHaveLength(3);
    expect(names(library.of('station').list())).toEqual(['Oslo']);
    expect([scenarios.list().total, imports.list()]).toEqual([0, []]);
    expect(() => imports.undo('unknown')).toThrow(ConflictError);
  });

  it('stores nothing, blobs included, if one item is refused', () => {
    const workspace = scratchWorkspace(':memory:');
    const importSites = () => {
      workspace.blobs.putMany(new Map([['a1', { levels: [] }]]));
      workspace.imports.create({ label: 'sites.csv', libraryItems: [site('Oslo'), site('')] });
    };
    expect(() => workspace.transaction(importSites)).toThrow(/name is empty/);
    expect(workspace.library.of('station').list().total).toBe(0);
    expect(workspace.imports.list()).toEqual([]);
    expect(workspace.blobs.getMany(['a1']).size).toBe(0);
  });
});

it('sets, replaces and removes a setting', () => {
  const { settings } = scratchWorkspace(':memory:');
  settings.set('theme', 'light');
  settings.set('theme', { dark: true });
  expect(settings.get('theme')).toEqual({ dark: true });
  settings.set('theme', undefined);
  expect(settings.get('theme')).toBeUndefined();
});
