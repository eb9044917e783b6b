<!-- Chooses an item of the library, or is left empty. -->
<script lang="ts">
  import type { Kind } from '../../core/library/item.ts';
  import { planner } from '../client/index.ts';
  import Combobox from '../ui/Combobox.svelte';
  import type { Found } from '../ui/combobox.ts';
  import type { ItemChoice } from './library-state.svelte.ts';

  interface Props {
    label: string;
    kinds: readonly Kind[];
    value: ItemChoice | undefined;
    searches: Set<Promise<void>>;
    /** What an empty field stands for. */
    whenEmpty: string;
  }

  let { label, kinds, value = $bindable(), searches, whenEmpty }: Props = $props();
  const MOST_SHOWN = 50;

  async function find(search: string): Promise<Found<ItemChoice>> {
    const pages = await Promise.all(
      kinds.map((kind) => planner.listLibrary({ kind, search, limit: MOST_SHOWN })),
    );
    const rows = pages
      .flatMap(({ items }) => items)
      .map(({ id, name, kind, summary }) => ({
        title: name,
        summary,
        choice: { reference: id, name, kind },
      }));
    if (search === '')
      return { rows: [{ title: whenEmpty, summary: '', choice: undefined }, ...rows], best: -1 };
    const whole = rows.findIndex(({ title }) => title.toLowerCase() === search.toLowerCase());
    return { rows, best: Math.max(0, whole) };
  }
</script>

<Combobox {label} placeholder={whenEmpty} {find} {searches} bind:value />
