<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Option } from './field.ts';
  import { moveFocus } from './roving-focus.ts';

  interface Props {
    label: string;
    value: Value;
    tabs: readonly Option<Value>[];
    /** The chosen tab's content. */
    children: Snippet;
  }

  let { label, value = $bindable(), tabs, children }: Props = $props();
  const id = $props.id();
  const selected = $derived(tabs.findIndex((tab) => tab.value === value));

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    moveFocus(event, [...event.currentTarget.querySelectorAll('button')], 'row')?.click();
  }
</script>

<div class="tabs">
  <div role="tablist" aria-label={label} tabindex="-1" {onkeydown}>
    {#each tabs as tab, index (tab.value)}
      <button
        type="button"
        role="tab"
        id="{id}-{index}"
        aria-selected={index === selected}
        aria-controls={id}
        tabindex={index === selected ? 0 : -1}
        onclick={() => (value = tab.value)}
      >
        {tab.label}
      </button>
    {/each}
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
  [role='tablist'] {
    display: flex;
    padding-inline: var(--space-2);
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--border);
  }
  button {
    height: 2.25rem;
    padding: 0 var(--space-3);
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
    outline-offset: -2px;
  }
  button:hover,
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
