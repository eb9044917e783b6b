<script lang="ts">
  import { removalProblem, removePlatform, endNode } from '../../core/scenario/edit-chain.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { editScenario } from '../state/edits.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import { stationAction, type Placing } from './placing.ts';

  let { scenario, placing = $bindable() }: { scenario: Scenario; placing: Placing | undefined } = $props();

  const selectedId = $derived(session.selectedId ?? '');
  const stationItems = $derived(
    (['first', 'last'] as const).map((end) => ({
      label: stationAction(scenario, end),
      disabled: !endNode(scenario, end).position,
      onselect: () => (placing = end),
    })),
  );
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
<IconButton
  small
  icon="trash"
  label="Remove the selected platform"
  disabled={removalProblem(scenario, selectedId) !== undefined}
  onclick={() => editScenario((now) => removePlatform(now, selectedId))}
/>
