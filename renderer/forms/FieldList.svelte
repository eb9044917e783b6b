<!-- A form for inputs of the catalogue. -->
<script lang="ts" generics="Each extends Field">
  import type { Problem } from '../../core/errors.ts';
  import { parseCoordinate } from '../../core/notation/coordinate.ts';
  import { parseQuantity } from '../../core/notation/quantity.ts';
  import { isChoice, typedUnitOf, valueProblem, type Value } from '../../core/scenario/parameter.ts';
  import type { Field } from '../../core/scenario/sections.ts';
  import type { DraftProps } from '../ui/field.ts';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    fields: readonly Each[];
    /** Where a field puts its value, which is always in range. */
    destinationOf: (field: Each) => DraftProps<Value>;
    /** Each is shown at the field whose key ends its path. */
    problems?: readonly Problem[];
  }

  const { fields, destinationOf, problems = [] }: Props = $props();

  const errorAt = (key: string) => problems.find(({ path }) => path.split('.').at(-1) === key)?.message;
</script>

{#each fields as field (field.key)}
  {const { key, parameter, value } = $derived(field)}
  {const { onchange, onpreview, drafts } = $derived(destinationOf(field))}
  {#if isChoice(parameter)}
    <SelectField
      label={parameter.label}
      help={parameter.help}
      error={errorAt(key)}
      options={Object.entries(parameter.options).map(([option, label]) => ({ value: option, label }))}
      bind:value={() => String(value), onchange}
    />
  {:else}
    {const axis = $derived(parameter.coordinate)}
    <NumberField
      label={parameter.label}
      symbol={parameter.symbol}
      unit={parameter.unit}
      help={parameter.help}
      error={errorAt(key)}
      value={typeof value === 'number' ? value : undefined}
      placeholder={parameter.whenEmpty}
      parse={(text) => (axis ? parseCoordinate(text, axis) : parseQuantity(text, typedUnitOf(parameter)))}
      step={axis && 0.01}
      validate={(number) => valueProblem(parameter, number)}
      {onchange}
      {onpreview}
      {drafts}
      onclear={parameter.whenEmpty === undefined ? undefined : () => onchange(null)}
    />
  {/if}
{/each}
