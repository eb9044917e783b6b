import { describe, expect, it } from 'vitest';
import { readSites } from './read-sites.ts';
import { ENCODINGS, utf8 } from '../encodings.ts';
import { zip } from '../workbook.ts';
import { kml, pin } from './kml.ts';

const LINE = '<Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>';
const ROUTE = kml(
  pin('Süd &amp; Ost', '\n 8.5, 47.25, 408\n') + LINE + pin('<![CDATA[<Relay>]]>', '-179.5,-16.8,20000'),
);
const SITES = [
  { name: 'Süd & Ost', latitudeDeg: 47.25, longitudeDeg: 8.5, heightM: 408, kind: 'ground' },
  { name: '<Relay>', latitudeDeg: -16.8, longitudeDeg: -179.5, heightM: 20000, kind: 'platform' },
];

describe('KML', () => {
  it.each(Object.entries(ENCODINGS))('gives its points in %s, and says what it left out', (_, encode) => {
    expect(readSites(encode(ROUTE))).toEqual({
      sites: SITES,
      notes: ['Left out, because not a point: placemark 2.'],
    });
  });

  it('reads the same zipped, and with a namespace prefix', () => {
    expect(
      readSites(zip({ 'files/icon.png': 'x', 'doc.kml': ROUTE, '__MACOSX/._doc.kml': 'x' })).sites,
    ).toEqual(SITES);
    const prefixed = ROUTE.replace(/<(\/?)(?!Relay)(?=\w)/g, '<$1k:').replace('xmlns', 'xmlns:k');
    expect(readSites(prefixed).sites).toEqual(SITES);
  });

  it.each([
    ['1,2', 'absolute', null],
    ['1,2,0', 'absolute', 0],
    ['1,2,0', '', null],
    ['1,2,35', '', 35],
    ['1,2,35', 'clampToGround', null],
    ['1,2,35', 'relativeToGround', null],
  ])('takes %s in mode "%s" as a height of %s', (coordinates, mode, heightM) => {
    expect(readSites(kml(pin('A', coordinates, mode))).sites[0].heightM).toBe(heightM);
  });

  it.each([
    [kml(pin('A', '-33.9,151.2')), /^placemark 1 \("A"\): .*swapped/],
    [kml(pin('A', '8,5,47,25')), /not one point/],
    [kml(pin('A', '8,47 9,48')), /not one point/],
    [kml(pin('A', '8,,0')), /latitude is empty/],
    [kml(LINE), /No sites were found/],
    [ROUTE.slice(0, -30), /XML is damaged/],
    ['<html><p>1,2</p></html>', /not KML or GPX/],
    [kml(pin('A & B', '8,47')).slice(0, -30), /XML is damaged/],
    [kml(pin('A', '8,4\x017')), /not a coordinate/],
    [`${kml(pin('A', '8,47'))}\n${kml(pin('B', '9,48'))}`, /XML is damaged/],
    [`Saved\n<!DOCTYPE kml [<!ENTITY a "ha">]><kml>${pin('&a; &', '1,2')}</kml>`, /declares XML entities/],
  ])('refuses fault %#', (text, message) => {
    expect(() => readSites(text)).toThrow(message);
  });
});

describe('slightly malformed KML', () => {
  const describing = (text) => ROUTE.replace('</name>', `</name><description>${text}</description>`);

  it.each([
    ['an undeclared attribute prefix', ROUTE.replace('<Document', '<Document xsi:schemaLocation="a b"')],
    ['an undeclared element prefix', ROUTE.replaceAll('altitudeMode', 'gx:altitudeMode')],
    ['a bare ampersand', ROUTE.replace('&amp;', '&')],
    ['one in an address', ROUTE.replace('<Folder>', '<Folder><a href="?x=1&copy=2&y;"/>')],
    ['HTML entities', ROUTE.replace('ü', '&uuml;').replace(' Ost', '&nbsp;&#79;st')],
    ['loose HTML', describing('<p>Mast < 30 m<br>R&D<img src=a.png>')],
    ['an empty description beside a slip', describing('').replace('&amp;', '&')],
    ['control characters', ROUTE.replace('Süd ', 'S\x02üd\v').replace('<Folder>', '\x1b<Folder>')],
    ['NULs', `${ROUTE.replace('Ost', 'Ost\0')}${'\0'.repeat(500)}`],
    ['text around it', `Warning: no cache\n\n${ROUTE}\nDone.`],
    ['a comment before the declaration', `<!-- by hand -- twice -->\n${ROUTE}`],
    ['a code fence', `\`\`\`xml\n${ROUTE}\n\`\`\``],
  ])('reads the same with %s, zipped or not', (_, text) => {
    expect(readSites(utf8(text)).sites).toEqual(SITES);
    expect(readSites(zip({ 'doc.kml': text })).sites).toEqual(SITES);
  });

  it('says that it was mended, and keeps the line of what cannot be', () => {
    expect(readSites(describing('a&b')).notes).toContainEqual(expect.stringMatching(/not well formed/));
    expect(() => readSites('x\n\n<kml><description>\n&</description>\n<a></b></kml>')).toThrow(/^line 5:/);
  });
});

describe("a placemark's extended data", () => {
  const data = (name, value) => `<Data name="${name}"><value>${value}</value></Data>`;
  const simple = (name, value) => `<SchemaData><SimpleData name="${name}">${value}</SimpleData></SchemaData>`;
  const placemark = (attributes, { name = '', coordinates = '8,47,0', mode = '' } = {}) =>
    pin(name, coordinates, mode).replace('<Point>', `<ExtendedData>${attributes}</ExtendedData><Point>`);

  it.each([
    placemark(simple('REGION', 'Uri') + simple('SITE_NAME', 'Pass') + simple('ELEV_FT', '1000')),
    placemark(data('Mast height', '30') + data('Standort', 'Pass') + data('Höhe', '304,8 m')),
    placemark('<Data name="f1"><displayName>Elevation</displayName><value>304.8</value></Data>', {
      name: 'Pass',
    }),
    placemark('<Data name="elevation"><displayName>Elevation (ft)</displayName><value>1000</value></Data>', {
      name: 'Pass',
    }),
    placemark('<Data name="elev_ft"><displayName>Elevation</displayName><value>1000</value></Data>', {
      name: 'Pass',
    }),
    '<Schema><SimpleField name="elevation"><displayName><![CDATA[<b>Elevation (ft)</b>]]></displayName></SimpleField></Schema>' +
      placemark(simple('elevation', '1000'), { name: 'Pass' }),
    placemark(data('name', 'P-1') + data('elevation', '290'), {
      name: 'Pass',
      coordinates: '8,47,304.8',
      mode: 'absolute',
    }),
    placemark(data('elevation', '304.8'), { name: 'Pass', coordinates: '8,47,30', mode: 'relativeToGround' }),
    placemark(data('elevation', '304.8'), { name: 'Pass', mode: 'absolute' }),
  ])('gives what the point lacks (%#)', (text) => {
    expect(readSites(kml(text)).sites).toEqual([
      { name: 'Pass', latitudeDeg: 47, longitudeDeg: 8, heightM: 304.8, kind: 'ground' },
    ]);
  });

  it('is named where it is not used, and refused where it cannot be read', () => {
    expect(readSites(kml(placemark(data('owner', 'Canton'), { name: 'Pass' }))).notes).toContain(
      'Column "owner" was not used.',
    );
    expect(() => readSites(kml(placemark(data('elevation', 'high'), { name: 'Pass' })))).toThrow(
      /^placemark 1 \("Pass"\): "high" is not a number/,
    );
  });
});
