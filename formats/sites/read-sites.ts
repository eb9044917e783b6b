import { checkLimit } from '../limits.ts';
import { type Element, parseXml } from '../xml.ts';
import { type Archive, isZip, openZip } from '../archive.ts';
import { WHOLE_LIST } from './findings.ts';
import { previewKml } from './kml-sites.ts';
import type { SiteCorrections, SitePreview } from './site-list.ts';
import { previewTable } from './table-sites.ts';

/**
 * What a file's bytes (CSV, TSV, XLSX, KML or KMZ) or pasted cells hold. Faults in rows and columns come
 * back as problems; a file that cannot be opened at all throws an InputError.
 */
export function previewSites(source: Uint8Array | string, corrections: SiteCorrections = {}): SitePreview {
  checkLimit('fileBytes', source.length);
  const documents = kmlDocuments(source);
  const preview = documents ? previewKml(documents, corrections) : previewTable(source, corrections);
  if (preview.sites.length > 0 || preview.problems.length > 0) return preview;
  const message = `No sites were found. Give each one ${documents ? 'a placemark with a point' : 'a row under the header'}.`;
  return { ...preview, problems: [{ ...WHOLE_LIST, message }] };
}

function kmlDocuments(source: Uint8Array | string): Iterable<Element> | undefined {
  if (typeof source === 'string' || !isZip(source))
    return startsWithTag(source) ? [parseXml(source)] : undefined;
  const archive = openZip(source);
  const names = archive.names.filter((name) => /\.kml$/i.test(name));
  return names.length > 0 ? parseEach(archive, names) : undefined;
}

/** One at a time, so that only one tree is in memory. */
function* parseEach(archive: Archive, names: readonly string[]): Iterable<Element> {
  for (const name of names) yield parseXml(archive.read(name));
}

/** Looks past a byte-order mark and the zeros of UTF-16, so that nothing need be decoded yet. */
function startsWithTag(source: Uint8Array | string): boolean {
  const start =
    typeof source === 'string' ? source.slice(0, 1000) : String.fromCharCode(...source.subarray(0, 1000));
  return /^[\sï»¿ÿþ]*<[?!a-z]/i.test(start.replaceAll('\0', ''));
}
