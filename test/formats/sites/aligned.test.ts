import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSites } from './read-sites.ts';

const rowsOf = (text) => readSites(text).sites.map((site) => Object.values(site).slice(0, 4));
const ROWS = [
  ['Heath Downs', 50.5, -5.25, 104],
  ['Mast 12', -7.75, 111.5, null],
];

describe('aligned text', () => {
  it.each([
    `Survey of the sites, by lat and long
Site name      Lat (deg)   Lon (deg)   Height (m)   Owner
-----------    ---------   ---------   ----------   -----
Heath Downs         50.5       -5.25          104
Mast 12            -7.75       111.5                Port of Hull

2 rows selected.`,
    `Name          Alt    Latitude      Longitude
                m    dms           dms
Heath Downs   104    50 30 00 N      5 15 00 W
Mast 12               7 45 00 S    111 30 00 E`,
    `Name          Latitude        Longitude        Alt
Heath Downs   50  30   0 N      5  15   0 W    104
Mast 12        7  45   0 S    111  30   0 E`,
    `       name   lat    lon alt
Heath Downs 50.50  -5.25 104
    Mast 12 -7.75 111.50    `,
    `          name    lat     lon    alt
0  Heath Downs  50.50   -5.25  104.0
1      Mast 12  -7.75  111.50    NaN`,
    `Name         Alt       Lat      Lon
Heath Downs       104  50,50    -5,25
Mast 12                -7,75    111,50`,
    `# Name        Lat     Lon     Alt
Heath Downs   50.5    -5.25   104
# sold in 2019
Mast 12       -7.75   111.5   -`,
    `+-------------+-------+-------+-----+
| name        | lat   | lon   | alt |
+-------------+-------+-------+-----+
| Heath Downs | 50.5  | -5.25 | 104 |
| Mast 12     | -7.75 | 111.5 |     |
+-------------+-------+-------+-----+`,
    '| name | lat | lon | alt |\n|:---|---:|---:|---:|\n| Heath Downs | 50.5 | -5.25 | 104 |\n| Mast 12 | -7.75 | 111.5 | |',
    '┌───┬───┐\n│ name │ lat │ lon │ alt │\n├───┼───┤\n│ Heath Downs │ 50.5 │ -5.25 │ 104 │\n│ Mast 12 │ -7.75 │ 111.5 │ │\n└───┴───┘',
    'Name\t\tLat\tLon\tAlt\nHeath Downs\t50.5\t-5.25\t104\nMast 12\t\t-7.75\t111.5\t-',
    'name lat lon height (m)\nHeath Downs 50.5 N 5.25 W 104\n"Mast 12" -7.75 111.5 n/a',
    'Heath Downs   50.50    -5.25   104\nMast 12       -7.75   111.50',
  ])('is read from\n%s', (text) => {
    expect(rowsOf(text)).toEqual(ROWS);
  });

  it.each([
    'Name     Latitude   Longitude   Alt\nHeath Downs East 50.5 -5.25     104\nTor      1.5        2.5         3',
    'lat lon alt name region\n---\n  50.5  -5.25    104 Heath Downs East   South West\n   1.5    2.5      3 Tor                North',
  ])('is read where a name or the header is out of line:\n%s', (text) => {
    expect(rowsOf(text)).toEqual([
      ['Heath Downs East', 50.5, -5.25, 104],
      ['Tor', 1.5, 2.5, 3],
    ]);
  });

  it('refuses a row whose cells cannot be told apart', () => {
    expect(() => readSites('name lat lon alt\nA 1.5 2.5 3\nMast 12 50.5 -5.25 104')).toThrow(
      /^row 3: It has 5 cells/,
    );
  });

  it('gives back any table, however its columns are aligned', async () => {
    const word = fc.constantFrom('Long', 'Point', 'St.', 'Hill', '7', 'N', 'Überlingen', 'de', 'Total');
    const name = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => `Old ${words.join(' ')}`);
    const degrees = (most) =>
      fc.integer({ min: -most * 1000, max: most * 1000 }).map((value) => value / 1000);
    const site = fc.tuple(name, degrees(90), degrees(180), fc.option(fc.nat(4000)));
    const style = fc.record({
      gap: fc.integer({ min: 2, max: 6 }),
      isRight: fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
      order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    });
    await fc.assert(
      fc.property(fc.array(site, { minLength: 1, maxLength: 5 }), style, (sites, { gap, isRight, order }) => {
        const table = [['Site name', 'Lat', 'Longitude (deg)', 'Alt'], ...sites].map((row) =>
          row.map((cell) => String(cell ?? '')),
        );
        const pad = (row, at) =>
          row[at][isRight[at] ? 'padStart' : 'padEnd'](Math.max(...table.map((each) => each[at].length)));
        expect(
          rowsOf(table.map((row) => order.map((at) => pad(row, at)).join(' '.repeat(gap))).join('\n')),
        ).toEqual(sites);
      }),
      { numRuns: 200 },
    );
  });
});
