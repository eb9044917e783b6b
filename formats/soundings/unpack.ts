import { Gunzip, Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../core/errors.ts';
import {
  crc32,
  damaged,
  isFolderOrSystemFile,
  isZip,
  joinBytes,
  orDamaged,
  ZIP_DIRECTORY_RECORD,
  ZIP_SIGNATURE,
} from '../archive.ts';
import { checkLimit } from '../limits.ts';
import { startsWithBytes } from '../text.ts';
import { quoted } from '../../core/notation/display.ts';
import { StrayFileError } from './detect.ts';
import { checkSize, SOUNDING_FILE_LIMITS } from './limits.ts';
import type { ByteSink } from './lines.ts';

const GZIP_SIGNATURE = [0x1f, 0x8b];
const GZIP_TRAILER_BYTES = 8;
/** Enough for the directory of a zip with as many files as are allowed. */
const TAIL_BYTES = 4_000_000;
/** Small archives may pack better than the ratio allows, and do no harm. */
const FREE_UNPACKED_BYTES = 10_000_000;
const WORKBOOK_PART = /^(?:\[Content_Types\]\.xml|mimetype|(?:xl|_rels|docProps)\/.*)$/;

/** What zip and gzip share: limits on the output, and the end of the input (where checksums are). */
class Archive {
  readonly #tail: Uint8Array[] = [];
  #tailBytes = 0;
  #packedBytes = 0;
  #unpackedBytes = 0;

  feed(unpacker: Gunzip | Unzip, bytes: Uint8Array, isLast: boolean): void {
    // fflate keeps what it is given, and the caller may reuse its buffer.
    const copy = new Uint8Array(bytes);
    this.#tail.push(copy);
    this.#tailBytes += copy.length;
    this.#packedBytes += copy.length;
    while (this.#tailBytes - this.#tail[0]!.length > TAIL_BYTES)
      this.#tailBytes -= this.#tail.shift()!.length;
    orDamaged(() => unpacker.push(copy, isLast));
  }

  count(unpacked: Uint8Array): void {
    this.#unpackedBytes += unpacked.length;
    checkSize(this.#unpackedBytes, 'The unpacked archive');
    const { packingRatio } = SOUNDING_FILE_LIMITS;
    if (this.#unpackedBytes > FREE_UNPACKED_BYTES + packingRatio * this.#packedBytes) {
      throw new InputError(
        `The archive unpacks to over ${packingRatio} times its size, which soundings never do.`,
      );
    }
  }

  tail(): DataView {
    return new DataView(joinBytes(this.#tail).buffer);
  }
}

function gzipSink(file: ByteSink): ByteSink {
  const archive = new Archive();
  let sum = 0;
  const gunzip = new Gunzip((bytes) => {
    archive.count(bytes);
    sum = crc32(bytes, sum);
    file.push(bytes);
  });
  gunzip.onmember = () => (sum = 0);
  return {
    push: (bytes) => archive.feed(gunzip, bytes, false),
    end() {
      archive.feed(gunzip, new Uint8Array(), true);
      const tail = archive.tail();
      const trailer = tail.byteLength - GZIP_TRAILER_BYTES;
      if (trailer < 0 || tail.getUint32(trailer, true) !== sum) throw damaged();
      file.end();
    },
  };
}

function listedChecksums(tail: DataView): Set<number> {
  const { signature, checksumOffset } = ZIP_DIRECTORY_RECORD;
  const listed = new Set<number>();
  for (let at = 0; at + checksumOffset + 4 <= tail.byteLength; at++) {
    if (tail.getUint32(at, true) === signature) listed.add(tail.getUint32(at + checksumOffset, true));
  }
  return listed;
}

/** Given the file's name if it is one of a zip. */
type OpenFile = (memberName?: string) => ByteSink;

function zipSink(openFile: OpenFile): ByteSink {
  const archive = new Archive();
  const checksums = new Set<number>();
  let hasFiles = false;
  let members = 0;
  const unzip = new Unzip((member) => {
    checkLimit('archiveEntries', ++members);
    if (WORKBOOK_PART.test(member.name)) {
      throw new StrayFileError('This is a workbook or a document. Save the sounding as CSV and import that.');
    }
    const file = isFolderOrSystemFile(member.name) ? undefined : openFile(member.name);
    hasFiles ||= file !== undefined;
    let sum = 0;
    member.ondata = (error, bytes, isLast) => {
      // fflate hands back what this callback throws.
      if (error) throw error;
      archive.count(bytes);
      sum = crc32(bytes, sum);
      if (isLast) checksums.add(sum);
      try {
        file?.push(bytes);
        if (isLast) file?.end();
      } catch (cause) {
        throw cause instanceof InputError
          ? new InputError(`${quoted(member.name)} in the archive: ${cause.message}`)
          : cause;
      }
    };
    member.start();
  });
  unzip.register(UnzipInflate);
  return {
    push: (bytes) => archive.feed(unzip, bytes, false),
    end() {
      archive.feed(unzip, new Uint8Array(), true);
      const listed = listedChecksums(archive.tail());
      const matches = listed.size === checksums.size && [...listed].every((sum) => checksums.has(sum));
      if (listed.size === 0 || !matches) throw damaged();
      if (!hasFiles) throw new StrayFileError('The archive holds no sounding files.');
    },
  };
}

/** Passes plain bytes to one file, or each file of a zip or gzip archive to its own. */
export function unpackingSink(openFile: OpenFile): ByteSink {
  const start: number[] = [];
  let sink: ByteSink | undefined;

  function open(): ByteSink {
    const bytes = Uint8Array.from(start);
    if (isZip(bytes)) sink = zipSink(openFile);
    else sink = startsWithBytes(bytes, GZIP_SIGNATURE) ? gzipSink(openFile()) : openFile();
    sink.push(bytes);
    return sink;
  }

  return {
    push(bytes) {
      const needed = ZIP_SIGNATURE.length - start.length;
      start.push(...bytes.subarray(0, needed));
      if (bytes.length >= needed) (sink ?? open()).push(bytes.subarray(needed));
    },
    end: () => (sink ?? open()).end(),
  };
}
