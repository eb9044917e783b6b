<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isSameData } from '../../core/scenario/changes.ts';
  import { describeMoves } from '../../core/scenario/hop-length.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { withoutLookUps } from '../../core/scenario/site-moves.ts';
  import {
    solutionChart,
    solutionHeadline,
    solutionSentences,
    solutionSetting,
    type SolveAnswer,
  } from '../../presentation/views/solution.ts';
  import Chart from '../charts/Chart.svelte';
  import { applyChange } from '../state/edits.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Finding from './Finding.svelte';
  import Sheet from './Sheet.svelte';
  import Warnings from './Warnings.svelte';

  interface Props {
    /** The scenario that was solved. */
    studied: Scenario;
    solved: SolveAnswer;
    isOutOfDate: boolean;
    /** Goes between the solution and its warnings. */
    children?: Snippet;
  }

  const { studied, solved, isOutOfDate, children }: Props = $props();

  let showsWholeRange = $state(false);
  const { solution } = $derived(solved);
  // A target typed for this study is not the scenario's.
  const design = $derived({ ...solved.scenario, targetOutage: studied.targetOutage });
  const isApplied = $derived(
    isSameData(withoutLookUps(design), session.preview && withoutLookUps(session.preview)),
  );
</script>

<Sheet label="Solution" isOutOfDate={isOutOfDate && !isApplied}>
  <Finding
    tone={solution.reached ? 'good' : 'bad'}
    headline={solutionHeadline(solution)}
    text={[...solutionSentences(solution), describeMoves(studied, design) ?? ''].join(' ')}
    isOutOfDate={isOutOfDate && !isApplied}
  >
    {#snippet actions()}
      <Button
        disabled={isOutOfDate || isApplied}
        onclick={() => applyChange(studied, design, `${solutionSetting(solution)}.`)}
      >
        {isApplied ? 'Applied' : 'Apply'}
      </Button>
    {/snippet}
  </Finding>
  <Chart chart={solutionChart(solved, showsWholeRange)} height={240}>
    {#snippet actions()}<Checkbox label="Whole range" bind:checked={showsWholeRange} />{/snippet}
  </Chart>
</Sheet>
{@render children?.()}
<Warnings title="At this value" warnings={solution.warnings} />
