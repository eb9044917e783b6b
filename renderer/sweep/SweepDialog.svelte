<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { METRICS, OUTAGE, type Metric } from '../../core/engine/metric.ts';
  import { countOf } from '../../core/notation/display.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { describeUnfinished } from '../../core/scenario/parse.ts';
  import { axisValue } from '../../core/study/sweep/axis.ts';
  import { sweepNotes } from '../../presentation/sweep/notes.ts';
  import { planSweep, rangeProblem, type SweepPlan } from '../../core/study/sweep/plan.ts';
  import { defaultView, MOST_COLOURS } from '../../presentation/sweep/view.ts';
  import { metricOptions } from '../../presentation/views/metric.ts';
  import { session } from '../state/session.svelte.ts';
  import { refusalOnScreen } from '../state/study-inputs.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { firstRefused, type Draft } from '../ui/field.ts';
  import Notice from '../ui/Notice.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { attempt, axisOf, draftOf, nextDraft, type AxisDraft } from './axis-draft.ts';
  import AxisRow from './AxisRow.svelte';
  import { sweeps, type SweepRequest } from './sweeps.svelte.ts';

  interface Props {
    scenario: Scenario;
    /** A sweep whose axes to start from. */
    like?: SweepRequest;
    onclose: () => void;
  }

  const { scenario, like, onclose }: Props = $props();

  const drafts = $state(untrack(() => like?.axes.map(draftOf) ?? [nextDraft(scenario, [])]));
  let name = $state('');
  let chosenId = $state(untrack(() => like?.metric));

  const metrics = $derived(metricOptions(scenario));
  const metricId = $derived(metrics.find(({ value }) => value === chosenId)?.value ?? 'outage');
  const metric: Metric = $derived(METRICS[metricId]);

  const obstacle = $derived(
    session.problems.length > 0 ? describeUnfinished(scenario, session.problems) : refusalOnScreen(),
  );
  const typed = new SvelteSet<Draft>();
  const { value: plan, problem } = $derived(
    obstacle !== undefined || firstRefused(typed)
      ? { value: undefined, problem: obstacle }
      : attempt(() => planSweep(scenario, drafts.map(axisOf))),
  );
  const varied = $derived(plan?.axes.map(({ label }) => label).join(' × ') ?? '');
  const usualName = $derived(metric === OUTAGE || !plan ? varied : `${metric.label}: ${varied}`);
  const outOfRange = $derived(
    plan?.axes
      .flatMap((planned) =>
        [0, planned.length - 1].map((end) => rangeProblem(planned, axisValue(planned.axis, end))),
      )
      .find(Boolean),
  );

  function outlook({ sweepAxes: axes, pointCount }: SweepPlan): string {
    const points = countOf(pointCount, 'point');
    if (axes.length === 1) return `${points}: a curve for the link and one for each hop.`;
    if (defaultView(axes).kind === 'map') return `${points}: a heat map.`;
    return `${points}: a family of curves. More than ${MOST_COLOURS} on two inputs make a heat map.`;
  }

  function run(): void {
    if (!plan) return;
    const request = { name: name.trim() || usualName, axes: plan.sweepAxes, metric: metricId };
    void toasts.attempt(() => sweeps.run(request));
    onclose();
  }
</script>

<Dialog
  title="New sweep"
  size="medium"
  {onclose}
  onsubmit={run}
  action={{ label: 'Run', icon: 'play', disabled: !plan }}
>
  {#each drafts as draft, index (index)}
    <AxisRow
      {scenario}
      number={index + 1}
      {typed}
      bind:draft={() => draft, (next: AxisDraft) => (drafts[index] = next)}
      onremove={drafts.length > 1 ? () => drafts.splice(index, 1) : undefined}
    />
  {/each}
  <div>
    <Button small icon="plus" onclick={() => drafts.push(nextDraft(scenario, drafts))}>Add an input</Button>
  </div>
  <div class="naming">
    <TextField label="Name" placeholder={usualName} bind:value={name} />
    <SelectField
      label="Plot"
      layout="stacked"
      options={metrics}
      bind:value={() => metricId, (id) => (chosenId = id)}
    />
  </div>
  {#if problem}
    <Notice tone="error">{problem}</Notice>
  {:else if outOfRange}
    <Notice tone="warning">{outOfRange} Such points will be marked, and the rest worked out.</Notice>
  {/if}
  {#each plan ? sweepNotes(plan, metric) : [] as note (note)}<Notice>{note}</Notice>{/each}
  {#snippet footer()}
    <p class="fills-row muted" role="status">{plan && outlook(plan)}</p>
  {/snippet}
</Dialog>

<style>
  .naming {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 10rem;
    align-items: start;
    gap: var(--space-2);
  }
</style>
