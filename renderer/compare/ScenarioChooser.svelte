<script lang="ts">
  import { formatAvailability } from '../../core/notation/display.ts';
  import { LEAST_COMPARED, MOST_COMPARED } from '../../core/study/compare.ts';
  import { planner } from '../client/index.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import { comparison } from './comparison.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();
  const MOST_LISTED = 100;

  let search = $state('');
  const found = new LatestAnswer((text: string) =>
    planner.listScenarios({ search: text, limit: MOST_LISTED }),
  );
  watch(
    () => [search, workspace.stamp],
    () => void found.request(search),
  );
</script>

<Dialog title="Choose scenarios to compare" size="medium" {onclose}>
  <TextField
    type="search"
    label="Search scenarios to compare"
    layout="bare"
    placeholder="Search"
    bind:value={search}
  />
  {#if found.failure}<Notice tone="error">{found.failure}</Notice>{/if}
  <ul class="bare-list">
    {#each found.lastGood?.items ?? [] as info (info.id)}
      {const isChosen = $derived(comparison.ids.includes(info.id))}
      <li>
        <Checkbox
          label={info.name}
          bind:checked={
            () => isChosen, (checked) => (checked ? comparison.add(info) : comparison.remove(info.id))
          }
          disabled={comparison.isFull && !isChosen}
        />
        {#if info.outcome}<span class="muted">
            {formatAvailability(info.outcome)}
          </span>{:else if info.isUnfinished}<span class="muted">Unfinished</span>{/if}
      </li>
    {/each}
    {#if found.lastGood?.total === 0}
      <li class="muted">No scenario matches.</li>
    {:else if found.lastGood && found.lastGood.total > MOST_LISTED}
      <li class="muted">Search to find the other {found.lastGood.total - MOST_LISTED}.</li>
    {/if}
  </ul>
  {#snippet footer()}
    <p class="fills-row muted" role="status">
      {comparison.ids.length} chosen; a comparison takes {LEAST_COMPARED} to {MOST_COMPARED}.
    </p>
    <Button variant="primary" onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  ul {
    height: 16rem;
    padding: 0 var(--space-1);
    overflow: auto;
  }
  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    min-height: 2rem;
    border-bottom: 1px solid var(--border);
  }
  span {
    white-space: nowrap;
  }
</style>
