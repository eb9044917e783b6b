<script lang="ts">
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  interface Props extends FieldProps {
    value: string;
    placeholder?: string;
    type?: 'text' | 'search' | 'date';
    /** More than one makes a text area. */
    rows?: number;
    /** At every keystroke. */
    oninput?: (value: string) => void;
    /** On Enter, or on leaving the field after an edit. */
    onchange?: (value: string) => void;
  }

  let {
    value = $bindable(),
    placeholder,
    type = 'text',
    rows = 1,
    oninput,
    onchange,
    ...field
  }: Props = $props();

  const shared = $derived({
    class: 'control',
    placeholder,
    spellcheck: false,
    oninput: (event: { currentTarget: { value: string } }) => oninput?.(event.currentTarget.value),
    onchange: (event: { currentTarget: { value: string } }) => onchange?.(event.currentTarget.value),
  });
</script>

<Field layout="stacked" {...field}>
  {#snippet children(control)}
    {#if rows > 1}
      <textarea {...control} {...shared} {rows} bind:value></textarea>
    {:else}
      <input {...control} {...shared} {type} autocomplete="off" bind:value />
    {/if}
  {/snippet}
</Field>

<style>
  textarea {
    padding-block: var(--space-1);
    height: auto;
    min-height: 3lh;
    max-height: 12lh;
    field-sizing: content;
    resize: none;
  }
</style>
