import { ignoringFailure } from '../../core/errors.ts';
import { isZip } from '../archive.ts';
import { showsMaps } from '../maps/find-grids.ts';
import { findLayout } from '../modem/layout.ts';
import { startsWithSoundings } from '../soundings/scan.ts';
import { isTerrainFile } from '../terrain/read-terrain.ts';
import { startsWithBytes, unicodeEncodingOf } from '../text.ts';

export type FileKind =
  'scenario' | 'library' | 'backup' | 'soundings' | 'maps' | 'terrain' | 'modem' | 'sites';

const SNIFFED_BYTES = 4096;
/** A workbook can only be read whole. One of a modem table is far smaller than this. */
const SNIFFED_WORKBOOK_BYTES = 200_000;
/** No scenario or library file has such a member. In a user's text the quotation marks would be escaped. */
const GEOJSON = /"(?:features|coordinates)"\s*:\s*\[|"type"\s*:\s*"Feature(?:Collection)?"/;
const SQLITE_SIGNATURE = [...new TextEncoder().encode('SQLite format 3\0')];

/** Which import a file is for, told from its name and first bytes. What is unknown goes to the site reader, which explains it. */
export function identifyFile(start: Uint8Array, name = ''): FileKind {
  if (startsWithBytes(start, SQLITE_SIGNATURE)) return 'backup';
  if (isTerrainFile(name, start)) return 'terrain';
  if (showsMaps(start, name)) return 'maps';
  const head = start.subarray(0, SNIFFED_BYTES);
  const text = new TextDecoder(unicodeEncodingOf(head)).decode(head).trimStart();
  if (GEOJSON.test(text)) return 'sites';
  if (text.startsWith('{')) return /"items"\s*:\s*\[/.test(text) ? 'library' : 'scenario';
  if (startsWithSoundings(start)) return 'soundings';
  const isWorkbook = isZip(start) && start.length <= SNIFFED_WORKBOOK_BYTES;
  const wholeLines = head.length < start.length ? text.replace(/.*$/, '') : text;
  return ignoringFailure(() => findLayout(isWorkbook ? start : wholeLines)) ? 'modem' : 'sites';
}
