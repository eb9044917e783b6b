// Finds ITU's grids by name, in a bare file or in zips within zips.
import { ignoringFailure, InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/notation/display.ts';
import { ITU_MAPS, type ItuMap } from '../../core/places/itu-maps.ts';
import {
  gzipSink,
  IGNORED,
  isFolderOrSystemFile,
  isZip,
  sniffingSink,
  unpackInto,
  zipSink,
  type ByteSink,
} from '../archive.ts';
import { checkLimit } from '../limits.ts';

/** ITU's zips nest three deep. */
const MOST_DEPTH = 10;
/** Enough to see the names in a zip's first inner zips. */
const SNIFFED_UNPACKED_BYTES = 20e6;

/** A file's name, after those of the zips that it lies in. */
export type Trail = readonly string[];

export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

/** Without the extension, a prefix such as "v7_", or what a browser or a file manager adds to a second copy. */
function stemOf(path: string): string | undefined {
  const name = /^(?:(?:v|p\.?)[\d-]+_)?(\w+)(?: ?\(\d+\)|(?: -)? copy)?\.(?:txt|csv)(?:\.gz)?$/;
  return name.exec(baseName(path).toLowerCase())?.[1];
}

export function mapNamed(path: string): ItuMap | undefined {
  const stem = stemOf(path);
  return ITU_MAPS.find(({ fileName }) => stemOf(fileName) === stem);
}

/** The latitudes, longitudes, months and other percentages that lie beside a map. */
export const isCompanion = (path: string): boolean =>
  /^(?:l(?:at|on)(?:_(?:r001|mt|t|n))?|m?t_month\d+|nwet_(?:annual|month\d*)_\d+)$/.test(stemOf(path) ?? '');

/** Gives each file to the sink that `open` makes for it. A zip's member that gets none is not even unpacked. */
export function walkingSink(
  name: string,
  mostUnpackedBytes: number,
  open: (trail: Trail) => ByteSink | undefined,
): ByteSink {
  let [unpackedBytes, members] = [0, 0];

  function counted({ push, end }: ByteSink): ByteSink {
    function countAndPush(bytes: Uint8Array): void {
      if ((unpackedBytes += bytes.length) > mostUnpackedBytes)
        throw new InputError(
          `It unpacks to over ${formatCount(Math.floor(mostUnpackedBytes / 1e6))} MB, far more than a zip of ITU’s of this size. Unpack the map’s own file, and add that.`,
        );
      push(bytes);
    }
    return { push: countAndPush, end };
  }

  function openFile(trail: Trail): ByteSink | undefined {
    const file = open(trail);
    return file && /\.gz$/i.test(trail.join()) ? gzipSink(counted(file)) : file;
  }

  function openZip(trail: Trail): ByteSink {
    if (trail.length > MOST_DEPTH)
      throw new InputError(`Its zips nest over ${MOST_DEPTH} deep. Unpack the map’s own file, and add that.`);
    return zipSink((member) => {
      checkLimit('archiveEntries', ++members);
      if (isFolderOrSystemFile(member.name)) return IGNORED;
      const inner = [...trail, member.name];
      const sink = /\.zip$/i.test(member.name) ? openAny(inner) : openFile(inner);
      return sink ? unpackInto(counted(sink), member) : IGNORED;
    });
  }

  const openAny = (trail: Trail): ByteSink =>
    sniffingSink((start) => (isZip(start) ? openZip(trail) : (openFile(trail) ?? IGNORED)));

  return openAny([name]);
}

const isItuZip = (path: string): boolean =>
  /(?:R-REC-P|(?<![a-z])p[._ -]?(?:837|839|1510|453)(?!\d)).*\.zip$/i.test(baseName(path));

/** Whether a file's name, or a name within its first bytes, shows it to be one of ITU's. */
export function showsMaps(start: Uint8Array, name: string): boolean {
  let isSeen = isItuZip(name);
  const sink = walkingSink(name, SNIFFED_UNPACKED_BYTES, (trail) => {
    isSeen ||= trail.some((path) => isItuZip(path) || isCompanion(path) || mapNamed(path) !== undefined);
    return undefined;
  });
  ignoringFailure(() => {
    sink.push(start);
    sink.end();
  });
  return isSeen;
}
