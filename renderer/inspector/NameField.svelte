<!-- A name, passed on at each keystroke that leaves it valid. -->
<script lang="ts">
  import { MAX_NAME_LENGTH } from '../../core/scenario/limits.ts';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    name: string;
    label?: string;
    onchange: (name: string) => void;
  }

  const { name, label = 'Name', onchange }: Props = $props();
  let text = $derived(name);

  const error = $derived.by(() => {
    if (text.trim() === '') return 'Type a name.';
    return text.length > MAX_NAME_LENGTH ? `Use at most ${MAX_NAME_LENGTH} characters.` : undefined;
  });

  function type(typed: string): void {
    text = typed;
    if (error === undefined) onchange(typed);
  }
</script>

<TextField {label} {error} bind:value={() => text, type} />
