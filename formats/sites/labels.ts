// What the words of a header or a cell mean, in the languages that site lists come in.
import type { ColumnRole, HeightUnit, SiteKind } from './site-list.ts';

/** Lower-case words without accents: `LatDeg`, `lat_deg` and `Lat. (deg)` all give lat, deg. */
export const wordsOf = (label: string): string[] =>
  label
    .slice(0, 200)
    .replace(/[°º]/g, ' deg ')
    .replace(/(?!\bkM\b)(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(
      /\b(lat(?:itude)?|lon(?:g|gitude)?|alt(?:itude)?|elev(?:ation)?|height)(deg|dd|min|sec|dir|m|km|ft|lon|long|lng|lat)\b/g,
      '$1 $2',
    )
    .match(/\p{L}+/gu) ?? [];

function vocabulary(list: string): (word: string) => boolean {
  const words = new Set(list.split(/\s+/));
  return (word) => words.has(word);
}

const isLatitude = vocabulary(`lat latitude latitudes lattitude latitud latitudine breite breitengrad
  breedtegraad szerokosc enlem широта πλατος φ 纬度 緯度`);
const isLongitude = vocabulary(`lon long lng longitude longitudes longtitude longitud longitudine lange laenge
  langengrad laengengrad lengtegraad dlugosc boylam долгота μηκος λ 经度 経度`);
const isPosition =
  vocabulary(`coordinates coordinate coords coord position location gps wkt geometry geom point
  koordinaten coordonnees coordenadas координаты`);
const isHeight =
  vocabulary(`height heights altitude alt elevation elev ele hgt ht amsl asl msl masl hohe hoehe
  seehohe hauteur altitud altura elevacion altitudine quota hoogte wysokosc высота υψομετρο 海拔 標高`);
const isName =
  vocabulary(`name sitename stationname placename nom nombre nome naam navn namn nazwa bezeichnung
  название имя ονομα 名称`);
const isSite = vocabulary(`site station place gateway node platform hap haps label title standort ort sitio
  estacion stazione lieu`);
const isIdentifier = vocabulary('id siteid code ident identifier callsign city town description');
const isKind = vocabulary('kind type typ tipo category class role art');
const isUnit = vocabulary('unit units uom einheit unite unidad');
const isMinutes = vocabulary('min mins minute minutes minuten m mm');
const isSeconds = vocabulary('sec secs second seconds sek sekunden ss');
const isDegrees = vocabulary('deg degs degree degrees grad degres grados d dd');
const isDirection = vocabulary('dir direction hem hemi hemisphere ref ns ew');
const isQualifier = vocabulary(`decimal dec dms ddm wgs n s e w north south east west geodetic geographic
  geografische geographische gps site station ground terrain above sea level mean in of u uber nn nhn`);
const isSeaLevel = vocabulary('amsl asl msl masl sea ellipsoid ellipsoidal');
const isAboveGround = vocabulary('agl antenna ant mast tower building structure antenne');
const isOtherQuantity = vocabulary(
  'angle mask rain cloud max error err accuracy uncertainty sigma source mode datum',
);
const isGround = vocabulary('ground gateway gw gs teleport terrestrial bodenstation');
const isPlatform = vocabulary('platform hap haps hibs balloon airship aircraft plattform');
const UNIT_WORDS = {
  m: vocabulary('m metre metres meter meters metros metri masl mamsl м'),
  km: vocabulary('km kilometre kilometres kilometer kilometers км'),
  ft: vocabulary('ft feet foot fuß fuss pieds pies'),
};
const isForeignUnit = vocabulary(`cm mm dm yd yds yard yards mi mile miles nm nmi kft fl inch inches hundreds
  thousands hm dam`);
const isForeignAngle = vocabulary('rad radian radians gon gons mmss arcsec arcmin utm');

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
  const saysSo = words.some(isAboveGround) || /above ground|uber grund/.test(words.join(' '));
  return saysSo && words.some((word) => isHeight(word) || word === 'agl') && !words.some(isSeaLevel);
}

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
  return /^(?:[sw]|south|west)$/.test(rest.join(' ')) && !/[([ ]-|-[)\]]/.test(label);
}

const qualifiesAngle = (word: string): boolean =>
  [isDegrees, isMinutes, isSeconds, isDirection, isForeignAngle].some((test) => test(word));
const qualifiesHeight = (word: string): boolean =>
  [heightUnitOf, isForeignUnit, isSeaLevel, isAboveGround].some((test) => test(word));

/** A cell of a second header row, which holds only units. */
export const isUnitLabel = (label: string): boolean =>
  !/\d/.test(label.replace(/wgs ?-?84/i, '')) &&
  wordsOf(label).every((word) => qualifiesAngle(word) || qualifiesHeight(word) || isQualifier(word));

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

/** A label made only of words that we know outranks one that merely holds the keyword. */
const rankOf = (words: readonly string[], isKeyword: (word: string) => boolean): number =>
  words.every((word) => isKeyword(word) || isQualifier(word) || isDegrees(word) || heightUnitOf(word))
    ? 3
    : 2;

function coordinateMeaning(label: string, words: readonly string[]): LabelMeaning | undefined {
  const [latitudeAt, longitudeAt] = [words.findIndex(isLatitude), words.findIndex(isLongitude)];
  if (latitudeAt >= 0 && longitudeAt >= 0) {
    return { role: latitudeAt < longitudeAt ? 'latitudeLongitude' : 'longitudeLatitude', rank: 3 };
  }
  if ((latitudeAt >= 0 || longitudeAt >= 0) && !words.some(isName)) {
    const axis = latitudeAt >= 0 ? 'latitude' : 'longitude';
    const part = anglePartOf(label);
    if (part) return { role: `${axis}${part}`, rank: 3 };
    return { role: axis, rank: rankOf(words, latitudeAt >= 0 ? isLatitude : isLongitude) };
  }
  const rest = words.filter((word) => !isPosition(word) && !isDegrees(word) && word !== 'wgs').join(' ');
  if (['y', 'north', 'northing', 'nord'].includes(rest)) return { role: 'latitude', rank: 1 };
  if (['x', 'east', 'easting', 'ost'].includes(rest)) return { role: 'longitude', rank: 1 };
  if (rest === 'x y') return { role: 'longitudeLatitude', rank: 2 };
  return words.some(isPosition) && rankOf(words, isPosition) === 3
    ? { role: 'latitudeLongitude', rank: 1 }
    : undefined;
}

function heightMeaning(label: string, words: readonly string[]): LabelMeaning | undefined {
  if (words.some(isUnit) && words.every((word) => isUnit(word) || isHeight(word)))
    return { role: 'heightUnit', rank: 1 };
  // The least elevation of a station is an angle.
  const isMinimum = words.includes('min') || words.includes('minimum');
  if (isHeightAboveGround(label) || words.some(isDegrees) || words.some(isName) || isMinimum)
    return undefined;
  if (words.some(isHeight))
    return { role: 'height', rank: rankOf(words, (word) => isHeight(word) || isSite(word)) };
  const rest = words.filter((word) => !isPosition(word) && !heightUnitOf(word)).join(' ');
  return rest === 'z' || rest === 'h' ? { role: 'height', rank: 1 } : undefined;
}

function otherMeaning(words: readonly string[]): LabelMeaning | undefined {
  if (words.some(isKind))
    return words.every((word) => isKind(word) || isSite(word)) ? { role: 'kind', rank: 1 } : undefined;
  const isPlain = words.every(
    (word) => isName(word) || isSite(word) || isPosition(word) || word === 'ground',
  );
  if (words.some(isName)) return { role: 'name', rank: isPlain ? 5 : 3 };
  if (words.some(isSite)) return { role: 'name', rank: isPlain ? 4 : 2 };
  return words.some(isIdentifier) ? { role: 'name', rank: 1 } : undefined;
}
