<script lang="ts">
  import type { Snippet } from 'svelte';
  import {
    cellText,
    type TableColumn,
    type TableView,
    exportedValues,
  } from '../../presentation/views/table-view.ts';
  import { copyRows } from './clipboard.ts';
  import Icon from './Icon.svelte';
  import IconButton from './IconButton.svelte';
  import { outOfDateTest } from './OutOfDate.svelte';

  interface Props {
    table: TableView;
    /** The small print that goes with it. */
    notes?: readonly string[];
    /** What is copied, where `table` is only a page of it. */
    wholeTable?: () => TableView;
    hideTitle?: boolean;
    /** A CSS length, beyond which the rows scroll under the header. */
    maxHeight?: string;
    selectedRow?: number;
    onrowclick?: (index: number) => void;
    /** The order that the rows are given in. With `onsort`, each heading is a button. */
    sorted?: { readonly column: number; readonly isDescending: boolean };
    onsort?: (column: number) => void;
    actions?: Snippet;
    /** Controls for a last column, given the row's index. */
    rowActions?: Snippet<[number]>;
  }

  const {
    table,
    notes = [],
    wholeTable,
    hideTitle = false,
    maxHeight,
    selectedRow,
    onrowclick,
    sorted,
    onsort,
    actions,
    rowActions,
  }: Props = $props();
  const isOutOfDate = outOfDateTest();
  const width = $derived(table.columns.length + (rowActions ? 1 : 0));
</script>

{#snippet copy()}
  <IconButton
    small
    icon="copy"
    label="Copy table: {table.title}"
    onclick={() =>
      copyRows([...(isOutOfDate() ? [['Out of date']] : []), ...exportedValues(wholeTable?.() ?? table)])}
  />
{/snippet}

{#snippet heading({ label, unit }: TableColumn)}
  {label}
  {#if unit}<span class="unit">({unit})</span>{/if}
{/snippet}

<div class="table">
  {#if !hideTitle}
    <div class="head flex-row"><strong>{table.title}</strong>{@render actions?.()}{@render copy()}</div>
  {/if}
  <!-- A scrolling box must take the focus, or a keyboard cannot scroll it. -->
  <div class="scroll" role="group" aria-label={table.title} {...{ tabindex: 0 }} style:max-height={maxHeight}>
    <table aria-label={table.title} class={{ pickable: onrowclick }}>
      <thead>
        <tr>
          {#each table.columns as each, column (column)}
            {const order = $derived(
              column === sorted?.column ? (sorted.isDescending ? 'descending' : 'ascending') : undefined,
            )}
            <svelte:element this={each.label ? 'th' : 'td'} class={each.align} aria-sort={order}>
              {#if onsort}
                <button type="button" class="sort" onclick={() => onsort(column)}>
                  {@render heading(each)}{#if order}<span class={order}>
                      <Icon name="chevron-down" size={12} />
                    </span>{/if}
                </button>
              {:else}
                {@render heading(each)}
              {/if}
            </svelte:element>
          {/each}
          {#if rowActions}<th><span class="visually-hidden">Actions</span></th>{/if}
        </tr>
      </thead>
      <tbody>
        {#each table.rows as { cells, emphasis }, row (row)}
          <tr class={emphasis} aria-current={row === selectedRow || undefined}>
            {#if emphasis === 'heading'}
              <th colspan={width} scope="colgroup">{cellText(cells[0] ?? '')}</th>
            {:else}
              {#each table.columns as { align }, column (column)}
                {const cell = $derived(cells[column] ?? '')}
                <td class={align} data-tone={typeof cell === 'string' ? undefined : cell.tone}>
                  {#if onrowclick && column === 0}
                    <button type="button" class="pick" onclick={() => onrowclick(row)}>
                      {cellText(cell)}
                    </button>
                  {:else}
                    {cellText(cell)}
                  {/if}
                </td>
              {/each}
              {#if rowActions}<td class="right">
                  <div class="actions flex-row">{@render rowActions(row)}</div>
                </td>{/if}
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if hideTitle}<div class="corner flex-row">{@render actions?.()}{@render copy()}</div>{/if}
  {#each notes as note, index (index)}<p class="muted small-print">{note}</p>{/each}
</div>

<style>
  .table {
    position: relative;
    min-width: 0;
  }
  .head,
  .corner,
  .actions {
    justify-content: flex-end;
    gap: var(--space-1);
  }
  strong {
    flex: 1;
    padding-block: 5px;
    overflow-wrap: anywhere;
  }
  p {
    max-width: 50rem;
    padding: var(--space-1) var(--space-2) 0;
  }
  .corner {
    position: absolute;
    z-index: 2;
    inset: 1px 0 auto auto;
    background: var(--surface);
    opacity: 0;
  }
  .corner:is(:hover, :focus-within),
  .scroll:hover + .corner {
    opacity: 1;
  }
  .scroll {
    position: relative;
    overflow: auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  tr {
    position: relative;
  }
  tr > * {
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--border);
    text-align: left;
  }
  thead {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-small);
    vertical-align: bottom;
  }
  thead tr > * {
    border-color: var(--border-strong);
    font-weight: 500;
  }
  .unit {
    font-weight: 400;
    white-space: nowrap;
  }
  tr > .right {
    text-align: right;
  }
  td.right {
    white-space: nowrap;
  }
  td[data-tone] {
    color: var(--tone);
  }
  .heading th {
    padding-top: 10px;
    font-weight: 600;
  }
  .total {
    background: var(--surface-sunken);
    font-weight: 600;
  }
  .pickable tbody tr:not(.heading):hover {
    background: var(--surface-hover);
  }
  tr[aria-current] {
    background: var(--accent-soft);
  }
  .pick,
  .sort {
    text-align: inherit;
  }
  .sort:hover,
  [aria-sort] {
    color: var(--text);
  }
  .ascending,
  .descending {
    display: inline-flex;
    margin-left: 2px;
    vertical-align: middle;
  }
  .ascending {
    rotate: 180deg;
  }
  /* The first cell's button covers its whole row. */
  .pick::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .actions {
    position: relative;
  }
</style>
