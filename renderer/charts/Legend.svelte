<script lang="ts">
  import type { LegendEntry } from '../../presentation/charts/plot.ts';

  interface Props {
    entries: readonly LegendEntry[];
    /** The labels of the series that are switched off. Without it, entries cannot be switched. */
    hidden?: Set<string>;
  }

  const { entries, hidden }: Props = $props();
</script>

{#snippet entry({ label, colour, dash, filled }: LegendEntry)}
  <svg width="16" height="10" aria-hidden="true">
    <path d="M0 5h16" stroke={colour} stroke-width={filled ? 10 : 2} stroke-dasharray={dash?.join(' ')} />
  </svg>
  {label}
{/snippet}

<div class="legend">
  {#each entries as item, index (index)}
    {#if hidden}
      <button
        class="flex-row"
        type="button"
        title="Show or hide this curve"
        aria-pressed={!hidden.has(item.label)}
        onclick={() => hidden.delete(item.label) || hidden.add(item.label)}
      >
        {@render entry(item)}
      </button>
    {:else}
      <span class="flex-row">{@render entry(item)}</span>
    {/if}
  {/each}
</div>

<style>
  .legend {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-3);
    font-size: var(--text-small);
  }
  button,
  span {
    gap: 6px;
    min-height: 24px;
    text-align: left;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }
  svg {
    flex: none;
  }
  [aria-pressed='false'] {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
