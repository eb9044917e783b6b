import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { replaceAt } from '../../core/scenario/sections.ts';
import { soundingCharts, soundingDayNotes } from '../../presentation/views/sounding-day.ts';
import { projectPath } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { syntheticSoundings, toIgraText, toSpcText, toWyomingList } from '../support/synthetic-soundings.ts';

const SOUNDINGS = syntheticSoundings({ count: 6 });
const igra = (soundings) => soundings.map(toIgraText).join('');
const ROUTE = readFileSync(projectPath('examples/route.json'), 'utf8');

function start() {
  const planner = temporaryPlanner();
  const stage = (name, content) => planner.files.stageStream(Readable.from([content]), name);
  return { api: planner.api, stage };
}

describe('importing soundings', () => {
  it('merges overlapping files in order of time, and can be undone', async () => {
    const { api, stage } = start();
    const files = [
      await stage('late', igra(SOUNDINGS.slice(2))),
      await stage('early', igra(SOUNDINGS.slice(0, 4))),
    ];
    expect(await api.surveySoundings({ files })).toMatchObject([
      { name: 'late', count: 4, firstDate: '2023-01-02' },
      { name: 'early', count: 4, lastDate: '2023-01-02' },
    ]);
    expect(await api.previewSoundings({ files })).toMatchObject({
      count: 6,
      notes: ['2 duplicates were merged.'],
    });
    expect(await api.listImports()).toEqual([]);

    const { importId, item } = await api.importSoundings({ files, inputs: { soundingModel: 'dewan' } });
    expect(item.document).toMatchObject({
      name: 'ZZM00099999, 2023-01-01 to 2023-01-03',
      soundingModel: 'dewan',
    });
    const listed = await api.listSoundings({ of: { air: item.document } });
    expect(listed.map(({ name }) => name.slice(8, 13))).toEqual([
      '01 00',
      '01 12',
      '02 00',
      '02 12',
      '03 00',
      '03 12',
    ]);
    expect(await api.listImports()).toMatchObject([{ id: importId, label: '2 sounding files', count: 1 }]);
    await api.undoImport({ importId });
    expect(await api.getLibraryItems({ ids: [item.id] })).toEqual([]);
    expect(await api.listImports()).toEqual([]);
  });

  it('reads again when the range changes, and warns of one ascent in two formats', async () => {
    const { api, stage } = start();
    const files = [await stage('a', igra(SOUNDINGS)), await stage('b', toWyomingList(SOUNDINGS[0]))];
    expect((await api.previewSoundings({ files })).notes.join()).toContain('1 sounding is within 90 minutes');
    expect(await api.previewSoundings({ files, range: { from: '2023-01-03' } })).toMatchObject({
      count: 2,
      notes: [],
    });
  });

  it('says when a sounding has no winds, and keeps it', async () => {
    const { api, stage } = start();
    const rows = ['1000,100,15,,', '850,1450,7,,', '700,3000,-3,,'].map(
      (row) => `2023-01-01 11:00:00,${row}`,
    );
    const header =
      'time,pressure_hPa,geopotential height_m,temperature_C,wind direction_degree,wind speed_m/s';
    const files = [await stage('calm.csv', [header, ...rows].join('\n'))];
    expect(await api.previewSoundings({ files })).toMatchObject({
      count: 1,
      name: 'Unnamed station, 2023-01-01',
      warnings: [{ message: expect.stringContaining('no wind profile') }],
    });
  });

  it('names and skips a stray file, alone or in a zip', async () => {
    const { api, stage } = start();
    const zipped = zipSync({ 'read me': strToU8('Hello'), days: strToU8(igra(SOUNDINGS.slice(3))) });
    const files = [
      await stage('notes.txt', 'Dear all'),
      await stage('early', igra(SOUNDINGS.slice(0, 3))),
      await stage('photo.jpg', Buffer.alloc(600_000, 0xd8)),
      await stage('book.xlsx', zipSync({ 'xl/workbook.xml': strToU8('<workbook/>') })),
      await stage('late.zip', zipped),
    ];
    expect((await api.surveySoundings({ files })).map(({ name }) => name)).toEqual(['early', 'late.zip']);
    const { count, strayFiles } = await api.previewSoundings({ files });
    expect(count).toBe(6);
    expect(strayFiles.map(({ path }) => path)).toEqual([
      'notes.txt',
      'photo.jpg',
      'book.xlsx',
      'read me in late.zip',
    ]);
    expect((await api.importSoundings({ files })).item.document.soundingIds).toHaveLength(6);
  });

  it('stores nothing if one file is damaged, nothing is usable, or it is cancelled', async () => {
    const { api, stage } = start();
    const good = await stage('good', igra(SOUNDINGS));
    const cut = await stage('cut.gz', gzipSync(strToU8(igra(SOUNDINGS))).slice(0, -20));
    await expect(api.importSoundings({ files: [good, cut] })).rejects.toThrow('cut.gz: The file is damaged');
    const stray = await stage('notes.txt', 'Dear all');
    await expect(api.importSoundings({ files: [stray] })).rejects.toThrow(
      'notes.txt: This is not a sounding file',
    );
    const bare = await stage('bare', igra(SOUNDINGS).split('\n')[0]);
    await expect(api.importSoundings({ files: [bare] })).rejects.toThrow(
      'No sounding can be used. bare, line 1',
    );
    await expect(
      api.importSoundings({ files: [good] }, { signal: AbortSignal.abort() }),
    ).rejects.toMatchObject({ kind: 'cancelled' });
    expect(await api.listImports()).toEqual([]);
  });
});

describe('soundings imported into a scenario', () => {
  const CLOUD = { cloudProbability: 0.1, cloudAboveTropopauseKm: 2, addedLossDbPerKm: 0.02 };

  async function startWithRoute() {
    const { api, stage } = start();
    const { id } = await api.createScenario({ source: { scenario: JSON.parse(ROUTE) } });
    const read = async () => (await api.openScenario({ id })).scenario;
    async function edit(location, value) {
      const { scenario, revision } = await api.openScenario({ id });
      const place = { id, revision, editorId: randomUUID(), sequence: 1 };
      await api.saveScenario({ ...place, scenario: replaceAt(scenario, location, value) });
    }
    const use = async (name, soundings, inputs = {}) =>
      api.importSoundings({ files: [await stage(name, igra(soundings))], name, inputs, useIn: id });
    return { api, read, edit, use };
  }

  it('keep its cloud and added loss, and are taken out again from under later edits', async () => {
    const { api, read, edit, use } = await startWithRoute();
    await use('Early', SOUNDINGS.slice(0, 2), CLOUD);
    const before = await read();
    const { importId, item } = await use('Late', SOUNDINGS.slice(2));
    expect((await read()).upperAir).toMatchObject({ ...CLOUD, soundingIds: item.document.soundingIds });

    await edit(['upperAir', 'cloudProbability'], 0.3);
    await edit(['notes'], 'Later');
    const edited = await read();
    expect((await api.undoImport({ importId })).scenario).toMatchObject({
      airName: 'Early',
      isChanged: true,
    });
    const upperAir = { ...before.upperAir, cloudProbability: 0.3 };
    expect(await read()).toEqual({ ...before, notes: 'Later', upperAir });
    await api.redoImport({});
    expect(await read()).toEqual(edited);
  });

  it('take the mean added loss of the states that they replace, and give those back', async () => {
    const { api, read, edit, use } = await startWithRoute();
    await edit(['upperAir', 'states', 1, 'addedLossDbPerKm'], 0.04);
    const before = await read();
    const { importId } = await use('Year', SOUNDINGS);
    // That state has half of the weight.
    expect((await read()).upperAir.addedLossDbPerKm).toBe(0.02);
    await edit(['upperAir', 'cloudProbability'], 0.3);
    await api.undoImport({ importId });
    expect(await read()).toEqual(before);
  });

  it('leave alone the air that has replaced them, and say so', async () => {
    const { api, read, use } = await startWithRoute();
    const { importId } = await use('Early', SOUNDINGS.slice(0, 2));
    await use('Late', SOUNDINGS.slice(2));
    expect((await api.undoImport({ importId })).scenario).toMatchObject({
      airName: 'Late',
      isChanged: false,
    });
    expect((await read()).upperAir.soundingIds).toHaveLength(4);
  });
});

describe('inspecting a day', () => {
  it('agrees with the scenario worked out on that sounding alone', async () => {
    const { api, stage } = start();
    const file = await stage('route.json', ROUTE);
    const on = async (soundings) => ({ file, soundings: { files: [await stage('s', igra(soundings))] } });
    const alone = await api.evaluate({ source: await on([SOUNDINGS[3]]) });
    const lasers = alone.hops.filter(({ kind }) => kind === 'optical');

    const of = { source: await on(SOUNDINGS) };
    const listed = (await api.listSoundings({ of }))[3];
    const day = await api.inspectSounding({ of, id: listed.id });
    expect(listed.figure.outage).toBeRelativelyCloseTo(alone.soundings.outage, 1e-12);
    expect(day.figure).toEqual(listed.figure);
    expect(day.beams).toMatchObject(lasers.map(({ name, marginDb }) => ({ name, marginDb })));
    for (const { bands, references } of soundingCharts(day)) {
      expect(bands).toMatchObject([{ from: day.beams[0].lowestKm }]);
      const label = `Tropopause, ${listed.tropopauseKm.toFixed(2)} km`;
      expect(references).toEqual([{ axis: 'x', label, value: listed.tropopauseKm }]);
    }
  });

  it('shows the preset from where a short sounding ends to above the beam', async () => {
    const { api, stage } = start();
    // 59 levels, 250 m apart from 100 m, end at 14,600 m. The last 300 m layer is centred on 14,400 m.
    const short = toWyomingList(SOUNDINGS[0])
      .split('\n')
      .slice(0, 8 + 59)
      .join('\n');
    const of = {
      source: { file: await stage('route.json', ROUTE), soundings: { files: [await stage('s', short)] } },
    };
    const day = await api.inspectSounding({ of, id: (await api.listSoundings({ of }))[0].id });
    const { heightsKm } = day.presetCn2.at(-1);
    expect(heightsKm[0]).toBeCloseTo(14.433, 3);
    expect(heightsKm.at(-1)).toBeGreaterThan(day.beams[0].highestKm);
    expect(soundingDayNotes(day)[0]).toContain('and 14.4 km, and from the preset beyond');
  });
});

describe('importing sites', () => {
  const LIST = 'name\tlat\tlon\theight\tkind\nQuay\t10\t20\t\tground\nRelay\t11\t21\t20500\tplatform';

  it('never makes up a platform’s altitude, and links the chosen parts to the library', async () => {
    const { api } = start();
    const { sites } = await api.previewSites({ list: LIST });
    const unplaced = sites.map((site) => ({ ...site, heightM: null }));
    await expect(api.importSites({ label: 'list', sites: unplaced })).rejects.toThrow(
      /^"Relay": It has no height.$/,
    );
    expect(await api.listImports()).toEqual([]);

    const request = {
      label: 'list',
      sites,
      missing: { groundHeightM: 35 },
      equipment: { climate: 'Desert (illustrative)' },
    };
    expect(await api.importSites(request)).toMatchObject({ renamed: 0 });
    const desert = await api.findLibraryItem({ kind: 'climate', name: 'Desert (illustrative)' });
    expect((await api.findLibraryItem({ kind: 'station', name: 'Quay' })).document).toMatchObject({
      position: { latitudeDeg: 10, longitudeDeg: 20, heightM: 35 },
      climate: { rainRateMmH: 8, origin: { id: desert.id } },
      radio: { origin: { revision: 1 } },
    });
    expect(
      (await api.findLibraryItem({ kind: 'platform', name: 'Relay' })).document.position.altitudeKm,
    ).toBe(20.5);
    expect(await api.importSites(request)).toMatchObject({ renamed: 2 });
  });

  it('undoes an import once, and brings back just what that deleted', async () => {
    const { api } = start();
    const { sites } = await api.previewSites({ list: 'name,lat,lon,height\nA,1,2,3\nB,1,3,3\nC,1,4,3' });
    const { importId, first } = await api.importSites({ label: 'list', sites });
    await api.deleteLibraryItem({ id: first.id });
    expect(await api.undoImport({ importId })).toEqual({ label: 'list', count: 2 });
    await expect(api.undoImport({ importId })).rejects.toThrow('has already been undone');

    await api.importSites({ label: 'other', sites: [sites[1]] });
    expect(await api.redoImport({})).toEqual({ label: 'list', count: 2, renamed: 1 });
    const { items } = await api.listLibrary({ kind: 'station' });
    const names = items.map(({ name }) => name).filter((name) => !name.includes('example'));
    expect(names).toEqual(['B', 'B (2)', 'C']);
    await expect(api.redoImport({ importId })).rejects.toThrow('has not been undone');
  });

  it('refuses heights that a list may hold but the models do not cover', async () => {
    const { api } = start();
    const { sites } = await api.previewSites({
      list: 'name,lat,lon,height\nPeak,1,2,8000\nHigh,1,2,45000\nFine,1,2,3',
    });
    await expect(api.importSites({ label: 'list', sites })).rejects.toThrow(
      '"Peak": A ground station must be at -500 to 6000 m, not 8000 m.\n"High": A platform must be at 8 to 30 km, not 45 km.',
    );
  });
});

it('tells which import a file is for by its content, whatever its name', async () => {
  const { api, stage } = start();
  const contents = [
    ['scenario', Buffer.from(`\uFEFF${ROUTE}`, 'utf16le')],
    ['library', (await api.exportLibrary({ kind: 'climate' })).content],
    ['backup', 'SQLite format 3\0'],
    ['soundings', toSpcText(SOUNDINGS[0])],
    ['soundings', toWyomingList(SOUNDINGS[0], { html: true })],
    ['soundings', gzipSync(strToU8(igra(SOUNDINGS)))],
    ['soundings', zipSync({ a: strToU8(igra(SOUNDINGS)) }).slice(0, 2000)],
    ['soundings', "<html>Can't get 10393 Observations</html>"],
    ['sites', 'name,lat,lon\nA,1,2'],
    ['sites', zipSync({ 'doc.kml': strToU8('<kml/>') })],
    ['sites', zipSync({ 'xl/workbook.xml': strToU8('<workbook/>') })],
    ['sites', ''],
  ];
  const files = await Promise.all(contents.map(([, content]) => stage('file.txt', content)));
  expect((await api.identifyFiles({ files })).map(({ kind }) => kind)).toEqual(
    contents.map(([kind]) => kind),
  );
});
