import { InputError } from '../../core/errors.ts';
import {
  type ByteSink,
  gzipSink,
  IGNORED,
  isFolderOrSystemFile,
  isGzip,
  isZip,
  namingMember,
  sniffingSink,
  unpackInto,
  zipSink,
} from '../archive.ts';
import { StrayFileError } from './detect.ts';
import { checkSize, SOUNDING_FILE_LIMITS } from './limits.ts';

/** Small archives may pack better than the ratio allows, and do no harm. */
const FREE_UNPACKED_BYTES = 10_000_000;
const WORKBOOK_PART = /^(?:\[Content_Types\]\.xml|mimetype|(?:xl|_rels|docProps)\/.*)$/;

/** Passes plain bytes to one file, or each file of a zip or gzip archive to its own. Only a zip's have names. */
export function unpackingSink(openFile: (memberName?: string) => ByteSink): ByteSink {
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
    return withinLimits(isFolderOrSystemFile(name) ? IGNORED : namingMember(name, openFile(name)));
  }

  const sink = sniffingSink((start) => {
    if (isZip(start)) return zipSink((member) => unpackInto(openMember(member.name), member));
    return isGzip(start) ? gzipSink(withinLimits(openFile())) : openFile();
  });

  return {
    push(bytes) {
      packedBytes += bytes.length;
      sink.push(bytes);
    },
    end: sink.end,
  };
}
