<!-- A titled group: flat with a rule under it, as in the inspector, or boxed as a card. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';

  interface Props {
    title: string;
    icon?: IconName;
    level?: 2 | 3 | 4;
    card?: boolean;
    collapsible?: boolean;
    open?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let {
    title,
    icon,
    level = 2,
    card = false,
    collapsible = false,
    open = $bindable(true),
    actions,
    children,
  }: Props = $props();
</script>

{#snippet heading()}
  {#if icon}<Icon name={icon} tone="neutral" />{/if}
  {title}
{/snippet}

<section class={card ? 'card' : 'flat'}>
  <div class="head flex-row">
    <svelte:element this={`h${level}`} class="title flex-row">
      {#if collapsible}
        <button class="flex-row" type="button" aria-expanded={open} onclick={() => (open = !open)}>
          <Icon name={open ? 'chevron-down' : 'chevron-right'} size={12} />
          {@render heading()}
        </button>
      {:else}
        {@render heading()}
      {/if}
    </svelte:element>
    {@render actions?.()}
  </div>
  {#if open}<div class="body one-column">{@render children()}</div>{/if}
</section>

<style>
  section {
    min-width: 0;
  }
  .flat {
    border-bottom: 1px solid var(--border);
  }
  .head {
    gap: var(--space-1);
    padding: var(--space-1) var(--space-3);
  }
  .title,
  button {
    flex: 1;
    gap: 6px;
    font-size: inherit;
    min-height: var(--control-height);
    text-align: left;
    overflow-wrap: anywhere;
  }
  .body {
    gap: var(--space-2);
    padding: 0 var(--space-3) var(--space-3);
  }
  .body:has(> :global(.field.row)) {
    gap: 2px;
  }
</style>
