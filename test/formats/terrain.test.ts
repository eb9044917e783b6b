import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { groundAt } from '../../core/geometry/terrain.ts';
import { identifyFile } from '../../formats/imports/identify.ts';
import { heightBudget, TERRAIN_LIMITS } from '../../formats/terrain/heights.ts';
import { readTerrainFile } from '../../formats/terrain/read-terrain.ts';
import { projectPath } from '../support/cli.ts';
import { hgtBytes } from '../support/terrain.ts';

const read = (name, bytes) => readTerrainFile(name, bytes, heightBudget());
const fixture = (name) => readFileSync(projectPath(`test/fixtures/terrain/${name}.tif`));
const slope = hgtBytes((northDeg, eastDeg) => 2400 * northDeg + 1200 * eastDeg);
const zipped = (files) => zipSync(files, { level: 0 });

describe('SRTM', () => {
  it.each([
    ['N42E001.hgt', 42, 1, slope],
    ['C:\\tiles\\N10E010\\s34w071.HGT', -34, -71, slope],
    [
      'S17E179.SRTMGL3.hgt.zip',
      -17,
      179,
      zipped({ 'S17E179.hgt': slope, '__MACOSX/._S17E179.hgt': slope.slice(0, 9) }),
    ],
    ['NASADEM_HGT_n00w180.zip', 0, -180, zipped({ 'n00w180.num': slope.slice(0, 9), 'n00w180.hgt': slope })],
    ['N51W001 (1).hgt.gz', 51, -1, gzipSync(slope, { level: 1 })],
  ])('places %s by its name', async (name, southDeg, westDeg, bytes) => {
    const terrain = await read(name, bytes);
    expect(identifyFile(bytes, name)).toBe('terrain');
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    await fc.assert(
      fc.property(share, share, fc.constantFrom(-360, 0, 360), (northDeg, eastDeg, turnDeg) => {
        const { heightM } = groundAt(terrain, southDeg + northDeg, westDeg + eastDeg + turnDeg);
        expect(heightM).toBeCloseTo(2400 * northDeg + 1200 * eastDeg, 4);
      }),
    );
    expect(groundAt(terrain, southDeg - 0.001, westDeg + 0.5)).toBe('outside');
  });

  it('reads the finer size, and a void as no height', async () => {
    const bytes = new Uint8Array(2 * 3601 ** 2);
    new DataView(bytes.buffer).setInt16(2 * (3601 + 2), -32768);
    const terrain = await read('N00E000.hgt', bytes);
    expect(groundAt(terrain, 1 - 1.5 / 3600, 2.5 / 3600)).toBe('void');
    expect(groundAt(terrain, 1 - 1.5 / 3600, 3.5 / 3600).heightM).toBe(0);
  });
});

describe('GeoTIFF', () => {
  it.each([
    ['area-lzw', -33.4, -70.3],
    ['point-tiled', -33.4, -70.3],
    ['scaled-big-endian', -33.4, -70.3],
    ['feet-bigtiff', -33.4, -70.3],
    ['date-line', -16.8, 180],
    ['utm-south', -33.4, -70.3],
    ['utm-etrs89', 46.5, 8.2],
  ])('gives the plane that GDAL wrote into %s', async (name, latitudeDeg, longitudeDeg) => {
    const terrain = await read(`${name}.tif`, fixture(name));
    for (const [northDeg, eastDeg] of [
      [0, 0],
      [-0.0063, 0.0071],
      [0.0042, -0.0055],
    ]) {
      const { heightM } = groundAt(
        terrain,
        latitudeDeg + northDeg,
        ((longitudeDeg + eastDeg + 180) % 360) - 180,
      );
      expect(heightM).toBeCloseTo(1000 + 10000 * northDeg + 5000 * eastDeg, 1);
    }
    expect(groundAt(terrain, latitudeDeg, longitudeDeg + 0.03)).toBe('outside');
  });

  it.each(['area-lzw', 'scaled-big-endian'])('takes the nodata of %s for a void', async (name) => {
    expect(groundAt(await read('a.tif', fixture(name)), -33.3895, -70.3095)).toBe('void');
  });

  it('leaves out the quality layers in a zip', async () => {
    const zip = zipped({
      'ASTGTMV003_S34W071_dem.tif': fixture('area-lzw'),
      'ASTGTMV003_S34W071_num.tif': fixture('picture'),
    });
    expect(identifyFile(zip, 'download.zip')).toBe('terrain');
    expect((await read('download.zip', zip)).map(({ name }) => name)).toEqual(['ASTGTMV003_S34W071_dem.tif']);
  });
});

it.each([
  ['tile.hgt', slope, /no south-west corner.*N42E001\.hgt/],
  ['N42E001.hgt', slope.slice(0, 1e6), /1,000,000 bytes.*cut short/],
  ['N42E001.hgt', slope.toReversed(), /not heights in metres/],
  ['N42E001.hgt.zip', zipped({ 'N42E001.hgt': slope }).slice(0, 1e6), /damaged, cut short/],
  ['N42E001.hgt.zip', new TextEncoder().encode('<!DOCTYPE html>'), /web page.*sign in/],
  ['notes.zip', zipped({ 'notes.txt': slope.slice(0, 9) }), /holds no \.hgt or \.tif/],
  ['sites.csv', new TextEncoder().encode('lat,lon'), /not a terrain tile/],
  ['a.tif', fixture('picture'), /picture.*no heights/],
  ['a.tif', fixture('swiss-grid'), /EPSG:2056.*gdalwarp/],
  ['a.tif', fixture('old-datum'), /EPSG:4230/],
  ['a.tif', fixture('utm-south').subarray(0, 2000), /damaged, cut short/],
  ['a.tif', fixture('utm-south').subarray(0, 20), /damaged, cut short/],
])('refuses a wrong %s with the cause', async (name, bytes, cause) => {
  await expect(read(name, bytes)).rejects.toThrow(cause);
});

it('refuses the tile that takes the heights over their limit', async () => {
  const reserve = heightBudget();
  reserve(TERRAIN_LIMITS.heights - 1201 ** 2);
  await readTerrainFile('N42E001.hgt', slope, reserve);
  await expect(readTerrainFile('a.tif', fixture('area-lzw'), reserve)).rejects.toThrow(
    /limit of 120,000,000 heights/,
  );
});
