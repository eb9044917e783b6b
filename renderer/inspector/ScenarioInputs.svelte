<script lang="ts">
  import { onMount } from 'svelte';
  import { InputError } from '../../core/errors.ts';
  import { formatCount, formatDowntime } from '../../core/notation/display.ts';
  import { GOAL, RATE_GOAL } from '../../core/scenario/catalogue/goal.ts';
  import { STATED_CHAIN } from '../../core/scenario/catalogue/stated.ts';
  import { inputsOf } from '../../core/scenario/inputs.ts';
  import type { Group } from '../../core/scenario/parameter.ts';
  import { MAX_NOTES_LENGTH, periodOf, type Scenario } from '../../core/scenario/scenario.ts';
  import type { Section as InputSection } from '../../core/scenario/sections.ts';
  import { onBeforeClose } from '../client/index.ts';
  import { session } from '../state/session.svelte.ts';
  import DraftField from '../ui/DraftField.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { availabilityProblem, toAvailabilityPercent, toOutage } from '../forms/availability.ts';
  import { scenarioField } from '../state/edits.ts';
  import InputForm from './InputForm.svelte';
  import NameField from '../forms/NameField.svelte';
  import PartLinks from './PartLinks.svelte';
  import { partsOf } from './parts.ts';

  const { scenario, sections }: { scenario: Scenario; sections: readonly InputSection[] } = $props();
  const inputsIn = (group: Group) => sections.flatMap(inputsOf).filter(({ key }) => key in group);
  const { requiredRateMbps, targetPeriod } = RATE_GOAL;
  const period = $derived(periodOf(scenario));
  const chainInputs = $derived(inputsIn(STATED_CHAIN));
  let renaming: Promise<void> | undefined;

  function rename(name: string): void {
    const { id } = session;
    if (id !== undefined) renaming = toasts.attempt(() => session.rename(id, name));
  }

  function readNotes(text: string): string {
    if (text.length <= MAX_NOTES_LENGTH) return text;
    throw new InputError(
      `Use at most ${formatCount(MAX_NOTES_LENGTH)} characters; these are ${formatCount(text.length)}.`,
    );
  }

  const withAvailability = (changing: Scenario, percent: number | null): Scenario =>
    percent === null ? changing : { ...changing, targetOutage: toOutage(percent) };

  onMount(() => onBeforeClose(() => renaming));
</script>

<Section title="About" level={3}>
  <NameField name={scenario.name} drafts={session.editor?.drafts} onchange={rename} />
  <DraftField
    label="Notes"
    layout="stacked"
    rows={5}
    text={scenario.notes}
    read={readNotes}
    {...scenarioField((changing, notes: string) => ({ ...changing, notes }))}
  />
</Section>
<Section title="Target" level={3}>
  <InputForm inputs={inputsIn({ requiredRateMbps })} />
  <NumberField
    label="Target availability"
    unit="%"
    help="The share of time that the link must be up. It and the target outage are two ways to say one thing."
    placeholder="Almost 100"
    value={toAvailabilityPercent(scenario.targetOutage)}
    format={String}
    step={10 ** Math.floor(Math.log10(10 * scenario.targetOutage))}
    validate={availabilityProblem}
    {...scenarioField(withAvailability)}
  />
  <InputForm inputs={inputsIn({ ...GOAL, targetPeriod })} />
  <p class="muted">
    That allows {formatDowntime((session.preview ?? scenario).targetOutage, period)} of downtime {period ===
    'year'
      ? 'a year'
      : 'in that month'}.
  </p>
</Section>
{#if chainInputs.length > 0}
  <Section title="Relays and signal" level={3}><InputForm inputs={chainInputs} /></Section>
{/if}
<Section title="Parts" level={3}><PartLinks parts={partsOf(scenario)} /></Section>
