import { Inflate } from 'fflate';
import { InputError } from '../core/errors.ts';
import { crc32, isFolderOrSystemFile, joinBytes, orDamaged, ZIP_DIRECTORY_RECORD } from './archive.ts';
import { checkLimit } from './limits.ts';
import { quoted } from '../core/notation/display.ts';

// Signatures and offsets are those of the ZIP format. fflate's own unzip trusts the stated sizes and checks
// no checksum, so only its inflater is used.
const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
/** Deflate expands about 1000 times at most, so one step overshoots the limit by 16 MB at most. */
const STEP_BYTES = 16_384;

interface Entry {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly packedBytes: number;
  readonly offset: number;
}

export interface Archive {
  readonly names: readonly string[];
  /** Unpacks one file. All reads of an archive count toward one limit. */
  readonly read: (name: string) => Uint8Array;
}

export function openZip(bytes: Uint8Array): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = orDamaged(() => readDirectory(bytes, view));
  let unpackedBytes = 0;

  function read(name: string): Uint8Array {
    const entry = entries.get(name);
    if (!entry) throw new InputError(`The file lacks its part ${quoted(name)}. Save it again.`);
    if (entry.isEncrypted) throw new InputError('The file is locked with a password. Save it without one.');
    const { offset, packedBytes, method, checksum } = entry;
    return orDamaged(() => {
      const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
      const packed = bytes.subarray(start, start + packedBytes);
      const count = (length: number) => checkLimit('unpackedBytes', (unpackedBytes += length));
      if (method === STORED) count(packed.length);
      const content = method === STORED ? packed : inflate(packed, count);
      if (crc32(content) !== checksum) throw new RangeError('Wrong checksum');
      return content;
    });
  }

  return { names: [...entries.keys()].filter((name) => !isFolderOrSystemFile(name)), read };
}

function readDirectory(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  const short = (at: number) => view.getUint16(at, true);
  const word = (at: number) => view.getUint32(at, true);
  const long = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (word(end) !== END_RECORD) end--;
  const end64 = word(end - 20) === ZIP64_LOCATOR ? long(end - 12) : undefined;
  const count = end64 === undefined ? short(end + 10) : long(end64 + 32);
  checkLimit('archiveEntries', count);

  const entries = new Map<string, Entry>();
  let at = end64 === undefined ? word(end + 16) : long(end64 + 48);
  for (let index = 0; index < count; index++) {
    if (word(at) !== ZIP_DIRECTORY_RECORD.signature) throw new RangeError('Broken directory');
    const extras = at + 46 + short(at + 28);
    const fields = [word(at + 24), word(at + 20), word(at + 42)];
    let zip64 = extras;
    while (fields.includes(SEE_ZIP64) && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    let used = 0;
    const [, packedBytes = 0, offset = 0] = fields.map((field) =>
      field === SEE_ZIP64 ? long(zip64 + 4 + 8 * used++) : field,
    );
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/');
    const isEncrypted = (short(at + 8) & 1) === 1;
    const checksum = word(at + ZIP_DIRECTORY_RECORD.checksumOffset);
    entries.set(name, { isEncrypted, method: short(at + 10), checksum, packedBytes, offset });
    at = extras + short(at + 30) + short(at + 32);
  }
  return entries;
}

function inflate(packed: Uint8Array, count: (length: number) => void): Uint8Array {
  const chunks: Uint8Array[] = [];
  const inflater = new Inflate((chunk) => {
    count(chunk.length);
    chunks.push(chunk);
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  return joinBytes(chunks);
}
