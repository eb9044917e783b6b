<script lang="ts">
  import { inputChoices } from '../../core/scenario/input-choices.ts';
  import { inputsToOffer } from '../../core/scenario/inputs.ts';
  import { valueProblem } from '../../core/scenario/parameter.ts';
  import InputPicker from '../ui/InputPicker.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SolutionView from './SolutionView.svelte';
  import type { PanelProps } from './studies.svelte.ts';
  import StudyForm from './StudyForm.svelte';
  import TargetField from './TargetField.svelte';

  const { scenario, studies }: PanelProps = $props();

  const GOALS = [
    { value: false, label: 'Just enough' },
    { value: true, label: 'Least outage' },
  ];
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

  function start(): void {
    if (!choice) return;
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
  <SelectField label="Find" layout="stacked" options={GOALS} bind:value={form.minimise} />
  <TargetField {scenario} drafts={study.drafts} bind:value={form.targetOutage} />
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
