<!-- What the simulator saw of one laser: at the receiver, against the two laws, and through an interleaver. -->
<script lang="ts">
  import type { FadeStudy } from '../../core/study/fades.ts';
  import {
    depthsChart,
    depthsFinding,
    depthsNotes,
    depthsTable,
    powerChart,
    seriesNote,
    subjectTitle,
  } from '../../presentation/views/fades.ts';
  import {
    hasLosses,
    interleavingChart,
    interleavingFinding,
    interleavingNotes,
    interleavingTable,
  } from '../../presentation/views/interleaving.ts';
  import Chart from '../charts/Chart.svelte';
  import Columns from '../ui/Columns.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import type { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import Menu from '../ui/Menu.svelte';
  import { csvItems, type CsvDialect } from '../ui/menu.ts';
  import Finding from './Finding.svelte';
  import Sheet from './Sheet.svelte';
  import Speckle from './Speckle.svelte';

  interface Props {
    study: FadeStudy;
    isOutOfDate: boolean;
    exportJob: Job<unknown>;
    onexport: (dialect: CsvDialect) => unknown;
  }

  const { study, isOutOfDate, exportJob, onexport }: Props = $props();
  let frame = $state(0);
</script>

<Sheet label="At the receiver" {isOutOfDate} notes={[seriesNote(study)]}>
  <Finding {...depthsFinding(study)} headline={subjectTitle(study)} {isOutOfDate} />
  <div class="receiver">
    <Speckle {study} bind:frame />
    <Chart chart={powerChart(study, frame)} height={220} {isOutOfDate}>
      {#snippet actions()}<Menu small label="Export series" items={csvItems(onexport)} />{/snippet}
    </Chart>
  </div>
  <JobProgress job={exportJob} label="Writing the series" />
</Sheet>
<Sheet label="Depth of fades" {isOutOfDate} notes={depthsNotes(study)}>
  <Columns leastWidth={480}>
    <Chart chart={depthsChart(study)} height={260} {isOutOfDate} />
    <DataTable table={depthsTable(study)} />
  </Columns>
</Sheet>
<Sheet label="Interleaving" {isOutOfDate} notes={interleavingNotes(study)}>
  <Finding {...interleavingFinding(study)} {isOutOfDate} />
  {#if hasLosses(study)}
    <Columns leastWidth={400}>
      <Chart chart={interleavingChart(study)} height={260} {isOutOfDate} />
      <DataTable table={interleavingTable(study)} />
    </Columns>
  {/if}
</Sheet>

<style>
  .receiver {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3) var(--space-5);
  }
  .receiver > :global(:last-child) {
    flex-basis: 20rem;
  }
</style>
