<!-- The evaluated sites, a page at a time. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { siteColumnIds, sitesTable, sortedSites } from '../../presentation/views/many-sites.ts';
  import DataTable from '../ui/DataTable.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import Pager from '../ui/Pager.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import { camera } from './camera.svelte.ts';
  import { manySites } from './many-sites.svelte.ts';

  const { title }: { title: string } = $props();

  const PAGE_ROWS = 50;
  let frame: HTMLElement;

  const { study, order, selected, pageStart: start } = $derived(manySites);
  const ids = $derived(siteColumnIds(study?.sites ?? []));
  const sites = $derived(sortedSites(study?.sites ?? [], order));
  const page = $derived(sites.slice(start, start + PAGE_ROWS));

  watch(
    () => selected,
    (site) => {
      if (!site) return;
      const index = sites.indexOf(site);
      manySites.pageStart = Math.max(0, index - (index % PAGE_ROWS));
      void tick().then(() =>
        frame.querySelector('[aria-current] button')?.scrollIntoView({ block: 'nearest' }),
      );
    },
  );

  function turnTo(pageStart: number): void {
    manySites.pageStart = pageStart;
    frame.querySelector('[role="group"]')?.scrollTo({ top: 0 });
  }

  function onsort(column: number): void {
    const by = ids[column];
    manySites.order = by && { by, isDescending: order?.by === by && !order.isDescending };
    turnTo(0);
  }

  function onrowclick(row: number): void {
    const site = page[row];
    manySites.selected = site;
    if (site) camera.reveal(site);
  }
</script>

<div class="frame" bind:this={frame}>
  <OutOfDate when={study !== undefined && manySites.isStale} isUpdating={manySites.job.running}>
    <DataTable
      table={sitesTable(title, page, ids)}
      wholeTable={() => sitesTable(title, sites, ids)}
      sorted={order && { column: ids.indexOf(order.by), isDescending: order.isDescending }}
      selectedRow={selected && page.indexOf(selected)}
      {onsort}
      {onrowclick}
    >
      {#snippet actions()}<Pager {start} size={PAGE_ROWS} total={sites.length} onchange={turnTo} />{/snippet}
    </DataTable>
  </OutOfDate>
</div>

<style>
  /* The table fills the room that the map leaves, and scrolls within it. */
  .frame {
    position: relative;
    flex: 1.2 1 0;
    min-height: 9.5rem;
    background: var(--surface);
    font-size: var(--text-small);
  }
  .frame :global(:is(.figures, .table)) {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }
  .frame :global(.head) {
    padding-inline: var(--space-2);
  }
  .frame :global(.scroll) {
    scroll-padding: 3rem 0 0.5rem;
  }
  .frame :global(td) {
    white-space: nowrap;
  }
  .frame :global(th button) {
    min-width: max(100%, 5.6rem);
  }
  /* The names stay in view while the figures scroll sideways. */
  .frame :global(tr > :first-child) {
    position: sticky;
    left: 0;
    background: inherit;
  }
  .frame :global(:where(tr)) {
    background: var(--surface);
  }
  .frame :global(.pick) {
    max-width: 12rem;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: bottom;
  }
  /* A sticky cell would keep its button from covering the row. */
  .frame :global(table .pick::after) {
    width: 200rem;
  }
  .frame :global(table) {
    overflow: clip;
  }
</style>
