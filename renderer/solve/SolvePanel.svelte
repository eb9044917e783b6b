<script lang="ts">
  import { METRICS, metricIdsFor, type Metric, type MetricId } from '../../core/engine/metric.ts';
  import { parseQuantity } from '../../core/notation/quantity.ts';
  import { inputChoices } from '../../core/scenario/input-choices.ts';
  import { inputsToOffer } from '../../core/scenario/inputs.ts';
  import { valueProblem } from '../../core/scenario/parameter.ts';
  import { targetProblem } from '../../core/study/solve.ts';
  import { metricName } from '../../presentation/views/metric.ts';
  import InputPicker from '../ui/InputPicker.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SolutionView from './SolutionView.svelte';
  import type { PanelProps } from './studies.svelte.ts';
  import StudyForm from './StudyForm.svelte';
  import TargetField from './TargetField.svelte';

  const { scenario, studies }: PanelProps = $props();

  const USES_OUTAGE: readonly MetricId[] = ['outage', 'rateAtTarget'];
  const BOUNDS = [
    { key: 'from', label: 'From', edge: 'min' },
    { key: 'to', label: 'To', edge: 'max' },
  ] as const;

  const { solution: study } = $derived(studies);
  const { request: form } = $derived(study);
  const choices = $derived(inputChoices(scenario));
  const usual = $derived(inputsToOffer(scenario).find(({ parameter }) => parameter.choose)?.key);
  const choice = $derived(
    choices.find(({ name }) => name === form.name) ?? choices.find(({ inputs }) => inputs[0].key === usual),
  );
  const parameter = $derived(choice?.inputs[0].parameter);

  const goals = $derived(metricIdsFor(scenario).flatMap(goalsOf));
  const goal = $derived(
    goals.find(({ id, minimise }) => id === form.metric && minimise === form.minimise) ?? goals[0],
  );
  const metric: Metric = $derived(METRICS[goal?.id ?? 'outage']);

  function goalsOf(id: MetricId) {
    const [name, best] = [metricName(METRICS[id]), METRICS[id].better === 'lower' ? 'Least' : 'Highest'];
    return [
      { id, minimise: false, label: id === 'outage' ? 'Just enough' : `A given ${name}` },
      { id, minimise: true, label: `${best} ${name}` },
    ];
  }

  /** A figure typed for one metric means nothing to another. */
  function aimAt({ id, minimise } = { id: 'outage' as MetricId, minimise: false }): void {
    if (id !== form.metric || minimise) form.target = undefined;
    if (!USES_OUTAGE.includes(id)) form.targetOutage = undefined;
    Object.assign(form, { metric: id, minimise });
  }

  function start(): void {
    if (!choice) return;
    aimAt(goal);
    form.name = choice.name;
    study.run();
  }

  function choose(name: string): void {
    Object.assign(form, { name, from: undefined, to: undefined });
    start();
  }
</script>

<StudyForm
  action="Solve"
  purpose="Find the least power, longest hop or most jitter that meets a target, or an input’s best value."
  activity="Solving"
  job={study.job}
  onstart={start}
>
  <div class="wide">
    <InputPicker label="Input" layout="stacked" {scenario} value={choice?.name} onchange={choose} />
  </div>
  <div class={{ long: goal?.id !== 'outage' }}>
    <SelectField
      label="Find"
      layout="stacked"
      options={goals.map((value) => ({ value, label: value.label }))}
      bind:value={() => goal, aimAt}
    />
  </div>
  {#if goal && goal.id !== 'outage' && !goal.minimise}
    {#key goal.id}
      <NumberField
        label="To reach"
        layout="stacked"
        unit={metric.unit}
        value={form.target}
        drafts={study.drafts}
        placeholder={String(metric.target(scenario) ?? '')}
        parse={(text) => parseQuantity(text, metric.unit)}
        validate={(value) => targetProblem(metric, value)}
        onchange={(value: number) => (form.target = value)}
        onclear={() => (form.target = undefined)}
      />
    {/key}
  {/if}
  {#if goal && USES_OUTAGE.includes(goal.id)}
    <TargetField {scenario} drafts={study.drafts} bind:value={form.targetOutage} />
  {/if}
  {#key choice?.name}
    {#each BOUNDS as { key, label, edge } (key)}
      <NumberField
        {label}
        layout="stacked"
        unit={parameter?.unit}
        value={form[key]}
        drafts={study.drafts}
        placeholder={String(parameter?.[edge] ?? '')}
        validate={(value) => parameter && valueProblem(parameter, value)}
        onchange={(value: number) => (form[key] = value)}
        onclear={() => (form[key] = undefined)}
      />
    {/each}
  {/key}
</StudyForm>
{#if study.found && study.studied}
  <SolutionView studied={study.studied} solved={study.found} isOutOfDate={study.isOutOfDate} />
{/if}
