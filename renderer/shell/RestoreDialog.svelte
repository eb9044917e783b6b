<script lang="ts">
  import { pickFiles, planner, type StagedFile } from '../client/index.ts';
  import { session } from '../state/session.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { Job } from '../ui/job.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';

  interface Props {
    /** The backup to start with, such as one dropped on the window. */
    file?: StagedFile;
    onclose: () => void;
  }

  const { file: offered, onclose }: Props = $props();
  const job = new Job<{ previousPath: string }>();
  let file = $derived(offered);

  async function choose(): Promise<void> {
    const [chosen] = await pickFiles({ title: 'Choose a backup' });
    file = chosen ?? file;
    job.reset();
  }

  async function restore(backup: StagedFile) {
    // Edits that a damaged workspace cannot take stay on screen, and are saved once it is restored.
    await session.flush().catch(() => undefined);
    const restored = await planner.restore({ file: backup });
    // Earlier errors and offers to undo are about the workspace that has gone.
    for (const toast of toasts.shown) toasts.dismiss(toast);
    await (workspace.isOpen ? workspace.catchUp() : workspace.start());
    if (session.id === undefined) await workspace.openAny();
    return restored;
  }
</script>

<Dialog title="Restore workspace" {onclose}>
  {#if job.result}
    <p role="status">
      The backup is restored. The workspace as it was is kept in <code>{job.result.previousPath}</code>
    </p>
  {:else}
    <p>
      A backup replaces every scenario, library item and sweep. What is here now is first kept in a file
      beside the workspace.
    </p>
    <div class="choice flex-row">
      <Button icon="file" onclick={choose}>Choose a backup…</Button>
      <span>{file?.name}</span>
    </div>
    {#if job.error}<Notice tone="error"><p>{job.error}</p></Notice>{/if}
  {/if}
  {#snippet footer()}
    <Button onclick={onclose}>{job.result ? 'Done' : 'Cancel'}</Button>
    {#if !job.result}
      <Button
        variant="primary"
        disabled={!file || job.running}
        onclick={() => file && job.run(restore.bind(null, file))}
      >
        Restore
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  span,
  code {
    overflow-wrap: anywhere;
  }
</style>
