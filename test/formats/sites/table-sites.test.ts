import { describe, expect, it } from 'vitest';
import { previewSites } from '../../../formats/sites/read-sites.ts';
import { readSites } from './read-sites.ts';
import { ENCODINGS } from '../encodings.ts';
import { workbook, workbookParts, zip } from '../workbook.ts';

const HEADER = ['Name', 'Latitude', 'Longitude', 'Height (m)'];
const ROWS = [
  ['Zürich, Süd', 47.125, 8.5, 1408.5],
  ['Relay', -33.9, -70.75, 20000],
];
const SITES = [
  { name: 'Zürich, Süd', latitudeDeg: 47.125, longitudeDeg: 8.5, heightM: 1408.5, kind: 'ground' },
  { name: 'Relay', latitudeDeg: -33.9, longitudeDeg: -70.75, heightM: 20000, kind: 'platform' },
];
const CAPE = { name: 'Cape', latitudeDeg: -33.5, longitudeDeg: -18.25, heightM: 304.8, kind: 'ground' };

function write(separator, locale, useGrouping) {
  const field = (value) => {
    const text = value.toLocaleString(locale, { useGrouping });
    return text.includes(separator.trim() || separator) ? `"${text}"` : text;
  };
  return [HEADER, ...ROWS].map((row) => row.map(field).join(separator));
}

const DECORATIONS = {
  nothing: (lines) => lines,
  'title rows': (lines, separator) => [
    `Site coordinates${separator}${separator}`,
    'Lat, long and height; by survey',
    '',
    ...lines,
  ],
  'empty rows': (lines, separator) => lines.flatMap((line) => [separator.repeat(3), line, '']),
  comments: (lines) => lines.flatMap((line) => ['# checked, twice; really', line]),
  'a sep= line': (lines, separator) => [`sep=${separator[0]}`, ...lines],
  'trailing separators': (lines, separator) => lines.map((line) => line + separator + separator),
  'an empty first column': (lines, separator) => lines.map((line) => separator + line),
  'a repeated header and a footer': ([header, first, second]) => [header, first, header, second, 'Total: 2'],
};

describe('a site list saved in different ways', () => {
  it.each(Object.entries(ENCODINGS))('reads the same in %s with any line ending', (_, encode) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      expect(readSites(encode(write(';', 'de', false).join(ending))).sites).toEqual(SITES);
    }
  });

  describe.each([',', ', ', ';', '\t', '|'])('separated by %j', (separator) => {
    it.each(Object.entries(DECORATIONS))('reads the same with %s, in any locale', (_, decorate) => {
      for (const locale of ['en', 'de', 'fr', 'de-CH', 'sv']) {
        for (const grouped of [false, true]) {
          expect(readSites(decorate(write(separator, locale, grouped), separator).join('\n')).sites).toEqual(
            SITES,
          );
        }
      }
    });
  });

  it('reads the same from a workbook behind a cover sheet, and from a zipped CSV', async () => {
    const book = await workbook({ Cover: [['Site coordinates']], Sites: [['Survey'], [], HEADER, ...ROWS] });
    expect(previewSites(book)).toMatchObject({
      sheet: 'Sites',
      sheets: ['Cover', 'Sites'],
      headerRow: 3,
      sites: SITES,
      problems: [],
    });
    expect(readSites(zip({ 'sites.csv': write(',', 'en', false).join('\n') })).sites).toEqual(SITES);
  });
});

describe('columns', () => {
  it.each([
    'ID,Alt_ft,LNG,Site Name,LAT\n7,1000,-18.25,Cape,-33.5',
    'Standort;Geogr. Breite;Länge;Höhe ü. NN [m]\nCape;-33,5;-18,25;304,8',
    '"Name;Lat;Lon;Height"\n"Cape;-33,5;-18,25;304,8"',
    '```csv\nName,Lat,Lon,Height\nCape,－３３．５,-18.25,304.8\n```',
    'No,Name,Lat,Lon,Height\n1,Cape,-33.5,-18.25,304.8\n2,,,,\n,Total,-33.5,-18.25,304.8',
    "Name,Site's latitude,Lon (W positive),Min elevation,Alt (')\nCape,-33.5,18.25,5,1000",
    '# name, lat, lon, height, type\nName,Lat,Lon,Height\nCape,-33.5,-18.25,304.8',
    'X,Y,Z,Name\n-18.25,-33.5,304.8,Cape',
    'Location,latitudeDeg,longitudeDeg,altitudeKm\nCape,-33.5,-18.25,0.3048',
    'Name,Coordinates,Elevation\nCape,"-33.5, -18.25",1000 ft',
    'Name;Lon, Lat;Elevation;Unit\nCape;-18.25 -33.5;1000;feet',
    'WKT,name,ele\nPOINT (-18.25 -33.5),Cape,304.8',
    'Name,Latitude (°S),Longitude (°W),Height\nCape,33.5,18.25,304.8',
    'Name,Latitude (S negative),Longitude (+E/-W),Height\nCape,-33.5,-18.25,304.8',
    'Name,Lat,Lon,Height\n,deg,deg,(ft)\nCape,-33.5,-18.25,1000',
    'Name,Lat Deg,Lat Min,Lat Sec,Lat Dir,Lon Deg,Lon Min,Lon Sec,Lon Dir,Height\nCape,33,30,0,S,18,15,0,W,304.8',
    'Name,Latitude,,,Longitude,,,Height\n,D,M,S,D,M,S,m\nCape,-33,30,0,-18,15,0,304.8',
    'Name,Lat,N/S,Lon,E/W,Height\nCape,33.5,S,18.25,W,304.8',
    'Name,Lat,Lon,Region,Height\nCape,-33.5,-18.25,East,304.8',
    'Name,Lat (DMS),Lon (DMS),Lat,Lon,Height (m),Height (ft)\nCape,33 30 S,18 15 W,-33.5,-18.25,304.8,1000',
    'Name,Lat,Lon,Antenna height (m),Min elevation,Elevation (deg),Ground elevation (ft)\nCape,-33.5,-18.25,30,5,10,1000',
    'name  lat    lon    height\nCape  -33.5  -18.25  304.8',
    '#,Name,Lat,Lon,Height\n1,Cape,-33.5,-18.25,304.8\n# 2 was sold',
    `Cape\t33°30'00"S\t18°15'00"W\t304.8`,
  ])('are understood in %j', (text) => {
    expect(readSites(text).sites).toEqual([CAPE]);
  });

  it('leave a missing height null, and take the kind from its column', () => {
    const { sites, notes } = readSites('name,type,lat,lon,alt\n#1 mast,Gateway,1,2,\n,HAP,3,4,n/a');
    expect(sites).toMatchObject([
      { name: '#1 mast', heightM: null, kind: 'ground' },
      { name: 'Site 3', heightM: null, kind: 'platform' },
    ]);
    expect(notes).toContain('No height is given: rows 2, 3.');
  });
});

describe('refusals', () => {
  it.each([
    ['name,lat,lon\nA,1,2\n\nB,,2', /^row 4, column "lat": The latitude is empty/],
    ['name,lat,lon\nA,1,2\nB', /^row 3, column "lat": The latitude is empty/],
    ['name,lat,lon\nA,151.2,-33.9', /^row 2, column "lat": .*swapped/],
    ['name,lat,lon,height\nA,47,25,8,5,408', /^row 2: It has 6 cells/],
    ['name,lat,lon,height,notes,owner\nA,47.1,8.1,400,,\nB,47,25,8,5,,,', /^row 3: It has 8 cells/],
    ['name,lat,lon,height,,\nA,47,25,8,5,408,,', /^row 2: It has 8 cells/],
    ['name,lat,lon,height\nA,47.5,8,1.000\nB,47,8,100', /^row 2, column "height": "1.000" is ambiguous/],
    ['name;lat;lon;height\nA;47;8;1.408', /^row 2, column "height": "1.408" is ambiguous/],
    ['name,lat,lon,height\nA,47,8,-9999', /^row 2, column "height": -9999 m is outside/],
    ['name,lat,lon,height\nA,47,8,12 yd', /"yd" is not a known unit/],
    ['name,lat,lon,height (yd)\nA,47,8,12', /^row 1, column "height \(yd\)": Heights must be/],
    ['name,lat_rad,lon_rad\nA,0.8,0.1', /must be in degrees/],
    ['name,type,lat,lon,altitude\nA,HAP,47,8,20', /Is it in km\?/],
    [
      'name,lat,lon,elevation,height\nA,47,8,400,30',
      /column "height": It gives another height than column "elevation"/,
    ],
    ['name,lat,lon (W)\nA,47,-8', /sign and a hemisphere/],
    ['name,lat,,,lon,,\nA,47,15,0,8,30,0', /^row 1, column C: .*minutes/],
    ['name,easting,northing\nA,465000,5247000', /WGS84/],
    ['name,lat,lon,datum\nA,47,8,ED50', /not on WGS84/],
    ['name,lat,lon\n#A,47,8', /may be a name or a comment/],
    ['name,lat,height\nA,47,8', /^row 1: No column holds the longitude/],
    ['A,47.2,8.5', /No header says which/],
    ['name,lat,lon', /No sites were found/],
    ['\n\n', /nothing to read/],
    ['{"type": "FeatureCollection"}', /JSON/],
  ])('%j', (text, message) => {
    expect(() => readSites(text)).toThrow(message);
  });
});

describe('the preview', () => {
  it('guesses pasted cells, and reads them once the columns are confirmed or corrected', () => {
    const pasted = '1\tCape\t-18.25\t-33.5\t1000\r\n';
    const guess = previewSites(pasted);
    expect(guess.columns.map(({ role }) => role)).toEqual([
      'ignored',
      'name',
      'latitude',
      'longitude',
      'height',
    ]);
    expect(guess.problems).toHaveLength(1);
    const roles = ['ignored', 'name', 'longitude', 'latitude', 'height'];
    expect(readSites(pasted, { roles, heightUnit: 'ft' }).sites).toEqual([CAPE]);
  });

  it('places each problem, and takes a kind and rows to leave out', () => {
    const text = 'name,lat,lon,alt\nA,1,2,8000\nB,x,400,8000';
    expect(previewSites(text).problems).toMatchObject([
      { row: 3, column: 1 },
      { row: 3, column: 2 },
    ]);
    expect(readSites(text, { skippedRows: [3], kind: 'platform' }).sites).toMatchObject([
      { name: 'A', kind: 'platform' },
    ]);
  });

  it('reads the chosen sheet, and says that there are others', async () => {
    const book = await workbook({ Ground: [HEADER, ROWS[0]], Air: [HEADER, ROWS[1]] });
    expect(readSites(book, { sheet: 'Air' })).toEqual({
      sites: [SITES[1]],
      notes: ['Only sheet "Air" was read, not "Ground".'],
    });
    expect(() => readSites(book, { sheet: 'Sea' })).toThrow(/Choose from "Ground", "Air"/);
  });
});

describe("a workbook's cells", () => {
  const withLatitude = (cell) => workbook({ Sites: [HEADER, ['A', cell, 8.5, 0]] });
  const withHeight = (cell) =>
    zip(workbookParts(`<row r="5"><c r="B5"><v>1</v></c><c><v>2</v></c>${cell}</row>`));

  it('are degrees, minutes and seconds where the spreadsheet made a time of them', async () => {
    const book = await withLatitude({ value: 40.5 / 24, format: '[h]:mm:ss' });
    expect(readSites(book).sites[0].latitudeDeg).toBe(40.5);
  });

  it('all arrive, in order, from a sheet that is parsed in many batches', async () => {
    const rows = Array.from({ length: 1000 }, (_, index) => [`Mast ${index}`, 1, 2, index]);
    const { sites } = readSites(await workbook({ Sites: [HEADER, ...rows] }));
    expect(sites.map((site) => Object.values(site).slice(0, 4))).toEqual(rows);
  });

  it('are refused where it made a date of them', async () => {
    const book = await withLatitude({ value: 45, format: 'd-mmm' });
    expect(() => readSites(book)).toThrow(/row 2, column "Latitude": "\(a date: [\d-]+\)"/);
  });

  it('give the saved result of a formula, and never pass an error as empty', () => {
    expect(readSites(withHeight('<c><f>6*7</f><v>42</v></c>')).sites[0].heightM).toBe(42);
    expect(() => readSites(withHeight('<c t="e"><v>#REF!</v></c>'))).toThrow(
      /row 5, column "height_m": "#REF!"/,
    );
    expect(() => readSites(withHeight('<c><f>6*7</f></c>'))).toThrow(/no saved result/);
  });
});
