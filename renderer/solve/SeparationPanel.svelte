<script lang="ts">
  import { gatewayPairs } from '../../core/scenario/gateways.ts';
  import { GAIN_NOTE, gainChart } from '../../presentation/views/separation.ts';
  import Chart from '../charts/Chart.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import Sheet from './Sheet.svelte';
  import SolutionView from './SolutionView.svelte';
  import type { PanelProps } from './studies.svelte.ts';
  import StudyForm from './StudyForm.svelte';
  import TargetField from './TargetField.svelte';

  const { scenario, studies }: PanelProps = $props();

  const { separation: study } = $derived(studies);
  const { request: form, found, studied, isOutOfDate } = $derived(study);
  const gateways = $derived(
    gatewayPairs(scenario).map(({ second }) => ({ value: second.id, label: second.name })),
  );
  const options = $derived([{ value: undefined, label: 'All together' }, ...gateways]);
  const chosenId = $derived(gateways.find(({ value }) => value === form.gatewayId)?.value);

  function start(): void {
    form.gatewayId = chosenId;
    study.run();
  }
</script>

<StudyForm
  action="Find"
  purpose="See what a second gateway gains at each distance from the first, and find the least that meets a target."
  activity="Separating"
  job={study.job}
  onstart={start}
>
  {#if gateways.length > 1}
    <div class="long">
      <SelectField
        label="Gateway to move"
        layout="stacked"
        {options}
        bind:value={() => chosenId, (id) => (form.gatewayId = id)}
      />
    </div>
  {/if}
  <TargetField {scenario} drafts={study.drafts} bind:value={form.targetOutage} />
</StudyForm>
{#if found && studied}
  <SolutionView {studied} solved={found} {isOutOfDate}>
    <Sheet label="Diversity gain" {isOutOfDate} notes={[GAIN_NOTE]}>
      <Chart chart={gainChart(found)} height={240} />
    </Sheet>
  </SolutionView>
{/if}
