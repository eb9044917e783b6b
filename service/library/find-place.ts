// From a text to a place: a station of the library, or else a position or a town.
import { ignoringFailure, InputError } from '../../core/errors.ts';
import { groundDistanceKm } from '../../core/geometry/geodesic.ts';
import type { SavedItem, Station } from '../../core/library/item.ts';
import { looksLikePosition, withoutExampleMark } from '../../core/library/presets.ts';
import { parseCoordinatePair, type Coordinates } from '../../core/notation/coordinate.ts';
import { countOf, quoted } from '../../core/notation/display.ts';
import { foldName, type PlaceData } from '../../core/places/place-data.ts';
import { placeName, whereabouts } from '../../core/places/place-name.ts';
import { closestTown, searchTowns, townsNamed, type FoundTown } from '../../core/places/town-search.ts';
import { closestName } from '../../core/suggest.ts';
import type { Workspace } from '../../db/workspace.ts';
import type { PlaceMatch, TownMatch } from '../../presentation/library/places.ts';
import { findNamed } from './find.ts';

const NAMESAKES_SHOWN = 3;
/** A namesake with less than this share of the people is not what anyone meant. */
const LEAST_RIVAL_SHARE = 0.01;
/** A station this near a town, and of its name, stands for it in a list. */
const SAME_TOWN_KM = 15;

interface StationName {
  readonly name: string;
  /** As `foldName` gives it, without an example's mark. */
  readonly key: string;
}

/** Reading and folding 10,000 names at each key would take longer than all the rest of a search. */
const knownNames = new WeakMap<Workspace, { stamp: string; stations: StationName[] }>();

function stationNames(workspace: Workspace): StationName[] {
  const shelf = workspace.library.of('station');
  const [known, stamp] = [knownNames.get(workspace), shelf.changeStamp()];
  if (known?.stamp === stamp) return known.stations;
  const keys = new Map(known?.stations.map(({ name, key }) => [name, key]));
  const stations = shelf
    .names()
    .map((name) => ({ name, key: keys.get(name) ?? foldName(withoutExampleMark(name)) }));
  knownNames.set(workspace, { stamp, stations });
  return stations;
}

/** By id, or by its whole name whatever the case and accents. */
export function findStation(workspace: Workspace, text: string): SavedItem<'station'> | undefined {
  const named = findNamed(workspace, 'station', text);
  const typed = foldName(text);
  // Folding drops signs and decimal marks, which a position cannot do without.
  if (named || typed === '' || looksLikePosition(text)) return named;
  const alike = stationNames(workspace).flatMap(({ name, key }) => (key === typed ? name : []));
  const own = alike.filter((name) => name === withoutExampleMark(name));
  if (own.length > 1) {
    const names = own.slice(0, NAMESAKES_SHOWN).map(quoted).join(', ');
    throw new InputError(
      `${quoted(text)} fits more than one station: ${names}. Write its name as the library does.`,
    );
  }
  const name = own[0] ?? alike[0];
  return name === undefined ? undefined : findNamed(workspace, 'station', name);
}

/** Names in which each word of the text starts a word: the whole name first, and then those that start with it. */
function searchStations(workspace: Workspace, text: string, limit: number): string[] {
  const [stations, typed] = [stationNames(workspace), foldName(text)];
  const words = typed.split(' ').map((word) => ({ word, later: ` ${word}` }));
  const tests: ((station: StationName) => boolean)[] =
    typed === ''
      ? [({ name }) => name.includes(text)]
      : [
          ({ name, key }) => key === typed && name === withoutExampleMark(name),
          ({ key }) => key === typed,
          ({ key }) => key.startsWith(typed),
          ({ key }) => words.every(({ word, later }) => key.startsWith(word) || key.includes(later)),
        ];
  const names = new Set<string>();
  for (const test of tests)
    for (const station of stations) {
      if (names.size === limit) return [...names];
      if (test(station)) names.add(station.name);
    }
  return [...names];
}

/** The documents are not checked, which would take longer than the search: every format has the position there. */
function stationMatches({ library }: Workspace, names: readonly string[]): PlaceMatch[] {
  return names
    .flatMap((name) => library.of('station').findByName(name) ?? [])
    .map(({ name, document }) => {
      const { latitudeDeg, longitudeDeg } = (document as Station).position;
      return { kind: 'station', name, reference: name, latitudeDeg, longitudeDeg };
    });
}

function positionMatch(data: PlaceData, text: string): PlaceMatch {
  const place = parseCoordinatePair(text);
  return { kind: 'position', name: placeName(data, place), reference: text, ...place };
}

function townMatch(data: PlaceData, town: FoundTown, listed: readonly FoundTown[] = []): TownMatch {
  const { name, reference, latitudeDeg, longitudeDeg, countryCode, countryName, regionName, population } =
    town;
  const hasNamesake =
    town.largerNamesakes > 0 || listed.some((other) => other.reference.startsWith(`${reference} #`));
  return {
    ...{ kind: 'town', name, reference, latitudeDeg, longitudeDeg, countryCode, countryName, regionName },
    population: population > 0 ? population : null,
    whereabouts: (hasNamesake ? whereabouts(data, town) : undefined) ?? null,
  };
}

function standsFor(station: PlaceMatch, town: Coordinates & { name: string }): boolean {
  return (
    foldName(withoutExampleMark(station.name)) === foldName(town.name) &&
    groundDistanceKm({ ...station, altitudeKm: 0 }, { ...town, altitudeKm: 0 }) < SAME_TOWN_KM
  );
}

export interface PlaceList {
  readonly places: PlaceMatch[];
  /** The index of the one most likely meant, which is not New York for "York". It is -1 if none can be. */
  readonly best: number;
}

/** What a text may be the start of. Without a workspace there are no stations among them. */
export function listPlaces(
  workspace: Workspace | undefined,
  data: PlaceData,
  typed: string,
  limit: number,
): PlaceList {
  const text = typed.trim();
  const position = looksLikePosition(text) && ignoringFailure(() => positionMatch(data, text));
  const named = workspace && findNamed(workspace, 'station', text)?.document.name;
  if (position && named === undefined) return { places: [position], best: 0 };

  const fitting = workspace ? searchStations(workspace, text, limit) : [];
  const names = [...new Set(named === undefined ? fitting : [named, ...fitting])];
  const read = (start: number, end: number) =>
    workspace ? stationMatches(workspace, names.slice(start, end)) : [];
  // Thousands of stations must not crowd out every town.
  const first = read(0, Math.ceil(limit / 2));
  const towns = searchTowns(data, text, limit - first.length).filter(
    (town) => !first.some((station) => standsFor(station, town)),
  );
  const stations = [...first, ...read(first.length, limit - towns.length)];
  const places = [...stations, ...towns.map((town) => townMatch(data, town, towns))];

  if (named !== undefined) return { places, best: 0 };
  // Half a position is neither a station's number nor a town.
  if (places.length === 0 || text === '' || looksLikePosition(text)) return { places, best: -1 };
  const isWhole = (place: { name: string } | undefined) =>
    place !== undefined && foldName(withoutExampleMark(place.name)) === foldName(text);
  return { places, best: !isWhole(stations[0]) && isWhole(towns[0]) ? stations.length : 0 };
}

function suggestionFor(workspace: Workspace | undefined, data: PlaceData, text: string): string | undefined {
  const [name = ''] = text.split(',');
  const { places, best } = listPlaces(workspace, data, text, 2);
  const started = places[best] ?? townsNamed(data, name, 1).towns[0];
  if (started) return withoutExampleMark(started.reference);
  const town = closestTown(data, text);
  const stations = (workspace ? stationNames(workspace) : []).map((station) =>
    withoutExampleMark(station.name),
  );
  const closest = closestName(name, town ? [...stations, town.name] : stations);
  return closest !== undefined && stations.includes(closest) ? closest : town?.reference;
}

function refuseUnknownPlace(workspace: Workspace | undefined, data: PlaceData, text: string): never {
  const suggestion = suggestionFor(workspace, data, text);
  const hint = suggestion === undefined ? '' : ` Did you mean ${quoted(suggestion)}?`;
  const nothing = workspace ? 'No station in the library, and no town,' : 'No town';
  throw new InputError(
    `${nothing} is named ${quoted(text)}.${hint} A position such as "51.5, -0.13" will do too.`,
  );
}

/** Says which town was taken, where that is not plain from the text. */
function choiceWarnings(
  text: string,
  town: FoundTown,
  others: readonly FoundTown[],
  count: number,
): string[] {
  const { name, regionName, countryName, population } = town;
  if (text.includes('#')) return [];
  const taken = `${quoted(text)} is taken to be ${name} in ${regionName === null ? '' : `${regionName}, `}${countryName}`;
  const rivals = others.filter((other) => other.population >= LEAST_RIVAL_SHARE * population);
  if (rivals.length === 0) return foldName(text).startsWith(foldName(name)) ? [] : [`${taken}.`];
  const choices = rivals.map((rival) => quoted(rival.reference)).join(' or ');
  return [`${taken}, the largest of ${countOf(count, 'town')} of that name. For another, write ${choices}.`];
}

/** The position that a text gives, or the largest town with that whole name. A refusal may suggest a station. */
export function findPlace(
  workspace: Workspace | undefined,
  data: PlaceData,
  text: string,
): { place: PlaceMatch; warnings: string[] } {
  if (looksLikePosition(text)) return { place: positionMatch(data, text), warnings: [] };
  const { towns, count } = townsNamed(data, text, 1 + NAMESAKES_SHOWN);
  const [town, ...others] = towns;
  if (!town) refuseUnknownPlace(workspace, data, text);
  return { place: townMatch(data, town), warnings: choiceWarnings(text, town, others, count) };
}
