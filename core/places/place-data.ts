// What ships of the Earth's towns, climates and coasts: plain arrays, each in a file of its name, so that only what
// is asked for is read and nothing is parsed. scripts/build-place-data.ts writes them.

/** Those of towns have a value for each, the largest town first. A `…Starts` has one more, for the last one's end. */
export const PLACE_ARRAYS = {
  townLatitudes: Int32Array,
  townLongitudes: Int32Array,
  townHeightsM: Int16Array,
  townPopulations: Uint32Array,
  /** UTF-8: the name, the country's and region's codes, the count of larger namesakes and a mark for a district, with tabs between. */
  townLabels: Uint8Array,
  townLabelStarts: Uint32Array,
  /** UTF-8: each town's names as `foldName` gives them, with NAME_MARK before its own and ALIAS_MARK before others. */
  townKeys: Uint8Array,
  /** In that text once it is decoded. */
  townKeyStarts: Uint32Array,
  /** The towns in bands of latitude from the south, and from the west within each. */
  townsByBand: Uint32Array,
  townBandStarts: Uint32Array,
  /** In rows from the south-west: one more than the index in KOPPEN_CLASSES, or 0 at sea. */
  koppenCells: Uint8Array,
  /** Where each row of latitude meets a coast, from 180° W, in units of `1 / COAST_UNITS_PER_DEG`. */
  coastCrossings: Uint16Array,
  coastRowStarts: Uint32Array,
};

export type PlaceArrayName = keyof typeof PLACE_ARRAYS;

/** Gives each array, and the same one when asked again. */
export type PlaceData = <Name extends PlaceArrayName>(
  name: Name,
) => InstanceType<(typeof PLACE_ARRAYS)[Name]>;

export const TOWN_UNITS_PER_DEG = 1e5;
export const TOWN_BAND_DEG = 0.25;
export const KOPPEN_CELL_DEG = 0.5;
export const COAST_ROW_DEG = 0.04;
export const COAST_UNITS_PER_DEG = 180;

/** The areas that tell a town from its namesakes. Only in the USA do people write a region's code. */
export const areaCodesOf = (countryCode: string, regionCode: string): string[] =>
  countryCode === 'US' && regionCode !== '' ? [regionCode, countryCode] : [countryCode];

export const NAME_MARK = '\n';
export const ALIAS_MARK = '|';

export const KOPPEN_CLASSES =
  'Af Am As Aw BSh BSk BWh BWk Cfa Cfb Cfc Csa Csb Csc Cwa Cwb Cwc Dfa Dfb Dfc Dfd Dsa Dsb Dsc Dsd Dwa Dwb Dwc Dwd EF ET'.split(
    ' ',
  );

/** Which of the rows of this height, counted from the South Pole, holds a latitude. */
export const rowAt = (latitudeDeg: number, rowDeg: number): number =>
  Math.max(0, Math.min(Math.floor((latitudeDeg + 90) / rowDeg), Math.round(180 / rowDeg) - 1));

/** In [-180, 180). */
export const wrappedLongitudeDeg = (longitudeDeg: number): number =>
  longitudeDeg - 360 * Math.floor((longitudeDeg + 180) / 360);

/** Letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ς: 'σ' },
  ...{ ø: 'o', ł: 'l', đ: 'd', ð: 'd', ħ: 'h', ı: 'i', ə: 'a' },
};

/** A name without its case, accents and punctuation: "St. John’s" is "saint johns". */
export function foldName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’‘`ʻʼʿʾ]/g, '')
    .replace(/[ßæœþςøłđðħıə]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
    .trim()
    .replace(/^st /, 'saint ');
}
