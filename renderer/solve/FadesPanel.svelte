<!-- Asks the wave-optics simulator for one laser's fades. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { parseQuantity } from '../../core/notation/quantity.ts';
  import { FADE_STUDY } from '../../core/scenario/catalogue/fades.ts';
  import { typedUnitOf, valueProblem, type NumberParameter } from '../../core/scenario/parameter.ts';
  import { endsOf } from '../../core/scenario/scenario.ts';
  import { MAX_SEED } from '../../core/study/simulate.ts';
  import { planner, saveFile } from '../client/index.ts';
  import type { CsvDialect } from '../ui/menu.ts';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import FadesView from './FadesView.svelte';
  import type { PanelProps } from './studies.svelte.ts';
  import StudyForm from './StudyForm.svelte';
  import TargetField from './TargetField.svelte';
  import WholeNumberField from './WholeNumberField.svelte';

  const { scenario, studies }: PanelProps = $props();

  const COSTLIEST = 'The costliest';
  const { fades: study, seriesExport } = $derived(studies);
  const { request: form, found, isOutOfDate, drafts } = $derived(study);

  const beams = $derived([
    { label: COSTLIEST, hopId: undefined, from: undefined },
    ...scenario.hops
      .filter(({ kind, mode }) => kind === 'optical' && mode === 'planned')
      .flatMap((hop) => {
        const ends = endsOf(scenario, hop);
        return ends.map((from, way) => ({
          label: `${from.name} → ${ends[1 - way]?.name}`,
          hopId: hop.id,
          from: from.id,
        }));
      }),
  ]);

  const chosenBeam = $derived(
    beams.findIndex(({ hopId, from }) => hopId === form.hopId && from === form.from),
  );
  const states = $derived(scenario.upperAir?.source === 'states' ? scenario.upperAir.states : undefined);

  // A choice that an edit has taken away goes back to the costliest. A sounding's date starts with a digit.
  $effect.pre(() => {
    const offered = states;
    untrack(() => {
      const isGone = offered ? !offered.some(({ id }) => id === form.state) : !/^\d/.test(form.state ?? '');
      if (isGone) form.state = undefined;
    });
  });
  $effect.pre(() => {
    if (chosenBeam < 0) chooseBeam(0);
  });

  function chooseBeam(index: number): void {
    form.hopId = beams[index]?.hopId;
    form.from = beams[index]?.from;
  }

  function fieldOf(key: keyof typeof FADE_STUDY) {
    const parameter: NumberParameter = FADE_STUDY[key];
    return {
      label: parameter.label,
      unit: parameter.unit,
      help: parameter.help,
      layout: 'stacked' as const,
      value: form[key],
      drafts,
      parse: (text: string) => parseQuantity(text, typedUnitOf(parameter)),
      validate: (value: number) => valueProblem(parameter, value),
      onchange: (value: number) => (form[key] = value),
    };
  }

  /** The very series that is on screen, whatever the form and the scenario have become since. */
  async function exportSeries(dialect: CsvDialect): Promise<void> {
    const { result } = study.job;
    if (!result) return;
    const args = { ...result.request, source: { scenario: result.scenario }, csv: { dialect, excel: true } };
    await seriesExport.run(async (options) => saveFile(await planner.exportFadeSeries(args, options)));
  }
</script>

<StudyForm
  action="Simulate"
  purpose="Send the wave itself through the air: how deep its fades are, how long they last, and what an interleaver repairs."
  activity="Simulating"
  job={study.job}
  onstart={() => study.run()}
>
  <div class="long">
    <SelectField
      label="Laser"
      layout="stacked"
      options={beams.map(({ label }, value) => ({ value, label }))}
      bind:value={() => chosenBeam, chooseBeam}
    />
  </div>
  <div class="long">
    {#if states}
      <SelectField
        label="State of the air"
        layout="stacked"
        options={[
          { value: undefined, label: COSTLIEST },
          ...states.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        bind:value={form.state}
      />
    {:else}
      <TextField
        label="Sounding"
        placeholder="{COSTLIEST}, or a date"
        help="Such as 2023-02-14, or 2023-02-14 12 where a day has two."
        bind:value={() => form.state ?? '', (text) => (form.state = text === '' ? undefined : text)}
      />
    {/if}
  </div>
  <TargetField {scenario} bind:value={form.targetOutage} {drafts} />
  <NumberField {...fieldOf('repairableShare')} />
  <NumberField {...fieldOf('jitterBandwidthHz')} />
  <NumberField {...fieldOf('seconds')} onclear={() => (form.seconds = undefined)} />
  <WholeNumberField label="Seed" min={0} max={MAX_SEED} bind:value={form.seed} {drafts} />
</StudyForm>
{#if found}
  {#key found}<FadesView study={found} {isOutOfDate} exportJob={seriesExport} onexport={exportSeries} />{/key}
{/if}
