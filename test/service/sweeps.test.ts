import { expect, it, onTestFinished, vi } from 'vitest';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { parseAxis } from '../../core/study/sweep/axis.ts';
import { computeSweep } from '../../core/study/sweep/compute.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import { defaultView } from '../../presentation/sweep/view.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { openWorkspace } from '../../db/workspace.ts';
import { createPlanner } from '../../service/planner.ts';
import { changed, example, lasers } from '../scenario/build.ts';
import { projectPath } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { parseRows, referenceRows } from '../support/reference.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';

const paper = example('triple-hop');
const LONG = ['windMps=0:40:1000', 'distanceKm=100:800:1000'].map(parseAxis);
const rowsOf = async ({ content }) => parseRows((await Array.fromAsync(content)).join(''));

async function withPaper() {
  const planner = temporaryPlanner();
  const { id: scenarioId } = await planner.api.createScenario({ source: { scenario: paper } });
  const request = {
    source: { scenario: paper },
    scenarioId,
    name: 'Wind',
    axes: [parseAxis('windMps=10,-1,30')],
  };
  const names = async () => (await planner.api.listSweeps({ scenarioId })).map(({ name }) => name);
  return { ...planner, scenarioId, request, names };
}

it('ships the paper’s figures, which meet the reference table', async () => {
  const { api } = temporaryPlanner();
  const { scenarioId } = await api.startWindow();
  await api.addExamples();
  const sweeps = await api.listSweeps({ scenarioId });
  expect(sweeps.map(({ name }) => name.slice(0, 8))).toEqual(['Figure 2', 'Figure 3', 'Figure 4']);
  const [two, three, four] = await Promise.all(
    sweeps.map(async ({ id, axes }) => (await api.drawSweep({ id, view: defaultView(axes) })).chart),
  );
  const rows = referenceRows('triple-hop.csv');
  const figures = [
    [two, rows.slice(2, 26), (row) => [row.rf_snr_db, `Rician factor ${row.k_db} dB`]],
    [
      three,
      rows.slice(26, 62),
      (row) => [row.optical_snr_db, `Distance ${row.distance_km} km, Rms wind ${row.wind_mps} m/s`],
    ],
    [
      four,
      [...rows.slice(32, 38), ...rows.slice(62, 80)],
      (row) => [row.optical_snr_db, `Jitter / aperture radius = ${Math.round(row.jitter_m / 0.15)}`],
    ],
  ];
  for (const [chart, expected, placeOf] of figures) {
    expect(chart.series).toHaveLength(expected.length / 6);
    for (const row of expected) {
      const [at, name] = placeOf(row);
      const { x, y } = chart.series.find(({ label }) => label === name);
      expect(y[x.indexOf(at)]).toBeRelativelyCloseTo(row.expected_outage, 1e-6);
    }
  }
});

it('meets every row of the reference table, swept by its input columns', async () => {
  const { api } = temporaryPlanner();
  for (const row of referenceRows('triple-hop.csv')) {
    const names = Object.keys(row).filter((name) => !name.startsWith('expected_'));
    const axes = names.map((name) => parseAxis(`${name}=${row[name]}`));
    const [point] = await rowsOf(await api.sweepToCsv({ source: { scenario: paper }, axes }));
    expect(point.outage).toBeRelativelyCloseTo(row.expected_outage, 1e-6);
    expect(point.outage_laserA).toBeRelativelyCloseTo(row.expected_optical_outage, 1e-6);
    for (const radio of [point.outage_radioA, point.outage_radioB])
      expect(radio).toBeRelativelyCloseTo(row.expected_rf_outage, 1e-6);
  }
});

it('keeps a sweep with its scenario and engine, and reopens it without working it out', async () => {
  const { api, databasePath, scenarioId, request } = await withPaper();
  const { id, markedCount } = await api.createSweep(request);
  expect(markedCount).toBe(1);

  // The same results under another engine and scenario can only come back if they are read, not recomputed.
  const workspace = openWorkspace(databasePath);
  const scenario = changed(paper, { distanceKm: 900 });
  const chunks = workspace.sweeps.readChunks(id);
  const old = workspace.sweeps.create({ ...workspace.sweeps.get(id), scenario, engineVersion: '0', chunks });
  workspace.close();

  const later = temporaryPlanner({ databasePath }).api;
  expect(await later.listSweeps({ scenarioId })).toMatchObject([
    { scenario: paper, isOfOtherEngine: false },
    { scenario, isOfOtherEngine: true },
  ]);
  const rows = await rowsOf(await later.exportSweep({ id: old.id }));
  expect(rows[1]).toMatchObject({ windMps: -1, outage: null, note: expect.stringMatching(/out of range/) });
  expect(rows[2].outage).toBeRelativelyCloseTo(0.1793446458, 1e-6);
  await expect(
    later.drawSweep({ id, view: { kind: 'map', across: 1, hop: null, held: [0] } }),
  ).rejects.toThrow(/no such axis/);
});

it('reads a stored sweep’s columns by their names, and those of an early sweep by their order', async () => {
  const { api, databasePath, request } = await withPaper();
  const axes = [parseAxis('radioPowerDbm=0,70')];
  const { id } = await api.createSweep({ ...request, source: { scenario: example('route') }, axes });
  const workspace = openWorkspace(databasePath);
  const stored = workspace.sweeps.get(id);
  const { columns, ...earlySpec } = stored.spec;
  const [notes, noteIndexes, ...chunks] = workspace.sweeps.readChunks(id);
  expect(columns.slice(1, 3)).toEqual([
    { metric: 'outage', hopId: null, part: 'bound' },
    { metric: 'outage', hopId: 'radioA', part: 'estimate' },
  ]);
  const copy = (spec, figures) =>
    workspace.sweeps.create({ ...stored, spec, chunks: [notes, noteIndexes, ...figures] }).id;
  const reversed = copy({ ...earlySpec, columns: columns.toReversed() }, chunks.toReversed());
  const early = copy(
    earlySpec,
    [1, 0, 3, 5, 7].map((place) => chunks[place]),
  );
  const cutShort = copy(stored.spec, chunks.slice(0, -1));
  const later = copy({ ...earlySpec, columns: columns.map((name) => ({ ...name, metric: 'rate' })) }, chunks);
  workspace.close();

  const rows = async (id) => rowsOf(await api.exportSweep({ id }));
  const radioBounds = async (id) =>
    (await api.drawSweep({ id, view: defaultView(axes) })).chart.series[1].isBound;
  expect([await rows(reversed), await rows(early)]).toEqual([await rows(id), await rows(id)]);
  expect(await radioBounds(reversed)).toEqual([false, true]);
  expect(await radioBounds(early)).toEqual([true, true]);
  await expect(rows(cutShort)).rejects.toThrow(/lost its results/);
  await expect(rows(later)).rejects.toThrow(/"rate" needs a newer Stratoplan/);
  await expect(api.createSweep({ ...request, metric: 'rate' })).rejects.toThrow(/metric/);
});

it('gives no two sweeps of a scenario one name', async () => {
  const { api, request, names } = await withPaper();
  const first = await api.createSweep(request);
  const second = await api.createSweep({ ...request, name: 'WIND', yieldsName: true });
  expect(await names()).toEqual(['Wind', 'WIND (2)']);
  await expect(api.renameSweep({ id: second.id, name: 'wind' })).rejects.toThrow(/already has a sweep named/);
  await api.renameSweep({ id: first.id, name: 'wind' });

  // A script that saves under a name and then reads that name must get what it has just saved.
  expect(await api.createSweep(request)).toMatchObject({ name: 'Wind', renamed: ['wind (3)'] });
  await api.deleteSweep({ id: second.id });
  await api.renameSweep({ id: first.id, name: 'Wind (2)' });
  await api.undeleteSweep({ id: second.id });
  expect(await names()).toEqual(['Wind (2)', 'WIND (3)', 'Wind']);
});

it('keeps a sweep in its place when it is run again, and when that is undone', async () => {
  const { api, request, names } = await withPaper();
  // Sweeps that are stored together can have the same time.
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now());
  onTestFinished(() => clock.mockRestore());
  const ids = [];
  for (const name of 'ABC') ids.push((await api.createSweep({ ...request, name })).id);
  const again = await api.createSweep({ ...request, name: 'A', replaces: ids[0] });
  await api.createSweep({ ...request, name: 'B', replaces: ids[1] });
  expect(await names()).toEqual(['A', 'B', 'C']);
  await api.deleteSweep({ id: again.id });
  await api.undeleteSweep({ id: ids[0] });
  expect(await names()).toEqual(['A', 'B', 'C']);
});

it('renames, replaces, deletes and brings back', async () => {
  const { api, request, names } = await withPaper();
  const { id } = await api.createSweep(request);
  await api.renameSweep({ id, name: "'; DROP TABLE sweeps" });
  const again = await api.createSweep({ ...request, name: 'Again', replaces: id });
  expect(await names()).toEqual(['Again']);
  await api.deleteSweep({ id: again.id });
  await api.undeleteSweep({ id });
  expect(await names()).toEqual(["'; DROP TABLE sweeps"]);
});

it('saves nothing of a cancelled sweep, and keeps the one that it would replace', async () => {
  const { api, request, names } = await withPaper();
  const { id } = await api.createSweep(request);
  const controller = new AbortController();
  const running = api.createSweep(
    { ...request, name: 'Long', axes: LONG, replaces: id },
    { signal: controller.signal, onProgress: ({ done }) => done > 20_000 && controller.abort() },
  );
  await expect(running).rejects.toMatchObject({ kind: 'cancelled' });
  expect(await names()).toEqual(['Wind']);
});

it('saves nothing when a worker dies', async () => {
  const { databasePath, request, names } = await withPaper();
  const { api, close } = createPlanner({
    databasePath,
    workerPath: projectPath('test/fixtures/pool/dying-worker.ts'),
  });
  await expect(api.createSweep({ ...request, axes: LONG })).rejects.toThrow(/A worker stopped/);
  await api.createSweep({ ...request, name: 'Too small to need a worker' });
  await close();
  expect(await names()).toEqual(['Too small to need a worker']);
});

it('gives the same rows, in order, from workers and blocks as in one piece', async () => {
  const { api } = temporaryPlanner();
  const axes = ['opticalSnrDb=40:70:2', 'windMps=-1:40:42', 'distanceKm=100:800:701'].map(parseAxis);
  const rows = await rowsOf(await api.sweepToCsv({ source: { scenario: paper }, axes }));
  const outage = computeSweep(new Engine(), OUTAGE, planSweep(paper, axes)).endToEnd.bound;
  expect(rows).toHaveLength(outage.length);
  const differs = (row, point) =>
    row.windMps < 0 ? row.outage !== null : !(Math.abs(row.outage / outage[point] - 1) < 1e-10);
  expect(rows.filter(differs)).toEqual([]);
  expect(rows[42 * 701 + 31 * 701 + 300]).toMatchObject({ opticalSnrDb: 70, windMps: 30, distanceKm: 400 });
  expect(rows[42 * 701 + 31 * 701 + 300].outage).toBeRelativelyCloseTo(0.00105154795, 1e-6);
});

it('sweeps a scenario on soundings', async () => {
  const { api, files } = temporaryPlanner();
  const soundings = new Map(
    syntheticSoundings()
      .slice(0, 20)
      .map((one) => [soundingId(one), one]),
  );
  const air = {
    source: 'soundings',
    name: 'Days',
    soundingIds: [...soundings.keys()],
    ...defaultsOf(MEASURED_AIR),
  };
  const text = writeScenarioFile({ scenario: lasers({ stepsKm: [400], air }), soundings });
  const file = await files.stageStream([Buffer.from(text)], 'days.json');
  const axes = ['laserPowerDbm=20,25', 'distanceKm=300:499:200'].map(parseAxis);
  const rows = await rowsOf(await api.sweepToCsv({ source: { file }, axes }));
  const { outage } = await api.evaluate({
    source: { file, overrides: ['laserPowerDbm=25', 'distanceKm=499'] },
  });
  expect(rows.at(-1).outage).toBeRelativelyCloseTo(outage, 1e-10);
});
