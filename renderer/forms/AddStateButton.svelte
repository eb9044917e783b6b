<script lang="ts">
  import { freeId } from '../../core/scenario/edit-chain.ts';
  import { MAX_AIR_STATES, type AirState } from '../../core/scenario/scenario.ts';
  import Button from '../ui/Button.svelte';

  interface Props {
    states: readonly AirState[];
    onchange: (states: readonly AirState[]) => void;
  }

  const { states, onchange }: Props = $props();

  function add(): void {
    const last = states.at(-1);
    if (last)
      onchange([...states, { ...last, id: freeId('state', states), name: `State ${states.length + 1}` }]);
  }
</script>

<Button icon="plus" disabled={states.length >= MAX_AIR_STATES} onclick={add}>Add a state</Button>
