<!-- A station's horizon with its platforms on it, and their clearance in words. -->
<script lang="ts">
  import { horizonMisfit, type NamedSite, type SeenPlatform } from '../../core/scenario/horizon.ts';
  import {
    describeSight,
    horizonChart,
    horizonNote,
    isHidden,
    sightsOf,
  } from '../../presentation/views/horizon.ts';
  import Chart from '../charts/Chart.svelte';
  import Notice from '../ui/Notice.svelte';

  const { site, platforms }: { site: NamedSite; platforms: readonly SeenPlatform[] } = $props();
  const misfit = $derived(horizonMisfit(site));
</script>

{#if site.position.horizon ?? platforms.length > 0}
  <Chart hideTitle height={190} chart={horizonChart(site, platforms)} />
{/if}
{#each sightsOf(site.position, platforms) as sight, index (index)}
  <p class={{ hidden: isHidden(sight) }}>{describeSight(sight)}</p>
{/each}
{#if misfit}<Notice tone="warning"><p>{misfit.message}</p></Notice>{/if}
<p class="muted">{horizonNote(site.position)}</p>

<style>
  p {
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
  .hidden {
    color: var(--warning);
  }
</style>
