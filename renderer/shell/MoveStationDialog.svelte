<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';

  interface Props {
    /** Names the change, and the stations that it moves. */
    message: string;
    onconfirm: () => unknown;
    onclose: () => void;
  }

  const { message, onconfirm, onclose }: Props = $props();

  function confirm(): void {
    void toasts.attempt(onconfirm);
    onclose();
  }
</script>

<Dialog title="Move a ground station?" {onclose}>
  <p>{message}</p>
  <p class="muted">
    The figures shown for this change count on that move. The station’s looked-up values follow it, and
    entered ones stay.
  </p>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" once onclick={confirm}>Move and apply</Button>
  {/snippet}
</Dialog>
