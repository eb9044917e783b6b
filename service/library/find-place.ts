import { InputError } from '../../core/errors.ts';
import { looksLikePosition, withoutExampleMark } from '../../core/library/presets.ts';
import { parseCoordinatePair, type Coordinates } from '../../core/notation/coordinate.ts';
import { countOf, quoted } from '../../core/notation/display.ts';
import type { Places } from '../../core/places/look-up.ts';
import { foldName } from '../../core/places/place-data.ts';
import { placeName } from '../../core/places/place-name.ts';
import { closestTown, searchTowns, townsNamed } from '../../core/places/town-search.ts';
import { closestName } from '../../core/suggest.ts';
import type { Workspace } from '../../db/workspace.ts';

export interface FoundPlace {
  readonly name: string;
  readonly place: Coordinates;
  /** Which town was taken, where that is not plain from the text. */
  readonly warnings: string[];
}

const NAMESAKES_SHOWN = 3;
/** A namesake with less than this share of the people is not what anyone meant. */
const LEAST_RIVAL_SHARE = 0.01;

function refuseUnknown({ library }: Workspace, { data }: Places, text: string): never {
  const stations = library
    .of('station')
    .list()
    .items.map(({ name }) => withoutExampleMark(name));
  const [name = ''] = text.split(',');
  const town = searchTowns(data, text, 1)[0] ?? townsNamed(data, name, 1).towns[0] ?? closestTown(data, text);
  const closest = [closestName(text, stations), town?.reference].filter((each) => each !== undefined);
  const hint = closest.length > 0 ? ` Did you mean ${closest.map(quoted).join(' or ')}?` : '';
  throw new InputError(
    `No station in the library, and no town, is named ${quoted(text)}.${hint} A position such as "51.5, -0.13" will do too.`,
  );
}

/** The position that a text gives, or the largest town with that whole name. */
export function findPlace(workspace: Workspace, places: Places, text: string): FoundPlace {
  if (looksLikePosition(text)) {
    const place = parseCoordinatePair(text);
    return { name: placeName(places.data, place), place, warnings: [] };
  }
  const { towns, count } = townsNamed(places.data, text, 1 + NAMESAKES_SHOWN);
  const [town, ...others] = towns;
  if (!town) refuseUnknown(workspace, places, text);
  const { name, countryName, latitudeDeg, longitudeDeg, population } = town;
  const rivals = text.includes('#')
    ? []
    : others.filter((other) => other.population >= LEAST_RIVAL_SHARE * population);
  const taken = `${quoted(text)} is taken to be ${name} in ${countryName}`;
  const warnings =
    rivals.length > 0
      ? [
          `${taken}, the largest of ${countOf(count, 'town')} of that name. For another, write ${rivals.map(({ reference }) => quoted(reference)).join(' or ')}.`,
        ]
      : foldName(text).startsWith(foldName(name))
        ? []
        : [`${taken}.`];
  return { name, place: { latitudeDeg, longitudeDeg }, warnings };
}
