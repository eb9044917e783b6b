<script lang="ts">
  import { MAX_SAMPLES, MAX_SEED } from '../../core/study/simulate.ts';
  import { simulationChecks } from '../../presentation/views/simulation.ts';
  import DataTable from '../ui/DataTable.svelte';
  import Finding from './Finding.svelte';
  import Sheet from './Sheet.svelte';
  import type { PanelProps } from './studies.svelte.ts';
  import StudyForm from './StudyForm.svelte';
  import WholeNumberField from './WholeNumberField.svelte';

  const { studies }: PanelProps = $props();

  const TONES = { agrees: 'good', near: 'warning', disagrees: 'bad', 'too-few': 'info' } as const;

  const { simulation: study } = $derived(studies);
  const { request: form, found: simulation, isOutOfDate } = $derived(study);
</script>

<StudyForm
  action="Run"
  purpose="Draw fading, jitter, weather and the Sun at random, and hold the formulas to what is seen."
  activity="Sampling"
  job={study.job}
  onstart={() => study.run()}
>
  <WholeNumberField
    label="Samples"
    min={1}
    max={MAX_SAMPLES}
    bind:value={form.samples}
    drafts={study.drafts}
  />
  <WholeNumberField label="Seed" min={0} max={MAX_SEED} bind:value={form.seed} drafts={study.drafts} />
</StudyForm>
{#each simulation ? simulationChecks(simulation) : [] as { name, judgement, summary, table, notes } (name)}
  <Sheet label={name} {isOutOfDate} {notes}>
    <Finding tone={TONES[judgement]} text={summary} {isOutOfDate} />
    <DataTable {table} />
  </Sheet>
{/each}
