<!-- Takes a town, a position or a station of the library. -->
<script lang="ts" module>
  /** Text that fits nothing has no place. */
  export type PlaceChoice = Choice & { readonly place?: PlaceMatch };
</script>

<script lang="ts">
  import { describeMatch, type PlaceMatch } from '../../presentation/library/places.ts';
  import { planner } from '../client/index.ts';
  import Combobox, { type Choice, type Found } from '../ui/Combobox.svelte';

  interface Props {
    label: string;
    error?: string;
    value: PlaceChoice | undefined;
    withStations: boolean;
    searches: Set<Promise<void>>;
    onpick?: () => void;
  }

  let { value = $bindable(), withStations, ...field }: Props = $props();

  function choiceOf(place: PlaceMatch): PlaceChoice {
    const { name, reference } = place;
    if (place.kind !== 'town')
      return { place, reference, name: reference, aside: place.kind === 'position' ? name : undefined };
    // With its number, the largest of its name counts as chosen, and draws no warning of the others.
    const numbered = reference.includes('#') ? reference : `${reference} #1`;
    return { place, reference: numbered, name: reference, aside: place.countryName };
  }

  async function find(text: string): Promise<Found<PlaceChoice>> {
    const { places, best } = await planner.findPlaces({ text, withStations });
    const rows = places.map((place) => ({
      title: place.name,
      summary: describeMatch(place),
      choice: choiceOf(place),
    }));
    return { rows, best };
  }

  /** A search that then fails too is where the user hears of it. */
  const loadTowns = () => void planner.findPlaces({ text: '', withStations: false }).catch(() => undefined);
</script>

<Combobox
  {...field}
  placeholder="A town, {withStations ? 'a station, ' : ''}or a position such as 51.5, -0.13"
  {find}
  onfocus={loadTowns}
  bind:value
/>
