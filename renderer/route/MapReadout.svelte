<!-- The place under the pointer, and the coverage there. -->
<script lang="ts">
  import { formatCoordinate, type Coordinates } from '../../core/notation/coordinate.ts';
  import { formatOutage } from '../../core/notation/display.ts';
  import { cellNear } from '../../core/study/coverage/grid.ts';
  import { coverage } from './coverage.svelte.ts';

  const { place }: { place: Coordinates } = $props();

  const spot = $derived(
    coverage.shown && !coverage.isStale
      ? coverage.shown.spots[cellNear(coverage.shown, place) ?? -1]
      : undefined,
  );
</script>

<div class="floating" role="note" aria-label="Place on the map">
  {#if spot}
    <p>
      <strong>Outage {formatOutage(spot[coverage.measure], { digits: 2 })}</strong> at {spot.elevationDeg.toFixed(
        0,
      )}° elevation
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
