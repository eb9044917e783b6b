import { InputError } from '../../core/errors.ts';
import { parseCoordinate } from '../../core/notation/coordinate.ts';
import { checkLimit } from '../limits.ts';
import { parseNumber } from '../../core/notation/number.ts';
import { quoted } from '../../core/notation/display.ts';
import { childNamed, childText, descendantsNamed, type Element } from '../xml.ts';
import { Findings } from './findings.ts';
import { kindAtHeight, settleKind } from './height.ts';
import { tidyName } from './labels.ts';
import type { SiteCorrections, SitePreview } from './site-list.ts';

/** The points of one or more KML documents, in any folders. */
export function previewKml(documents: Iterable<Element>, corrections: SiteCorrections): SitePreview {
  const findings = new Findings('placemark');
  const skipped = new Set(corrections.skippedRows);
  let number = 0;
  for (const root of documents) {
    if (!['kml', 'Document', 'Folder'].includes(root.localName ?? '')) {
      throw new InputError(
        `This is XML or a web page (${quoted(root.tagName)}), not KML. Save it as KML, CSV or XLSX.`,
      );
    }
    if (descendantsNamed(root, 'NetworkLink').length > 0)
      findings.note('Links to other files were not followed');
    for (const placemark of descendantsNamed(root, 'Placemark')) {
      checkLimit('rows', ++number);
      if (!findings.isFull && !skipped.has(number)) readPlacemark(placemark, number, corrections, findings);
    }
  }
  const noTable = { sheet: null, sheets: [], headerRow: null, columns: [], sampleRows: [] };
  return { format: 'kml', ...noTable, ...findings.outcome };
}

function readPlacemark(
  placemark: Element,
  number: number,
  corrections: SiteCorrections,
  findings: Findings,
): void {
  const label = tidyName(childText(placemark, 'name') ?? '') || `Site ${number}`;
  const place = { path: `placemark ${number} (${quoted(label)})`, row: number, column: null };
  const points = [...descendantsNamed(placemark, 'Point'), ...descendantsNamed(placemark, 'Model')];
  if (points.length === 0) findings.note('Left out, because not a point', number);

  for (const [index, point] of points.entries()) {
    findings.attempt(place, () => {
      const { altitudeM, ...position } = readPoint(point);
      const mode = childText(point, 'altitudeMode');
      const heightM = heightAboveSea(altitudeM, mode, (note) => findings.note(note, number));
      const shownM = mode?.startsWith('clamp') ? null : altitudeM;
      const kind = settleKind(heightM, corrections.kind ?? kindAtHeight(shownM));
      const name = points.length > 1 ? `${label} ${index + 1}` : label;
      findings.accept({ name, ...position, heightM, kind }, number);
    });
  }
}

function readPoint(point: Element) {
  const location = childNamed(point, 'Location');
  const text = location
    ? ['longitude', 'latitude', 'altitude'].map((name) => childText(location, name) ?? '').join(',')
    : (childText(point, 'coordinates') ?? '');
  const parts = text.split(',', 5).map((part) => part.trim());
  if (parts.length === 4 && parts[3] === '') parts.pop();
  const [longitude = '', latitude = '', altitude = ''] = parts;
  const altitudeM = altitude === '' ? null : parseNumber(altitude, '.');
  if (
    parts.length < 2 ||
    parts.length > 3 ||
    altitudeM === undefined ||
    parts.some((part) => /\d\s+[\d-]/.test(part))
  ) {
    throw new InputError(
      `${quoted(text)} is not one point. KML needs longitude,latitude,altitude with decimal points.`,
    );
  }
  return {
    latitudeDeg: parseCoordinate(latitude, 'latitude'),
    longitudeDeg: parseCoordinate(longitude, 'longitude'),
    altitudeM,
  };
}

/** Only `absolute` altitudes are above the sea; a pin on the ground is written with 0 at any height. */
function heightAboveSea(
  altitudeM: number | null,
  mode: string | undefined,
  note: (text: string) => void,
): number | null {
  if (altitudeM !== null && mode === 'absolute') return altitudeM;
  if (altitudeM === null || altitudeM === 0) note('No height is given');
  else if (mode !== undefined)
    note(`The altitude was left out, because its mode ${quoted(mode)} is not above sea level`);
  else {
    note('An altitude with no altitude mode was taken as above sea level');
    return altitudeM;
  }
  return null;
}
