<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import Icon from './Icon.svelte';
  import IconButton from './IconButton.svelte';
  import type { IconName } from './icons.ts';
  import type { MenuItem } from './menu.ts';
  import { moveFocus } from './roving-focus.ts';
  import { toasts } from './toasts.svelte.ts';

  interface Props extends Pick<ComponentProps<typeof Button>, 'variant' | 'small' | 'disabled' | 'tabindex'> {
    label: string;
    items: readonly MenuItem[];
    icon?: IconName;
    iconOnly?: boolean;
    /** Shown above the items. Screen readers get only `label`. */
    caption?: string;
  }

  const { label, items, iconOnly = false, icon, caption, ...button }: Props = $props();
  const id = $props.id();
  let list: HTMLElement;
  let open = $state(false);

  const trigger = $derived({
    ...button,
    popovertarget: id,
    'aria-haspopup': 'menu' as const,
    'aria-expanded': open,
    onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
      if (event.key !== 'ArrowDown' || open) return;
      event.preventDefault();
      event.currentTarget.click();
    },
  });

  const enabledItems = () => [...list.querySelectorAll<HTMLElement>('button:enabled')];

  $effect(() => {
    if (open) enabledItems()[0]?.focus();
  });

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Tab') list.hidePopover();
    else moveFocus(event, enabledItems(), 'column');
  }

  function select(item: MenuItem): void {
    list.hidePopover();
    void toasts.attempt(item.onselect);
  }
</script>

{#if iconOnly}
  <IconButton icon={icon ?? 'more'} {label} {...trigger} />
{:else}
  <Button {icon} {...trigger}>{label}<Icon name="chevron-down" size={12} /></Button>
{/if}
<div
  {id}
  bind:this={list}
  class="floating"
  popover="auto"
  role="menu"
  aria-label={label}
  tabindex="-1"
  ontoggle={({ newState }) => (open = newState === 'open')}
  {onkeydown}
>
  {#if open && caption}<p class="muted small-print" aria-hidden="true">{caption}</p>{/if}
  {#each open ? items : [] as item, index (index)}
    {#if item.separated}<hr />{/if}
    <button
      type="button"
      role="menuitem"
      tabindex="-1"
      class={['flex-row', { danger: item.danger }]}
      disabled={item.disabled}
      onclick={() => select(item)}
    >
      {#if item.icon}<Icon name={item.icon} />{/if}
      <span class="label">{item.label}</span>
      {#if item.hint}<span class="muted">{item.hint}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    position-area: bottom span-right;
    position-try-fallbacks:
      flip-inline,
      flip-block,
      flip-block flip-inline;
    inset: auto;
    width: max-content;
    min-width: 11rem;
    max-width: 24rem;
    max-height: 50vh;
    margin: var(--space-1) 0;
    padding: var(--space-1);
    font-weight: 400;
  }
  button {
    width: 100%;
    padding: 5px var(--space-2);
    border-radius: var(--radius);
    text-align: left;
    outline-offset: -2px;
  }
  button:hover:enabled,
  button:focus-visible {
    background: var(--surface-hover);
  }
  .label {
    flex: 1;
    padding-right: var(--space-2);
    overflow-wrap: anywhere;
  }
  p {
    max-width: 17rem;
    padding: var(--space-1) var(--space-2);
  }
  .danger {
    color: var(--bad);
  }
  hr {
    margin: var(--space-1) calc(-1 * var(--space-1));
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
