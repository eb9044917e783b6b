<script lang="ts">
  import { KIND_NAMES, type Kind, type SavedItem } from '../../core/library/item.ts';
  import { requireFinishedItem } from '../../core/library/parse.ts';
  import { planner } from '../client/index.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import ItemList from './ItemList.svelte';

  interface Props {
    kind: Kind;
    onpick: (saved: SavedItem) => void;
    onclose: () => void;
  }

  const { kind, onpick, onclose }: Props = $props();
  let firstId = $state<string>();

  async function pick(id: string | undefined): Promise<void> {
    if (id === undefined) return;
    await toasts.attempt(async () => {
      onpick(requireFinishedItem(await planner.getLibraryItem({ id })));
      onclose();
    });
  }
</script>

<Dialog title="{KIND_NAMES[kind].title} in the library" {onclose} onsubmit={() => pick(firstId)}>
  <div><ItemList {kind} currentId={firstId} onpick={pick} onlisted={(id) => (firstId = id)} /></div>
</Dialog>

<style>
  div {
    display: flex;
    height: 22rem;
  }
</style>
