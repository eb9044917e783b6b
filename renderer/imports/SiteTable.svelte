<!-- Every site as it would be stored, each with a choice of what it becomes. -->
<script lang="ts">
  import type { Coordinates } from '../../core/notation/coordinate.ts';
  import { type KeyedSite, needsHeightEstimate, SITE_KIND_LABELS } from '../../formats/imports/site-plan.ts';
  import { sitesTable } from '../../presentation/views/imports.ts';
  import { planner } from '../client/index.ts';
  import DataTable from '../ui/DataTable.svelte';
  import type { Option } from '../ui/field.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import Pager from '../ui/Pager.svelte';
  import { Preview } from '../ui/preview.svelte.ts';
  import SelectField from '../ui/SelectField.svelte';
  import type { SiteChoices, SiteUse } from './site-choices.svelte.ts';

  const { sites, choices }: { sites: readonly KeyedSite[]; choices: SiteChoices } = $props();

  const PAGE_ROWS = 50;
  let wantedStart = $state(0);

  const start = $derived(wantedStart < sites.length ? wantedStart : 0);
  const page = $derived(sites.slice(start, start + PAGE_ROWS));
  const chosen = $derived(page.map((site) => choices.applied(site)));
  const request = $derived.by(() => {
    const places = chosen.filter((site) => needsHeightEstimate(site, choices.missing));
    return places.length > 0 ? { places } : undefined;
  });
  const estimates = new Preview(() => request, planner.estimateHeights);

  /** By position, so that an earlier answer is never shown against another site. */
  function estimateAt({ latitudeDeg, longitudeDeg }: Coordinates) {
    const index = estimates.answered?.places.findIndex(
      (place) => place.latitudeDeg === latitudeDeg && place.longitudeDeg === longitudeDeg,
    );
    return estimates.answer?.[index ?? -1];
  }

  const table = $derived(
    sitesTable(
      chosen.map((site) => ({ ...site, estimate: estimateAt(site) })),
      choices.missing,
    ),
  );

  const usesOf = (site: KeyedSite): Option<SiteUse>[] => [
    { value: 'ground', label: SITE_KIND_LABELS.ground },
    { value: 'platform', label: SITE_KIND_LABELS.platform },
    ...((site.kind === 'ground' && site.heightM !== null) || choices.useOf(site) === 'above'
      ? [{ value: 'above', label: 'Platform above it' } as const]
      : []),
    { value: 'out', label: 'Leave out' },
  ];
</script>

<div>
  <DataTable {table} maxHeight="15rem">
    {#snippet actions()}
      <Pager {start} size={PAGE_ROWS} total={sites.length} onchange={(to: number) => (wantedStart = to)} />
    {/snippet}
    {#snippet rowActions(row: number)}
      {const site = $derived(page[row])}
      {#if site}
        <div style:width="9.5rem">
          <SelectField
            label="Import {site.name} as"
            layout="bare"
            options={usesOf(site)}
            bind:value={() => choices.useOf(site), (use) => choices.setUse(site, use)}
          />
        </div>
      {/if}
    {/snippet}
  </DataTable>
  {#if estimates.job.error}<JobProgress job={estimates.job} label="Estimating heights" />{/if}
</div>
