<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';

  interface Props {
    tone?: 'neutral' | 'accent' | 'good' | 'warning' | 'bad';
    icon?: IconName;
    children: Snippet;
  }

  const { tone = 'neutral', icon, children }: Props = $props();
</script>

<span data-tone={tone}>
  {#if icon}<Icon name={icon} size={12} />{/if}
  {@render children()}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    width: fit-content;
    padding: 1px var(--space-2);
    border-radius: 1em;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-small);
    font-weight: 500;
    white-space: nowrap;
  }
</style>
