<script lang="ts">
  import { hasPlaces } from '../../core/scenario/places.ts';
  import { session } from '../state/session.svelte.ts';
  import PlannedRoute from './PlannedRoute.svelte';
  import StatedRoute from './StatedRoute.svelte';
</script>

<div>
  {#key session.id}
    {#if session.preview && hasPlaces(session.preview)}
      <PlannedRoute scenario={session.preview} />
    {:else if session.preview}
      <StatedRoute scenario={session.preview} />
    {/if}
  {/key}
</div>

<style>
  /* The background shows in the gaps, as rules between the parts. */
  div {
    display: flex;
    flex-direction: column;
    gap: 1px;
    min-height: 100%;
    background: var(--border);
  }
</style>
