<script lang="ts">
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import type { Solved } from '../../core/study/solve.ts';
  import {
    solutionChart,
    solutionHeadline,
    solutionSentences,
    solutionSetting,
  } from '../../core/views/solution.ts';
  import Chart from '../charts/Chart.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import { applyDesign } from './apply.ts';
  import Finding from './Finding.svelte';
  import Sheet from './Sheet.svelte';
  import Warnings from './Warnings.svelte';

  const { scenario, solved, isOutOfDate }: { scenario: Scenario; solved: Solved; isOutOfDate: boolean } =
    $props();

  let showsWholeRange = $state(false);
  const { solution } = $derived(solved);
  // A target typed for this study is not the scenario's.
  const design = $derived({ ...solved.scenario, targetOutage: scenario.targetOutage });
  const isApplied = $derived(JSON.stringify(design) === JSON.stringify(scenario));
</script>

<Sheet label="Solution" isOutOfDate={isOutOfDate && !isApplied}>
  <Finding
    tone={solution.reached ? 'good' : 'bad'}
    headline={solutionHeadline(solution)}
    text={solutionSentences(solution).join(' ')}
    isOutOfDate={isOutOfDate && !isApplied}
  >
    {#snippet actions()}
      <Button
        disabled={isOutOfDate || isApplied}
        onclick={() => applyDesign(design, `${solutionSetting(solution)}.`)}
      >
        {isApplied ? 'Applied' : 'Apply'}
      </Button>
    {/snippet}
  </Finding>
  <Chart chart={solutionChart(solved, showsWholeRange)} height={240}>
    {#snippet actions()}<Checkbox label="Whole range" bind:checked={showsWholeRange} />{/snippet}
  </Chart>
</Sheet>
<Warnings title="At this value" warnings={solution.warnings} />
