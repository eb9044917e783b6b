<!-- A study's answer in words, with what can be done about it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Badge from '../ui/Badge.svelte';
  import Icon from '../ui/Icon.svelte';

  interface Props {
    tone: 'good' | 'warning' | 'bad' | 'info';
    headline?: string;
    text: string;
    isOutOfDate?: boolean;
    actions?: Snippet;
  }

  const { tone, headline, text, isOutOfDate = false, actions }: Props = $props();
  const ICONS = { good: 'check', warning: 'warning', bad: 'error', info: 'info' } as const;
</script>

<div class="finding flex-row">
  <span class="icon" data-tone={isOutOfDate ? '' : tone}><Icon name={ICONS[tone]} /></span>
  <div class="words" role="status">
    {#if headline}<strong>{headline}</strong>{/if}
    <p>{text}</p>
  </div>
  {#if isOutOfDate}<Badge tone="warning">Out of date</Badge>{/if}
  {@render actions?.()}
</div>

<style>
  .finding {
    gap: var(--space-3);
    padding-top: var(--space-1);
  }
  .finding > :global(*) {
    flex: none;
  }
  .icon {
    display: flex;
    padding: 6px;
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
  }
  .finding > .words {
    flex: 1;
    min-width: 0;
  }
  strong {
    font-size: var(--text-large);
  }
</style>
