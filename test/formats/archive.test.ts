import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, Zip, ZipPassThrough, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { openZip, unpackInto, zipSink } from '../../formats/archive.ts';
import { FILE_LIMITS } from '../../formats/limits.ts';

const TEXTS = { 'a.txt': 'first\n'.repeat(20), 'empty.txt': '', 'b.txt': 'second\n' };
const FILES = Object.fromEntries(Object.entries(TEXTS).map(([name, text]) => [name, strToU8(text)]));

/** Written by Python's zipfile to a file or a pipe, with `force_zip64` or with the descriptors' signature left out. */
const fixture = (name) => readFileSync(new URL(`../fixtures/archives/${name}`, import.meta.url));

/** Unpacked, with each size after its data. */
function streamed(files) {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  for (const [name, bytes] of Object.entries(files)) {
    const member = new ZipPassThrough(name);
    zip.add(member);
    member.push(bytes, true);
  }
  zip.end();
  return Buffer.concat(pieces);
}

function textsOf(bytes) {
  const { names, read } = openZip(bytes);
  return Object.fromEntries(names.map((name) => [name, strFromU8(read(name))]));
}

const ARCHIVES = [
  ['packed', zipSync(FILES)],
  ['streamed', streamed(FILES)],
  ['zip64', fixture('zip64.zip')],
  ['streamed zip64', fixture('zip64-streamed.zip')],
  ['streamed, unsigned', fixture('unsigned-streamed.zip')],
  ['streamed, unsigned zip64', fixture('zip64-unsigned-streamed.zip')],
];

it.each(ARCHIVES)('reads a %s zip whole, and a byte at a time', (_, bytes) => {
  expect(textsOf(bytes)).toEqual(TEXTS);
  const texts = {};
  const sink = zipSink((member) => {
    const pieces = [];
    const end = () => (texts[member.name] = Buffer.concat(pieces).toString());
    return unpackInto({ push: (piece) => pieces.push(piece), end }, member);
  });
  for (const byte of bytes) sink.push(Uint8Array.of(byte));
  sink.end();
  expect(texts).toEqual(TEXTS);
});

it.each(ARCHIVES)('refuses a %s zip that is cut anywhere', (_, bytes) => {
  for (let length = 0; length < bytes.length; length++)
    expect(() => openZip(bytes.subarray(0, length))).toThrow(/cut short/);
});

it('reads past a zip within a streamed zip', () => {
  const inner = streamed(FILES);
  const outer = openZip(streamed({ 'inner.zip': inner, 'b.txt': FILES['b.txt'] }));
  expect(outer.names).toEqual(['inner.zip', 'b.txt']);
  expect(Buffer.from(outer.read('inner.zip'))).toEqual(inner);
});

it('does not pass over a file whose header is damaged', () => {
  const bytes = Buffer.from(zipSync(FILES));
  bytes[bytes.lastIndexOf('PK\x03\x04')] = 0;
  expect(() => openZip(bytes)).toThrow(/damaged/);
});

it('names a password as the cause', () => {
  const bytes = zipSync(FILES);
  bytes[6] |= 1;
  expect(() => textsOf(bytes)).toThrow('locked with a password');
});

it('refuses more files than the limit', () => {
  const files = Array.from({ length: FILE_LIMITS.archiveEntries + 1 }, (_, index) => [
    index,
    new Uint8Array(),
  ]);
  expect(() => openZip(zipSync(Object.fromEntries(files), { level: 0 }))).toThrow('10,000 files inside it');
});
