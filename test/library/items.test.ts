import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { tableValues } from '../../presentation/views/table-view.ts';
import { figuresOf } from '../../presentation/library/tables.ts';
import { readLibraryFile, writeLibraryFile } from '../../formats/library-file.ts';
import { formsOf, KINDS } from '../../core/library/item.ts';
import { parseItem } from '../../core/library/parse.ts';
import { LIBRARY_PRESETS, newItem, looksLikePosition, platformAt } from '../../core/library/presets.ts';
import { projectPath } from '../support/cli.ts';
import { bytesOf, preset, revised } from './support.ts';

function problemsOf({ kind, document }) {
  try {
    parseItem(kind, document);
    return [];
  } catch (error) {
    return error.problems;
  }
}

describe('items', () => {
  it('accepts every preset, and a new item of each kind, unchanged', () => {
    for (const item of [
      ...LIBRARY_PRESETS,
      ...KINDS.filter((kind) => kind !== 'modem').map((kind) => newItem(kind, 'New')),
    ]) {
      expect(parseItem(item.kind, item.document)).toEqual(item);
    }
  });

  const channel = preset('pair', 'English');
  it.each([
    [preset('optical', '1 W'), ['divergenceUrad'], 20, 'divergenceUrad', /diffraction limit/],
    [preset('platform', 'Over'), ['position', 'climbKm'], 9, 'position.climbKm', /reaches 31 km/],
    [preset('station', 'Paris'), ['position', 'latitudeDeg'], 120, 'position.latitudeDeg', /swapped/],
    [preset('upper-air', 'CLEAR'), ['states', 0, 'weight'], 0, 'night.weight', /Every weight is 0/],
    [
      channel,
      ['platforms', 1, 'optical', 'divergenceUrad'],
      20,
      'platforms[1].optical.divergenceUrad',
      /limit/,
    ],
    [
      channel,
      ['platforms', 1],
      channel.document.platforms[0],
      'platforms[1].position.longitudeDeg',
      /same place/,
    ],
  ])('puts what is impossible at a field of the editor (%#)', (saved, location, value, path, message) => {
    const item = revised(saved, location, value);
    expect(problemsOf(item)).toEqual([{ path, message: expect.stringMatching(message) }]);
    const fields = formsOf(item).flatMap((form) =>
      form.fields.map(({ key }) => [form.path, key].filter(Boolean).join('.')),
    );
    expect(fields).toContain(path);
  });

  it('tells a position from a name', () => {
    const positions = ['51.5, -0.13', `40°26'N 79°58'W`, 'S 33 54 E 18 25', '91, 0'];
    expect([...positions, 'Site 12', 'London', 'A1', '東京 2'].filter(looksLikePosition)).toEqual(positions);
  });
});

describe('figures', () => {
  const row = (item, label) => tableValues(figuresOf(item)[0]).find(([first]) => first === label);

  it('gives a dish’s gain, beamwidth and EIRP', () => {
    // At 31.15 GHz, λ = 9.62416 mm: 0.6 (π 1.2 / λ)² = 92064, and 70 λ / 1.2 = 0.5614°.
    const [, gainDbi, beamwidthDeg, eirpDbw] = row(preset('radio', 'Gateway'), '31–31.3');
    expect(gainDbi).toBeCloseTo(49.641, 3);
    expect(beamwidthDeg).toBeCloseTo(0.5614, 4);
    expect(eirpDbw).toBeCloseTo(3 - 1.5 + 49.641, 3);
  });

  it('gives the diffraction limit, 2λ / πw', () => {
    expect(row(preset('optical', '1 W'), 'Diffraction limit, full angle at 1/e²')[1]).toBeCloseTo(49.338, 3);
  });

  it('gives a pair’s ray', () => {
    const at = (longitudeDeg) => platformAt('HAP', { latitudeDeg: 0, longitudeDeg, sinkKm: 2 });
    const pair = { kind: 'pair', document: { name: 'Equator', platforms: [at(178), at(-178)] } };
    // The equator is a circle of 6378.137 km, and each platform is 2° from the middle.
    const half = (2 * Math.PI) / 180;
    expect(row(pair, 'Length')[1]).toBeCloseTo(2 * 6398.137 * Math.sin(half), 6);
    expect(row(pair, 'Lowest point')[1]).toBeCloseTo(6398.137 * Math.cos(half) - 6378.137, 6);
    expect(row(pair, 'Lowest point when both have sunk')[1]).toBeCloseTo(
      6396.137 * Math.cos(half) - 6378.137,
      6,
    );
  });

  it('turns weights into shares', () => {
    expect(
      row(revised(preset('upper-air', 'After'), ['states', 0, 'weight'], 0.6), 'Fresh veil')[1],
    ).toBeCloseTo(25, 9);
  });
});

describe('library files', () => {
  const text = writeLibraryFile({ items: LIBRARY_PRESETS, soundings: new Map() });

  it('reads back what it writes, also as Windows saves it', () => {
    const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    for (const bytes of [bytesOf(text), bytesOf(windows), Buffer.from(windows, 'utf16le')]) {
      expect(readLibraryFile(bytes).items).toEqual(LIBRARY_PRESETS);
    }
  });

  it('reads the manual’s example', () => {
    const [, json] = /## A library.*?```json\n(.*?)```/s.exec(
      readFileSync(projectPath('docs/reference/files.md'), 'utf8'),
    );
    expect(readLibraryFile(bytesOf(json)).items[0].document).toMatchObject({
      name: 'Highland',
      rainHeightKm: null,
    });
  });

  it.each([
    ['', /empty/],
    ['[]', /not a library file/],
    [{ format: 3, shelves: [] }, /newer version/],
    [{ format: 1, nodes: [], hops: [] }, /This is a scenario/],
    [{ format: 1, items: [] }, /items: Found 0/],
    [
      { format: 1, items: [{ kind: 'dish', document: {} }] },
      /items\[0\]\.kind: Found "dish"; give one of "station"/,
    ],
    [{ format: 1, items: [{ kind: 'pair' }] }, /items\[0\]\.document: Missing/],
    [text.replace('"radioLossDb"', '"radioLosDb"'), /items\[0\]\.document: .*did you mean "radioLossDb"/],
    [
      text.replace('"divergenceUrad": 80', '"divergenceUrad": 8'),
      /items\[7\]\.document\.divergenceUrad: 8 µrad/,
    ],
  ])('says what is wrong with a bad one (%#)', (data, message) => {
    expect(() => readLibraryFile(bytesOf(data))).toThrow(message);
  });
});
