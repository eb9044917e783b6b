<script lang="ts">
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  interface Props extends FieldProps {
    value: string;
    placeholder?: string;
    type?: 'text' | 'search' | 'date';
    /** More than one makes a text area. */
    rows?: number;
    /** On Enter, or on leaving the field after an edit. */
    onchange?: () => void;
  }

  let { value = $bindable(), placeholder, type = 'text', rows = 1, onchange, ...field }: Props = $props();

  const shared = $derived({ class: 'control', placeholder, spellcheck: false, onchange });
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
