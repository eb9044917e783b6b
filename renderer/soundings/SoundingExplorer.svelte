<!-- A list of soundings, narrowed by month, and the plots of the chosen one. -->
<script lang="ts">
  import { formatCount } from '../../core/notation/display.ts';
  import type { InspectedSounding, ListedSounding } from '../../core/study/inspect-soundings.ts';
  import { monthName, soundingListTable } from '../../presentation/views/soundings.ts';
  import type { SoundingSubject } from '../../service/methods/soundings.ts';
  import { planner } from '../client/index.ts';
  import DataTable from '../ui/DataTable.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import Pager from '../ui/Pager.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SoundingDay from './SoundingDay.svelte';

  interface Props {
    of: SoundingSubject;
    /** As `monthName` gives it; empty for all. */
    month?: string;
    chosenId?: string;
    isOfNetwork?: boolean;
  }

  let { of, month = $bindable(''), chosenId = $bindable(), isOfNetwork = false }: Props = $props();

  const PAGE_ROWS = 100;
  const ORDERS = [
    { value: 'worst', label: 'Worst first' },
    { value: 'date', label: 'By date' },
  ] as const;

  const list = new Job<ListedSounding[]>();
  const day = new Job<InspectedSounding>();
  let order = $state<'worst' | 'date'>('worst');

  const isUpdating = $derived(list.running || day.running);
  const all = $derived(list.result ?? []);
  const hasOutages = $derived(all.some(({ figure }) => figure !== null));
  const byMonth = $derived(Map.groupBy(all, (sounding) => sounding.month));
  const months = $derived([...byMonth].sort(([a], [b]) => (a ?? Infinity) - (b ?? Infinity)));
  const inMonth = $derived(months.find(([number]) => monthName(number) === month)?.[1] ?? all);
  const shown = $derived(
    order === 'date'
      ? inMonth
      : inMonth.toSorted((a, b) => (b.figure?.outage ?? 0) - (a.figure?.outage ?? 0)),
  );
  const place = $derived(
    Math.max(
      0,
      shown.findIndex(({ id }) => id === chosenId),
    ),
  );
  const id = $derived(shown[place]?.id);
  const pageStart = $derived(place - (place % PAGE_ROWS));
  const page = $derived(shown.slice(pageStart, pageStart + PAGE_ROWS));

  const go = (to: number) => (chosenId = shown[to]?.id ?? chosenId);

  $effect(() => {
    void list.run((call) => planner.listSoundings({ of }, call));
    return () => list.cancel();
  });

  $effect(() => {
    if (id !== undefined) void day.run((call) => planner.inspectSounding({ of, id }, call));
    return () => day.cancel();
  });
</script>

<div class="explorer one-column">
  {#if list.error ?? !list.result}
    <JobProgress job={list} label="Loading soundings" />
  {:else}
    <OutOfDate when={isUpdating} {isUpdating}>
      <div class="bar flex-row">
        <IconButton icon="chevron-left" label="Previous sounding" onclick={() => go(place - 1)} />
        <IconButton icon="chevron-right" label="Next sounding" onclick={() => go(place + 1)} />
        <p aria-live="polite">
          <strong>{day.result?.name}</strong>
          <span class="muted">{place + 1} of {formatCount(shown.length)}</span>
        </p>
        <SelectField
          label="Month"
          layout="bare"
          bind:value={month}
          options={[
            { value: '', label: 'All months' },
            ...months.map(([number]) => ({ value: monthName(number), label: monthName(number) })),
          ]}
        />
        {#if hasOutages}<SelectField label="Order" layout="bare" bind:value={order} options={ORDERS} />{/if}
      </div>
      {#if day.error}
        <JobProgress job={day} label="Loading the sounding" />
      {:else if day.result}
        <SoundingDay day={day.result} />
      {/if}
      <DataTable
        table={soundingListTable(page, isOfNetwork)}
        maxHeight="13rem"
        selectedRow={place - pageStart}
        onrowclick={(row: number) => go(pageStart + row)}
      >
        {#snippet actions()}
          <Pager start={pageStart} size={PAGE_ROWS} total={shown.length} onchange={go} />
        {/snippet}
      </DataTable>
    </OutOfDate>
  {/if}
</div>

<style>
  .explorer {
    gap: var(--space-3);
  }
  .bar {
    flex-wrap: wrap;
  }
  p {
    display: flex;
    flex: 1 0 auto;
    gap: var(--space-2);
  }
</style>
