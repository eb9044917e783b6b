import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import { isZip, openZip } from '../archive.ts';
import { checkLimit } from '../limits.ts';
import { decodeText, unicodeEncodingOf } from '../text.ts';
import { parseLooseXml } from '../xml.ts';
import { type Feature, type Note, previewFeatures } from './feature-sites.ts';
import { WHOLE_LIST } from './findings.ts';
import { geoJsonFeatures } from './geojson.ts';
import { gpxFeatures } from './gpx.ts';
import { kmlFeatures } from './kml.ts';
import type { SiteCorrections, SiteFormat, SitePreview } from './site-list.ts';
import { previewTable } from './table-sites.ts';

type Source = Uint8Array | string;
type MapFormat = Exclude<SiteFormat, 'text' | 'xlsx'>;

const SNIFFED_LENGTH = 4096;
const CODE_FENCE = /^```\w*$/gm;
const WHAT_EACH_NEEDS: Record<SiteFormat, string> = {
  text: 'a row under the header',
  xlsx: 'a row under the header',
  kml: 'a placemark with a point',
  geojson: 'a feature with a point',
  gpx: 'a waypoint',
};

/**
 * What a file's bytes (CSV, TSV, aligned text, XLSX, KML, KMZ, GeoJSON or GPX) or pasted text hold. Faults in rows
 * and columns come back as problems; a file that cannot be opened at all throws an InputError.
 */
export function previewSites(source: Source, corrections: SiteCorrections = {}): SitePreview {
  checkLimit('fileBytes', source.length);
  const preview = previewMap(source, corrections) ?? previewTable(source, corrections);
  if (preview.sites.length > 0 || preview.problems.length > 0) return preview;
  const message = `No sites were found. Give each one ${WHAT_EACH_NEEDS[preview.format]}.`;
  return { ...preview, problems: [{ ...WHOLE_LIST, message }] };
}

function previewMap(source: Source, corrections: SiteCorrections): SitePreview | undefined {
  if (typeof source === 'string' || !isZip(source)) {
    const format = mapFormatOf(source);
    return format && previewFeatures(format, (note) => featuresOf(source, format, note), corrections);
  }
  const archive = openZip(source);
  const namesOf = (format: string) =>
    archive.names.filter((name) => name.toLowerCase().endsWith(`.${format}`));
  const format = (['kml', 'geojson', 'gpx'] as const).find((each) => namesOf(each).length > 0);
  if (!format) return undefined;
  // One file at a time, so that only one tree is in memory.
  return previewFeatures(
    format,
    function* (note) {
      for (const name of namesOf(format)) yield* featuresOf(archive.read(name), format, note);
    },
    corrections,
  );
}

function featuresOf(source: Source, format: MapFormat, note: Note): Iterable<Feature> {
  if (format === 'geojson') {
    const text = typeof source === 'string' ? source.replace(/^\uFEFF/, '') : decodeText(source);
    return geoJsonFeatures(text.replace(CODE_FENCE, ''), note);
  }
  const { root, isMended } = parseLooseXml(source);
  if (isMended) note('The XML is not well formed, and was mended to be read');
  if (root.localName === 'gpx') return gpxFeatures(root, note);
  if (['kml', 'Document', 'Folder', 'Placemark'].includes(root.localName ?? ''))
    return kmlFeatures(root, note);
  throw new InputError(
    `This is XML or a web page (${quoted(root.tagName)}), not KML or GPX. Save it as one of those, CSV or XLSX.`,
  );
}

/** Any XML that is not GPX goes to be read as KML, which names what it is instead. */
function mapFormatOf(source: Source): MapFormat | undefined {
  const head = source.slice(0, SNIFFED_LENGTH);
  const text =
    typeof head === 'string' ? head : new TextDecoder(unicodeEncodingOf(head.subarray(0, 100))).decode(head);
  const start = text.replace(CODE_FENCE, '').trimStart();
  if (/^(?:(?:\/[/*]|#).*\s+)?(?:\[\s*)?\{\s*["'“/}]/.test(start)) return 'geojson';
  if (/<(?:\w+:)?gpx[\s>]/.test(start)) return 'gpx';
  return /^<[?!a-z]|<\?xml\s|<(?:\w+:)?kml[\s>]/i.test(start) ? 'kml' : undefined;
}
