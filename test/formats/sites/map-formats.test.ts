import { describe, expect, it } from 'vitest';
import { identifyFile } from '../../../formats/imports/identify.ts';
import { ENCODINGS, utf8 } from '../encodings.ts';
import { zip } from '../workbook.ts';
import { readSites } from './read-sites.ts';

const rowsOf = (source, corrections?) =>
  readSites(source, corrections).sites.map((site) => Object.values(site).slice(0, 4));

describe('GeoJSON', () => {
  const point = (...coordinates) => ({ type: 'Point', coordinates });
  const feature = (properties, geometry) => ({ type: 'Feature', properties, geometry });
  const collection = (features, more = {}) =>
    JSON.stringify({ type: 'FeatureCollection', ...more, features });
  const crs = (name) => ({ crs: { type: 'name', properties: { name } } });
  const FEATURES = [
    feature({ country: 'CH', name: 'Süd', height: 30 }, point(8.5, 47.25, 408)),
    feature({ country: 'CL', Title: 'Cape', ele: '12' }, point(-70.75, -33.9)),
  ];
  const ROWS = [
    ['Süd', 47.25, 8.5, 408],
    ['Cape', -33.9, -70.75, 12],
  ];

  it.each([
    ...Object.values(ENCODINGS).map((encode) => encode(collection(FEATURES))),
    collection(FEATURES, crs('urn:ogc:def:crs:OGC:1.3:CRS84')),
    collection(FEATURES, crs('EPSG:4326')),
    JSON.stringify(FEATURES, null, 2),
    FEATURES.map((each) => JSON.stringify(each)).join('\r\n'),
    zip({ 'sites.geojson': collection(FEATURES) }),
  ])('gives the same sites however it is saved (%#)', (source) => {
    expect(rowsOf(source)).toEqual(ROWS);
  });

  it('may be a lone feature or geometry, or hold several points', () => {
    expect(rowsOf(JSON.stringify(FEATURES[0]))).toEqual([ROWS[0]]);
    expect(rowsOf(JSON.stringify(point(1e-7, 2)))).toEqual([['Site 1', 2, 1e-7, null]]);
    const geometries = [point(1, 2), { type: 'MultiPoint', coordinates: [[3, 4, 5]] }];
    expect(
      rowsOf(JSON.stringify(feature({ name: 'Mast' }, { type: 'GeometryCollection', geometries }))),
    ).toEqual([
      ['Mast 1', 2, 1, null],
      ['Mast 2', 4, 3, 5],
    ]);
  });

  it('says what is not a point, and takes no height from a flat drawing', () => {
    const line = feature(
      {},
      {
        type: 'LineString',
        coordinates: [
          [1, 2],
          [3, 4],
        ],
      },
    );
    const { sites, notes } = readSites(
      collection([line, feature({ name: 'A' }, point(1, 2, 0)), feature(null, null)]),
    );
    expect(sites).toMatchObject([{ name: 'A', heightM: null }]);
    expect(notes).toContain('Left out, because not a point: features 1, 3.');
  });

  it('has columns that can be corrected', () => {
    const text = collection([feature({ a: 'x', b: 'Cape', top: 1000 }, point(-33.9, 151.2))]);
    const roles = ['longitude', 'latitude', 'ignored', 'ignored', 'name', 'height'];
    expect(rowsOf(text, { roles, heightUnit: 'ft' })).toEqual([['Cape', -33.9, 151.2, 304.8]]);
  });

  it.each([
    [collection(FEATURES, crs('urn:ogc:def:crs:EPSG::32632')), /32632.*projected.*EPSG:4326/],
    [collection(FEATURES, { crs: { type: 'EPSG', properties: { code: 3857 } } }), /"3857".*projected/],
    [collection([feature({}, point(465000, 5247000))]), /^feature 1: .*WGS84/],
    [collection([FEATURES[0], feature({}, point(-33.9, 151.2))]), /^feature 2: .*swapped/],
    [collection([feature({}, point(8))]), /^feature 1: .*not one point/],
    [collection([feature({}, point(8, null))]), /latitude is empty/],
    [collection([]), /No sites were found/],
    [collection(FEATURES).slice(0, -9), /stops short/],
    [`// Survey\n${collection(FEATURES)}`, /line 1 has a comment/],
    ['{"name": "A route"}', /not GeoJSON/],
  ])('refuses fault %#', (text, message) => {
    expect(() => readSites(text)).toThrow(message);
  });

  it('is not taken for a scenario or a library when dropped', () => {
    const sorted = JSON.stringify({ features: [{ properties: { items: [], text: 'x'.repeat(9000) } }] });
    for (const text of [
      collection(FEATURES),
      sorted,
      JSON.stringify(FEATURES[0]),
      JSON.stringify(point(1, 2)),
    ])
      expect(identifyFile(utf8(text))).toBe('sites');
    expect(identifyFile(utf8(JSON.stringify({ notes: collection(FEATURES) })))).toBe('scenario');
  });
});

describe('GPX', () => {
  const gpx = (content, version = '1/1') =>
    `<gpx xmlns="http://www.topografix.com/GPX/${version}">${content}</gpx>`;
  const at = (tag, latitude, content = '') => `<${tag} lon="8.5" lat="${latitude}">${content}</${tag}>`;
  const WAYPOINTS =
    at('wpt', 47, '<ele>408.250</ele><name>Hut & well</name>') + at('wpt', -1, '<desc>Ford</desc>');
  const ROUTE = `<rte><name>Tour</name>${at('rtept', 1, '<name>Start</name>')}${at('rtept', 2)}${at('rtept', 1, '<name>Start</name>')}</rte>`;
  const TRACK = `<trk><trkseg>${at('trkpt', 3)}${at('trkpt', 4, '<name>Top</name>')}</trkseg></trk>`;

  it.each(['1/0', '1/1'])('gives its waypoints in version %s, and counts the other points', (version) => {
    const text = gpx(WAYPOINTS + ROUTE + TRACK, version);
    expect(rowsOf(text)).toEqual([
      ['Hut & well', 47, 8.5, 408.25],
      ['Ford', -1, 8.5, null],
    ]);
    expect(readSites(text).notes.join()).toMatch(/3 route points.*2 track points/);
  });

  it('falls back on route points, and then on track points that have names', () => {
    expect(rowsOf(gpx(ROUTE + TRACK)).map(([name]) => name)).toEqual(['Start', 'Site 2']);
    expect(rowsOf(gpx(TRACK))).toEqual([['Top', 4, 8.5, null]]);
    expect(() => readSites(gpx(at('trkpt', 3)))).toThrow(/Give each one a waypoint/);
  });

  it('names the point that is wrong', () => {
    expect(() => readSites(gpx(`${WAYPOINTS}<wpt lon="1"><name>Tor</name></wpt>`))).toThrow(
      /^point 3 \("Tor"\): The latitude is empty/,
    );
  });
});
