<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Option } from './field.ts';
  import { moveFocus } from './roving-focus.ts';

  interface Props {
    label: string;
    value: Value;
    tabs: readonly Option<Value>[];
    onchange?: (value: Value) => void;
    /** At the far end of the row of tabs. */
    actions?: Snippet;
    /** The chosen tab's content. */
    children: Snippet;
  }

  let { label, value = $bindable(), tabs, onchange, actions, children }: Props = $props();
  const id = $props.id();
  const selected = $derived(
    Math.max(
      0,
      tabs.findIndex((tab) => tab.value === value),
    ),
  );

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    moveFocus(
      event,
      [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')],
      'row',
    )?.click();
  }
</script>

<div class="tabs">
  <div class="bar">
    <div role="tablist" aria-label={label} tabindex="-1" {onkeydown}>
      {#each tabs as tab, index (tab.value)}
        <button
          type="button"
          role="tab"
          id="{id}-{index}"
          aria-selected={index === selected}
          aria-controls={id}
          tabindex={index === selected ? 0 : -1}
          disabled={tab.disabled}
          onclick={() => choose(tab.value)}
        >
          {tab.label}
        </button>
      {/each}
    </div>
    {@render actions?.()}
  </div>
  <div {id} role="tabpanel" aria-labelledby="{id}-{selected}" tabindex="0">{@render children()}</div>
</div>

<style>
  .tabs {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }
  .bar {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding-inline: var(--space-2);
    box-shadow: inset 0 -1px var(--border);
  }
  [role='tablist'] {
    display: flex;
    flex: 1;
    overflow-x: auto;
  }
  button {
    height: 2.25rem;
    padding: 0 var(--space-3);
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
    outline-offset: -2px;
  }
  button:hover:enabled,
  button[aria-selected='true'] {
    color: var(--text);
  }
  button[aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }
  [role='tabpanel'] {
    position: relative;
    overflow: auto;
    outline-offset: -2px;
  }
</style>
