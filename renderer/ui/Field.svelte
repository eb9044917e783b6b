<!-- The label, unit, help and error around any control. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ControlAttributes, FieldProps } from './field.ts';

  interface Props extends FieldProps {
    /** A number, which lines up with its neighbours and leaves room for a unit. */
    narrow?: boolean;
    children: Snippet<[ControlAttributes]>;
  }

  const {
    label,
    symbol,
    unit,
    aside,
    mark,
    help,
    error,
    layout = 'row',
    narrow = false,
    children,
  }: Props = $props();
  const id = $props.id();
  const describedBy = $derived(
    [unit && `${id}-unit`, error && `${id}-error`, help && `${id}-help`].filter(Boolean).join(' '),
  );

  // Symbols are declared as plain text, with any subscript after the first letter: Tsys, θ3dB.
  const [, letter, subscript] = $derived(/^(.+?)([\w.]*)$/u.exec(symbol ?? '') ?? []);

  // Help shows on arriving by keyboard, and gets out of the way at the next key.
  let tabbedIn = $state(false);
</script>

<div
  class={['field', layout, { narrow, tabbedIn, marked: mark }]}
  role="presentation"
  onkeyup={({ key }) => (tabbedIn ||= key === 'Tab')}
  onkeydown={() => (tabbedIn = false)}
  onfocusout={() => (tabbedIn = false)}
>
  <div class={['name', { 'visually-hidden': layout === 'bare' }]}>
    <label for={id}>{label}</label>
    {#if symbol}<i class="muted">{letter}<sub>{subscript}</sub></i>{/if}
    {#if aside}<span class="aside muted small-print">{aside}</span>{/if}
  </div>
  <div class="entry flex-row">
    {@render children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': describedBy })}
    {@render mark?.()}
    {#if unit || (narrow && layout === 'row')}<span id="{id}-unit" class="unit muted">{unit}</span>{/if}
  </div>
  {#if error}<p id="{id}-error" class="error" role="alert">{error}</p>{/if}
  {#if help}<p id="{id}-help" class="help floating">{help}</p>{/if}
</div>

<style>
  .field {
    display: grid;
    align-content: start;
    align-items: center;
    gap: 3px var(--space-2);
    min-width: 0;
    anchor-name: --field;
    anchor-scope: --field;
  }
  .row {
    grid-template-columns: minmax(0, 1fr) minmax(9.25rem, 45%);
    padding-block: 2px;
  }
  .name {
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .stacked .name {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  i {
    margin-left: 2px;
    white-space: nowrap;
  }
  .aside {
    float: right;
    white-space: nowrap;
  }
  sub {
    line-height: 0;
  }
  .entry {
    gap: 6px;
    min-width: 0;
  }
  .marked .name {
    padding-right: var(--space-4);
  }
  .marked .entry {
    position: relative;
  }
  .unit {
    flex: none;
    font-size: var(--text-small);
    white-space: nowrap;
  }
  .row .unit {
    min-width: 2.75rem;
  }
  p {
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
  .error {
    grid-column: 1 / -1;
    color: var(--bad);
  }
  .help {
    display: none;
    position: fixed;
    z-index: 10;
    position-anchor: --field;
    position-area: top span-right;
    position-try-fallbacks: flip-block, flip-inline;
    width: max(anchor-size(width), 14rem);
    margin-block: var(--space-1);
    padding: 6px 10px;
    pointer-events: none;
  }
  /* Above a field it could cover the error of the one before. */
  :global(body:has([aria-invalid='true'])) .help {
    position-area: left span-bottom;
    position-try-fallbacks: flip-inline, flip-block;
    margin: 0 var(--space-4);
  }
  .name:hover ~ .help,
  .tabbedIn .help {
    display: block;
  }
</style>
