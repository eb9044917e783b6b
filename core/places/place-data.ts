// What ships of the Earth's towns, climates and coasts: plain arrays, each in a file of its name, so that only what
// is asked for is read and nothing is parsed. scripts/build-place-data.ts writes them.

/** Those of towns have a value for each, the largest town first. A `…Starts` has one more, for the last one's end. */
export const PLACE_ARRAYS = {
  townLatitudes: Int32Array,
  townLongitudes: Int32Array,
  townHeightsM: Int16Array,
  townPopulations: Uint32Array,
  /** How far off the nearest larger town is, as `isolationStep` gives it. */
  townIsolations: Uint8Array,
  /** An index into `areaCodes`. */
  townAreas: Uint16Array,
  /** UTF-8: the name, the count of larger namesakes and a mark for a district, with tabs between. */
  townLabels: Uint8Array,
  townLabelStarts: Uint32Array,
  /** A line for each country, or each region of COUNTRIES_WITH_REGIONS, with GeoNames' codes: "KE", "US IL". */
  areaCodes: Uint8Array,
  /** UTF-8: a line for each text that a town is found by, as `foldName` gives it. Sorted, and then by rank. */
  searchKeys: Uint8Array,
  /** For each of those: its town's rank times the number of KEY_KINDS, plus its index among them. */
  searchKeyTowns: Uint32Array,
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

/** Those where people write a state, province or nation after a town's name. */
export const COUNTRIES_WITH_REGIONS = ['AU', 'CA', 'GB', 'US'];

/** The codes that tell a town from its namesakes. Only in the USA is GeoNames' code for a region the usual one. */
export const referenceCodesOf = (countryCode: string, regionCode: string): string[] =>
  countryCode === 'US' && regionCode !== '' ? [regionCode, countryCode] : [countryCode];

/** A town's own name, the rest of that from one of its later words, or another of its names. */
export const KEY_KINDS = ['name', 'later words', 'alias'] as const;
/** A shorter text would fit too many later words and other names to tell anything. */
export const LEAST_LETTERS_FOR_LOOSE_FIT = 4;

const LEAST_ISOLATION_KM = 0.1;
const ISOLATION_STEPS_PER_DOUBLING = 4;

/** A distance in a byte, rounded down. */
export const isolationStep = (distanceKm: number): number =>
  Math.floor(ISOLATION_STEPS_PER_DOUBLING * Math.log2(Math.max(1, distanceKm / LEAST_ISOLATION_KM)));
export const isolationKm = (step: number): number =>
  LEAST_ISOLATION_KM * 2 ** (step / ISOLATION_STEPS_PER_DOUBLING);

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

/** A name without its case, accents and punctuation: "St. John’s" is "st johns". */
export function foldName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’‘`ʻʼʿʾ]/g, '')
    .replace(/[ßæœþςøłđðħıə]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
    .trim();
}
