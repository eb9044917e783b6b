<!-- Asks for a name, and stays open to explain it if that is refused. -->
<script lang="ts">
  import { errorMessage } from '../../core/errors.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    title: string;
    /** The label of the main button. */
    action: string;
    name: string;
    onname: (name: string) => Promise<unknown>;
    onclose: () => void;
  }

  const { title, action, name, onname, onclose }: Props = $props();
  let text = $derived(name);
  let error = $state<string>();
  let isBusy = false;

  async function submit(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    try {
      if (text.trim() === '') throw new Error('Type a name.');
      await onname(text);
      onclose();
    } catch (cause) {
      error = errorMessage(cause);
    }
    isBusy = false;
  }
</script>

<Dialog {title} {onclose} onsubmit={submit}>
  <div {@attach (field: HTMLElement) => field.querySelector('input')?.select()}>
    <TextField label="Name" {error} bind:value={text} oninput={() => (error = undefined)} />
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">{action}</Button>
  {/snippet}
</Dialog>
