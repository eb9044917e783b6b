// What a header or a cell means.
import type { ColumnRole, HeightUnit, SiteKind } from './site-list.ts';
import {
  isAltitude,
  isDegrees,
  isDescription,
  isDirection,
  isElevation,
  isFiller,
  isForeignAngle,
  isForeignUnit,
  isGround,
  isIdentifier,
  isKind,
  isLatitude,
  isLongitude,
  isMinutes,
  isName,
  isOtherHeight,
  isOtherQuantity,
  isOtherSubject,
  isPlatform,
  isPosition,
  isSea,
  isSeaLevel,
  isSeconds,
  isSite,
  isStructure,
  isTallness,
  isTerrain,
  isTown,
  isUnit,
  UNIT_WORDS,
  wordsOf,
} from './words.ts';

/** How surely a header names the sites themselves. Below `site`, taking it for the name is a guess. */
export const NAME_RANK = {
  siteName: 8,
  name: 7,
  site: 6,
  someName: 5,
  location: 4,
  town: 3,
  identifier: 2,
  description: 1,
} as const;

/** A label made only of words that we know outranks one that merely holds the keyword, and that a lone letter. */
export const RANK = { known: 3, keyword: 2, letter: 1 } as const;

const ABOVE_GROUND =
  /above (?:the )?(?:ground|terrain)|(?:uber|u) (?:grund|boden|gelande)|(?:du|hors) sol|(?:sobre el|dal) su[eo]lo|над (?:землеи|уровнем земли)|[离距] 地面/;

const isHeight = (word: string): boolean =>
  isTallness(word) || isElevation(word) || isAltitude(word) || isSeaLevel(word);

/** What a header says of its column. Of several columns with one role, those of the highest rank count. */
export interface LabelMeaning {
  readonly role: ColumnRole;
  readonly rank: number;
}

export function heightUnitOf(label: string): HeightUnit | undefined {
  const words = wordsOf(label);
  if (/[([]['′][)\]]/.test(label)) return 'ft';
  return (['km', 'ft', 'm'] as const).find((unit) => words.some(UNIT_WORDS[unit]));
}

export const hasForeignHeightUnit = (label: string): boolean =>
  wordsOf(label).some(isForeignUnit) || /\b10+ ?(?:ft|m)\b/.test(label);

export const hasForeignAngleUnit = (label: string): boolean => wordsOf(label).some(isForeignAngle);

/** A mast's or an antenna's height, which says nothing of the height above the sea. */
export function isHeightAboveGround(label: string): boolean {
  const words = wordsOf(label);
  if (words.includes('agl')) return true;
  if (!words.some(isHeight)) return false;
  if (ABOVE_GROUND.test(words.join(' '))) return true;
  return words.some(isStructure) && !words.some((word) => isSeaLevel(word) || isSea(word) || isTerrain(word));
}

export const isStatedAboveSea = (label: string): boolean =>
  wordsOf(label).some((word) => isSeaLevel(word) || isSea(word) || isTerrain(word));

/** "Height" and no more, but for a unit. */
export const isBareHeight = (label: string): boolean =>
  wordsOf(label).every((word) => isTallness(word) || heightUnitOf(word)) && !isStatedAboveSea(label);

/** "Elevation" or "El" with no unit, which heads an antenna's angle as often as a height. */
export const mayBeAngle = (label: string): boolean =>
  wordsOf(label).some((word) => isElevation(word) || word === 'el') &&
  !heightUnitOf(label) &&
  !isStatedAboveSea(label);

/** Whether the header counts positive toward the south or the west, as `Longitude (°W)` does. */
export function countsBackward(label: string): boolean {
  const words = wordsOf(label.replace(/(?<=\w)\(s\)/, ''));
  const saysPositive = /\b(?:[sw]|south|west)(?: is)? pos|\bpositive (?:to the )?(?:[sw]|south|west)\b/;
  if (/\b[SW] ?=? ?\+(?! ?[NE])|\+ ?[SW]\b/.test(label) && !/[NE] ?\+|\+ ?[NE]|\+\/-/.test(label))
    return true;
  if (saysPositive.test(words.join(' ')) && !/\b(?:[ne]|north|east)(?: is)? pos/.test(words.join(' ')))
    return true;
  const rest = words.filter(
    (word) => !isLatitude(word) && !isLongitude(word) && !isDegrees(word) && word !== 'decimal',
  );
  return /^(?:[sw]|south|west|юш|зд)$/.test(rest.join(' ')) && !/[([ ]-|-[)\]]/.test(label);
}

const qualifiesAngle = (word: string): boolean =>
  [isDegrees, isMinutes, isSeconds, isDirection, isForeignAngle].some((test) => test(word));
const qualifiesHeight = (word: string): boolean =>
  [heightUnitOf, isForeignUnit, isSeaLevel, isSea, isTerrain, isStructure].some((test) => test(word));

/** A unit of angle or height, or a pattern such as dd.dddd, as in a second header row. */
export const isUnitLabel = (label: string): boolean =>
  !/\d/.test(label.replace(/wgs ?-?84/i, '')) &&
  wordsOf(label).every(
    (word) => qualifiesAngle(word) || qualifiesHeight(word) || isFiller(word) || /^[dms]+$/.test(word),
  );

/** Which part of an angle a column holds, where degrees, minutes and seconds have a column each. */
export function anglePartOf(label: string): 'Minutes' | 'Seconds' | 'Hemisphere' | undefined {
  const words = wordsOf(label).filter((word) => !isLatitude(word) && !isLongitude(word));
  if (words.length === 0) return /["″]/.test(label) ? 'Seconds' : /['′]/.test(label) ? 'Minutes' : undefined;
  if (words.every(isMinutes)) return 'Minutes';
  if (words.every(isSeconds)) return 'Seconds';
  return words.every(isDirection) ? 'Hemisphere' : undefined;
}

/** On one line, and with accents composed, so that equal names compare equal. */
export const tidyName = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

export function kindOf(text: string): SiteKind | undefined {
  const words = wordsOf(text);
  if (words.some(isGround)) return 'ground';
  return words.some(isPlatform) && !words.includes('offshore') ? 'platform' : undefined;
}

export function meaningOf(label: string): LabelMeaning | undefined {
  const words = wordsOf(label);
  if (words.length === 0 || words.length > 8 || words.some(isOtherQuantity)) return undefined;
  return coordinateMeaning(label, words) ?? heightMeaning(label, words) ?? otherMeaning(words);
}

const rankOf = (words: readonly string[], isKeyword: (word: string) => boolean): number =>
  words.every((word) => isKeyword(word) || isFiller(word) || isDegrees(word) || heightUnitOf(word))
    ? RANK.known
    : RANK.keyword;

function coordinateMeaning(label: string, words: readonly string[]): LabelMeaning | undefined {
  const [latitudeAt, longitudeAt] = [words.findIndex(isLatitude), words.findIndex(isLongitude)];
  if (latitudeAt >= 0 && longitudeAt >= 0) {
    return { role: latitudeAt < longitudeAt ? 'latitudeLongitude' : 'longitudeLatitude', rank: RANK.known };
  }
  // In several languages the word for longitude is also that for a link's length.
  if ((latitudeAt >= 0 || longitudeAt >= 0) && !words.some(isName) && !words.some(UNIT_WORDS.km)) {
    const axis = latitudeAt >= 0 ? 'latitude' : 'longitude';
    const part = anglePartOf(label);
    if (part) return { role: `${axis}${part}`, rank: RANK.known };
    const isAxis = latitudeAt >= 0 ? isLatitude : isLongitude;
    return { role: axis, rank: rankOf(words, (word) => isAxis(word) || isTerrain(word)) };
  }
  const rest = words.filter((word) => !isPosition(word) && !isDegrees(word) && word !== 'wgs').join(' ');
  if (['y', 'north', 'northing', 'nord'].includes(rest)) return { role: 'latitude', rank: RANK.letter };
  if (['x', 'east', 'easting', 'ost'].includes(rest)) return { role: 'longitude', rank: RANK.letter };
  if (rest === 'x y') return { role: 'longitudeLatitude', rank: RANK.keyword };
  if (!words.some(isPosition) || rankOf(words, isPosition) !== RANK.known) return undefined;
  return { role: words.includes('经纬度') ? 'longitudeLatitude' : 'latitudeLongitude', rank: RANK.letter };
}

function heightMeaning(label: string, words: readonly string[]): LabelMeaning | undefined {
  if (words.some(isUnit) && words.every((word) => isUnit(word) || isHeight(word)))
    return { role: 'heightUnit', rank: RANK.known };
  const isExcluded = (word: string) => isDegrees(word) || isName(word) || isOtherHeight(word);
  if (isHeightAboveGround(label) || words.some(isExcluded)) return undefined;
  const isKnown = (word: string) =>
    isHeight(word) || isSite(word) || isTerrain(word) || isSea(word) || word === 'z';
  if (words.some(isHeight)) return { role: 'height', rank: rankOf(words, isKnown) };
  const rest = words.filter((word) => !isPosition(word) && !isSite(word) && !heightUnitOf(word)).join(' ');
  if (/^(?:(?:ground|gnd)(?: level| el)?|above (?:mean )?sea level|u|uber meer)$/.test(rest))
    return words.length > 1 ? { role: 'height', rank: RANK.known } : undefined;
  if (rest === 'el' && heightUnitOf(label)) return { role: 'height', rank: RANK.known };
  return /^(?:z|h|hs|el|gl|dem|srtm)$/.test(rest) ? { role: 'height', rank: RANK.letter } : undefined;
}

function otherMeaning(words: readonly string[]): LabelMeaning | undefined {
  if (words.some(isKind)) {
    const isPlain = words.every((word) => isKind(word) || isSite(word) || isFiller(word));
    return isPlain ? { role: 'kind', rank: RANK.known } : undefined;
  }
  const rank = words.some(isOtherSubject) ? undefined : nameRankOf(words);
  return rank === undefined ? undefined : { role: 'name', rank };
}

function nameRankOf(words: readonly string[]): number | undefined {
  const isPlain = words.every((word) =>
    [isName, isSite, isPosition, isGround, isFiller].some((is) => is(word)),
  );
  if (isPlain && words.some(isName)) return words.some(isSite) ? NAME_RANK.siteName : NAME_RANK.name;
  if (words.some(isTown)) return NAME_RANK.town;
  if (words.some(isName)) return NAME_RANK.someName;
  if (words.some(isIdentifier)) return NAME_RANK.identifier;
  if (words.some(isSite)) return isPlain ? NAME_RANK.site : NAME_RANK.identifier;
  return words.some(isDescription) ? NAME_RANK.description : undefined;
}
