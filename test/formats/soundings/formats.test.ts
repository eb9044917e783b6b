import { describe, expect, it } from 'vitest';
import { spreadsheetTime } from '../../../formats/soundings/times.ts';
import { entriesOf, entryOf } from '../../support/read-soundings.ts';
import {
  syntheticSoundings,
  toIgraText,
  toSpcText,
  toWyomingCsv,
  toWyomingList,
} from '../../support/synthetic-soundings.ts';

const soundings = syntheticSoundings({ count: 3 });
const [first] = soundings;
const editLine = (text, lineNumber, edit) =>
  text
    .split('\n')
    .map((line, index) => (index + 1 === lineNumber ? edit(line) : line))
    .join('\n');

const HALF_KNOT_MPS = 0.258;
const WRITERS = [
  ['IGRA', 'igra2', toIgraText, 'ZZM00099999', 0],
  ['SPC', 'spc', toSpcText, 'ZZM00099999', 0],
  ['Wyoming CSV', 'wyoming-csv', toWyomingCsv, null, 0],
  ['current Wyoming text', 'wyoming-text', (s) => toWyomingList(s), '99999', 0],
  ['current Wyoming HTML', 'wyoming-html', (s) => toWyomingList(s, { html: true }), '99999', 0],
  ['older Wyoming text', 'wyoming-text', (s) => toWyomingList(s, { speed: 'SKNT' }), '99999', HALF_KNOT_MPS],
  [
    'older Wyoming HTML',
    'wyoming-html',
    (s) => toWyomingList(s, { speed: 'SKNT', html: true }),
    '99999',
    HALF_KNOT_MPS,
  ],
];

describe.each(WRITERS)('%s', (_, format, write, station, speedToleranceMps) => {
  const text = soundings.map(write).join('');

  it('gives back each sounding that was written', async () => {
    const entries = await entriesOf(text);
    expect(entries).toHaveLength(3);
    entries.forEach((entry, index) => {
      const { wind, ...written } = soundings[index];
      expect(entry).toMatchObject({ format, index, warnings: [], sounding: { ...written, station } });
      expect(entry.sounding.wind.directionsDeg).toEqual(wind.directionsDeg);
      const errors = wind.speedsMps.map((speed, level) =>
        Math.abs(speed - entry.sounding.wind.speedsMps[level]),
      );
      expect(Math.max(...errors)).toBeLessThanOrEqual(speedToleranceMps);
    });
  });

  it.each([
    ['CRLF', (t) => t.replaceAll('\n', '\r\n')],
    ['CR', (t) => t.replaceAll('\n', '\r')],
    ['a byte-order mark', (t) => `\uFEFF${t}`],
    ['UTF-16LE', (t) => Buffer.from(`\uFEFF${t}`, 'utf16le')],
    ['unmarked UTF-16BE', (t) => Buffer.from(t, 'utf16le').swap16()],
    ['stripped spaces', (t) => t.replace(/^ +| +$/gm, '')],
    ['no-break spaces', (t) => t.replaceAll(' ', '\u00A0')],
    ['blank lines and no final newline', (t) => `\n${t.replaceAll('\n', '\n\n').trimEnd()}`],
  ])('reads the same with %s', async (_, save) => {
    const read = async (content) => (await entriesOf(content)).map(({ line, ...entry }) => entry);
    expect(await read(save(text))).toEqual(await read(text));
  });

  it('skips a sounding with a garbled row, names the line and reads the others', async () => {
    const entries = await entriesOf(
      editLine(text, 20, (line) => line.replace(/\d/g, (d, at) => (at > 9 ? 'x' : d))),
    );
    expect(entries.map((entry) => entry.kind)).toEqual(['skipped', 'sounding', 'sounding']);
    expect(entries[0].reason).toMatch(/^Line 20, /);
  });
});

describe('IGRA', () => {
  const text = toIgraText(first);

  it('places rows that lack a height or a pressure, and reads missing codes as missing', async () => {
    const { sounding, fullLevels } = await entryOf(
      [
        '#ZZM00099999 2020 02 29 99 2315    6 ncdc-gts          -988888 -9988888',
        '21 -9999 101800B-9999   154B-9999    12    20    31',
        '10 -9999  90000  1000B  100B-9999 -9999 -8888 -8888',
        '20 -9999  60000 -9999  -120B-9999 -9999   270   100',
        '10 -9999  40000  7400B -300B-9999 -9999 -9999 -9999',
        '20 -9999  30000 -9999  -450B-9999 -9999   270   300',
        '30   100  -9999   677 -9999 -9999 -9999   192   170',
      ].join('\n'),
    );
    expect(fullLevels).toBe(2);
    // 600 hPa is the geometric mean of 900 and 400, so it lies halfway up.
    expect(sounding).toEqual({
      station: 'ZZM00099999',
      time: '2020-02-29T23:15:00Z',
      position: null,
      air: {
        geopotentialHeightsM: [1000, 4200, 7400],
        pressuresHpa: [900, 600, 400],
        temperaturesC: [10, -12, -30],
      },
      wind: { geopotentialHeightsM: [677, 4200], directionsDeg: [192, 270], speedsMps: [17, 10] },
    });
  });

  it('keeps the whole rows of a cut file, and warns', async () => {
    const { sounding, warnings } = await entryOf(text.slice(0, 72 + 53 * 40 + 50));
    expect(sounding.wind.speedsMps).toEqual(first.wind.speedsMps.slice(0, 40));
    expect(warnings).toEqual([
      expect.stringMatching(/last row was left out. Line 42/),
      expect.stringMatching(/cut short/),
    ]);
  });

  it('says so when the hour is unknown', async () => {
    expect((await entryOf(text.replace(' 00 9999', ' 99 9999'))).warnings).toEqual([
      expect.stringMatching(/no hour/),
    ]);
  });

  it.each([
    ['a lost header', text + text.replace(/.*\n/, ''), /announces \d+ levels/],
    ['an impossible date', text.replace('2023 01 01', '2023 02 30'), /lacks a valid/],
    ['winds alone', text.replace(/B.{5}B/g, ' -9999 '), /fewer than two usable levels/],
  ])('skips a sounding with %s', async (_, content, reason) => {
    expect((await entryOf(content)).reason).toMatch(reason);
  });

  it('refuses a file of derived parameters', async () => {
    await expect(entriesOf(`#ZZM00099999 2023 01 01 00 2315  120${' 99999'.repeat(20)}\n`)).rejects.toThrow(
      /derived/,
    );
  });
});

describe('Wyoming list', () => {
  const text = toWyomingList(first);

  it('finds columns by name, on a page with menus and other dates', async () => {
    const { sounding } = await entryOf(
      [
        '<!DOCTYPE html><html><style>pre { margin: 0 }</style><a href="x">12 UTC 27 Oct 2026</a>',
        '<h1>Observations for Station 93112 at 00 UTC 28 Oct 2026</h1><h3>SOMEWHERE</h3>',
        '<br><i>Latitude: -37.106 Longitude: 175.694</i><pre>   PRES   HGHT   TEMP   DWPT   FRPT   RELH   DRCT   SPED',
        ' 1000.0     90',
        '  841.6   1468    3.1    2.3    2.3     95    280    9.1',
        '  841.6   1468    3.0    2.3    2.3     95    281    9.2',
        '  830.0   1580    2.4*******',
        '  820.0   1678    1.9                         279    9.5</pre><table><tr><td>',
        '1 2 3 4</td></tr></table></html>',
      ].join('\n'),
    );
    expect(sounding).toEqual({
      station: '93112',
      time: '2026-10-28T00:00:00Z',
      position: { latitudeDeg: -37.106, longitudeDeg: 175.694 },
      air: {
        geopotentialHeightsM: [1468, 1580, 1678],
        pressuresHpa: [841.6, 830, 820],
        temperaturesC: [3.1, 2.4, 1.9],
      },
      wind: { geopotentialHeightsM: [1468, 1678], directionsDeg: [280, 279], speedsMps: [9.1, 9.5] },
    });
  });

  it('falls back on the footer, and takes its unknown values as unknown', async () => {
    const page = toWyomingList(first, { speed: 'SKNT' })
      .replace(/.*\n/, '')
      .replace('number: 99999', 'number: 3808')
      .replace('48.25', '******');
    expect((await entryOf(page)).sounding).toMatchObject({
      station: '03808',
      time: first.time,
      position: null,
    });
  });

  it('lists a date that the server could not give', async () => {
    const entries = await entriesOf(`${text}Can't get 99999 ZZZZ Nowhere Observations at 12Z 01 Jan 2023.\n`);
    expect(entries[1]).toMatchObject({ kind: 'skipped', station: '99999', time: '2023-01-01T12:00:00Z' });
  });

  it.each([
    ['collapsed spaces', text.replace(/ +/g, ' '), /7 characters wide/],
    ['knots under SPED', text.replace(' m/s', 'knot'), /contradicts/],
    ['an unknown wind column', text.replace('SPED', 'SMPH'), /SKNT or SPED/],
    [
      'text among the rows',
      editLine(text, 30, (line) => `Page 2\n${line}`),
      /interrupts the table above line 31/,
    ],
  ])('skips a table with %s', async (_, content, reason) => {
    expect((await entryOf(content)).reason).toMatch(reason);
  });
});

describe('Wyoming CSV', () => {
  const text = toWyomingCsv(first);
  const [header, ...rows] = text.trimEnd().split('\n');
  const european = text.replaceAll(',', ';').replaceAll('.', ',');

  it.each([
    ['semicolons and decimal commas', european.replaceAll('2023-01-01 00:00:00', '01.01.2023 00:00')],
    ['thousands separators', european.replace(/;\s?(\d\d?)(\d{3});/g, ';$1.$2;')],
    ['quoted decimal commas', european.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ',')],
    ['tabs', text.replaceAll(',', '\t')],
    ['a separator line, a title and empty rows', `sep=,\nMy sounding,,\n${text},,,,\n`],
    ['rows from the top down', [header, ...rows.toReversed()].join('\n')],
    ['columns in another order', text.replace(/.+/g, (line) => line.split(',').reverse().join())],
  ])('reads the same with %s', async (_, content) => {
    expect((await entryOf(content)).sounding).toEqual({ ...first, station: null });
  });

  it('warns of a position that it cannot read', async () => {
    expect(await entryOf(text.replaceAll('-11.5500', '(11.55)'))).toMatchObject({
      sounding: { position: null },
      warnings: [expect.stringContaining('longitude "(11.55)"')],
    });
  });

  it('takes -99.99 as an unknown position', async () => {
    expect(
      (await entryOf(text.replaceAll('-11.5500,48.2500', '-99.9900,-99.9900'))).sounding.position,
    ).toBeNull();
  });

  it.each([
    ['an ambiguous date', text.replaceAll('2023-01-01', '12/9/2010'), /"12\/9\/2010 00:00:00" is unclear/],
    ['bare decimal commas', text.replaceAll('.', ','), /header's 9 cells/],
    ['another unit', text.replace('speed_m/s', 'speed_knot'), /no column "wind speed_m\/s"/],
    ['two ascents under one header', text + toWyomingCsv(soundings[1]).replace(/.*\n/, ''), /not one ascent/],
  ])('skips a file with %s', async (_, content, reason) => {
    expect((await entryOf(content)).reason).toMatch(reason);
  });

  it.each([
    ['2026-07-21T13:17:00.000Z', '2026-07-21T13:17:00Z'],
    ['7/21/2026 1:17 PM', '2026-07-21T13:17:00Z'],
    ['7/21/2026 12:17:10 AM', '2026-07-21T00:17:10Z'],
    ['21/07/2026 13:17', '2026-07-21T13:17:00Z'],
    ['09.12.2010 11:06', '2010-12-09T11:06:00Z'],
    ['9-Dec-2010 11:06', '2010-12-09T11:06:00Z'],
    ['Dec 9, 2010 11:06', '2010-12-09T11:06:00Z'],
    ['21/07/26 13:17', null],
    ['2026-07-21 13:17+02:00', null],
    ['2026-07-21 13:60', null],
    ['46224.47', null],
  ])('reads the time %s as %s', (cell, time) => {
    expect(spreadsheetTime(cell)).toBe(time);
  });
});

describe('SPC', () => {
  const rows = '965, 350, 27.8, nan, 150, 36, 0.1\n925, 722, 24.6, 21.2, -999, -999, 0\n';

  it('reads nan, -999, a seventh column and a year of the 1900s, and ignores what follows the end', async () => {
    const { sounding } = await entryOf(
      `%TITLE%\n TOP 990504/0000\n%RAW%\n${rows}%END%\nCAPE: 1, 2, 3, 4, 5, 6`,
    );
    expect(sounding).toEqual({
      station: 'TOP',
      time: '1999-05-04T00:00:00Z',
      position: null,
      air: { geopotentialHeightsM: [350, 722], pressuresHpa: [965, 925], temperaturesC: [27.8, 24.6] },
      wind: { geopotentialHeightsM: [350], directionsDeg: [150], speedsMps: [18.52] },
    });
  });

  it('reads a bare table with a warning, but not into a date range', async () => {
    expect(await entryOf(`%RAW%\n${rows}`)).toMatchObject({
      sounding: { station: null, time: null },
      warnings: [expect.stringMatching(/no %END%/), expect.stringMatching(/no wind profile/)],
    });
    expect((await entryOf(`%RAW%\n${rows}`, { to: '2020-01-01' })).reason).toMatch(/no date/);
  });
});

describe('impossible values', () => {
  const edited = (group, list, change) => ({
    ...first,
    [group]: { ...first[group], [list]: first[group][list].map(change) },
  });

  it.each([
    ['a temperature of 80 °C', 'air', 'temperaturesC', () => 80],
    ['a temperature with its sign lost', 'air', 'temperaturesC', (value) => -value],
    ['a height 1 km out', 'air', 'geopotentialHeightsM', (value) => value + 1010],
    ['a negative pressure', 'air', 'pressuresHpa', (value) => -value],
    ['a direction of 999', 'wind', 'directionsDeg', () => 999],
    ['a lone speed of 150 m/s', 'wind', 'speedsMps', () => 150],
  ])('leaves out %s, and says so', async (_, group, list, spoil) => {
    const spoilt = edited(group, list, (value, level) => (level === 60 ? spoil(value) : value));
    const { sounding, warnings } = await entryOf(toSpcText(spoilt));
    expect(sounding[group][list]).toEqual(first[group][list].toSpliced(60, 1));
    expect(warnings).toEqual([expect.stringMatching(/^Impossible values were left out of 1 of its/)]);
  });

  it.each([
    ['kelvins', 'temperaturesC', (value) => value + 273.15],
    ['feet', 'geopotentialHeightsM', (value) => value / 0.3048],
    ['kilopascals', 'pressuresHpa', (value) => value / 10],
  ])('skips a sounding in %s', async (_, list, convert) => {
    expect((await entryOf(toSpcText(edited('air', list, convert)))).reason).toMatch(/Check the units/);
  });

  it('keeps a polar inversion of 25 K at the ground', async () => {
    const polar = edited('air', 'temperaturesC', (value, level) => (level === 0 ? -25 : value));
    expect(await entryOf(toSpcText(polar))).toMatchObject({ sounding: { air: polar.air }, warnings: [] });
  });
});
