import { describe, expect, it } from 'vitest';
import { previewSites } from '../../../formats/sites/read-sites.ts';
import { workbookParts, zip } from '../workbook.ts';
import { readSites } from './read-sites.ts';

const rowsOf = (source, corrections?) =>
  readSites(source, corrections).sites.map((site) => Object.values(site).slice(0, 4));
const namesOf = (text) => readSites(text).sites.map(({ name }) => name);
const notesOf = (text) => readSites(text).notes.join('\n');

describe('the height', () => {
  const withColumns = (labels, cells) => `name;lat;lon;${labels}\nA;47;8;${cells}`;
  const heightOf = (labels, cells) => readSites(withColumns(labels, cells)).sites[0].heightM;

  it.each(
    `EL(m)|El.|Elev|ELEV_M|elevm|Elv|AMSL|ASL (m)|m a.s.l.|m.a.s.l.|Z|H [m]|Ground level (m)|GND_ELEV|Site el. (m)
    |Above sea level|m ü. M.|Höhe über NN|Geländehöhe|Seehöhe|Altitude NGF|Cota (m)|msnm|Quota s.l.m.|Hoogte|Høyde|moh
    |Wysokość n.p.m.|Nadmořská výška|Rakım|Высота над уровнем моря, м|海拔高度（米）|高程|標高(m)|해발고도`.split(
      /\s*\|/,
    ),
  )('is found under %j', (label) => {
    expect(heightOf(label, 50)).toBe(50);
  });

  it.each(['EL (ft)', 'ELEVFT', 'ft AMSL', 'Altitud (pies)', 'Высота, футы', '海拔(英尺)'])(
    'is in feet under %j',
    (label) => {
      expect(heightOf(label, 1000)).toBe(304.8);
    },
  );

  it.each(
    `Mast height|Height AGL|Ant. ht (m)|Height above ground|Antennenhöhe|Masthöhe (m)|Höhe über Grund|Hauteur antenne
    |Altura de la torre|Высота подвеса антенны|天线高度|アンテナ高さ|EL (deg)|El (°)|Elevation angle|Look elevation
    |Satellite elevation|Elevationswinkel|仰角|Geoid height`.split(/\s*\|/),
  )('is not taken from %j, and the note says so', (label) => {
    expect(heightOf(label, 30)).toBeNull();
    expect(notesOf(withColumns(label, 30))).toContain(`"${label}"`);
  });

  it.each([
    ['Az;El', '180;35', null],
    ['Azimuth;Elevation', '180;35', null],
    ['Elevation', '35°', null],
    ['Azimuth;Elevation', '180;350', 350],
    ['Az;El;EL (m)', '180;35;12', 12],
    ['Elevation;Altitude', '35;12', 12],
    ['Height (m);Ground elevation (m)', '30;412', 412],
  ])('is told from an angle or a mast in %j holding %j', (labels, cells, heightM) => {
    expect(heightOf(labels, cells)).toBe(heightM);
  });

  it('takes its unit from a row of units, whatever the other columns have there', () => {
    const text =
      'Site,Lat,Lon,Alt,EIRP,G/T,Rain\ntext,dd.ddd,degrees_west,[ft],dBW,dB/K,mm/h at 0.01 %\nA,47,8,1000,50,20,30';
    expect(rowsOf(text)).toEqual([['A', 47, -8, 304.8]]);
    expect(() => readSites('name,lat,lon,alt\nA,n/a,n/a,m\nB,1,2,3')).toThrow(/^row 2/);
  });
});

describe('the name', () => {
  const withLabels = (labels, cells = 'Uri;Pass') => `${labels};lat;lon\n${cells};47;8`;

  it.each(
    `Region;Site|Country name;Station|Province;Town|ID;Location|Site ID;Site|Owner name;Label|Name;Site name|Code;Whatnot
    |Site owner;Description|Bundesland;Standortname|Kanton;Stationsname|Département;Nom du site|Provincia;Estación
    |Województwo;Nazwa stacji|Область;Наименование|Название региона;Населённый пункт|省份;站点名称|区域名称;基站名
    |都道府県名;局名|地域;観測所名|지역;지점명`.split(/\s*\|/),
  )('is the second of %j, and the first is named as unused', (labels) => {
    const text = withLabels(labels);
    expect(namesOf(text)).toEqual(['Pass']);
    expect(notesOf(text)).toContain(`Column "${labels.split(';')[0]}" was not used.`);
  });

  it('is words rather than numbers, and words that differ', () => {
    expect(namesOf(withLabels('Station;Location', '10393;Pass'))).toEqual(['Pass']);
    expect(namesOf('foo,bar,lat,lon\nUri,Pass,1,2\nUri,Hut,3,4')).toEqual(['Pass', 'Hut']);
    expect(namesOf('Region,lat,lon\nUri,1,2\nUri,3,4')).toEqual(['Site 2', 'Site 3']);
  });

  it('is called a guess unless its header or the user says so', () => {
    expect(notesOf(withLabels('Region;Whatnot'))).toContain(
      'Column "Whatnot" was taken as the name, which is a guess.',
    );
    expect(notesOf(withLabels('Region;Site'))).not.toContain('guess');
    const roles = ['ignored', 'name', 'latitude', 'longitude'];
    expect(readSites(withLabels('Region;Whatnot'), { roles }).notes.join()).not.toContain('guess');
  });
});

describe("a site's name", () => {
  const NAMES = ['Long Point', 'Latina', 'Alta', 'Lat Krabang', 'North', 'Point', 'Long', 'Y', 'Breite'];

  it.each([',', ';', '\t', '   '])('is no header in a list with none, separated by %j', (separator) => {
    for (const name of NAMES) {
      const rows = [
        ['Pine Hill', 47.61, -122.31, 52],
        [name, 42.58, -80.39, 176],
      ];
      for (const each of [rows, rows.toReversed()])
        expect(rowsOf(each.map((row) => row.join(separator)).join('\n'))).toEqual(each);
    }
  });

  it('is no header where its row lacks a coordinate, or names both', () => {
    expect(() => readSites('Alta,,23.27\nPine Hill,47.61,-122.31')).toThrow(
      /^row 1, column B: The latitude is empty/,
    );
    expect(namesOf('Lat Krabang,Long Lane,13.72,100.75')).toEqual(['Lat Krabang']);
  });

  it('needs the columns confirmed unless a longitude shows which is which', () => {
    expect(rowsOf('Perth,115.86,-31.95')).toEqual([['Perth', -31.95, 115.86, null]]);
    expect(namesOf('A,47.61,-122.31,"1,710"\nB,52.58,-80.39,5\nTotal,100.19,-202.7,')).toEqual(['A', 'B']);
    for (const text of ['Latina,41.47,12.90,21', 'A,120.5,47.25,8.55', 'A,120.55,47.25,8.55'])
      expect(() => readSites(text)).toThrow(/No header says which/);
  });

  it.each(['Somme', 'Total', 'Summe', 'Mean', 'Source'])('may be %s', (name) => {
    expect(namesOf(`name,lat,lon\n${name},49.9,2.3\nA,10.5,20\n${name},50,2\n`)).toEqual([name, 'A', name]);
    expect(() => readSites(`name,lat,lon\nA,10.5,20\n${name},149.9,2.3`)).toThrow(/^row 3/);
  });

  it.each(['Total,30.75,61', 'Somme,30.8,61.0', 'Average,15.38,30.5', 'Total,2,', 'Summe,,'])(
    'is not %j under two sites',
    (row) => {
      const text = `name,lat,lon\nA,10.5,20\nB,20.25,41\n${row}`;
      expect(namesOf(text)).toEqual(['A', 'B']);
      expect(notesOf(text)).toContain('Left out as a total or a footer: row 4.');
    },
  );
});

describe('a list of links', () => {
  const ENDS = [
    ['Mill', 50.11, 8.62, 100],
    ['Tor', 50.93, 6.91, 60],
    ['Quay', 53.5, 9.9, 5],
  ];
  const LINKS = [
    [0, 1],
    [1, 2],
    [2, 0],
  ].map(([from, to]) => [...ENDS[from], ...ENDS[to]].join());

  it.each([
    'Site A,Lat A,Lon A,Height A (m a.s.l.),Site B,Lat B,Lon B,Height B (m a.s.l.)',
    'A-End,A-End Latitude,A-End Longitude,A-End Elevation,Z-End,Z-End Latitude,Z-End Longitude,Z-End Elevation',
    'name1,lat1,lon1,alt1,name2,lat2,lon2,alt2',
    'From,from_lat,from_lon,from_elev,To,to_lat,to_lon,to_elev',
    'TXSITE,TXLAT,TXLON,TXALT,RXSITE,RXLAT,RXLON,RXALT',
    'sourceName,sourceY,sourceX,sourceZ,targetName,targetY,targetX,targetZ',
    'Name,Lat,Lon,Alt,Remote name,Remote lat,Remote lon,Remote alt',
    'name,lat,lon,alt,name.1,lat.1,lon.1,alt.1',
    'Site A,Lat,Lon,Alt,Site B,Lat,Lon,Alt',
    'Near end,,,,Far end,,,\nName,Lat,Lon,Alt,Name,Lat,Lon,Alt',
    'A站名,A纬度,A经度,A海拔,B站名,B纬度,B经度,B海拔',
    '本端站名,本端纬度,本端经度,本端海拔,对端站名,对端纬度,对端经度,对端海拔',
  ])('gives each end once under %j', (header) => {
    const text = [header, ...LINKS].join('\n');
    expect(rowsOf(text)).toEqual(ENDS);
    const roles = previewSites(text).columns.map(({ role }) => role);
    expect(rowsOf(text, { roles })).toEqual(ENDS);
  });

  it("keeps each end's units and signs, and takes nothing from the link's own columns", () => {
    const text =
      'Link name,A,B,Lat A,Lat B,Lon A (°W),Lon B,Alt A (ft),Mast height B,Height\nL1,Mill,Tor,1,2,3,4,1000,30,7';
    expect(rowsOf(text)).toEqual([
      ['Mill', 1, -3, 304.8],
      ['Tor', 2, 4, null],
    ]);
    expect(notesOf(text)).toContain('Columns "Link name", "Height" were not used.');
  });

  it('completes an end from a later row, and says where rows disagree', () => {
    const text =
      'A,lat A,lon A,alt A,B,lat B,lon B,alt B\nHub,1,2,,P,3,4,5\nHUB,1.00001,2,80,P,3,4,9\nHub,,,,P,7,8,5\nQ,5,6,1,,,,';
    expect(rowsOf(text)).toEqual([
      ['Hub', 1, 2, 80],
      ['P', 3, 4, 5],
      ['P', 7, 8, 5],
      ['Q', 5, 6, 1],
    ]);
    expect(notesOf(text)).toMatch(/"P" keeps its first height, 5 m.*: row 3\.\n.*another position: row 4\./);
  });

  it('numbers ends that have no names, and refuses one with no position', () => {
    expect(namesOf('lat1,lon1,lat2,lon2\n1,2,3,4\n3,4,5,6')).toEqual(['Site 2A', 'Site 2B', 'Site 3B']);
    expect(() => readSites('A,Lat A,Lon A,B,Lat B,Lon B\nP,1,2,Q,,4')).toThrow(/^row 2, column "Lat B"/);
  });

  it('gives the first end first, wherever its columns are', () => {
    expect(namesOf('To,To lat,To lon,From,From lat,From lon\nQ,1,2,P,3,4')).toEqual(['P', 'Q']);
  });

  it('is read with no header once the columns are given', () => {
    const roles = ['name', 'latitude', 'longitude', 'height'];
    expect(rowsOf(LINKS.join('\n'), { roles: [...roles, ...roles] })).toEqual(ENDS);
  });
});

describe("a workbook's number format", () => {
  function formatted(id, code?) {
    const parts = workbookParts('<row><c r="B2" s="0"><v>51.5</v></c><c s="1"><v>2</v></c></row>');
    const link = '<Relationship Id="s" Type="x/styles" Target="s.xml"/></Relationships>';
    const custom = code ? `<numFmts><numFmt numFmtId="${id}" formatCode="${code}"/></numFmts>` : '';
    return zip({
      ...parts,
      'xl/_rels/workbook.xml.rels': parts['xl/_rels/workbook.xml.rels'].replace('</Relationships>', link),
      'xl/s.xml': `<styleSheet>${custom}<cellXfs><xf numFmtId="${id}"/><xf numFmtId="0"/></cellXfs></styleSheet>`,
    });
  }

  it.each([
    [11],
    [23],
    [44],
    [48],
    [49],
    [59],
    [164, '@'],
    [164, '##0.0E+0'],
    [164, '0.0 m'],
    [164, '0.000 deg'],
    [164, 'Standard'],
  ])('%s %s leaves a number as it is', (id, code) =>
    expect(readSites(formatted(id, code)).sites[0].latitudeDeg).toBe(51.5),
  );

  it.each([[14], [22], [31], [47], [58], [164, 'yyyy-mm-dd hh:mm:ss.000'], [164, 'd/m/yy h:mm AM/PM']])(
    '%s %s is a date',
    (id, code) => expect(() => readSites(formatted(id, code))).toThrow(/a date/),
  );
});
