import { describeMatch, type PlaceMatch } from '../../presentation/library/places.ts';
import { planner } from '../client/index.ts';
import type { Choice, Found } from '../ui/combobox.ts';

/** Text that fits nothing has no place. */
export type PlaceChoice = Choice & { readonly place?: PlaceMatch };

function choiceOf(place: PlaceMatch): PlaceChoice {
  const { name, reference } = place;
  if (place.kind !== 'town')
    return { place, reference, name: reference, aside: place.kind === 'position' ? name : undefined };
  // With its number, the largest of its name counts as chosen, and draws no warning of the others.
  const numbered = reference.includes('#') ? reference : `${reference} #1`;
  return { place, reference: numbered, name: reference, aside: place.countryName };
}

export async function findPlaces(text: string, withStations: boolean): Promise<Found<PlaceChoice>> {
  const { places, best } = await planner.findPlaces({ text, withStations });
  const rows = places.map((place) => ({
    title: place.name,
    summary: describeMatch(place),
    choice: choiceOf(place),
  }));
  return { rows, best };
}
