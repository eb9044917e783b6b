// The fixtures are what the first release wrote. When this fails, add a migration; never change them.
// Expected values are the fixtures' own JSON, read without the product. A later version may add to them, never drop one.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { offersIn, originIdsIn } from '../../core/library/updates.ts';
import { SCENARIO_FORMAT } from '../../core/scenario/upgrade.ts';
import { projectPath, temporaryFolder } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { parseRows, referenceRows } from '../support/reference.ts';

const fixture = (name) => projectPath(`test/fixtures/format-1/${name}`);
/** It is read back in the latest format. */
const written = (name) => ({ ...JSON.parse(readFileSync(fixture(name), 'utf8')), format: SCENARIO_FORMAT });
const exported = async (api, { id }) => JSON.parse((await api.exportScenario({ source: { id } })).content);

const PAPER_OUTAGE = 6.366e-4;
const LIBRARY_COUNTS = { station: 2, pair: 1, platform: 1, radio: 2, optical: 1, climate: 1, 'upper-air': 2 };

async function expectLibrary(api) {
  const { items, soundings } = written('library.json');
  expect(new Set(items.map(({ kind }) => kind))).toEqual(new Set(Object.keys(LIBRARY_COUNTS)));
  for (const item of items) {
    expect(await api.findLibraryItem({ kind: item.kind, name: item.document.name })).toMatchObject(item);
  }
  expect(Object.keys(soundings)).toHaveLength(3);
  expect(JSON.parse((await api.exportLibrary({})).content).soundings).toMatchObject(soundings);
}

async function expectSoundingsInUse(api, { id }) {
  const listed = await api.listSoundings({ of: { source: { id } } });
  expect(listed.map(({ month }) => month)).toEqual([1, 4, 7]);
  expect((await api.evaluate({ source: { id } })).soundings.count).toBe(3);
}

describe('files of format 1', () => {
  async function imported(name) {
    const { api, files } = temporaryPlanner();
    const { scenarios } = await api.importScenarios({ files: [await files.stagePath(fixture(name))] });
    expect(await exported(api, scenarios[0])).toMatchObject(written(name));
    return { api, id: scenarios[0].id };
  }

  it('imports a stated scenario, and gets the paper’s outage from it', async () => {
    const { api, id } = await imported('stated.json');
    expect((await api.evaluate({ source: { id } })).outage).toBeRelativelyCloseTo(PAPER_OUTAGE, 1e-4);
  });

  it('imports a planned scenario, and evaluates its hops', async () => {
    const { api, id } = await imported('planned.json');
    const { hops } = await api.evaluate({ source: { id } });
    expect(hops.map(({ name }) => name)).toEqual(['Zürich → East', 'East → West', 'West → Genève']);
  });

  it('imports a scenario with its soundings', async () => {
    const { api, id } = await imported('measured.json');
    await expectSoundingsInUse(api, { id });
  });

  it('imports a library', async () => {
    const { api, files } = temporaryPlanner();
    await api.importLibrary({ file: await files.stagePath(fixture('library.json')) });
    await expectLibrary(api);
  });
});

function copyOfWorkspace() {
  const path = join(temporaryFolder(), 'workspace.sqlite');
  copyFileSync(fixture('workspace.sqlite'), path);
  return path;
}

const opened = async () => temporaryPlanner({ databasePath: copyOfWorkspace() }).api;

async function restored() {
  const { api, files } = temporaryPlanner();
  await api.restore({ file: await files.stagePath(copyOfWorkspace()) });
  return api;
}

describe.each([
  ['opened', opened],
  ['restored as a backup', restored],
])('a workspace of format 1, %s', (_, load) => {
  it('has its scenarios, their soundings and the window as it was left', async () => {
    const api = await load();
    const window = await api.startWindow();
    const { items } = await api.listScenarios({});
    expect(items.map(({ name }) => name)).toEqual(['Measured', 'Planned', 'Stated']);
    for (const saved of items) {
      const file = written(`${saved.name.toLowerCase()}.json`);
      expect(await exported(api, saved)).toMatchObject({ ...file, name: saved.name });
    }
    await expectSoundingsInUse(api, items[0]);
    expect(window).toMatchObject({ scenarioId: items[1].id, tab: 'budget', theme: 'dark' });
  });

  it.each([
    ['Stated', ['edited', 'created'], [0.001, 0.01]],
    ['Planned', ['restored', 'edited', 'created'], [0.002, 0.01, 0.002]],
  ])('has the revisions of %s', async (name, reasons, targets) => {
    const api = await load();
    const { id } = await api.findScenario({ name });
    const revisions = await api.listRevisions({ id });
    expect(revisions.map(({ reason }) => reason)).toEqual(reasons);
    const file = written(`${name.toLowerCase()}.json`);
    expect(
      await Promise.all(revisions.map(({ revision }) => api.readRevision({ id, revision }))),
    ).toMatchObject(targets.map((targetOutage) => ({ ...file, name, targetOutage })));
  });

  it('can bring back its deleted scenario, and undo its import', async () => {
    const api = await load();
    const saved = await api.undeleteScenario({ id: await api.findDeletedScenario({ name: 'Abandoned' }) });
    const expected = { ...written('stated.json'), name: 'Abandoned', targetOutage: 0.05 };
    expect(await exported(api, saved)).toMatchObject(expected);
    expect(await api.undoImport({})).toEqual({ label: 'made-up-ascents.txt', count: 1 });
  });

  it('has its library, without the presets that were deleted, and an update still on offer', async () => {
    const api = await load();
    // The handheld, its base station and the E-band dish are presets that this library never had the chance to delete.
    expect(await api.countLibrary()).toMatchObject({ ...LIBRARY_COUNTS, radio: LIBRARY_COUNTS.radio + 3 });
    await expectLibrary(api);
    const { scenario } = await api.openScenario(await api.findScenario({ name: 'Planned' }));
    const sources = await api.getLibraryItems({ ids: originIdsIn(scenario) });
    expect(sources.map(({ document }) => document.name).sort()).toEqual([
      'Alpine foreland',
      'Genève',
      'Laser Λ2',
      'Plateau',
      'Roof dish',
      'Tilted panel',
      'Two seasons',
      'Zürich',
    ]);
    expect(offersIn(scenario, sources)).toMatchObject([
      {
        slot: { holder: 'Zürich' },
        changes: [{ difference: { here: [{ value: 38 }], inLibrary: [{ value: 41 }] } }],
      },
    ]);
  });

  it('has its sweep, with the scenario as it was and the paper’s values', async () => {
    const api = await load();
    const sweeps = await api.listSweeps({ scenarioId: (await api.findScenario({ name: 'Stated' })).id });
    expect(sweeps).toMatchObject([
      {
        name: 'SNR and K',
        engineVersion: '1',
        scenario: { ...written('stated.json'), name: 'Stated', targetOutage: 0.01 },
        axes: [
          { name: 'k_db', values: [0, 5, 60] },
          { name: 'rf_snr_db', from: 50, to: 0, count: 6, spacing: 'linear' },
        ],
        markedCount: 6,
        warnings: [expect.stringMatching(/diffraction/), expect.stringMatching(/Earth’s curve/)],
      },
    ]);
    const rows = parseRows(await text((await api.exportSweep({ id: sweeps[0].id })).content));
    expect(rows.slice(12)).toMatchObject(
      Array(6).fill({ k_db: 60, outage: null, note: expect.stringMatching(/out of range/) }),
    );
    const paper = referenceRows('triple-hop.csv');
    for (const row of rows.slice(0, 12)) {
      const expected = paper.find(({ k_db, rf_snr_db }) => k_db === row.k_db && rf_snr_db === row.rf_snr_db);
      for (const [column, value] of Object.entries({
        outage: expected.expected_outage,
        plain_outage: expected.expected_outage,
        outage_radioA: expected.expected_rf_outage,
        outage_laserA: expected.expected_optical_outage,
        outage_radioB: expected.expected_rf_outage,
      })) {
        expect(row[column]).toBeRelativelyCloseTo(value, 1e-8);
      }
    }
  });
});
