<script lang="ts" generics="Value">
  import Field from './Field.svelte';
  import type { FieldProps, Option } from './field.ts';

  interface Props extends FieldProps {
    value: Value;
    options: readonly Option<Value>[];
    /** Shown while the value is none of the options. */
    placeholder?: string;
  }

  let { value = $bindable(), options, placeholder = 'Choose…', ...field }: Props = $props();

  const selected = $derived(options.findIndex((option) => option.value === value));

  function choose(index: number): void {
    const option = options[index];
    if (option) value = option.value;
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <select {...control} class="control" title={options[selected]?.label} bind:value={() => selected, choose}>
      {#if selected < 0}<option value={-1} disabled>{placeholder}</option>{/if}
      {#each options as { label }, index (index)}<option value={index}>{label}</option>{/each}
    </select>
  {/snippet}
</Field>

<style>
  select {
    padding-inline: var(--space-1);
  }
</style>
