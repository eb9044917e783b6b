<script lang="ts">
  import type { NominalResult } from '../../core/engine/result.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';

  const { result, onclose }: { result: NominalResult; onclose: () => void } = $props();

  function showInputs(hopId: string): void {
    session.select(hopId);
    onclose();
  }
</script>

<Dialog title="Warnings" size="medium" {onclose}>
  {#each result.warnings as { hopId, message }, index (index)}
    <Notice tone="warning" title={result.hops.find(({ id }) => id === hopId)?.name ?? 'Whole link'}>
      <p>{message}</p>
      {#snippet actions()}
        {#if hopId !== null}<Button small onclick={() => showInputs(hopId)}>Show inputs</Button>{/if}
      {/snippet}
    </Notice>
  {/each}
</Dialog>
