// Towns by name, as it is typed.
import { distance } from 'fastest-levenshtein';
import { firstIndexWhere } from '../math/search.ts';
import { townAt, type Town } from './gazetteer.ts';
import { ALIAS_MARK, areaCodesOf, foldName, NAME_MARK, type PlaceData } from './place-data.ts';

export interface FoundTown extends Town {
  readonly countryName: string;
  /** Text by which `townsNamed` puts this very town first: "Córdoba, ES", "Springfield, IL, US", "Córdoba, CO #2". */
  readonly reference: string;
}

/** How much a town's population counts, by how the text fits it. So "Bern" is before Bernal, and Paris before Par. */
const WHOLE_FIT = 30;
/** By what stands before the text: it starts the town's name, a later word of that, or another of its names. */
const PARTIAL_FITS: Readonly<Record<string, number>> = { [NAME_MARK]: 1, ' ': 0.2, [ALIAS_MARK]: 0.01 };
/** A shorter text would fit too many other names and later words to tell anything. */
const LEAST_LETTERS_FOR_LOOSE_FIT = 4;
/** Only towns this large are offered for a misspelt name. */
const SUGGESTED_RANKS = 25_000;
/** Of the towns that a text fits in part, only this many of the largest are weighed. */
const MOST_TOWNS_TESTED = 2000;
const LONGEST_QUERY = 200;

const OTHER_COUNTRY_NAMES: Readonly<Record<string, readonly string[]>> = {
  GB: ['uk', 'great britain', 'england', 'scotland', 'wales', 'northern ireland'],
  US: ['usa', 'united states of america'],
  AE: ['uae'],
  CZ: ['czech republic'],
  TR: ['turkey'],
  CI: ['ivory coast'],
  CD: ['drc', 'dr congo'],
};

let regionNames: Intl.DisplayNames | undefined;
const countries = new Map<string, { name: string; keys: string[] }>();

function countryOf(code: string): { name: string; keys: string[] } {
  let country = countries.get(code);
  if (!country) {
    const name = (regionNames ??= new Intl.DisplayNames('en', { type: 'region' })).of(code) ?? code;
    country = { name, keys: [foldName(name), ...(OTHER_COUNTRY_NAMES[code] ?? [])] };
    countries.set(code, country);
  }
  return country;
}

const texts = new WeakMap<Uint8Array, string>();

function keyText(data: PlaceData): string {
  const bytes = data('townKeys');
  if (!texts.has(bytes)) texts.set(bytes, new TextDecoder().decode(bytes));
  return texts.get(bytes)!;
}

/** How well a folded text fits each town that it fits, by rank and in that order. */
function fitsOf(data: PlaceData, key: string, isWholeOnly: boolean): Map<number, number> {
  const [text, starts] = [keyText(data), data('townKeyStarts')];
  const isLoose = key.length >= LEAST_LETTERS_FOR_LOOSE_FIT;
  const isMark = (letter?: string): boolean => letter === NAME_MARK || letter === ALIAS_MARK;
  const fits = new Map<number, number>();
  // A folded text holds nothing that a pattern would take for its own.
  const pattern = new RegExp(`[${NAME_MARK}${ALIAS_MARK}${isLoose ? ' ' : ''}]${key}`, 'g');
  let rank = 0;
  while (key !== '' && pattern.test(text)) {
    const at = pattern.lastIndex - key.length - 1;
    const isWhole = isMark(text[at]) && isMark(text[pattern.lastIndex]);
    if (!isWhole && (isWholeOnly || fits.size >= MOST_TOWNS_TESTED || (text[at] === ALIAS_MARK && !isLoose)))
      continue;
    rank = firstIndexWhere(rank, starts.length, (index) => starts[index]! > at) - 1;
    if (text[at] === ' ' && text.slice(starts[rank], at).includes(ALIAS_MARK)) continue;
    fits.set(rank, Math.max(isWhole ? WHOLE_FIT : PARTIAL_FITS[text[at]!]!, fits.get(rank) ?? 0));
  }
  return fits;
}

interface Query {
  readonly key: string;
  /** Countries and regions. */
  readonly areas: readonly string[];
  readonly ordinal: number;
}

/** A town's own name may hold commas, and a country may follow with none, so a text has several readings. */
function readingsOf(text: string): Query[] {
  const [, rest = '', number = '1'] = /^(.*?)(?:#\s*(\d+)\s*)?$/s.exec(text.slice(0, LONGEST_QUERY)) ?? [];
  const parts = rest.split(/[,;(]/).map(foldName).filter(Boolean);
  const splits = (pieces: string[], areasOf: (after: string[]) => string[]): Query[] =>
    pieces
      .map((_, index) => ({
        key: pieces.slice(0, index + 1).join(' '),
        areas: areasOf(pieces.slice(index + 1)),
        ordinal: Number(number),
      }))
      .reverse();
  if (parts.length > 1) return splits(parts, (after) => after).reverse();
  return splits(parts[0]?.split(' ') ?? [], (after) => (after.length > 0 ? [after.join(' ')] : []));
}

type AreaTest = (town: Town, area: string) => boolean;

const isCountry: AreaTest = ({ countryCode }, area) =>
  countryCode.toLowerCase() === area || countryOf(countryCode).keys.includes(area);
const isCountryOrRegion: AreaTest = (town, area) =>
  isCountry(town, area) || town.regionCode.toLowerCase() === area;
const startsCountry: AreaTest = (town, area) =>
  isCountryOrRegion(town, area) ||
  [town.countryCode.toLowerCase(), ...countryOf(town.countryCode).keys].some((key) => key.startsWith(area));

/** The first test that any of these towns passes decides: "London, CA" is in Canada, not California. */
function inAreas(data: PlaceData, ranks: readonly number[], { areas }: Query, tests: readonly AreaTest[]) {
  if (areas.length === 0) return ranks;
  const towns = ranks.map((rank) => townAt(data, rank));
  const passing = tests.map((test) =>
    towns.flatMap((town, index) => (areas.every((area) => test(town, area)) ? ranks[index]! : [])),
  );
  return passing.find((found) => found.length > 0) ?? [];
}

function ranksNamed(data: PlaceData, text: string): readonly number[] {
  for (const query of readingsOf(text)) {
    const ranks = inAreas(data, [...fitsOf(data, query.key, true).keys()], query, [
      isCountry,
      isCountryOrRegion,
    ]);
    if (ranks.length > 0) return ranks.slice(Math.max(0, query.ordinal - 1));
  }
  return [];
}

function found(data: PlaceData, rank: number): FoundTown {
  const town = townAt(data, rank);
  const { name, regionCode, countryCode, largerNamesakes } = town;
  const ordinal = largerNamesakes > 0 ? ` #${largerNamesakes + 1}` : '';
  const reference = [name, ...areaCodesOf(countryCode, regionCode)].join(', ') + ordinal;
  return { ...town, countryName: countryOf(countryCode).name, reference };
}

/** Those with this whole name, the largest first, and how many there are. */
export function townsNamed(
  data: PlaceData,
  text: string,
  limit: number,
): { towns: FoundTown[]; count: number } {
  const ranks = ranksNamed(data, text);
  return { towns: ranks.slice(0, limit).map((rank) => found(data, rank)), count: ranks.length };
}

function ranksStarting(data: PlaceData, query: Query, limit: number): number[] {
  const fits = fitsOf(data, query.key, false);
  const populations = data('townPopulations');
  const weightOf = (rank: number): number => fits.get(rank)! * (populations[rank]! + 1);
  const byWeight = [...fits.keys()].sort((a, b) => weightOf(b) - weightOf(a));
  const ranks = inAreas(data, byWeight, query, [isCountry, startsCountry]);
  const shown = ranks.slice(0, limit);
  // However small, a town can be had by typing all of its name.
  const whole = ranks.find((rank) => fits.get(rank) === WHOLE_FIT);
  return whole === undefined || shown.includes(whole) ? shown : shown.with(-1, whole);
}

/** The towns whose names start so, for a list under a field. */
export function searchTowns(data: PlaceData, text: string, limit: number): FoundTown[] {
  for (const query of readingsOf(text)) {
    const ranks = query.ordinal > 1 ? ranksNamed(data, text).slice(0, 1) : ranksStarting(data, query, limit);
    if (ranks.length > 0) return ranks.map((rank) => found(data, rank));
  }
  return [];
}

/** The large town that a misspelt name most likely meant, if any is close. */
export function closestTown(data: PlaceData, text: string): FoundTown | undefined {
  const key = foldName(text.slice(0, LONGEST_QUERY).split(',')[0]!);
  const towns = keyText(data).slice(1, data('townKeyStarts')[SUGGESTED_RANKS]).split(NAME_MARK);
  let [best, fewestEdits] = [-1, key.length > 5 ? 3 : key.length > 3 ? 2 : 1];
  towns.forEach((names, rank) => {
    const edits = distance(key, names.split(ALIAS_MARK, 1)[0]!);
    if (edits < fewestEdits) [best, fewestEdits] = [rank, edits];
  });
  return best < 0 ? undefined : found(data, best);
}
