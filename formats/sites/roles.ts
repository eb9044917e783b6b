import { catchInputError } from '../../core/errors.ts';
import { readAngle, type WrittenAngle } from '../../core/notation/angle.ts';
import { parseCoordinatePair } from '../../core/notation/coordinate.ts';
import { anglePartOf, kindOf, type LabelMeaning, meaningOf, wordsOf } from './labels.ts';
import type { ColumnRole } from './site-list.ts';

/** The first filled cells of each column. */
export type Samples = readonly (readonly string[])[];

export const isPairRole = (role: ColumnRole | undefined): boolean =>
  role === 'latitudeLongitude' || role === 'longitudeLatitude';

const unlessRefused = <T>(read: () => T) => catchInputError(read, () => undefined);

export const angleIn = (text: string): WrittenAngle | undefined =>
  /\d/.test(text) ? unlessRefused(() => readAngle(text)) : undefined;

export const isPair = (text: string): boolean =>
  /\d/.test(text) &&
  !angleIn(text) &&
  (['latitude', 'longitude'] as const).some((first) => unlessRefused(() => parseCoordinatePair(text, first)));

/** A header names a coordinate, and holds none. */
export function siteHeaderScore(labels: readonly string[]): number {
  const roles = new Set(labels.map((label) => meaningOf(label)?.role).filter(Boolean));
  const hasAxes = roles.has('latitude') && roles.has('longitude');
  if (hasAxes) return roles.size + 1;
  const namesCoordinate = roles.has('latitude') || roles.has('longitude') || [...roles].some(isPairRole);
  return namesCoordinate &&
    !labels.some((label) => /^[^a-z]*\d[^a-z]*$/.test(label) && /^[-+−\dNSEW]/.test(label))
    ? roles.size
    : 0;
}

export function rolesFromLabels(labels: readonly string[], samples: Samples): ColumnRole[] {
  const stated = labels.map(meaningOf);
  const hasAxes = ['latitude', 'longitude'].every((axis) => stated.some((meaning) => meaning?.role === axis));
  const meanings = stated.map((meaning, column): LabelMeaning | undefined => {
    if (!meaning || !isPairRole(meaning.role)) return meaning;
    const cells = samples[column] ?? [];
    // "Location" heads place names as often as coordinates.
    if (meaning.rank === 1 && !cells.some((cell) => isPair(cell) || !/\p{L}/u.test(cell)))
      return { role: 'name', rank: 2.5 };
    return hasAxes ? undefined : meaning;
  });

  const roles = meanings.map((meaning, column): ColumnRole => {
    if (!meaning) return 'ignored';
    const isOutranked = meanings.some(
      (other, at) =>
        other?.role === meaning.role &&
        (other.rank > meaning.rank ||
          (meaning.role === 'name' && other.rank === meaning.rank && at < column)),
    );
    return isOutranked ? 'ignored' : meaning.role;
  });
  attachAngleParts(roles, labels, samples);
  if (!roles.includes('name')) {
    const column = roles.findIndex((role, at) => role === 'ignored' && holdsWords(samples[at] ?? []));
    if (column >= 0) roles[column] = 'name';
  }
  return roles;
}

const holdsWords = (cells: readonly string[]): boolean =>
  cells.some((cell) => /\p{L}/u.test(cell) && !angleIn(cell));

/** Columns such as "Min", "Sec" and "N/S" belong to the coordinate on their left. */
function attachAngleParts(roles: ColumnRole[], labels: readonly string[], samples: Samples): void {
  roles.forEach((role, column) => {
    const cells = samples[column] ?? [];
    const label = labels[column] ?? '';
    const before = roles[column - 1] ?? 'ignored';
    const axis = (['latitude', 'longitude'] as const).find(
      (name) => before.startsWith(name) && !isPairRole(before),
    );
    if (role !== 'ignored' && role !== 'latitude' && role !== 'longitude') return;

    const isBeside = axis !== undefined || role !== 'ignored' || /^(?:lat|lon)/.test(roles[column + 1] ?? '');
    const mayBeHemisphere =
      isBeside || anglePartOf(label) === 'Hemisphere' || /^(?:n s|e w)$/.test(wordsOf(label).join(' '));
    const holdsOnly = (letters: RegExp) => cells.length > 0 && cells.every((cell) => letters.test(cell));
    // A lone "S" is seconds after minutes, and south anywhere else.
    const part = before.endsWith('Minutes') && wordsOf(label).at(-1) === 's' ? 'Seconds' : anglePartOf(label);
    const isHeading = /region|zone|area|sector|azimuth/i.test(label);

    if (mayBeHemisphere && !isHeading && holdsOnly(/^(?:[NS]|north|south)$/i))
      roles[column] = 'latitudeHemisphere';
    else if (mayBeHemisphere && !isHeading && holdsOnly(/^(?:[EWO]|east|west)$/i))
      roles[column] = 'longitudeHemisphere';
    else if (axis && part && (role === 'ignored' || role === axis)) roles[column] = `${axis}${part}`;
  });
}

/** Roles for a list with no known header. They are certain only where hemisphere letters tell the axes. */
export function rolesFromContent(samples: Samples): { roles: ColumnRole[]; isCertain: boolean } {
  const roles = samples.map((): ColumnRole => 'ignored');
  const assign = (role: ColumnRole, fits: (cell: string) => unknown, from = 0): number => {
    const column = samples.findIndex(
      (cells, at) => at >= from && roles[at] === 'ignored' && cells.filter(fits).length > cells.length / 2,
    );
    if (column >= 0) roles[column] = role;
    return column;
  };
  const marked = (letters: RegExp) => (cell: string) => letters.test(angleIn(cell)?.hemisphere ?? '');

  let found = [assign('latitude', marked(/[NS]/)), assign('longitude', marked(/[EW]/))];
  let isCertain = !found.includes(-1);
  if (!isCertain) {
    roles.fill('ignored');
    found = [assign('latitudeLongitude', isPair)];
    isCertain = samples[found[0]!]?.every((cell) => /[NS]/.test(cell)) ?? false;
  }
  if (found.includes(-1)) {
    // A running number may come first; coordinates seldom are whole.
    const first = samples.findIndex((cells) => cells.some((cell) => angleIn(cell) && /\d\D/.test(cell)));
    found = [assign('latitude', angleIn, first), assign('longitude', angleIn, first)];
  }
  assign('height', (cell) => /^[-−]?\d/.test(cell), Math.max(...found));
  assign('name', (cell) => holdsWords([cell]));
  assign('kind', kindOf);
  return { roles, isCertain };
}
