<!-- Searches the library as the user types. Its value is at once the highlighted item, or else the text. -->
<script lang="ts">
  import type { Kind } from '../../core/library/item.ts';
  import { looksLikePosition } from '../../core/library/presets.ts';
  import { clamp } from '../../core/math/interpolate.ts';
  import type { ItemInfo } from '../../service/library/entries.ts';
  import { planner } from '../client/index.ts';
  import Field from '../ui/Field.svelte';
  import Icon from '../ui/Icon.svelte';
  import { reveal } from '../ui/roving-focus.ts';
  import ItemLine from './ItemLine.svelte';
  import type { Choice } from './library-state.svelte.ts';

  interface Props {
    label: string;
    kinds: readonly Kind[];
    value: Choice | undefined;
    /** Lists the field's search for as long as its value may be behind its text. */
    searches: Set<Promise<void>>;
    /** What an empty field stands for, if it may be empty. Only a station may not. */
    whenEmpty?: string;
  }

  let { label, kinds, value = $bindable(), searches, whenEmpty }: Props = $props();
  const MOST_SHOWN = 50;
  const id = $props.id();

  let typed = $state<string>();
  /** Undefined while the list is closed. In it, undefined is the row for an empty field. */
  let rows = $state.raw<readonly (ItemInfo | undefined)[]>();
  let active = $state(-1);
  let searching: Promise<void> | undefined;
  /** For Escape to go back to. */
  let valueOnOpening: Choice | undefined;

  async function find(search: string): Promise<ItemInfo[]> {
    const pages = await Promise.all(
      kinds.map((kind) => planner.listLibrary({ kind, search, limit: MOST_SHOWN })),
    );
    return pages.flatMap(({ items }) => items);
  }

  function bestRow(found: readonly (ItemInfo | undefined)[], search: string): number {
    if (typed === undefined) return found.findIndex((row) => row?.id === value?.reference);
    if (search === '' || looksLikePosition(search)) return -1;
    return Math.max(
      0,
      found.findIndex((row) => row?.name.toLowerCase() === search.toLowerCase()),
    );
  }

  function highlight(index: number): void {
    active = index;
    const [row, text] = [rows?.[index], typed?.trim()];
    if (rows && index in rows) value = row && { reference: row.id, name: row.name, kind: row.kind };
    else if (text !== undefined) value = text === '' ? undefined : { reference: text, name: text };
  }

  function open(): void {
    const search = typed?.trim() ?? '';
    if (!searching) valueOnOpening = value;
    // If the library cannot be read, whatever uses the choice will say why.
    const request = find(search)
      .catch(() => [])
      .then((found) => {
        searches.delete(request);
        if (searching !== request) return;
        rows = search === '' && whenEmpty !== undefined ? [undefined, ...found] : found;
        highlight(bestRow(rows, search));
      });
    searching = request;
    if (typed !== undefined) searches.add(request);
  }

  function close(): void {
    typed = rows = searching = undefined;
  }

  /** Waits for the search, so that quick typing picks what slow typing would. */
  async function settle(): Promise<void> {
    const request = searching;
    await request;
    if (searching === request) close();
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step !== undefined) {
      if (rows) highlight(clamp(active + step, 0, rows.length - 1));
      else open();
    } else if (searching && event.key === 'Enter') void settle();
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

<Field {label} layout="stacked">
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
      aria-activedescendant={rows && active >= 0 && active < rows.length ? `${id}-${active}` : undefined}
      placeholder={whenEmpty ?? 'A name, or a position such as 51.5, -0.13'}
      bind:value={() => typed ?? value?.name ?? '', type}
      onfocus={({ currentTarget }) => currentTarget.select()}
      onclick={() => searching ?? open()}
      onblur={settle}
      {onkeydown}
    />
    <span class="arrow muted"><Icon name="chevron-down" size={12} /></span>
    <div {id} class="floating" role="listbox" aria-label="Choices" tabindex="-1" hidden={!rows?.length}>
      {#each rows ?? [] as row, index (row?.id)}
        <div
          id="{id}-{index}"
          role="option"
          tabindex="-1"
          aria-selected={index === active}
          onmousedown={(event) => {
            event.preventDefault();
            highlight(index);
            close();
          }}
          {@attach index === active && reveal}
        >
          <ItemLine name={row?.name ?? whenEmpty ?? ''} summary={row?.summary ?? ''} />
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
    border-radius: var(--radius);
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--surface-hover);
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
