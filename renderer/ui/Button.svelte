<!-- If what a click starts fails, a toast gives the reason. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';
  import { toasts } from './toasts.svelte.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'ghost' | 'danger';
    icon?: IconName;
    small?: boolean;
    /** A double click counts as one. */
    once?: boolean;
  }

  const {
    variant = 'default',
    icon,
    small = false,
    once = false,
    onclick,
    children,
    ...attributes
  }: Props = $props();
</script>

<button
  type="button"
  {...attributes}
  onclick={(event) => (once && event.detail > 1) || toasts.attempt(() => onclick?.(event))}
  class={[variant, { small, square: !children }]}
>
  {#if icon}<Icon name={icon} size={small ? 14 : 16} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 10px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover:enabled {
    background: var(--surface-hover);
  }
  .default,
  .danger {
    border-color: var(--border-strong);
    background: var(--surface-raised);
  }
  .danger {
    color: var(--bad);
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .small {
    --control-height: 1.5rem;
    padding: 0 var(--space-2);
    font-size: var(--text-small);
  }
  .square {
    width: var(--control-height);
    padding: 0;
  }
  .ghost.square:not(:hover) {
    color: var(--text-muted);
  }
  button[aria-pressed='true']:enabled {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
