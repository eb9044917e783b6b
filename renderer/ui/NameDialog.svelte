<!-- Asks for a name, and stays open to explain it if that is refused. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { errorMessage } from '../../core/errors.ts';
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
  // Only at the start: a refresh of what is being named must not undo the typing.
  let text = $state(untrack(() => name));
  let error = $state<string>();
  let isBusy = false;

  const type = (typed: string) => ([text, error] = [typed, undefined]);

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

<Dialog {title} {onclose} onsubmit={submit} action={{ label: action }}>
  <div {@attach (field: HTMLElement) => field.querySelector('input')?.select()}>
    <TextField label="Name" {error} bind:value={() => text, type} />
  </div>
</Dialog>
