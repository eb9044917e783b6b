<!-- The field for one input of the catalogue. -->
<script lang="ts">
  import { InputError } from '../../core/errors.ts';
  import { parseCoordinate } from '../../core/notation/coordinate.ts';
  import { inWatts } from '../../core/notation/power.ts';
  import { parseQuantities, parseQuantity } from '../../core/notation/quantity.ts';
  import { isChoice, isList, typedUnitOf, valueProblem, type Value } from '../../core/scenario/parameter.ts';
  import type { Field } from '../../core/scenario/sections.ts';
  import DraftField from '../ui/DraftField.svelte';
  import type { DraftProps } from '../ui/field.ts';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { SiteField } from './site-field.ts';
  import SourceMark from './SourceMark.svelte';

  interface Props extends DraftProps<Value> {
    field: Field;
    error: string | undefined;
    site?: SiteField;
  }

  const { field, error, site, onchange, onpreview, drafts }: Props = $props();
  const { parameter, value } = $derived(field);
  const { label } = $derived(parameter);
  const help = $derived(site ? `${site.description} ${parameter.help}` : parameter.help);

  function readList(text: string, unit: string): Value {
    const list = parseQuantities(text, unit);
    const problem = valueProblem(parameter, list);
    if (problem !== undefined) throw new InputError(problem);
    return list;
  }
</script>

{#snippet sourceMark()}{#if site}<SourceMark {site} />{/if}{/snippet}

{#if isChoice(parameter)}
  <SelectField
    {label}
    {help}
    {error}
    mark={site && sourceMark}
    options={Object.entries(parameter.options).map(([option, label]) => ({ value: option, label }))}
    bind:value={() => String(value), onchange}
  />
{:else if isList(parameter)}
  <DraftField
    narrow
    {label}
    {help}
    {error}
    unit={parameter.unit}
    text={Array.isArray(value) ? value.join(', ') : ''}
    placeholder="None"
    read={(text) => readList(text, parameter.unit)}
    {onchange}
    {onpreview}
    {drafts}
  />
{:else}
  {const axis = $derived(parameter.coordinate)}
  <NumberField
    {label}
    {help}
    {error}
    mark={site && sourceMark}
    takesSameText={site !== undefined && site.value.source !== 'entered'}
    symbol={parameter.symbol}
    aside={typeof value === 'number' ? inWatts(value, parameter.unit) : undefined}
    unit={parameter.unit}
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
