import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import { parseNumber } from '../../core/notation/number.ts';
import { childNamed, childText, descendantsNamed, type Element } from '../xml.ts';
import type { Feature, Note, Point } from './feature-sites.ts';
import { kindAtHeight } from './height.ts';
import { hasForeignHeightUnit, heightUnitOf, isHeightAboveGround, meaningOf } from './labels.ts';

/** The placemarks of a KML document, in any folders. */
export function* kmlFeatures(root: Element, note: Note): Iterable<Feature> {
  if (descendantsNamed(root, 'NetworkLink').length > 0) note('Links to other files were not followed');
  const displayNames = schemaDisplayNames(root);
  for (const placemark of root.localName === 'Placemark' ? [root] : descendantsNamed(root, 'Placemark')) {
    yield {
      name: childText(placemark, 'name') ?? '',
      attributes: attributesOf(childNamed(placemark, 'ExtendedData'), displayNames),
      readPoints: () =>
        ['Point', 'Model'].flatMap((name) => descendantsNamed(placemark, name)).map(readPoint),
    };
  }
}

/** By the fields' names. */
function schemaDisplayNames(root: Element): Map<string | null, string | undefined> {
  const fields = descendantsNamed(root, 'SimpleField');
  return new Map(fields.map((field) => [field.getAttribute('name'), childText(field, 'displayName')]));
}

/** Of a field's two names, the one that says more. That for display may hold HTML. */
function labelOf(name: string, displayName: string | undefined): string {
  const shown = displayName?.replace(/<[^<>]*>/g, '').trim();
  if (!shown) return name;
  const labels = [name, shown];
  const hasUnit = (label: string) =>
    meaningOf(label)?.role === 'height' && (heightUnitOf(label) !== undefined || hasForeignHeightUnit(label));
  return labels.find(isHeightAboveGround) ?? labels.find(hasUnit) ?? labels.find(meaningOf) ?? shown;
}

function attributesOf(
  extendedData: Element | undefined,
  displayNames: ReturnType<typeof schemaDisplayNames>,
): Feature['attributes'] {
  if (!extendedData) return [];
  const untyped = descendantsNamed(extendedData, 'Data').map((data) => {
    const label = labelOf(data.getAttribute('name') ?? '', childText(data, 'displayName'));
    return [label, childText(data, 'value') ?? ''] as const;
  });
  const typed = descendantsNamed(extendedData, 'SimpleData').map((data) => {
    const name = data.getAttribute('name') ?? '';
    return [labelOf(name, displayNames.get(name)), data.textContent?.trim() ?? ''] as const;
  });
  return [...untyped, ...typed];
}

function readPoint(point: Element): Point {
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
    parts.some((part) => /\d\s+[\d.-]/.test(part))
  ) {
    throw new InputError(
      `${quoted(text)} is not one point. KML needs longitude,latitude,altitude with decimal points.`,
    );
  }
  return { latitude, longitude, ...heightAboveSea(altitudeM, childText(point, 'altitudeMode')) };
}

/** Only `absolute` altitudes are above the sea; a pin on the ground is written with 0 at any height. */
function heightAboveSea(
  altitudeM: number | null,
  mode: string | undefined,
): Omit<Point, 'latitude' | 'longitude'> {
  if (altitudeM !== null && mode === 'absolute') return { altitudeM };
  if (altitudeM === null || altitudeM === 0) return { altitudeM: '' };
  if (mode === undefined)
    return { altitudeM, note: 'An altitude with no altitude mode was taken as above sea level' };
  return {
    altitudeM: '',
    kind: !mode.startsWith('clamp') && kindAtHeight(altitudeM) === 'platform' ? 'platform' : undefined,
    note: `The altitude was left out, because its mode ${quoted(mode)} is not above sea level`,
  };
}
