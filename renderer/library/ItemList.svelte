<!-- The library's items of one kind, searched and read a page at a time. -->
<script lang="ts">
  import { formatCount } from '../../core/notation/display.ts';
  import { KIND_NAMES, type Kind } from '../../core/library/item.ts';
  import { planner } from '../client/index.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { moveFocus, reveal } from '../ui/roving-focus.ts';
  import TextField from '../ui/TextField.svelte';
  import ItemLine from './ItemLine.svelte';
  import { follow } from './reading.svelte.ts';

  interface Props {
    kind: Kind;
    currentId?: string;
    onpick: (id: string) => void;
    /** Told the first item in the list, each time that is read. */
    onlisted?: (firstId: string | undefined) => void;
  }

  const { kind, currentId, onpick, onlisted }: Props = $props();
  const PAGE_SIZE = 100;

  let list: HTMLElement;
  let search = $state('');
  let limit = $state(PAGE_SIZE);
  const page = follow(() => ({ kind, search, limit }), planner.listLibrary);
  const { items, total } = $derived(page.lastGood ?? { items: [], total: 0 });
  const { title } = $derived(KIND_NAMES[kind]);
  /** The one row that Tab stops at; the arrow keys reach the rest. */
  const tabStopId = $derived(items.some(({ id }) => id === currentId) ? currentId : items[0]?.id);

  $effect(() => {
    if (page.lastGood) onlisted?.(items[0]?.id);
  });

  const onkeydown = (event: KeyboardEvent) =>
    moveFocus(event, [...list.querySelectorAll('button')], 'column');
</script>

<div class="items">
  <TextField
    type="search"
    layout="bare"
    label="Search {title}"
    placeholder="Search by name"
    bind:value={() => search, (text) => ([search, limit] = [text, PAGE_SIZE])}
  />
  <div class="scroll">
    {#if page.failure !== undefined}<Notice tone="error">{page.failure}</Notice>{/if}
    <ul class="bare-list" bind:this={list} aria-label={title}>
      {#each items as { id, name, summary } (id)}
        <li {@attach id === currentId && reveal}>
          <button
            type="button"
            class="pick-row"
            aria-current={id === currentId}
            tabindex={id === tabStopId ? 0 : -1}
            {onkeydown}
            onclick={() => onpick(id)}
          >
            <ItemLine {name} {summary} />
          </button>
        </li>
      {/each}
    </ul>
    {#if items.length < total}
      <p>
        <Button small onclick={() => (limit += PAGE_SIZE)}>
          Show more of {formatCount(total)}
        </Button>
      </p>
    {:else if page.lastGood && total === 0}
      <p class="muted">{search === '' ? 'There are none yet.' : 'No name has those words.'}</p>
    {/if}
  </div>
</div>

<style>
  .items {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--space-2);
    min-height: 0;
  }
  .scroll {
    overflow-y: auto;
  }
  .pick-row {
    display: block;
  }
  p {
    padding: var(--space-2);
    text-align: center;
  }
</style>
