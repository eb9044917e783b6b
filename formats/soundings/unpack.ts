import { InputError, catchInputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import {
  type ByteSink,
  gzipSink,
  isFolderOrSystemFile,
  isGzip,
  isZip,
  unpackInto,
  zipSink,
} from '../archive.ts';
import { StrayFileError } from './detect.ts';
import { checkSize, SOUNDING_FILE_LIMITS } from './limits.ts';

const SIGNATURE_BYTES = 4;
/** Small archives may pack better than the ratio allows, and do no harm. */
const FREE_UNPACKED_BYTES = 10_000_000;
const WORKBOOK_PART = /^(?:\[Content_Types\]\.xml|mimetype|(?:xl|_rels|docProps)\/.*)$/;

function namingMember(name: string, read: () => void): void {
  catchInputError(read, ({ message }) => {
    throw new InputError(`${quoted(name)} in the archive: ${message}`);
  });
}

/** Passes plain bytes to one file, or each file of a zip or gzip archive to its own. Only a zip's have names. */
export function unpackingSink(openFile: (memberName?: string) => ByteSink): ByteSink {
  const start: number[] = [];
  let sink: ByteSink | undefined;
  let [packedBytes, unpackedBytes] = [0, 0];

  function withinLimits(file: ByteSink): ByteSink {
    const { packingRatio } = SOUNDING_FILE_LIMITS;
    function push(bytes: Uint8Array): void {
      checkSize((unpackedBytes += bytes.length), 'The unpacked archive');
      if (unpackedBytes > FREE_UNPACKED_BYTES + packingRatio * packedBytes)
        throw new InputError(
          `The archive unpacks to over ${packingRatio} times its size, which soundings never do.`,
        );
      file.push(bytes);
    }
    return { push, end: file.end };
  }

  function openMember(name: string): ByteSink {
    if (WORKBOOK_PART.test(name))
      throw new StrayFileError('This is a workbook or a document. Save the sounding as CSV and import that.');
    const file = isFolderOrSystemFile(name) ? undefined : openFile(name);
    return withinLimits({
      push: (bytes) => namingMember(name, () => file?.push(bytes)),
      end: () => namingMember(name, () => file?.end()),
    });
  }

  function open(): ByteSink {
    const bytes = Uint8Array.from(start);
    if (isZip(bytes)) sink = zipSink((member) => unpackInto(openMember(member.name), member));
    else sink = isGzip(bytes) ? gzipSink(withinLimits(openFile())) : openFile();
    sink.push(bytes);
    return sink;
  }

  return {
    push(bytes) {
      packedBytes += bytes.length;
      const needed = SIGNATURE_BYTES - start.length;
      start.push(...bytes.subarray(0, needed));
      if (bytes.length >= needed) (sink ?? open()).push(bytes.subarray(needed));
    },
    end: () => (sink ?? open()).end(),
  };
}
