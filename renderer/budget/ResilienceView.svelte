<!-- What failures cost, the link with each part lost, and the worst month. -->
<script lang="ts">
  import { periodOf, type Scenario } from '../../core/scenario/scenario.ts';
  import { resilienceTables, singlePointsSentence } from '../../presentation/views/resilience.ts';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import { Workings } from './workings.svelte.ts';

  const { scenario }: { scenario: Scenario } = $props();

  const workings = new Workings('resilience', () => scenario);
  const { scenario: asked, answer } = $derived(workings.lastGood ?? { scenario, answer: null });
  const goal = $derived({ targetOutage: asked.targetOutage, targetPeriod: periodOf(asked) });
  const parts = $derived(answer ? resilienceTables(answer, goal) : []);
</script>

{#if workings.failure}
  <Notice tone="error" title="This cannot be worked out">{workings.failure}</Notice>
{:else if !answer}
  <p class="muted" role="status">Working out the failures…</p>
{:else}
  <OutOfDate when={workings.isBehind} isUpdating={workings.isBehind}>
    <p>{singlePointsSentence(answer.failures)}</p>
    {#each parts as part (part.table.title)}<DataTable {...part} />{/each}
  </OutOfDate>
{/if}
