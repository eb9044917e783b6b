// A workbook's parts are read out of order, so zip.ts holds an archive in memory and follows its directory. A station's
// record is too large for that, so soundings/unpack.ts streams it. This is what the two share.
import { InputError } from '../core/errors.ts';
import { startsWithBytes } from './text.ts';

export const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];
export const ZIP_DIRECTORY_RECORD = { signature: 0x02014b50, checksumOffset: 16 };

export const isZip = (bytes: Uint8Array): boolean => startsWithBytes(bytes, ZIP_SIGNATURE);

export const isFolderOrSystemFile = (name: string): boolean =>
  /\/$|(?:^|\/)(?:__MACOSX\/|\.[^/]*$|Thumbs\.db$)/.test(name);

export const damaged = (): InputError =>
  new InputError(
    'The file is damaged, cut short or locked. Save or download it again, or unpack it if it is a zip.',
  );

export function orDamaged<T>(read: () => T): T {
  try {
    return read();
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

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The checksum of zip and gzip, which fflate writes but does not check. `before` is that of the bytes so far. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
