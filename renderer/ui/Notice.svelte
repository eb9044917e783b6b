<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    tone?: 'info' | 'warning' | 'error';
    title?: string;
    actions?: Snippet;
    children: Snippet;
  }

  const { tone = 'info', title, actions, children }: Props = $props();
</script>

<div class="notice flex-row" data-tone={tone} role={tone === 'error' ? 'alert' : 'note'}>
  <span><Icon name={tone} /></span>
  <div class="text">
    {#if title}<strong>{title}</strong>{/if}
    {@render children()}
  </div>
  {@render actions?.()}
</div>

<style>
  .notice {
    flex-wrap: wrap;
    padding: 7px 10px;
    border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
    border-radius: var(--radius);
    background: var(--tone-soft);
  }
  span {
    display: flex;
    align-self: stretch;
    padding-top: 1px;
    color: var(--tone);
  }
  .text {
    flex: 1 1 11rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  strong {
    display: block;
  }
</style>
