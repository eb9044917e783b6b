<!-- Says that the workspace is damaged as soon as any process has found it, rather than at the next edit. -->
<script lang="ts">
  import { planner } from '../client/index.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import { dialogs } from './dialogs.svelte.ts';

  const isDamaged = new LatestAnswer(async () => (await planner.workspaceDamage()) !== null);
  watch(
    () => workspace.stamp ?? '',
    (stamp) => void isDamaged.request(stamp),
  );
</script>

{#if isDamaged.lastGood}
  <Notice tone="error" title="The workspace is damaged">
    <p>Nothing more is saved in it. What is sound can still be opened and exported.</p>
    {#snippet actions()}
      <Button small onclick={() => (dialogs.shown = { kind: 'restore' })}>Restore a backup…</Button>
    {/snippet}
  </Notice>
{/if}
