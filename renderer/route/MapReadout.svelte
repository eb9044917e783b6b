<!-- The place under the pointer, with the coverage or the listed site there. -->
<script lang="ts">
  import { formatCoordinate, type Coordinates } from '../../core/notation/coordinate.ts';
  import { cellNear } from '../../core/study/coverage/grid.ts';
  import type { StudiedSite } from '../../core/study/many-sites.ts';
  import { coverageReading } from '../../presentation/views/coverage.ts';
  import { siteReading } from '../../presentation/views/many-sites.ts';
  import { coverage } from './coverage.svelte.ts';
  import { manySites } from './many-sites.svelte.ts';

  const { place, site }: { place: Coordinates; site: StudiedSite | undefined } = $props();

  const shown = $derived(coverage.isStale ? undefined : coverage.shown);
  const cell = $derived(shown && cellNear(shown, place));
</script>

<div class="floating" role="note" aria-label="Place on the map">
  {#if site}
    {const [headline, ...figures] = $derived(siteReading(site))}
    <p><strong>{headline}</strong></p>
    {#each manySites.isStale ? [...figures, 'From earlier inputs'] : figures as line (line)}<p>
        {line}
      </p>{/each}
  {:else if shown && cell !== undefined}
    <p>
      <strong>{coverageReading(shown, cell, coverage.measure)}</strong> at {shown.spots[
        cell
      ]?.elevationDeg.toFixed(0)}° elevation
    </p>
  {/if}
  <p class="muted">
    {formatCoordinate(place.latitudeDeg, 'latitude')}, {formatCoordinate(place.longitudeDeg, 'longitude')}
  </p>
</div>

<style>
  div {
    position: absolute;
    right: var(--space-2);
    bottom: 28px;
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    box-shadow: none;
    font-size: var(--text-small);
    text-align: right;
    pointer-events: none;
  }
</style>
