import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { readSoundings } from '../../../formats/soundings/read.ts';
import { surveySoundings } from '../../../formats/soundings/survey.ts';
import { soundingProfile } from '../../../core/weather/sounding-profile.ts';
import { soundingSchema } from '../../../core/weather/sounding.ts';
import { bytesOf, entriesOf, entryOf } from '../../support/read-soundings.ts';
import {
  syntheticSoundings,
  toIgraText,
  toSpcText,
  toWyomingCsv,
  toWyomingList,
} from '../../support/synthetic-soundings.ts';

const soundings = [...syntheticSoundings({ count: 4, year: 2022 }), ...syntheticSoundings({ count: 3 })];
const igra = bytesOf(soundings.map(toIgraText).join(''));
const soundingsIn = async (content, options?) =>
  (await entriesOf(content, options)).map((entry) => entry.sounding);

/** A zip as a streaming writer makes it, with sizes after the data. */
function streamedZip(bytes) {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  const member = new ZipDeflate('data.txt');
  zip.add(member);
  member.push(bytes, true);
  zip.end();
  return Buffer.concat(pieces);
}

const pair = (write) => soundings.slice(0, 2).map(write).join('');
const TEXTS = [
  toIgraText,
  toSpcText,
  toWyomingCsv,
  (s) => toWyomingList(s, { speed: 'SKNT', html: true }),
].map(pair);
const FILES = [
  ...TEXTS.map(bytesOf),
  Buffer.from(`\uFEFF${TEXTS[1].replaceAll('\n', '\r\n')}`, 'utf16le'),
  gzipSync(TEXTS[0]),
  zipSync({ 'a.txt': bytesOf(TEXTS[0]) }),
  streamedZip(bytesOf(TEXTS[0])),
];

describe('streaming', () => {
  it('gives the same entries wherever the chunks break, from a reused buffer', async () => {
    const expected = await Promise.all(FILES.map((file) => entriesOf(file)));
    const sizeLists = fc.array(fc.oneof(fc.integer({ min: 0, max: 3 }), fc.integer({ min: 1, max: 900 })));
    const property = fc.asyncProperty(fc.nat(FILES.length - 1), sizeLists, async (which, sizes) => {
      function* chunks() {
        const buffer = new Uint8Array(900);
        for (let offset = 0, turn = 0; offset < FILES[which].length; turn++) {
          const piece = FILES[which].subarray(offset, (offset += sizes[turn % (sizes.length + 1)] ?? 101));
          buffer.set(piece);
          yield buffer.subarray(0, piece.length);
        }
      }
      expect(await Array.fromAsync(readSoundings(chunks()))).toEqual(expected[which]);
    });
    await fc.assert(property, { numRuns: 60 });
  });

  it('keeps whole days of a date range, with their places in the file', async () => {
    const entries = await entriesOf(igra, { from: '2022-01-02', to: '2023-01-01' });
    expect(entries.map((entry) => entry.index)).toEqual([2, 3, 4, 5]);
    expect(entries.map((entry) => entry.sounding)).toEqual(soundings.slice(2, 6));
  });

  it.each([
    [{ from: '2023-02-30' }, /"2023-02-30" is not a date/],
    [{ from: '2023-01-02', to: '2023-01-01' }, /Swap/],
  ])('refuses the range %o', async (range, message) => {
    await expect(entriesOf(igra, range)).rejects.toThrow(message);
  });

  it('surveys a file', async () => {
    expect(await surveySoundings([gzipSync(igra)])).toEqual({
      format: 'igra2',
      station: 'ZZM00099999',
      count: 7,
      firstDate: '2022-01-01',
      lastDate: '2023-01-02',
      countsByYear: [
        { year: 2022, count: 4 },
        { year: 2023, count: 3 },
      ],
    });
  });

  it('yields before an endless source ends, and closes it when it is left', async () => {
    let isClosed = false;
    function* endless() {
      try {
        for (;;) yield igra;
      } finally {
        isClosed = true;
      }
    }
    const entries = readSoundings(endless());
    expect((await entries.next()).value.sounding).toEqual(soundings[0]);
    await entries.return();
    expect(isClosed).toBe(true);
  });
});

describe('archives', () => {
  it.each([
    ['zip', zipSync({ 'data.txt': igra })],
    ['stored zip', zipSync({ 'data.txt': igra }, { level: 0 })],
    ['streamed zip', streamedZip(igra)],
    ['gzip', gzipSync(igra)],
    ['gzip in two parts', Buffer.concat([gzipSync(igra.subarray(0, 999)), gzipSync(igra.subarray(999))])],
  ])('reads a %s, but not with a changed byte or cut short', async (_, archive) => {
    expect(await soundingsIn(archive)).toEqual(soundings);
    const changed = Uint8Array.from(archive);
    changed[archive.length >> 1] ^= 1;
    await expect(entriesOf(changed)).rejects.toThrow(/damaged/);
    await expect(entriesOf(archive.subarray(0, archive.length >> 1))).rejects.toThrow(/cut short/);
  });

  it('reads each file of a zip in its own format, past folders and system files', async () => {
    const archive = zipSync({
      days: { 'a.txt': bytesOf(toIgraText(soundings[0])), 'b.txt': bytesOf(toSpcText(soundings[1])) },
      __MACOSX: { '._a.txt': Uint8Array.of(0, 5, 22, 7) },
    });
    expect(await soundingsIn(archive)).toEqual(soundings.slice(0, 2));
  });

  it.each([
    ["<HTML>\n<BODY>Can't get 72681 BOI Observations at 12Z 09 Dec 2030.\n", 'reply "Can\'t get 72681'],
    ['Unable to retrieve the data for 72681.', 'reply "Unable to retrieve'],
  ])('skips a failed download and reads the next day (%#)', async (reply, reason) => {
    const archive = zipSync({ 'a.html': bytesOf(reply), 'b.txt': bytesOf(toIgraText(soundings[0])) });
    expect(await entriesOf(archive)).toMatchObject([
      { kind: 'skipped', reason: expect.stringContaining(reason) },
      { kind: 'sounding', sounding: soundings[0] },
    ]);
  });
});

describe('files that are refused', () => {
  it.each([
    ['nothing', '', /is empty/],
    ['other text', 'name,latitude\nA,1\n', /not a sounding file/],
    ['a workbook', zipSync({ '[Content_Types].xml': bytesOf('<Types/>') }), /Save the sounding as CSV/],
    [
      'a stray file in a zip',
      zipSync({ 'notes.txt': bytesOf('Hello') }),
      /"notes.txt" in the archive: This is not/,
    ],
    ['an empty folder in a zip', zipSync({ days: {} }), /holds no sounding files/],
    ['an endless line', `%RAW%\n${'1'.repeat(600_000)}`, /Line 2 is over 500,000 characters/],
    ['a long file of something else', `${'text\n'.repeat(410_000)}%RAW%`, /not a sounding file/],
    ['a packing bomb', gzipSync(`%RAW%\n${`${' '.repeat(9999)}\n`.repeat(2000)}`), /over 200 times its size/],
    ['too many soundings', '%RAW%\n'.repeat(50_001), /At most 50,000 soundings/],
  ])('%s', async (_, content, message) => {
    await expect(entriesOf(content)).rejects.toThrow(message);
  });

  it('an oversized file, by its size alone', async () => {
    await expect(entriesOf(igra, { sizeBytes: 2.1e9 })).rejects.toThrow(/limit of 2,000 MB/);
  });

  it('skips one sounding with too many levels', async () => {
    expect((await entryOf(`%RAW%\n${'900,1000,5,0,0,0\n'.repeat(50_001)}`)).reason).toMatch(
      /more than 50,000 levels/,
    );
  });
});

it('answers mutated files with valid soundings, reasons or an InputError', async () => {
  const insertions = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc
      .constantFrom('', '-', '9', '.', ',', '"', ' ', '\t', '\n', '#', '</PRE>', '%RAW%\n', '1e999', '-9999')
      .map(bytesOf),
  );
  const position = fc.oneof(fc.nat(400), fc.nat(40_000));
  const edits = fc.array(fc.tuple(position, fc.oneof(fc.nat(2), fc.nat(3000)), insertions), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.asyncProperty(fc.constantFrom(...FILES), edits, async (file, changes) => {
    const mutated = changes.reduce((bytes, [at, removed, inserted]) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + removed)]);
    }, file);
    const entries = await entriesOf(mutated).catch((error) => {
      expect(error).toBeInstanceOf(InputError);
      return [];
    });
    for (const { sounding } of entries.filter((entry) => entry.kind === 'sounding')) {
      soundingSchema.parse(sounding);
      const { cn2Range, cn2At } = soundingProfile(sounding, 'hmnsp99');
      if (cn2Range) expect(Number.isFinite(cn2At((cn2Range.bottomKm + cn2Range.topKm) / 2))).toBe(true);
    }
  });
  await fc.assert(property, { numRuns: 500 });
});
