<!-- Takes a town, a position or a station of the library. -->
<script lang="ts">
  import { planner } from '../client/index.ts';
  import Combobox from '../ui/Combobox.svelte';
  import { findPlaces, type PlaceChoice } from './place-choices.ts';

  interface Props {
    label: string;
    error?: string;
    value: PlaceChoice | undefined;
    withStations: boolean;
    searches: Set<Promise<void>>;
    onpick?: () => void;
  }

  let { value = $bindable(), withStations, ...field }: Props = $props();

  /** A search that then fails too is where the user hears of it. */
  const loadTowns = () => void planner.findPlaces({ text: '', withStations: false }).catch(() => undefined);
</script>

<Combobox
  {...field}
  placeholder="A town, {withStations ? 'a station, ' : ''}or a position such as 51.5, -0.13"
  find={(text) => findPlaces(text, withStations)}
  onfocus={loadTowns}
  bind:value
/>
