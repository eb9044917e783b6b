import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { soundingCharts, soundingDayNotes } from '../../core/views/sounding-day.ts';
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

  it('stores nothing if one file is refused, nothing is usable, or it is cancelled', async () => {
    const { api, stage } = start();
    const good = await stage('good', igra(SOUNDINGS));
    const files = [good, await stage('notes.txt', 'Dear all')];
    await expect(api.importSoundings({ files })).rejects.toThrow('notes.txt: This is not a sounding file');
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

  it('never makes up a height, and links the chosen parts to the library', async () => {
    const { api } = start();
    const { sites } = await api.previewSites({ list: LIST });
    await expect(api.importSites({ label: 'list', sites })).rejects.toThrow('"Quay": It has no height.');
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
