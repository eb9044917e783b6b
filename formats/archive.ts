// Zip and gzip, read from start to end so that an archive need not fit in memory. Only fflate's inflaters are used: its
// unzip checks no checksum, and takes any signature within a file's packed bytes for the end of that file.
import { Gunzip, Inflate } from 'fflate';
import { catchInputError, InputError } from '../core/errors.ts';
import { quoted } from '../core/notation/display.ts';
import { checkLimit } from './limits.ts';
import { startsWithBytes } from './text.ts';

// Signatures, flags and offsets are those of PKWARE's APPNOTE, section 4.3.
const SIGNATURE = { file: 0x04034b50, descriptor: 0x08074b50, directory: 0x02014b50, end: 0x06054b50 };
const BYTES = {
  fileHeader: 30,
  descriptor: 12,
  zip64Descriptor: 20,
  signature: 4,
  endRecord: 22,
  gzipTrailer: 8,
};
const FLAG = { encrypted: 1, hasDescriptor: 8 };
const ZIP64 = { seeExtra: 0xffffffff, extraId: 1 };
const STORED = 0;
/** Deflate expands about 1000 times at most, so one step overshoots a limit by 16 MB at most. */
const STEP_BYTES = 16_384;

export interface ByteSink {
  readonly push: (bytes: Uint8Array) => void;
  readonly end: () => void;
}

interface ZipMember {
  readonly name: string;
  readonly isStored: boolean;
  readonly isEncrypted: boolean;
}

/** Takes a member's packed bytes, and then the checksum of what they should unpack to. */
interface PackedSink {
  readonly push: (packed: Uint8Array) => void;
  readonly end: (checksum: number) => void;
}

export const isZip = (bytes: Uint8Array): boolean => startsWithBytes(bytes, [0x50, 0x4b, 3, 4]);
export const isGzip = (bytes: Uint8Array): boolean => startsWithBytes(bytes, [0x1f, 0x8b]);

export const isFolderOrSystemFile = (name: string): boolean =>
  /\/$|(?:^|\/)(?:__MACOSX\/|\.[^/]*$|Thumbs\.db$)/.test(name);

const damaged = (): InputError =>
  new InputError(
    'The file is damaged, cut short or locked. Save or download it again, or unpack it if it is a zip.',
  );

function inflate(inflater: Inflate | Gunzip, packed: Uint8Array, isLast = false): void {
  try {
    for (let at = 0; at < packed.length; at += STEP_BYTES)
      inflater.push(packed.subarray(at, at + STEP_BYTES));
    if (isLast) inflater.push(new Uint8Array(), true);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let filled = 0;
  for (const piece of pieces) {
    joined.set(piece, filled);
    filled += piece.length;
  }
  return joined;
}

const shortAt = (bytes: Uint8Array, at: number): number => bytes[at]! | (bytes[at + 1]! << 8);
const wordAt = (bytes: Uint8Array, at: number): number =>
  shortAt(bytes, at) + shortAt(bytes, at + 2) * 2 ** 16;

/** The remainder of each byte when 0, 1, 2 or 3 zero bytes follow it, so that a step can take four bytes. */
const CRC_TABLE = Int32Array.from({ length: 4 * 256 }, (_, index) => {
  let remainder = index & 0xff;
  for (let bit = 0; bit < 8 * (1 + (index >> 8)); bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The checksum of zip and gzip. `before` is that of the bytes so far. */
function crc32(bytes: Uint8Array, before: number): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = ~before;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    const word = crc ^ words.getInt32(at, true);
    crc =
      CRC_TABLE[768 + (word & 0xff)]! ^
      CRC_TABLE[512 + ((word >>> 8) & 0xff)]! ^
      CRC_TABLE[256 + ((word >>> 16) & 0xff)]! ^
      CRC_TABLE[word >>> 24]!;
  }
  for (; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Holds back the first bytes until they show what kind of file it is. */
export function sniffingSink(open: (start: Uint8Array) => ByteSink): ByteSink {
  const start: number[] = [];
  let sink: ByteSink | undefined;

  function opened(): ByteSink {
    if (sink) return sink;
    const bytes = Uint8Array.from(start);
    sink = open(bytes);
    sink.push(bytes);
    return sink;
  }

  return {
    push(bytes) {
      const needed = BYTES.signature - start.length;
      start.push(...bytes.subarray(0, needed));
      if (bytes.length >= needed) opened().push(bytes.subarray(needed));
    },
    end: () => opened().end(),
  };
}

/** Puts a member's name in front of whatever is wrong with it. */
export function namingMember(name: string, file: ByteSink): ByteSink {
  const named = (read: () => void): void =>
    catchInputError(read, ({ message }) => {
      throw new InputError(`${quoted(name)} in the archive: ${message}`);
    });
  return { push: (bytes) => named(() => file.push(bytes)), end: () => named(file.end) };
}

export const IGNORED: ByteSink = { push: () => undefined, end: () => undefined };

export function gzipSink(file: ByteSink): ByteSink {
  let sum = 0;
  let trailer = new Uint8Array();
  const gunzip = new Gunzip((bytes) => {
    sum = crc32(bytes, sum);
    file.push(bytes);
  });
  gunzip.onmember = () => (sum = 0);
  return {
    push(bytes) {
      // fflate keeps what it is given, and the caller may reuse its buffer.
      inflate(gunzip, new Uint8Array(bytes));
      trailer = joinBytes([trailer, bytes]).slice(-BYTES.gzipTrailer);
    },
    end() {
      inflate(gunzip, new Uint8Array(), true);
      if (trailer.length < BYTES.gzipTrailer || wordAt(trailer, 0) !== sum) throw damaged();
      file.end();
    },
  };
}

export function unpackInto(file: ByteSink, { isStored, isEncrypted }: ZipMember): PackedSink {
  if (isEncrypted) throw new InputError('The file is locked with a password. Save it without one.');
  let sum = 0;
  function pass(bytes: Uint8Array): void {
    sum = crc32(bytes, sum);
    file.push(bytes);
  }
  const inflater = isStored ? undefined : new Inflate(pass);
  return {
    push: (packed) => (inflater ? inflate(inflater, packed) : pass(packed)),
    end(checksum) {
      if (inflater) inflate(inflater, new Uint8Array(), true);
      if (sum !== checksum) throw damaged();
      file.end();
    },
  };
}

/**
 * A writer that streams states checksum and sizes after the data. The size tells that record from a lookalike. Its
 * signature is optional (4.3.9.3); without one, the next header must follow it.
 */
function isDescriptorAt(bytes: Uint8Array, at: number, packedBytes: number): boolean {
  if (wordAt(bytes, at) === SIGNATURE.descriptor) return wordAt(bytes, at + 8) === packedBytes;
  return (
    wordAt(bytes, at + 4) === packedBytes &&
    [BYTES.descriptor, BYTES.zip64Descriptor].some((length) =>
      [SIGNATURE.file, SIGNATURE.directory].includes(wordAt(bytes, at + length)),
    )
  );
}

function statedPackedBytes(header: Uint8Array, extra: Uint8Array): number {
  if (wordAt(header, 18) !== ZIP64.seeExtra) return wordAt(header, 18);
  let at = 0;
  while (at < extra.length && shortAt(extra, at) !== ZIP64.extraId) at += 4 + shortAt(extra, at + 2);
  return wordAt(extra, at + 12);
}

/** Yields whenever it needs more bytes, and returns at the end of a whole zip. */
function* readZip(open: (member: ZipMember) => PackedSink): Generator<void, void, Uint8Array> {
  let held: Uint8Array = new Uint8Array();

  function* hold(length: number): Generator<void, void, Uint8Array> {
    while (held.length < length) held = joinBytes([held, yield]);
  }

  function take(length: number): Uint8Array {
    const taken = held.subarray(0, length);
    held = held.subarray(length);
    return taken;
  }

  function* readMember(): Generator<void, void, Uint8Array> {
    yield* hold(BYTES.fileHeader);
    const header = take(BYTES.fileHeader);
    const [flags, nameBytes, extraBytes] = [shortAt(header, 6), shortAt(header, 26), shortAt(header, 28)];
    yield* hold(nameBytes + extraBytes);
    const name = new TextDecoder().decode(take(nameBytes)).replaceAll('\\', '/');
    const packedBytes = statedPackedBytes(header, take(extraBytes));
    const sink = open({
      name,
      isStored: shortAt(header, 8) === STORED,
      isEncrypted: !!(flags & FLAG.encrypted),
    });
    const hasDescriptor = !!(flags & FLAG.hasDescriptor);
    const lookAhead = BYTES.zip64Descriptor + BYTES.signature;
    for (let done = 0, length = -1; length !== 0; done += length) {
      yield* hold(lookAhead + 1);
      const most = held.length - lookAhead;
      length = hasDescriptor ? 0 : Math.min(most, packedBytes - done);
      while (hasDescriptor && length < most && !isDescriptorAt(held, length, done + length)) length++;
      sink.push(take(length));
    }
    if (hasDescriptor && wordAt(held, 0) === SIGNATURE.descriptor) take(BYTES.signature);
    sink.end(hasDescriptor ? wordAt(take(BYTES.descriptor), 0) : wordAt(header, 14));
  }

  let [members, listed] = [0, 0];
  for (;;) {
    yield* hold(BYTES.endRecord);
    const signature = wordAt(held, 0);
    if (signature === SIGNATURE.end) break;
    if (signature === SIGNATURE.directory) listed++;
    if (signature === SIGNATURE.file) {
      checkLimit('archiveEntries', ++members);
      yield* readMember();
    } else {
      // Every signature starts with a P.
      const next = held.indexOf(0x50, 1);
      take(next < 0 ? held.length : next);
    }
  }
  if (listed !== members) throw damaged();
}

export function zipSink(open: (member: ZipMember) => PackedSink): ByteSink {
  const reader = readZip(open);
  let step = reader.next();
  return {
    push: (bytes) => void (step = reader.next(bytes)),
    end() {
      if (!step.done) throw damaged();
    },
  };
}

/** A zip in memory, for formats whose parts are read out of order. */
export interface Archive {
  readonly names: readonly string[];
  /** Unpacks one file. All reads of an archive count toward one limit. */
  readonly read: (name: string) => Uint8Array;
}

export function openZip(bytes: Uint8Array): Archive {
  const members = new Map<string, ZipMember & { pieces: Uint8Array[]; checksum: number }>();
  const zip = zipSink((member) => {
    const pieces: Uint8Array[] = [];
    return {
      push: (packed) => pieces.push(packed),
      end: (checksum) => members.set(member.name, { ...member, pieces, checksum }),
    };
  });
  zip.push(bytes);
  zip.end();
  let unpackedBytes = 0;

  function read(name: string): Uint8Array {
    const member = members.get(name);
    if (!member) throw new InputError(`The file lacks its part ${quoted(name)}. Save it again.`);
    const content: Uint8Array[] = [];
    function keep(piece: Uint8Array): void {
      checkLimit('unpackedBytes', (unpackedBytes += piece.length));
      content.push(piece);
    }
    const sink = unpackInto({ push: keep, end: () => undefined }, member);
    for (const piece of member.pieces) sink.push(piece);
    sink.end(member.checksum);
    return joinBytes(content);
  }

  return { names: [...members.keys()].filter((name) => !isFolderOrSystemFile(name)), read };
}
