<!-- What can be added beside a node or a hop, and taking it away. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ChainNode, Hop, Scenario } from '../../core/scenario/scenario.ts';
  import { isChain } from '../../core/scenario/topology.ts';
  import { redundancyOf, removalProblem, remove } from '../state/reshaping.ts';
  import Button from '../ui/Button.svelte';

  const { scenario, part, children }: { scenario: Scenario; part: ChainNode | Hop; children: Snippet } =
    $props();

  const NOUNS = { ground: 'station', platform: 'platform', radio: 'hop', optical: 'hop' };
  const redundancy = $derived(redundancyOf(scenario, part));
  /** A plain chain can spare only a platform. */
  const mayBeRemoved = $derived(part.kind === 'platform' || !isChain(scenario));
  const obstacle = $derived(mayBeRemoved ? removalProblem(scenario, part.id) : undefined);
</script>

<div class="actions">
  {#if redundancy}<Button icon={redundancy.icon} onclick={redundancy.onselect}>
      {redundancy.label}
    </Button>{/if}
  {@render children()}
  {#if mayBeRemoved}
    <Button icon="trash" disabled={obstacle !== undefined} onclick={() => remove(part.id)}>
      Remove this {NOUNS[part.kind]}
    </Button>
  {/if}
</div>
{#if obstacle !== undefined}<p class="muted">{obstacle}</p>{/if}

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
</style>
