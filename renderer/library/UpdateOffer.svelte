<!-- What a newer library item would change in a copy of it, and the questions that it raises. -->
<script lang="ts">
  import { changesTaken, openQuestions, type LinkedCopy, type Side } from '../../core/library/updates.ts';
  import {
    changesTable,
    describeChange,
    describeMove,
    UNKNOWN_BASE_NOTE,
  } from '../../presentation/library/updates.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { UpdateAnswers } from './updates.svelte.ts';

  interface Props {
    link: LinkedCopy;
    answers: UpdateAnswers;
    onupdate: () => void;
    ondecline: () => void;
  }

  const { link, answers, onupdate, ondecline }: Props = $props();
  const id = $props.id();

  const { name } = $derived(link.source.document);
  const agreed = $derived(link.changes.filter(({ isDisputed }) => !isDisputed));
  const disputed = $derived(link.changes.filter(({ isDisputed }) => isDisputed));
  const isOpen = $derived(openQuestions(link, answers.decide).length > 0);
  const move = $derived(describeMove(link, link.changes));
  const isMoveTaken = $derived(describeMove(link, changesTaken(link, answers.decide)) !== undefined);
</script>

<div class="offer one-column small-print">
  <Notice tone={move === undefined ? 'info' : 'warning'}>
    “{name}” has changed in the library.
    {#if move !== undefined}
      <strong>{isMoveTaken ? 'Updating moves' : 'Taking its position would move'} {move}.</strong>
    {/if}
    {#snippet actions()}<span>
        <Button once small variant="primary" disabled={isOpen} onclick={onupdate}>Update</Button>
        <Button once small onclick={ondecline}>Keep as it is</Button>
      </span>{/snippet}
  </Notice>
  {#if agreed.length > 0}
    <DataTable hideTitle maxHeight="14rem" table={changesTable(`Changes to ${name}`, agreed)} />
  {/if}
  {#if disputed.length > 0}
    <p class="muted">
      {link.isBaseKnown ? 'Changed both here and in the library.' : UNKNOWN_BASE_NOTE} Choose which to use:
    </p>
  {/if}
  {#each disputed as change (change.path)}
    {const { label, here, inLibrary } = $derived(describeChange(change))}
    {#snippet option(side: Side, text: string)}
      <label class="flex-row">
        <input
          type="radio"
          name="{id} {change.path}"
          checked={answers.decide(change, link) === side}
          onchange={() => answers.set(change, link, side)}
        />
        {text}
      </label>
    {/snippet}
    <div class="question" role="radiogroup" aria-label={label}>
      <p>{label}</p>
      <div class="sides">
        {@render option('here', `Mine: ${here}`)}
        {@render option('library', `Library’s: ${inLibrary}`)}
      </div>
    </div>
  {/each}
</div>

<style>
  .offer {
    gap: var(--space-1);
    margin-bottom: var(--space-2);
    overflow-wrap: anywhere;
  }
  span {
    display: flex;
    gap: var(--space-2);
    margin-left: auto;
  }
  p.muted,
  .question {
    padding: var(--space-1) var(--space-2);
  }
  .question,
  .sides {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-4);
  }
  .question {
    border-bottom: 1px solid var(--border);
  }
  .question p {
    flex: 1 1 14rem;
  }
  label {
    gap: var(--space-1);
    min-height: 1.5rem;
  }
  input {
    margin: 0;
  }
</style>
