<script lang="ts">
  import { hasPlaces } from '../../core/drawings/route.ts';
  import { session } from '../state/session.svelte.ts';
  import PlannedRoute from './PlannedRoute.svelte';
  import StatedRoute from './StatedRoute.svelte';
</script>

<div>
  {#key session.id}
    {#if session.draft && hasPlaces(session.draft)}
      <PlannedRoute scenario={session.draft} />
    {:else if session.draft}
      <StatedRoute scenario={session.draft} />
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
