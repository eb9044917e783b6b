<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';

  interface Props {
    title: string;
    icon?: IconName;
    actions?: Snippet;
    children?: Snippet;
  }

  const { title, icon, actions, children }: Props = $props();
</script>

<div class="empty">
  {#if icon}<span><Icon name={icon} size={22} /></span>{/if}
  <strong>{title}</strong>
  {#if children}<p class="muted">{@render children()}</p>{/if}
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: var(--space-2);
    padding: var(--space-5);
    text-align: center;
  }
  span {
    display: flex;
    padding: 11px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  strong {
    font-size: var(--text-large);
  }
  p {
    max-width: 26rem;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-2);
    margin-top: var(--space-1);
  }
</style>
