<script lang="ts">
  import { onMount } from 'svelte';
  import { errorMessage } from '../../core/errors.ts';
  import { formatDowntime } from '../../core/formats/display.ts';
  import { inputsOf } from '../../core/scenario/inputs.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import type { Section as InputSection } from '../../core/scenario/sections.ts';
  import { onBeforeClose } from '../client/index.ts';
  import { session } from '../state/session.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';
  import { availabilityProblem, toAvailabilityPercent, toOutage } from './availability.ts';
  import { editDraft, noteField } from './edit.ts';
  import InputForm from './InputForm.svelte';
  import PartLinks from './PartLinks.svelte';
  import { partsOf } from './parts.ts';

  const { scenario, sections }: { scenario: Scenario; sections: readonly InputSection[] } = $props();
  const savedName = $derived(session.scenario?.name ?? '');
  let name = $derived(savedName);
  let nameError = $state<string>();

  async function rename(): Promise<void> {
    nameError = undefined;
    if (session.id === undefined || name === savedName) return;
    await session.rename(session.id, name).catch((error: unknown) => (nameError = errorMessage(error)));
  }

  onMount(() => onBeforeClose(rename));
</script>

<Section title="About" level={3}>
  <TextField label="Name" error={nameError} bind:value={name} onchange={rename} />
  <TextField
    label="Notes"
    rows={5}
    bind:value={() => scenario.notes, (notes) => editDraft((draft) => ({ ...draft, notes }), 'notes')}
  />
</Section>
<Section title="Target" level={3}>
  <NumberField
    label="Target availability"
    unit="%"
    help="The share of time that the link must be up. It and the target outage are two ways to say one thing."
    placeholder="Almost 100"
    value={toAvailabilityPercent(scenario.targetOutage)}
    format={String}
    step={10 ** Math.floor(Math.log10(10 * scenario.targetOutage))}
    validate={availabilityProblem}
    onchange={(percent) =>
      editDraft((draft) => ({ ...draft, targetOutage: toOutage(percent) }), 'availability')}
    onproblem={(problem) => noteField('availability', problem)}
  />
  <InputForm inputs={sections.flatMap(inputsOf)} />
  <p class="muted">That allows {formatDowntime(scenario.targetOutage)} of downtime a year.</p>
</Section>
<Section title="Parts" level={3}><PartLinks parts={partsOf(scenario)} /></Section>
