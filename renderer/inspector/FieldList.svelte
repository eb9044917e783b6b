<!-- A form for inputs of the catalogue. -->
<script lang="ts">
  import type { Problem } from '../../core/errors.ts';
  import { parseCoordinate } from '../../core/formats/coordinate.ts';
  import { valueProblem, type Value } from '../../core/scenario/parameter.ts';
  import type { Field } from '../../core/scenario/sections.ts';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    fields: readonly Field[];
    /** Only ever called with a value that is in range. */
    onchange: (key: string, value: Value) => void;
    /** Each is shown at the field whose key ends its path. */
    problems?: readonly Problem[];
    /** Says when a field's text stops or starts being a usable value. */
    onproblem?: (key: string, problem: string | undefined) => void;
  }

  const { fields, onchange, problems = [], onproblem }: Props = $props();

  const errorAt = (key: string) => problems.find(({ path }) => path.split('.').at(-1) === key)?.message;
</script>

{#each fields as { key, parameter, value } (key)}
  {#if parameter.type === 'choice'}
    <SelectField
      label={parameter.label}
      help={parameter.help}
      error={errorAt(key)}
      options={Object.entries(parameter.options).map(([option, label]) => ({ value: option, label }))}
      bind:value={() => String(value), (option) => onchange(key, option)}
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
      parse={axis && ((text) => parseCoordinate(text, axis))}
      step={axis && 0.01}
      validate={(number) => valueProblem(parameter, number)}
      onchange={(number) => onchange(key, number)}
      onclear={parameter.whenEmpty === undefined ? undefined : () => onchange(key, null)}
      onproblem={(problem) => onproblem?.(key, problem)}
    />
  {/if}
{/each}
