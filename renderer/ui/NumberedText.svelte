<!-- Lines of text to edit, each beside its number so that a message can name it. -->
<script lang="ts">
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  interface Props extends FieldProps {
    value: string;
    placeholder?: string;
    /** Counted from 1. */
    faultyLines: readonly number[];
  }

  let { value = $bindable(), placeholder, faultyLines, ...field }: Props = $props();

  const MOST_NUMBERED = 1000;
  const numbers = $derived(value.split('\n', MOST_NUMBERED).map((_, index) => index + 1));
</script>

<Field layout="stacked" {...field}>
  {#snippet children(control)}
    <div class="control box">
      <div class="numbers muted" aria-hidden="true">
        {#each numbers as line (line)}<div class={{ faulty: faultyLines.includes(line) }}>{line}</div>{/each}
      </div>
      <textarea {...control} {placeholder} spellcheck="false" bind:value></textarea>
    </div>
  {/snippet}
</Field>

<style>
  .box {
    display: grid;
    grid-template: minmax(max-content, 1fr) / auto minmax(max-content, 1fr);
    height: 19rem;
    padding: 0;
    overflow: auto;
    scroll-padding-left: 2.5rem;
    font: var(--text-small) / 1.25rem var(--font-mono);
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .numbers {
    position: sticky;
    left: 0;
    padding-block: var(--space-1);
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
    text-align: right;
  }
  .numbers div {
    min-width: 2.25rem;
    padding-inline: 6px;
  }
  .faulty {
    background: var(--bad-soft);
    color: var(--bad);
    font-weight: 700;
  }
  textarea {
    padding: var(--space-1) var(--space-2);
    border: 0;
    outline: 0;
    overflow: hidden;
    background: none;
    font: inherit;
    white-space: pre;
    tab-size: 14;
    field-sizing: content;
    resize: none;
  }
</style>
