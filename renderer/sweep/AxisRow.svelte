<script lang="ts">
  import { parseQuantity } from '../../core/notation/quantity.ts';
  import { labelWithUnit } from '../../presentation/charts/text.ts';
  import { findInputs } from '../../core/scenario/inputs.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import type { Draft, Option } from '../ui/field.ts';
  import IconButton from '../ui/IconButton.svelte';
  import InputPicker from '../ui/InputPicker.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { attempt, suggestedDraft, type AxisDraft } from './axis-draft.ts';

  interface Props {
    scenario: Scenario;
    draft: AxisDraft;
    number: number;
    /** Lists the fields that hold text which has not been taken. */
    typed: Set<Draft>;
    onremove?: () => void;
  }

  let { scenario, draft = $bindable(), number, typed, onremove }: Props = $props();

  const FORMS: readonly Option<AxisDraft['form']>[] = [
    { value: 'linear', label: 'Linear' },
    { value: 'log', label: 'Logarithmic' },
    { value: 'list', label: 'List' },
  ];

  const unit = $derived(attempt(() => findInputs(scenario, draft.name)[0].parameter.unit).value);
  const inUnit = (label: string) => labelWithUnit({ label, unit });
  const parse = (text: string) => parseQuantity(text, unit ?? '');

  const numberField = (key: 'from' | 'to' | 'count') => ({
    layout: 'stacked' as const,
    value: draft[key],
    drafts: typed,
    onchange: (value: number) => (draft[key] = value),
    onpreview: (value?: number | null) =>
      (draft.typing = typeof value === 'number' ? { [key]: value } : undefined),
  });
</script>

<div class="row" role="group" aria-label="Axis {number}">
  <InputPicker
    label="Input"
    layout="stacked"
    {scenario}
    value={draft.name}
    onchange={(name: string) => (draft = suggestedDraft(scenario, name, draft.count))}
  />
  <SelectField label="Steps" layout="stacked" options={FORMS} bind:value={draft.form} />
  {#if draft.form === 'list'}
    <div class="list"><TextField label={inUnit('Values')} bind:value={draft.list} /></div>
  {:else}
    <NumberField label={inUnit('From')} {parse} {...numberField('from')} />
    <NumberField label={inUnit('To')} {parse} {...numberField('to')} />
    <NumberField label="Points" step={1} {...numberField('count')} />
  {/if}
  <div class="remove">
    <IconButton icon="trash" label="Remove axis {number}" disabled={!onremove} onclick={onremove} />
  </div>
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 6.75rem 5.5rem 5.5rem 4rem auto;
    align-items: start;
    gap: var(--space-2);
  }
  .list {
    grid-column: span 3;
  }
  /* Level with the fields, under their labels. */
  .remove {
    padding-top: 1.125rem;
  }
</style>
