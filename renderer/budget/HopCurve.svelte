<script lang="ts">
  import { untrack } from 'svelte';
  import Chart from '../charts/Chart.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import type { Curve } from './workings.svelte.ts';

  interface Props {
    curve: Curve;
    /** It is of an earlier edit than the figures beside it. */
    isBehind: boolean;
    title: string;
    height: number;
  }

  const { curve, isBehind, title, height }: Props = $props();
  /** For the title, and a footnote that comes and goes. */
  const TEXT_HEIGHT = 46;

  /** Every edit brings every curve anew, but most are as they were and need no drawing. */
  const content = $derived(curve && JSON.stringify([curve, title]));
  const chart = $derived(content ? untrack(() => curve && { ...curve, title }) : undefined);
</script>

<!-- The room is kept while the curve is on its way, so that nothing jumps. -->
<div class="one-column" style:min-height="{height + TEXT_HEIGHT}px">
  {#if chart}
    <OutOfDate when={isBehind} isUpdating={isBehind}><Chart {chart} {height} /></OutOfDate>
  {:else if curve === null}
    <EmptyState icon="warning" title="No line of sight">No signal level can bring this hop up.</EmptyState>
  {/if}
</div>
