<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { isChain } from '../../core/scenario/topology.ts';
  import { CHAINS_ONLY } from '../../core/study/place/chain.ts';
  import { attemptsTable, layoutTable, placementSummary } from '../../presentation/views/placement.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Finding from './Finding.svelte';
  import Sheet from './Sheet.svelte';
  import type { PanelProps } from './studies.svelte.ts';
  import StudyForm from './StudyForm.svelte';
  import TargetField from './TargetField.svelte';
  import Warnings from './Warnings.svelte';

  const { scenario, studies }: PanelProps = $props();

  const { placement: study } = $derived(studies);
  const { found: placement, isOutOfDate } = $derived(study);
  const purpose = $derived(
    scenario.hops.some(({ kind, mode }) => kind === 'optical' && mode === 'stated')
      ? 'Split the stated distance into the fewest equal hops that meet a target.'
      : 'Find the fewest platforms like these that join the two stations, and where they go.',
  );
  let isOpening = $state(false);

  async function open(placed: Scenario): Promise<void> {
    isOpening = true;
    await session.createAndOpen(placed).finally(() => (isOpening = false));
    view.show(placed.hops.some(({ mode }) => mode === 'planned') ? 'route' : 'budget');
  }
</script>

{#if isChain(scenario)}
  <StudyForm action="Place" {purpose} activity="Placing" job={study.job} onstart={() => study.run()}>
    <TargetField {scenario} drafts={study.drafts} bind:value={study.request.targetOutage} />
  </StudyForm>
{:else}
  <EmptyState icon="platform" title="Not for a network">{CHAINS_ONLY}</EmptyState>
{/if}
{#if placement}
  <Sheet label="Placement" {isOutOfDate} notes={[...placement.assumptions, ...placement.estimateNotes]}>
    <Finding
      tone={placement.reached ? 'good' : 'bad'}
      headline={placement.reached ? countOf(placement.platformCount, 'platform') : 'Out of reach'}
      text={placementSummary(placement)}
      {isOutOfDate}
    >
      {#snippet actions()}<Button
          disabled={isOpening || isOutOfDate}
          onclick={() => open(placement.scenario)}
        >
          Open as a new scenario
        </Button>{/snippet}
    </Finding>
    <div class="tables">
      <DataTable table={layoutTable(placement)} />
      <DataTable table={attemptsTable(placement)} />
    </div>
  </Sheet>
  <Warnings title="In this layout" warnings={placement.warnings} />
{/if}

<style>
  .tables {
    display: grid;
    gap: var(--space-3) var(--space-5);
  }
  @container (min-width: 50rem) {
    .tables {
      grid-template-columns: 3fr 2fr;
    }
  }
</style>
