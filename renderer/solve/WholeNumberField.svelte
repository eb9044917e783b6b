<script lang="ts">
  import { formatCount } from '../../core/notation/display.ts';
  import type { Draft } from '../ui/field.ts';
  import NumberField from '../ui/NumberField.svelte';

  interface Props {
    label: string;
    min: number;
    max: number;
    value: number | undefined;
    drafts: Set<Draft>;
  }

  let { label, min, max, value = $bindable(), drafts }: Props = $props();
</script>

<NumberField
  {label}
  layout="stacked"
  {value}
  {drafts}
  format={String}
  validate={(typed) =>
    Number.isInteger(typed) && typed >= min && typed <= max
      ? undefined
      : `Use a whole number from ${min} to ${formatCount(max)}.`}
  onchange={(typed: number) => (value = typed)}
/>
