import { describe, expect, it } from 'vitest';
import { readSites } from './read-sites.ts';
import { ENCODINGS } from '../encodings.ts';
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
    ['<gpx><wpt lat="1" lon="2"/></gpx>', /not KML/],
  ])('refuses fault %#', (text, message) => {
    expect(() => readSites(text)).toThrow(message);
  });
});
