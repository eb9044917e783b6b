<!-- Ways to the inputs of other parts of the scenario. -->
<script lang="ts">
  import { session } from '../state/session.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import type { Part } from './parts.ts';

  const { parts }: { parts: readonly Part[] } = $props();
</script>

<div>
  {#each parts as { id, name, icon } (id)}
    <button class="flex-row" type="button" title={name} onclick={() => session.select(id)}>
      <Icon name={icon} /><span class="truncated">{name}</span><Icon name="chevron-right" size={12} />
    </button>
  {/each}
</div>

<style>
  div {
    margin-inline: -6px;
  }
  button {
    width: 100%;
    height: var(--control-height);
    padding-inline: 6px;
    border-radius: var(--radius);
    color: var(--text-muted);
    text-align: left;
  }
  button:hover {
    background: var(--surface-hover);
  }
  span {
    flex: 1;
    color: var(--text);
  }
</style>
