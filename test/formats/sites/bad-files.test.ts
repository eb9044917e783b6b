import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { FILE_LIMITS } from '../../../formats/limits.ts';
import { previewSites } from '../../../formats/sites/read-sites.ts';
import { readSites } from './read-sites.ts';
import { openZip } from '../../../formats/archive.ts';
import { utf8 } from '../encodings.ts';
import { workbookParts, zip } from '../workbook.ts';
import { kml, pin } from './kml.ts';

const CSV = `Sites;;\nName;Lat;Lon;Height (ft)\n"A; b";33°54'00"S;18,4;1.000\nB;-0 30 00;079-58-56W;12 m\n`;
const KML = kml(pin('A &amp; B', '23,38,20000') + pin('C', '-179.5,-16.8'));
const GEOJSON =
  '{"type":"Feature","properties":{"ele":5},"geometry":{"type":"MultiPoint","coordinates":[[1,2,0],[3,4]]}}';
const PARTS = workbookParts('<row r="2"><c r="B2"><v>1.5</v></c><c r="C2" s="1"><v>2</v></c></row>');

describe('limits', () => {
  it.each([
    ['50,000,000 bytes', () => new Uint8Array(FILE_LIMITS.fileBytes + 1)],
    ['250,000 rows', () => `lat,lon\n${'1,2\n'.repeat(FILE_LIMITS.rows)}`],
    ['1,000 columns', () => `lat,lon${',x'.repeat(FILE_LIMITS.columns)}`],
    ['1,000 columns', () => zip(workbookParts('<row><c r="XFD2"><v>1</v></c></row>'))],
    ['100 levels', () => kml('<Folder>'.repeat(1000))],
    ['1,000,000 XML elements', () => kml('<a/>'.repeat(FILE_LIMITS.xmlElements))],
  ])('refuse more than %s', (limit, make) => {
    expect(() => previewSites(make())).toThrow(`over the limit of ${limit}`);
  });

  it('count the bytes that really unpack, whatever size the archive states', () => {
    const bytes = Buffer.from(zip({ 'doc.kml': ' '.repeat(FILE_LIMITS.unpackedBytes / 10) }, 1));
    bytes.writeUInt32LE(1, bytes.lastIndexOf('PK\x01\x02') + 24);
    bytes.writeUInt32LE(1, 22);
    const archive = openZip(bytes);
    for (let read = 0; read < 10; read++) archive.read('doc.kml');
    expect(() => archive.read('doc.kml')).toThrow(/bytes when unpacked/);
  });

  it.each(['"ha"', 'SYSTEM "names.txt"'])('refuse an entity declared as %s', (value) => {
    expect(() => readSites(`<!DOCTYPE kml [<!ENTITY a ${value}>]><kml>${pin('&a;', '1,2')}</kml>`)).toThrow(
      /declares XML entities/,
    );
  });

  it('stop listing problems at 100', () => {
    expect(previewSites(`lat,lon\n${'x,2\n'.repeat(500)}`).problems).toHaveLength(100);
  });
});

describe('a damaged file', () => {
  it('is refused when one digit in an archive has changed', () => {
    const bytes = Buffer.from(zip({ 'doc.kml': KML }, 0));
    bytes.write('9', bytes.indexOf('23,38'));
    expect(() => readSites(bytes)).toThrow(/damaged/);
  });

  const insertion = fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom(...'",;\n<>&#-.e0 ').map(utf8));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insertion), { minLength: 1, maxLength: 4 });
  const mutate = (bytes, changes) =>
    changes.reduce((current, [position, removed, inserted]) => {
      const at = position % (current.length + 1);
      return Uint8Array.from([...current.subarray(0, at), ...inserted, ...current.subarray(at + removed)]);
    }, bytes);
  const mutatePart = (name) => (changes) =>
    zip({ ...PARTS, [name]: new TextDecoder().decode(mutate(utf8(PARTS[name]), changes)) }, 0);

  it.each([
    ['CSV', (changes) => mutate(utf8(CSV), changes)],
    ['pasted cells', (changes) => mutate(utf8('A\t40.5N 79.5W\t12\nB\t1 30 S, 2 15 E\t'), changes)],
    ['KML', (changes) => mutate(utf8(KML), changes)],
    ['GeoJSON', (changes) => mutate(utf8(GEOJSON), changes)],
    [
      'GPX',
      (changes) =>
        mutate(utf8('<gpx><wpt lat="1.5" lon="2"><ele>3</ele><name>A</name></wpt></gpx>'), changes),
    ],
    [
      'aligned links',
      (changes) =>
        mutate(utf8('A    Lat A  Lon A  B  Lat B  Lon B\nP Q  1.5    2 30   R  3      4'), changes),
    ],
    ['KMZ', (changes) => mutate(zip({ 'doc.kml': KML }), changes)],
    ...Object.keys(PARTS).map((name) => [name, mutatePart(name)]),
  ])('gives possible sites or a clear error: %s', async (_, damage) => {
    await fc.assert(
      fc.property(edits, (changes) => {
        let sites;
        try {
          ({ sites } = readSites(damage(changes)));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toMatch(/[.?]$/);
          return;
        }
        expect(sites).not.toEqual([]);
        for (const { latitudeDeg, longitudeDeg, heightM } of sites) {
          expect(Math.abs(latitudeDeg)).toBeLessThanOrEqual(90);
          expect(Math.abs(longitudeDeg)).toBeLessThanOrEqual(180);
          expect(heightM).not.toBeNaN();
        }
      }),
      { numRuns: 300 },
    );
  });
});
