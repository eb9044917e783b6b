<script lang="ts">
  import { hopName } from '../../core/scenario/scenario.ts';
  import { axisValue } from '../../core/study/sweep/axis.ts';
  import { valueText, type SweepPlan } from '../../core/study/sweep/plan.ts';
  import { rolesIn, type SweepView } from '../../presentation/sweep/view.ts';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    plan: SweepPlan;
    view: SweepView;
    onchange: (view: SweepView) => void;
  }

  const { plan, view, onchange }: Props = $props();
  const { axes, scenario } = $derived(plan);
  const roles = $derived(rolesIn(plan.sweepAxes, view));
</script>

<div class="controls">
  <SegmentedControl
    label="Kind of chart"
    bind:value={() => view.kind, (kind) => onchange({ ...view, kind })}
    options={[
      { value: 'curves', label: 'Curves' },
      { value: 'map', label: 'Heat map' },
    ] as const}
  />
  <SelectField
    label="Part of the link"
    layout="bare"
    bind:value={() => view.hop, (hop) => onchange({ ...view, hop })}
    options={[
      { value: null, label: 'End to end' },
      ...scenario.hops.map((hop, index) => ({ value: index, label: hopName(scenario, hop) })),
    ]}
  />
  <SelectField
    label="Horizontal axis"
    layout="bare"
    bind:value={() => view.across, (across) => onchange({ ...view, across })}
    options={axes.map(({ label }, axis) => ({ value: axis, label: `Across: ${label}` }))}
  />
  {#each [...axes.entries()].filter(([axis]) => roles.held.includes(axis)) as [held, planned] (held)}
    {const text = $derived(valueText(planned, axisValue(planned.axis, view.held[held] ?? 0)))}
    <label>
      {planned.label}
      <input
        type="range"
        max={planned.length - 1}
        aria-valuetext={text}
        value={view.held[held]}
        oninput={({ currentTarget }) =>
          onchange({ ...view, held: view.held.with(held, currentTarget.valueAsNumber) })}
      />
      <span aria-hidden="true">{text}</span>
    </label>
  {/each}
</div>

<style>
  .controls,
  label {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
  }
  .controls > :global(.field) {
    max-width: 15rem;
  }
</style>
