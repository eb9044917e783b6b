<script lang="ts">
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { END_KEYS, endNode, partsInOrder } from '../../core/scenario/topology.ts';
  import { redundancyItems, removalProblem, remove } from '../state/reshaping.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import { stationAction, type Placing } from './placing.ts';

  let { scenario, placing = $bindable() }: { scenario: Scenario; placing: Placing | undefined } = $props();

  const selected = $derived(partsInOrder(scenario).find(({ id }) => id === session.selectedId));
  const stationItems = $derived(
    END_KEYS.map((end) => ({
      label: stationAction(scenario, end),
      disabled: !endNode(scenario, end).position,
      onselect: () => (placing = end),
    })),
  );
  const pathItems = $derived([
    ...redundancyItems(scenario),
    {
      label: 'Join two nodes',
      icon: 'plus' as const,
      separated: true,
      onselect: () => (placing = { firstId: undefined }),
    },
  ]);
</script>

<Button
  small
  variant="ghost"
  icon="platform"
  aria-pressed={placing === 'platform'}
  onclick={() => (placing = placing === 'platform' ? undefined : 'platform')}
>
  Add platform
</Button>
<Menu small variant="ghost" icon="ground-station" label="Place station" items={stationItems} />
<Menu small variant="ghost" icon="paths" label="Add path" items={pathItems} />
<IconButton
  small
  icon="trash"
  label="Remove the selected node or hop"
  disabled={!selected || removalProblem(scenario, selected.id) !== undefined}
  onclick={() => selected && remove(selected.id)}
/>
