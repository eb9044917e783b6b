import { InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/notation/display.ts';

const MEGABYTE = 1e6;

/** Each is several times what the largest real station file needs. */
export const SOUNDING_FILE_LIMITS = {
  /** Of the file, and of what an archive unpacks to. */
  bytes: 2000 * MEGABYTE,
  /** Sounding text packs about fivefold. */
  packingRatio: 200,
  /** How far into a file its format must show. */
  preambleCharacters: 2 * MEGABYTE,
  soundingsKept: 50_000,
  levelsKept: 10_000_000,
} as const;

export function checkSize(bytes: number, subject: 'The file' | 'The unpacked archive'): void {
  if (bytes <= SOUNDING_FILE_LIMITS.bytes) return;
  const limit = formatCount(SOUNDING_FILE_LIMITS.bytes / MEGABYTE);
  throw new InputError(`${subject} is over the limit of ${limit} MB. Split it into shorter periods.`);
}
