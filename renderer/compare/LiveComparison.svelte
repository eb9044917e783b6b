<!-- The comparison of one choice of scenarios, following the edits to each. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { ScenarioSource } from '../../service/methods/scenario-source.ts';
  import { planner } from '../client/index.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { isPreviewBehindFields, previewedScenario } from '../state/study-inputs.ts';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import { comparison, sourcesOf } from './comparison.svelte.ts';
  import ComparisonView from './ComparisonView.svelte';

  const latest = new LatestAnswer((sources: ScenarioSource[], options) =>
    planner.compare({ sources }, options),
  );
  const edition = $derived(comparison.edition);
  const hasOpen = $derived(comparison.ids.includes(session.id ?? ''));
  const open = $derived(hasOpen ? previewedScenario() : undefined);

  watch(
    () => [edition, open],
    () => void latest.request(sourcesOf(comparison.ids, () => open)),
  );
  onDestroy(() => latest.cancel());
</script>

{#if latest.failure !== undefined}
  <Notice tone="error" title="These scenarios cannot be compared">{latest.failure}</Notice>
{:else if latest.lastGood}
  <OutOfDate when={latest.isPending || (hasOpen && isPreviewBehindFields())} isUpdating={latest.isPending}>
    <ComparisonView compared={latest.lastGood} />
  </OutOfDate>
{:else}
  <p class="muted" role="status">Comparing…</p>
{/if}
