<!-- Searches as the user types. Its value is at once the highlighted row, or else the text. -->
<script lang="ts">
  import { clamp } from '../../core/math/interpolate.ts';
  import type { Choice, Found } from './combobox.ts';
  import Field from './Field.svelte';
  import Icon from './Icon.svelte';
  import { reveal } from './roving-focus.ts';

  interface Props {
    label: string;
    placeholder: string;
    error?: string;
    value: Choice | undefined;
    find: (text: string) => Promise<Found>;
    /** Lists the field's search for as long as its value may be behind its text. */
    searches?: Set<Promise<void>>;
    onfocus?: () => void;
    /** A click or Enter has closed the list. */
    onpick?: () => void;
  }

  let { label, placeholder, error, value = $bindable(), find, searches, onfocus, onpick }: Props = $props();
  const id = $props.id();

  let typed = $state<string>();
  /** Undefined while the list is closed. They stay until the next arrive, so that nothing flickers. */
  let rows = $state.raw<Found['rows']>();
  let active = $state(-1);
  let searching: Promise<void> | undefined;
  /** For Escape to go back to. */
  let valueOnOpening: typeof value;

  function highlight(index: number): void {
    active = index;
    const [row, text] = [rows?.[index], typed?.trim()];
    if (row) value = row.choice;
    else if (text !== undefined) value = text === '' ? undefined : { reference: text, name: text };
  }

  function open(): void {
    if (!searching) valueOnOpening = value;
    // If the search fails, whatever uses the text will say why.
    const request = find(typed?.trim() ?? '')
      .catch((): Found => ({ rows: [], best: -1 }))
      .then((found) => {
        searches?.delete(request);
        if (searching !== request) return;
        rows = found.rows;
        highlight(
          typed === undefined ? rows.findIndex(({ choice }) => choice?.name === value?.name) : found.best,
        );
      });
    searching = request;
    if (typed !== undefined) searches?.add(request);
  }

  function close(): void {
    typed = rows = searching = undefined;
  }

  /** Waits for the search, so that quick typing picks what slow typing would. */
  async function settle(then?: () => void): Promise<void> {
    const request = searching;
    await request;
    if (searching !== request) return;
    close();
    then?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    // These keys belong to an input method while it composes a name.
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step !== undefined) {
      if (rows) highlight(clamp(active + step, 0, rows.length - 1));
      else open();
    } else if (searching && event.key === 'Enter') void settle(onpick);
    else if (searching && event.key === 'Escape') {
      value = valueOnOpening;
      close();
    } else return;
    event.preventDefault();
  }

  function type(text: string): void {
    typed = text;
    open();
  }
</script>

<Field {label} {error} aside={value?.aside} layout="stacked">
  {#snippet children(control)}
    <input
      {...control}
      class="control"
      role="combobox"
      autocomplete="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-expanded={Boolean(rows?.length)}
      aria-controls={id}
      aria-activedescendant={rows?.[active] && `${id}-${active}`}
      {placeholder}
      bind:value={() => typed ?? value?.name ?? '', type}
      onfocus={({ currentTarget }) => {
        currentTarget.select();
        onfocus?.();
      }}
      onclick={() => searching ?? open()}
      onblur={() => settle()}
      {onkeydown}
    />
    <span class="arrow muted"><Icon name="chevron-down" size={12} /></span>
    <div {id} class="floating" role="listbox" aria-label="Choices" tabindex="-1" hidden={!rows?.length}>
      {#each rows ?? [] as { title, summary, choice }, index (choice?.reference)}
        <div
          id="{id}-{index}"
          class="one-column"
          role="option"
          tabindex="-1"
          aria-selected={index === active}
          onmousedown={(event) => {
            event.preventDefault();
            highlight(index);
            close();
            onpick?.();
          }}
          {@attach index === active && reveal}
        >
          <span class="title two-lines">{title}</span>
          <span class="two-lines muted small-print">{summary}</span>
        </div>
      {/each}
    </div>
  {/snippet}
</Field>

<style>
  input {
    padding-right: var(--space-5);
  }
  .arrow {
    display: flex;
    margin-left: -26px;
    pointer-events: none;
  }
  .floating {
    position: fixed;
    z-index: 10;
    position-anchor: --field;
    position-area: bottom center;
    position-try-fallbacks: flip-block;
    width: anchor-size(width);
    max-height: 16rem;
    margin-block: var(--space-1);
    padding: var(--space-1);
    overflow-y: auto;
  }
  [role='option'] {
    padding: 5px 10px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  .title {
    font-weight: 500;
  }
  [role='option']:hover {
    background: var(--surface-hover);
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
