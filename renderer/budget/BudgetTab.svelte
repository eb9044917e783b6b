<script lang="ts">
  import { session } from '../state/session.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import BudgetView from './BudgetView.svelte';
</script>

{#if session.evaluated}
  {#key session.id}<BudgetView evaluated={session.evaluated} />{/key}
{:else if session.isUnfinished}
  <EmptyState icon="warning" title="No budget yet">
    Some of this scenario’s values clash. Change one of them, or undo, and the budget appears here.
  </EmptyState>
{:else if session.evaluationFailure === undefined}
  <p class="muted" role="status">Working out the budget…</p>
{/if}

<style>
  p {
    padding: var(--space-4);
  }
</style>
