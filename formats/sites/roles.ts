import { catchInputError } from '../../core/errors.ts';
import { readAngle, type WrittenAngle } from '../../core/notation/angle.ts';
import { parseCoordinatePair } from '../../core/notation/coordinate.ts';
import {
  anglePartOf,
  isBareHeight,
  isStatedAboveSea,
  kindOf,
  type LabelMeaning,
  mayBeAngle,
  meaningOf,
  NAME_RANK,
  RANK,
} from './labels.ts';
import type { ColumnRole } from './site-list.ts';
import { isAltitude, isAzimuth, isOtherSubject, isPlatform, wordsOf } from './words.ts';

/** The first filled cells of each column. */
export type Samples = readonly (readonly string[])[];

export const isPairRole = (role: ColumnRole | undefined): boolean =>
  role === 'latitudeLongitude' || role === 'longitudeLatitude';

export const hasPosition = (roles: readonly (ColumnRole | undefined)[]): boolean =>
  (roles.includes('latitude') && roles.includes('longitude')) || roles.some(isPairRole);

const unlessRefused = <T>(read: () => T) => catchInputError(read, () => undefined);

export const angleIn = (text: string): WrittenAngle | undefined =>
  /\d/.test(text) ? unlessRefused(() => readAngle(text)) : undefined;

export const isPair = (text: string): boolean =>
  /\d/.test(text) &&
  !angleIn(text) &&
  (['latitude', 'longitude'] as const).some((first) => unlessRefused(() => parseCoordinatePair(text, first)));

/** An angle with a fraction or minutes, which a count, a year or a running number is not. */
export const isFineAngle = (text: string): boolean => /\d\D+\d/.test(text) && angleIn(text) !== undefined;

/** A header names a coordinate, and holds none: "Long Point" beside two numbers is a site. */
export function siteHeaderScore(labels: readonly string[]): number {
  // A whole row that was split at the wrong separator is one label, with its numbers in it.
  const meanings = labels.map((label) =>
    /\d[.,°]\d.*\d|\d[,;\t|] ?-?\d/.test(label) ? undefined : meaningOf(label),
  );
  const roles = new Set(meanings.flatMap((meaning) => meaning?.role ?? []));
  const axes = (['latitude', 'longitude'] as const).filter((axis) => roles.has(axis));
  if (axes.length === 0 && ![...roles].some(isPairRole)) return 0;
  if (axes.length < 2) return labels.some((label) => angleIn(label) ?? isPair(label)) ? 0 : roles.size;
  const isPlain = meanings.some((meaning) => meaning?.role === 'latitude' && meaning.rank !== RANK.keyword);
  return isPlain || !labels.some(isFineAngle) ? roles.size + 1 : 0;
}

export function rolesFromLabels(labels: readonly string[], samples: Samples): ColumnRole[] {
  const stated = labels.map(meaningOf);
  const hasAxes = ['latitude', 'longitude'].every((axis) => stated.some((meaning) => meaning?.role === axis));
  const heightLabels = labels.filter((_, column) => stated[column]?.role === 'height');
  const meanings = stated.map((meaning, column): LabelMeaning | undefined => {
    const [label, cells] = [labels[column] ?? '', samples[column] ?? []];
    if (meaning?.role === 'height') {
      const isMast = isBareHeight(label) && heightLabels.some(isStatedAboveSea);
      return isMast || isElevationAngle(label, cells, labels) ? undefined : meaning;
    }
    if (!meaning || !isPairRole(meaning.role)) return meaning;
    // "Location" heads place names as often as coordinates.
    if (meaning.rank === RANK.letter && !cells.some((cell) => isPair(cell) || !/\p{L}/u.test(cell)))
      return { role: 'name', rank: NAME_RANK.location };
    return hasAxes ? undefined : meaning;
  });

  const roles = meanings.map((meaning): ColumnRole => {
    if (!meaning || meaning.role === 'name') return 'ignored';
    const isOutranked = meanings.some((other) => other?.role === meaning.role && other.rank > meaning.rank);
    return isOutranked ? 'ignored' : meaning.role;
  });
  attachAngleParts(roles, labels, samples);
  assignName(roles, (column) => meritAsName(labels[column] ?? '', meanings[column], samples[column] ?? []));
  return roles;
}

/** An elevation with no unit is an angle if its values can be, and the rest of the table points that way. */
function isElevationAngle(label: string, cells: readonly string[], labels: readonly string[]): boolean {
  if (!mayBeAngle(label) || cells.some((cell) => parseFloat(cell) > 90 || /\d ?(?:m|ft)/.test(cell)))
    return false;
  const isSurerHeight = (other: string) =>
    meaningOf(other)?.role === 'height' && (isStatedAboveSea(other) || wordsOf(other).some(isAltitude));
  return (
    cells.some((cell) => /°|deg/.test(cell)) ||
    wordsOf(label).some((word) => isPlatform(word) || word.startsWith('sat')) ||
    labels.some((other) => wordsOf(other).some(isAzimuth) || isSurerHeight(other))
  );
}

function assignName(roles: ColumnRole[], meritOf: (column: number) => number): void {
  const merits = roles.map((role, column) => (role === 'ignored' ? meritOf(column) : 0));
  const best = Math.max(0, ...merits);
  if (best > 0) roles[merits.indexOf(best)] = 'name';
}

const isWords = (cell: string): boolean => /\p{L}/u.test(cell) && !angleIn(cell) && !isPair(cell);

/** On the scale of `NAME_RANK`; 0 for a column that cannot be the name. Names are words, and differ. */
function meritAsName(label: string, meaning: LabelMeaning | undefined, cells: readonly string[]): number {
  const hasWords = cells.some(isWords);
  if (meaning?.role === 'name') {
    const isNumbering = meaning.rank <= NAME_RANK.site && !hasWords;
    return isNumbering ? meaning.rank / NAME_RANK.siteName : meaning.rank;
  }
  if (!hasWords) return 0;
  const distinctShare = new Set(cells).size / cells.length;
  if (wordsOf(label).some(isOtherSubject)) return distinctShare === 1 ? 0.1 : 0;
  return distinctShare * (NAME_RANK.identifier + (cells.some((cell) => /\d/.test(cell)) ? -0.5 : 0.5));
}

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

/** Roles for a list with no known header. Hemisphere letters, or a longitude beyond ±90, make them certain. */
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
    const pair = assign('latitudeLongitude', isPair);
    found = [pair];
    isCertain = samples[pair]?.every((cell) => /[NS]/.test(cell)) ?? false;
  }
  if (found.includes(-1)) {
    // A running number may come first; coordinates seldom are whole.
    const first = samples.findIndex((cells) => cells.some(isFineAngle));
    found = [assign('latitude', angleIn, first), assign('longitude', angleIn, first)];
    const [longitude, ...others] = found.filter((column) => largestAngleDeg(samples[column]) > 90);
    const precise = [...samples.keys()].filter(
      (column) =>
        holdsPreciseAngles(samples[column]) && (found.includes(column) || !mayBeWhole(samples[column])),
    );
    isCertain = longitude !== undefined && others.length === 0 && precise.join() === found.join();
    if (isCertain)
      for (const column of found) roles[column] = column === longitude ? 'longitude' : 'latitude';
  }
  assign('height', (cell) => /^[-−]?\d/.test(cell), Math.max(...found));
  assignName(roles, (column) => meritAsName('', undefined, samples[column] ?? []));
  assign('kind', kindOf);
  return { roles, isCertain };
}

/** As heights with their thousands grouped are: 1,710. */
const mayBeWhole = (cells: readonly string[] = []): boolean =>
  cells.every((cell) => /^-?\d+$|^[1-9][.,]\d{3}$/.test(cell));

const largestAngleDeg = (cells: readonly string[] = []): number =>
  Math.max(0, ...cells.map((cell) => angleIn(cell)?.magnitudeDeg ?? 0));

/** A height such as 120.5 is not written to a hundredth, as a coordinate is. */
const holdsPreciseAngles = (cells: readonly string[] = []): boolean =>
  cells.some((cell) => isFineAngle(cell) && !/^\D?\d+[.,]\d0*$/.test(cell)) && largestAngleDeg(cells) <= 360;
