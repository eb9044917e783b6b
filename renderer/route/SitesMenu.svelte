<!-- Chooses the sites to evaluate, and the hop that serves them. -->
<script lang="ts">
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { groundHops } from '../../core/study/coverage/coverage.ts';
  import Menu from '../ui/Menu.svelte';
  import { manySites } from './many-sites.svelte.ts';

  const { scenario }: { scenario: Scenario } = $props();

  const hops = $derived(
    groundHops(scenario).map(({ hopId, station, platform }) => ({
      hopId,
      label: `By ${platform.name}, in place of ${station.name}`,
    })),
  );
  const hopItems = $derived(
    [{ hopId: undefined, label: 'Each by its best platform' }, ...hops].map(({ hopId, label }, index) => ({
      label,
      hint: hopId === manySites.hopId ? 'chosen' : undefined,
      separated: index === 0,
      onselect: () => manySites.serveBy(hopId),
    })),
  );
  const items = $derived([
    { label: 'Evaluate a site list…', onselect: () => (manySites.choosing = {}) },
    {
      label: 'Evaluate the library’s stations',
      onselect: () => manySites.show({ title: 'The library’s stations', list: 'library' }),
    },
    ...(hops.length > 1 ? hopItems : []),
  ]);
</script>

<Menu small variant="ghost" icon="library" label="Sites" {items} disabled={hops.length === 0} />
