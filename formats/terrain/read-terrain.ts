import { InputError } from '../../core/errors.ts';
import type { TerrainTile } from '../../core/geometry/terrain.ts';
import { quoted } from '../../core/notation/display.ts';
import { gzipSink, isGzip, isZip, joinBytes, openZip } from '../archive.ts';
import { checkLimit } from '../limits.ts';
import { startsWithBytes } from '../text.ts';
import type { Reserve } from './heights.ts';
import { hgtSideOf, readHgt } from './hgt.ts';

/** Either byte order, of TIFF and of BigTIFF. */
const TIFF_SIGNATURES = [42, 43].flatMap((version) => [
  [0x49, 0x49, version, 0],
  [0x4d, 0x4d, 0, version],
]);
const TILE_NAME = /\.(?:hgt|tiff?)(?:\.zip|\.gz)?$/i;
/** The layers of quality and water that ASTER, ALOS and Copernicus put beside their heights. */
const OTHER_LAYER = /_(?:num|msk|stk|att|wbm|hem|edm|flm)\.tiff?$/i;
/** Enough of a zip to hold the names of its first files. */
const SNIFFED_BYTES = 4096;

const isTiff = (bytes: Uint8Array): boolean => TIFF_SIGNATURES.some((each) => startsWithBytes(bytes, each));
const baseName = (path: string): string => path.replace(/^.*[/\\]/, '');

/** Whether a file is meant for a terrain tile, from its name and its first bytes. */
export function isTerrainFile(name: string, start: Uint8Array): boolean {
  if (isTiff(start) || TILE_NAME.test(name)) return true;
  const head = new TextDecoder('latin1').decode(start.subarray(0, SNIFFED_BYTES));
  return isZip(start) && !/\.xml|\.kml/i.test(head.slice(0, 100)) && /\w\.(?:hgt|tif)/i.test(head);
}

function gunzipped(bytes: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let sizeBytes = 0;
  function push(piece: Uint8Array): void {
    checkLimit('unpackedBytes', (sizeBytes += piece.length));
    pieces.push(piece);
  }
  const sink = gzipSink({ push, end: () => undefined });
  sink.push(bytes);
  sink.end();
  return joinBytes(pieces);
}

async function readTile(
  packed: Uint8Array,
  paths: readonly string[],
  reserve: Reserve,
): Promise<TerrainTile> {
  const names = paths.map(baseName);
  // A bare tile may begin with any two bytes.
  const bytes = isGzip(packed) && hgtSideOf(packed.length) === undefined ? gunzipped(packed) : packed;
  if (isTiff(bytes)) return (await import('./geotiff.ts')).readGeoTiff(bytes, names[0] ?? '', reserve);
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 100))) && hgtSideOf(bytes.length) === undefined)
    throw new InputError(
      'This is a web page or XML, not a terrain tile. If the download needs a login, sign in and try again.',
    );
  if (hgtSideOf(bytes.length) !== undefined || /\.hgt/i.test(names[0] ?? ''))
    return readHgt(bytes, names, reserve);
  throw new InputError(
    'This is not a terrain tile. Use an SRTM .hgt file or a GeoTIFF, bare, zipped or gzipped.',
  );
}

/** A file's tile, or all those in a zip. */
export async function readTerrainFile(
  name: string,
  bytes: Uint8Array,
  reserve: Reserve,
): Promise<TerrainTile[]> {
  if (!isZip(bytes)) return [await readTile(bytes, [name], reserve)];
  const archive = openZip(bytes);
  const members = archive.names.filter(
    (member) => /\.(?:hgt|tiff?)(?:\.gz)?$/i.test(member) && !OTHER_LAYER.test(member),
  );
  if (members.length === 0)
    throw new InputError('The zip holds no .hgt or .tif file. If it holds other zips, unpack it first.');
  const outer = members.length === 1 ? [name] : [];
  return Array.fromAsync(members, (member) =>
    readTile(archive.read(member), [member, ...outer], reserve).catch((error: unknown) => {
      throw error instanceof InputError
        ? new InputError(`${quoted(member)} in the zip: ${error.message}`)
        : error;
    }),
  );
}
