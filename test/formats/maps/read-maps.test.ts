import * as fc from 'fast-check';
import { gzipSync, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { findMap, gridValueAt } from '../../../core/places/itu-maps.ts';
import { identifyFile } from '../../../formats/imports/identify.ts';
import { walkingSink } from '../../../formats/maps/find-grids.ts';
import { MapReader, strayCompanions } from '../../../formats/maps/read-maps.ts';
import { gridText, madeUpValue, standInGrid, standInZip, zipOf } from '../../support/itu-maps.ts';

const HEIGHTS = standInGrid('P.839');
const TEXT = gridText(HEIGHTS);
const LATITUDES = gridText(HEIGHTS.map((row, index) => row.map(() => 90 - 1.5 * index)));

function read(files: Record<string, string | Uint8Array>, chunkBytes = 65_536) {
  const reader = new MapReader();
  for (const [name, content] of Object.entries(files)) {
    const bytes = typeof content === 'string' ? strToU8(content) : content;
    const sink = reader.open(name, bytes.length);
    for (let at = 0; at < bytes.length; at += chunkBytes) sink.push(bytes.subarray(at, at + chunkBytes));
    sink.end();
  }
  return reader.maps;
}

const valuesOf = (files, chunkBytes?) => read(files, chunkBytes)[0].values.join();
const CLEAN = HEIGHTS.flat()
  .map((value) => Math.round(value * 1000) * 10_000)
  .join();
const eachNumber = (write: (value: number) => string) =>
  TEXT.replace(/[\d.]+/g, (text) => write(Number(text)));

describe('finding a grid', () => {
  test('several maps are found at any depth and in any case, and what lies beside them is not', () => {
    const annual = zipOf({
      'NWET_Annual_5.TXT': 'not read',
      'NWET_Annual_05.TXT': 'not read',
      'Maps\\nwet_annual_50.txt': gridText(standInGrid('P.453')),
      '__MACOSX/._NWET_Annual_50.TXT': 'not read',
    });
    const zip = zipOf({
      'Lat.txt': LATITUDES,
      'Readme_h0.txt': 'not read',
      'heights/H0.TXT': TEXT,
      'T_Month01.TXT': 'not read',
      'outer.ZIP': zipOf({ 'annual.zip': annual }, 0),
    });
    const found = read({ 'downloads/all.zip': zip, 'temperature.zip': standInZip('P.1510') });
    expect(found.map(({ map, edition, foundIn }) => [map.recommendation, edition, ...foundIn])).toEqual([
      ['P.839', 4, 'all.zip', 'H0.TXT'],
      ['P.1510', 1, 'temperature.zip', 'T_Annual.TXT'],
      ['P.453', 14, 'all.zip', 'outer.ZIP', 'annual.zip', 'nwet_annual_50.txt'],
    ]);
  });

  test.each(['h0.txt', 'C:\\maps\\h0 (1).txt', 'h0 - Copy.txt', 'v4_h0.csv'])('%s is read bare', (name) =>
    expect(valuesOf({ [name]: TEXT })).toBe(CLEAN),
  );

  test('gzip, a zip with no extension, and chunks of any size give the same values', () => {
    expect(valuesOf({ 'h0.txt.gz': gzipSync(strToU8(TEXT)) })).toBe(CLEAN);
    expect(valuesOf({ 'standard input': zipOf({ 'in.zip': standInZip('P.839') }) }, 3)).toBe(CLEAN);
  });

  test('latitudes are passed over beside a map, but not alone', () => {
    const [heights, latitudes] = [{ name: 'h0.txt' }, { name: 'Lat.txt' }];
    expect(strayCompanions([heights, latitudes])).toEqual([latitudes]);
    expect(strayCompanions([latitudes])).toEqual([]);
  });

  test('a dropped file is told from the other imports', () => {
    const kindOf = (name, content) =>
      identifyFile(typeof content === 'string' ? strToU8(content) : content, name);
    expect(kindOf('download.zip', zipOf({ 'inner.zip': standInZip('P.839') }))).toBe('maps');
    expect(kindOf('download.zip', zipOf({ 'MT_Month01.TXT': TEXT }).subarray(0, 100))).toBe('maps');
    expect(kindOf('R-REC-P.837-8-202509-I!!ZIP-E.zip', zipOf({ 'Readme.docx': 'x' }))).toBe('maps');
    expect(kindOf('h0.txt', TEXT)).toBe('maps');
    for (const name of ['P837 sites.csv', 'lat_lon.txt'])
      expect(kindOf(name, 'Name,Lat,Lon\nRome,41.9,12.49\n')).toBe('sites');
    expect(kindOf('sites.zip', zipOf({ 'doc.kml': '<kml/>' }))).toBe('sites');
  });
});

test.each(
  Object.entries({
    'commas and LF': TEXT.replaceAll(' ', ',').replaceAll('\r', ''),
    'commas with spaces, and one at the end': TEXT.replaceAll(' ', ', ').replaceAll('\r', ',\r'),
    'tabs and CR': TEXT.replaceAll(' ', '\t').replaceAll('\n', ''),
    'semicolons and decimal commas': TEXT.replaceAll(' ', ';').replaceAll('.', ','),
    'quoted decimal commas': eachNumber((value) => `"${String(value).replace('.', ',')}"`).replaceAll(
      ' ',
      ',',
    ),
    'padded exponents': eachNumber((value) => `   ${value.toExponential(7).toUpperCase()}`),
    'Fortran’s exponents': eachNumber((value) => value.toExponential(7).replace('e', 'D')),
    'a mark, a title and a note': `\uFEFFRain height, km\r\n\r\n${TEXT}\r\nSource: ITU\x1A`,
    'blank lines, and no last line end': TEXT.replaceAll('\r', '\r\r').trimEnd(),
    'UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
  }),
)('%s give the same values', (_, content) => expect(valuesOf({ 'h0.txt': content })).toBe(CLEAN));

describe('the check against ITU’s examples', () => {
  const changed = (change: (value: number) => number) => gridText(HEIGHTS.map((row) => row.map(change)));

  test('rounding is allowed for', () =>
    expect(read({ 'h0.txt': gridText(HEIGHTS, 2) })[0].meetsExamples).toBe(true));

  test('other values are taken only from a zip that names a later edition, and only if they are near', () => {
    const [near, far] = [1.05, 1.5].map((factor) => zipOf({ 'h0.txt': changed((value) => value * factor) }));
    expect(read({ 'R-REC-P.839-5-203001-I.zip': near, 'old.zip': standInZip('P.839') })).toMatchObject([
      { edition: 5, meetsExamples: false },
    ]);
    for (const name of ['R-REC-P.839-4-201309-I.zip', 'p839-2013.zip'])
      expect(() => read({ [name]: near })).toThrow(
        /at London, where the example of ITU-R P.839-4 is 2.093 km/,
      );
    expect(() => read({ 'R-REC-P.839-5-203001-I.zip': far })).toThrow(/flipped, shifted or another map/);
  });

  test('a map may come twice, but not with different values', () => {
    expect(read({ 'h0.txt': TEXT, 'p839.zip': standInZip('P.839') })).toHaveLength(1);
    expect(() => read({ 'h0.txt': TEXT, 'h0 (1).txt': gridText(HEIGHTS, 2) })).toThrow(/differs from h0.txt/);
  });
});

describe('files that are refused', () => {
  const zip = standInZip('P.839');
  const nested = (depth: number): Uint8Array => (depth === 0 ? zip : zipOf({ 'in.zip': nested(depth - 1) }));
  const rolled = (by: number) => gridText(HEIGHTS.map((row) => [...row.slice(by), ...row.slice(1, by + 1)]));

  test.each([
    ['upside down', 'h0.txt', gridText(HEIGHTS.toReversed()), /flipped, shifted/],
    ['mirrored', 'h0.txt', gridText(HEIGHTS.map((row) => row.toReversed())), /flipped, shifted/],
    ['starting at the date line', 'h0.txt', rolled(120), /flipped, shifted/],
    ['shifted by a column', 'h0.txt', rolled(1), /flipped, shifted/],
    [
      'transposed',
      'h0.txt',
      gridText(HEIGHTS[0].map((_, at) => HEIGHTS.map((row) => row[at]))),
      /transposed/,
    ],
    [
      'latitudes under the map’s name',
      'h0.txt',
      LATITUDES,
      /Value 1 of line 1 is "90", .* between 0 and 10 km/,
    ],
    ['latitudes', 'p.zip', zipOf({ 'Lat.txt': LATITUDES }), /"Lat.txt" lies beside a map/],
    ['another map’s grid', 'R001.TXT', TEXT, /241 values, but P.837’s map has 1,441 rows of 2,881/],
    [
      'a gap',
      'h0.txt',
      TEXT.replace(/\n[\d.]+/, '\nNaN'),
      /Value 1 of line 2 is "NaN", which is not a number/,
    ],
    ['a gap at the start', 'h0.txt', TEXT.replace(/[\d.]+/, 'n/a'), /Value 1 of line 1 is "n\/a"/],
    ['cut within a row', 'h0.txt', TEXT.slice(0, 5000), /cut short or damaged/],
    ['cut after a row', 'h0.txt', gridText(HEIGHTS.slice(0, 100)), /cut short after 100 rows/],
    ['cut within the last number', 'h0.txt', TEXT.trimEnd().slice(0, -2), /within its last number/],
    ['too long', 'p.zip', zipOf({ 'h0.txt': TEXT + TEXT }), /^"h0.txt" in the archive: It has too many rows/],
    ['endless blank lines', 'h0.txt', '\n'.repeat(1e6), /not a grid of numbers/],
    ['an endless line', 'h0.txt', '0 '.repeat(1e6), /over 500,000 characters/],
    ['a cut zip', 'p.zip', zip.subarray(0, -30), /damaged, cut short/],
    ['a cut inner zip', 'p.zip', zipOf({ 'in.zip': zip.subarray(0, 900) }), /damaged, cut short/],
    ['a web page', 'p.zip', '<html>Not found</html>', /not a zip/],
    ['another zip', 'p.zip', zipOf({ 'L_50.TXT': TEXT }), /holds none of ITU’s maps. .*R001.TXT \(P.837\)/],
    ['the Recommendation’s text', 'R-REC-P.839.pdf', '%PDF-1.5', /is none of ITU’s maps/],
    ['nothing', 'p.zip', '', /empty/],
    ['zips without end', 'p.zip', nested(10), /nest over 10 deep/],
  ])('%s', (_, name, content, cause) => expect(() => read({ [name]: content })).toThrow(cause));

  test('an oversized file, unread', () =>
    expect(() => new MapReader().open('p.zip', 1.1e9)).toThrow(/larger than the limit of 1,000 MB/));

  test('a packing bomb, by what all its zips together unpack to', () => {
    const megabyte = zipOf({ 'zeros.bin': new Uint8Array(1e6) }, 0);
    const bomb = zipOf({ 'a.zip': megabyte, 'b.zip': zipOf({ 'c.zip': megabyte, 'd.zip': megabyte }) });
    const walk = (mostBytes: number) => walkingSink('bomb.zip', mostBytes, () => undefined).push(bomb);
    expect(() => walk(3e6)).toThrow(/unpacks to over 3 MB/);
    expect(() => walk(4e6)).not.toThrow();
  });

  test('a changed byte in a zip never changes a value', async () => {
    const change = fc.tuple(fc.nat(zip.length - 1), fc.integer({ min: 1, max: 255 }));
    const property = fc.property(change, ([at, flip]) => {
      let values: string;
      try {
        values = valuesOf({ 'p.zip': zip.with(at, zip[at] ^ flip) });
      } catch (error) {
        return error instanceof InputError;
      }
      return values === CLEAN;
    });
    await fc.assert(property, { numRuns: 40 });
  });
});

test.each(['P.839', 'P.1510'] as const)(
  '%s is interpolated to the poles and across the seam',
  async (name) => {
    const [{ map, values }] = read({ [findMap(name).fileName]: gridText(standInGrid(name), 7) });
    const isRight = (latitudeDeg: number, longitudeDeg: number) =>
      Math.abs(
        gridValueAt(map, values, { latitudeDeg, longitudeDeg }) -
          madeUpValue(name, latitudeDeg, longitudeDeg),
      ) < 1e-7;
    const edges = [-180, -179.9, -1e-15, 0, 179.9, 180, 180.1, 359.9, 360];
    for (const latitude of [-90, -89.9, 0, 89.9, 90])
      expect(edges.filter((east) => !isRight(latitude, east))).toEqual([]);
    // The made-up values are straight between nodes, and no example lies in the south.
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    await fc.assert(fc.property(between(-90, 0), between(-180, 360), isRight));
  },
);

test('a map is known by any of its names', () => {
  for (const name of [
    'p837',
    'P.837-7',
    '837',
    'ITU-R P.837-8',
    'R-REC-P.837',
    'rain',
    'Rain rate',
    'R001.TXT',
    'r001',
  ])
    expect(findMap(name).recommendation).toBe('P.837');
  expect(
    ['rain-height', 'h0', 'temperature', 'N_wet', 'humidity'].map((name) => findMap(name).recommendation),
  ).toEqual(['P.839', 'P.839', 'P.1510', 'P.453', 'P.453']);
  for (const name of ['P.840', '', '8370'])
    expect(() => findMap(name)).toThrow(/Use one of P.837 \(rain rate\)/);
});
