<!-- What has gone wrong with saving or computing. Each notice stays for as long as it is true. -->
<script lang="ts">
  import { planner } from '../client/index.ts';
  import MapNotice from '../imports/MapNotice.svelte';
  import UpdateNotice from '../library/UpdateNotice.svelte';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { view, dialogs } from '../state/view.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import { exportOpenScenario } from './actions.ts';

  const { conflict, evaluationFailure } = $derived(session);
  const saveFailure = $derived(session.editor?.saveFailure);

  // Damage is told as soon as any process has found it. It may be why the workspace cannot be read.
  const damage = new LatestAnswer(() => planner.workspaceDamage());
  const isDamaged = $derived(damage.failure === undefined && Boolean(damage.lastGood));
  watch(
    () => [workspace.stamp, workspace.failure],
    (state) => void damage.request(state),
  );
</script>

<div class="notices">
  {#if saveFailure !== undefined}
    <Notice tone="error" title="Your latest edits are not saved">
      <p>{saveFailure}</p>
      <p>They stay on screen, and saving is tried again every few seconds.</p>
      {#snippet actions()}<Button small onclick={exportOpenScenario}>Export to a file</Button>{/snippet}
    </Notice>
  {:else if workspace.failure !== undefined && !isDamaged}
    <Notice tone="error" title="The workspace cannot be reached"><p>{workspace.failure}</p></Notice>
  {:else if evaluationFailure !== undefined}
    <Notice tone="error" title="These inputs give no result"><p>{evaluationFailure}</p></Notice>
  {:else if isDamaged}
    <Notice tone="error" title="The workspace is damaged">
      <p>Nothing more is saved in it. What is sound can still be opened and exported.</p>
      {#snippet actions()}
        <Button small onclick={() => (dialogs.shown = { kind: 'restore' })}>Restore a backup…</Button>
      {/snippet}
    </Notice>
  {/if}
  {#if conflict}
    <Notice tone="warning" title="Both versions are kept">
      <p role="alert">
        “{conflict.name}” was changed or deleted elsewhere while you were editing, and is left as it is. Your
        version is this copy.
      </p>
      {#snippet actions()}<IconButton
          small
          icon="close"
          label="Dismiss"
          onclick={() => (session.conflict = undefined)}
        />{/snippet}
    </Notice>
  {/if}
  {#if !view.showsLibrary}<UpdateNotice /><MapNotice />{/if}
</div>

<style>
  .notices:has(> :global(*)) {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-4) 0;
  }
</style>
