<!-- A range of days, typed or chosen by year. -->
<script lang="ts">
  import { countOf, formatCount } from '../../core/notation/display.ts';
  import type { SoundingSurvey } from '../../formats/soundings/survey.ts';
  import { rangeOfYears } from '../../formats/imports/sounding-survey.ts';
  import type { DateRange } from '../../formats/soundings/read.ts';
  import Button from '../ui/Button.svelte';
  import TextField from '../ui/TextField.svelte';

  let { range = $bindable(), years }: { range: DateRange; years: SoundingSurvey['countsByYear'] } = $props();

  const most = $derived(Math.max(...years.map(({ count }) => count)));
  const isOpen = $derived(range.from === undefined && range.to === undefined);

  const yearOf = (day: string | undefined) => (day === undefined ? undefined : Number.parseInt(day));
  const touches = (year: number) =>
    (yearOf(range.from) ?? year) <= year && year <= (yearOf(range.to) ?? year);
  const setEnd = (end: keyof DateRange) => (day: string) => (range = { ...range, [end]: day || undefined });

  function choose(year: number, extend: boolean): void {
    const ends = extend ? [year, yearOf(range.from) ?? year, yearOf(range.to) ?? year] : [year];
    range = rangeOfYears(Math.min(...ends), Math.max(...ends));
  }
</script>

<div class="ends">
  <TextField label="From (UTC)" type="date" bind:value={() => range.from ?? '', setEnd('from')} />
  <TextField label="To (UTC)" type="date" bind:value={() => range.to ?? '', setEnd('to')} />
  <Button disabled={isOpen} onclick={() => (range = {})}>All dates</Button>
</div>
{#if years.length > 1}
  <div class="years" role="group" aria-label="Soundings by year">
    {#each years.toReversed() as { year, count } (year)}
      <button
        type="button"
        aria-label="{year}, {countOf(count, 'sounding')}"
        aria-pressed={touches(year)}
        style:--fill="{(100 * count) / most}%"
        onclick={({ shiftKey }) => choose(year, shiftKey)}
      >
        {year} <span class="muted small-print">{formatCount(count)}</span>
      </button>
    {/each}
  </div>
  <p class="muted small-print">Choose a year; hold Shift to take several.</p>
{/if}

<style>
  .ends {
    display: grid;
    grid-template-columns: 1fr 1fr auto;
    align-items: end;
    gap: var(--space-3);
  }
  .years {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(5.25rem, 1fr));
    gap: var(--space-1);
    /* A row cut in half shows that there are more. */
    max-height: 5.25rem;
    padding: 3px;
    overflow: auto;
  }
  button {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    padding: 3px 6px 5px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: linear-gradient(var(--border-strong) 0 0) left bottom / var(--fill) 2px no-repeat;
  }
  button:hover {
    background-color: var(--surface-hover);
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background-color: var(--accent-soft);
  }
</style>
