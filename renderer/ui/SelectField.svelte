<script lang="ts" generics="Value">
  import Field from './Field.svelte';
  import type { FieldProps, Option } from './field.ts';

  interface Props extends FieldProps {
    value: Value;
    /** Options that name a group are listed under it. */
    options: readonly (Option<Value> & { readonly group?: string })[];
    /** Shown while the value is none of the options. */
    placeholder?: string;
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }

  let {
    value = $bindable(),
    options,
    placeholder = 'Choose…',
    disabled,
    onchange,
    ...field
  }: Props = $props();

  const selected = $derived(options.findIndex((option) => option.value === value));
  const groups = $derived(Map.groupBy(options.entries(), ([, option]) => option.group));

  function choose(index: number): void {
    const option = options[index];
    if (!option) return;
    value = option.value;
    onchange?.(option.value);
  }
</script>

{#snippet list(entries: [number, Option<Value>][])}
  {#each entries as [index, option] (index)}
    <option value={index} disabled={option.disabled}>{option.label}</option>
  {/each}
{/snippet}

<Field {...field}>
  {#snippet children(control)}
    <select
      {...control}
      class="control"
      {disabled}
      title={options[selected]?.label}
      bind:value={() => selected, choose}
    >
      {#if selected < 0}<option value={-1} disabled>{placeholder}</option>{/if}
      {#each groups as [group, entries] (group)}
        {#if group}
          <optgroup label={group}>{@render list(entries)}</optgroup>
        {:else}
          {@render list(entries)}
        {/if}
      {/each}
    </select>
  {/snippet}
</Field>

<style>
  select {
    padding-inline: var(--space-1);
  }
</style>
