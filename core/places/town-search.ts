// Towns by name, as it is typed.
import { distance } from 'fastest-levenshtein';
import { firstIndexWhere } from '../math/search.ts';
import { areasOf, type Area } from './areas.ts';
import { townAt, type Town } from './gazetteer.ts';
import { foldName, KEY_KINDS, LEAST_LETTERS_FOR_LOOSE_FIT, type PlaceData } from './place-data.ts';

export interface FoundTown extends Town, Pick<Area, 'countryCode' | 'countryName' | 'regionName'> {
  /** Text by which `townsNamed` puts this very town first: "Córdoba, ES", "Springfield, IL, US", "Córdoba, CO #2". */
  readonly reference: string;
}

/** How much a town's population counts, by how the text fits it. So "Bern" is before Bernal, and Paris before Par. */
const FITS = { whole: 30, name: 1, 'later words': 0.2, alias: 0.01 };
/** Only towns this large are offered for a misspelt name. */
const SUGGESTED_RANKS = 25_000;
const LONGEST_QUERY = 200;
const KIND_COUNT = KEY_KINDS.length;
const LINE_FEED = 10;
/** Sorts after any text that could follow a key. */
const LAST_CHARACTER = '\uFFFF';

const decoder = new TextDecoder();

/** The sorted texts that towns are found by. */
class SearchKeys {
  readonly count: number;
  readonly #bytes: Uint8Array;
  readonly #towns: Uint32Array;
  readonly #starts: Uint32Array;

  constructor(data: PlaceData) {
    const bytes = (this.#bytes = data('searchKeys'));
    this.#towns = data('searchKeyTowns');
    this.count = this.#towns.length;
    const starts = (this.#starts = new Uint32Array(this.count + 1));
    for (let at = 0, line = 1; at < bytes.length; at++) if (bytes[at] === LINE_FEED) starts[line++] = at + 1;
  }

  textAt(index: number): string {
    return decoder.decode(this.#bytes.subarray(this.#starts[index], this.#starts[index + 1]! - 1));
  }

  rankAt(index: number): number {
    return Math.floor(this.#towns[index]! / KIND_COUNT);
  }

  kindIndexAt(index: number): number {
    return this.#towns[index]! % KIND_COUNT;
  }

  kindAt(index: number): (typeof KEY_KINDS)[number] {
    return KEY_KINDS[this.kindIndexAt(index)]!;
  }

  /** The keys that start with a text. Those that equal it come first. */
  starting(text: string): { start: number; wholeEnd: number; end: number } {
    const start = firstIndexWhere(0, this.count, (index) => this.textAt(index) >= text);
    const firstAfter = (last: string) =>
      firstIndexWhere(start, this.count, (index) => this.textAt(index) > last);
    return { start, wholeEnd: firstAfter(text), end: firstAfter(text + LAST_CHARACTER) };
  }
}

const loaded = new WeakMap<PlaceData, SearchKeys>();

function searchKeysOf(data: PlaceData): SearchKeys {
  const keys = loaded.get(data) ?? new SearchKeys(data);
  loaded.set(data, keys);
  return keys;
}

/** Reads all that a search needs, so that the first key need not wait for it. */
export function prepareTownSearch(data: PlaceData): void {
  searchKeysOf(data);
  found(data, 0);
}

interface Query {
  readonly key: string;
  /** Countries and regions. */
  readonly areas: readonly string[];
  readonly ordinal: number;
}

/** A town's own name may hold commas, and a country may follow with none, so a text has several readings. */
function readingsOf(text: string): Query[] {
  const [, rest = '', number = '1'] = /^(.*?)(?:#\s*(\d*)\s*)?$/s.exec(text.slice(0, LONGEST_QUERY)) ?? [];
  const ordinal = Math.max(1, Number(number));
  const parts = rest.split(/[,;(]/).map(foldName).filter(Boolean);
  if (parts.length > 1)
    return parts.map((_, last) => ({
      key: parts.slice(0, last + 1).join(' '),
      areas: parts.slice(last + 1),
      ordinal,
    }));
  const words = parts[0]?.split(' ') ?? [];
  return words
    .map((_, last) => ({
      key: words.slice(0, last + 1).join(' '),
      areas: [words.slice(last + 1).join(' ')].filter(Boolean),
      ordinal,
    }))
    .reverse();
}

type AreaTest = (area: Area, typed: string) => boolean;

const isCountry: AreaTest = ({ countryKeys }, typed) => countryKeys.includes(typed);
const isCountryOrRegion: AreaTest = (area, typed) =>
  isCountry(area, typed) || area.regionKeys.includes(typed);
const startsCountryOrRegion: AreaTest = ({ countryKeys, regionKeys }, typed) =>
  [countryKeys, regionKeys].some((keys) => keys.some((key) => key.startsWith(typed)));

/** Tells by its rank whether a town lies in all of a query's areas. */
function liesIn(data: PlaceData, query: Query, test: AreaTest): (rank: number) => boolean {
  const [townAreas, areas] = [data('townAreas'), areasOf(data)];
  const passes = new Array<boolean | undefined>(areas.length);
  const isWanted = (area: Area): boolean => query.areas.every((typed) => test(area, typed));
  return (rank) => {
    const index = townAreas[rank]!;
    return (passes[index] ??= isWanted(areas[index]!));
  };
}

/** A country is tried before a region: "London, CA" is in Canada, and "San Diego, CA" in California. */
function ranksNamed(data: PlaceData, text: string): { ranks: number[]; query?: Query } {
  const keys = searchKeysOf(data);
  for (const query of readingsOf(text)) {
    const { start, wholeEnd } = keys.starting(query.key);
    const named = Array.from({ length: wholeEnd - start }, (_, offset) => start + offset)
      .filter((index) => keys.kindAt(index) !== 'later words')
      .map((index) => keys.rankAt(index));
    for (const test of [isCountry, isCountryOrRegion]) {
      const ranks = named.filter(liesIn(data, query, test));
      if (ranks.length > 0) return { ranks: ranks.slice(query.ordinal - 1), query };
    }
  }
  return { ranks: [] };
}

interface Weighed {
  readonly rank: number;
  readonly weight: number;
}

/** The heaviest first. A town that several keys lead to keeps its greatest weight. */
function withTown(towns: readonly Weighed[], added: Weighed): readonly Weighed[] {
  if (towns.some(({ rank, weight }) => rank === added.rank && weight >= added.weight)) return towns;
  return [...towns.filter(({ rank }) => rank !== added.rank), added].sort((a, b) => b.weight - a.weight);
}

/** The weightiest towns that have a key which starts with the query's. One letter starts up to 60,000 keys. */
function ranksStarting(data: PlaceData, query: Query, test: AreaTest, limit: number): number[] {
  const [keys, populations] = [searchKeysOf(data), data('townPopulations')];
  const { start, wholeEnd, end } = keys.starting(query.key);
  const isInAreas = liesIn(data, query, test);
  const isLoose = query.key.length >= LEAST_LETTERS_FOR_LOOSE_FIT;
  const partFits = KEY_KINDS.map((kind) => (isLoose || kind === 'name' ? FITS[kind] : 0));
  const wholeFits = partFits.map((fit, kind) => (KEY_KINDS[kind] === 'later words' ? fit : FITS.whole));
  let best: readonly Weighed[] = [];
  let leastWeight = 0;
  for (let index = start; index < end; index++) {
    const rank = keys.rankAt(index);
    const weight =
      (index < wholeEnd ? wholeFits : partFits)[keys.kindIndexAt(index)]! * (populations[rank]! + 1);
    if (weight <= leastWeight || !isInAreas(rank)) continue;
    best = withTown(best, { rank, weight }).slice(0, limit);
    leastWeight = best[limit - 1]?.weight ?? 0;
  }
  return best.map(({ rank }) => rank);
}

function found(data: PlaceData, rank: number): FoundTown {
  const town = townAt(data, rank);
  const { countryCode, countryName, regionName, referenceCodes } = areasOf(data)[data('townAreas')[rank]!]!;
  const ordinal = town.largerNamesakes > 0 ? ` #${town.largerNamesakes + 1}` : '';
  const reference = [town.name, ...referenceCodes].join(', ') + ordinal;
  return { ...town, countryCode, countryName, regionName, reference };
}

/** Those with this whole name, the largest first, and how many there are. */
export function townsNamed(
  data: PlaceData,
  text: string,
  limit: number,
): { towns: FoundTown[]; count: number } {
  const { ranks } = ranksNamed(data, text);
  return { towns: ranks.slice(0, limit).map((rank) => found(data, rank)), count: ranks.length };
}

function ranksFitting(data: PlaceData, text: string, limit: number): number[] {
  for (const query of readingsOf(text)) {
    const tests = query.areas.length > 0 ? [isCountry, startsCountryOrRegion] : [isCountry];
    const ranks = tests.flatMap((test) => ranksStarting(data, query, test, limit));
    if (ranks.length > 0) return ranks;
  }
  return [];
}

/** The towns whose names start so, for a list under a field. The one that `townsNamed` gives is always among them. */
export function searchTowns(data: PlaceData, text: string, limit: number): FoundTown[] {
  const { ranks: named, query } = ranksNamed(data, text);
  if (query && query.ordinal > 1) return named.slice(0, 1).map((rank) => found(data, rank));
  const areNamedFirst = query?.areas.length && text.includes(',');
  const shown = [...new Set([...(areNamedFirst ? named : []), ...ranksFitting(data, text, limit)])].slice(
    0,
    limit,
  );
  const [largest] = named;
  const ranks =
    largest === undefined || shown.includes(largest) ? shown : [...shown.slice(0, limit - 1), largest];
  return ranks.map((rank) => found(data, rank));
}

/** The large town that a misspelt name most likely meant, if any is close. */
export function closestTown(data: PlaceData, text: string): FoundTown | undefined {
  const [name = ''] = text.slice(0, LONGEST_QUERY).split(',');
  const [typed, keys] = [foldName(name), searchKeysOf(data)];
  let best = { rank: -1, edits: typed.length > 5 ? 3 : typed.length > 3 ? 2 : 1 };
  for (let index = 0; index < keys.count; index++) {
    const rank = keys.rankAt(index);
    if (rank >= SUGGESTED_RANKS || keys.kindAt(index) !== 'name') continue;
    const edits = distance(typed, keys.textAt(index));
    if (edits < best.edits || (edits === best.edits && rank < best.rank)) best = { rank, edits };
  }
  return best.rank < 0 ? undefined : found(data, best.rank);
}
