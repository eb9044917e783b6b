<!-- Takes files dropped anywhere on the window, and shows that it will. -->
<script lang="ts">
  import Icon from '../ui/Icon.svelte';

  const { ondrop }: { ondrop: (files: File[]) => Promise<void> } = $props();

  /** Entering a child comes before leaving its parent, so the drag is over the window while this is above 0. */
  let depth = $state(0);
  let dropsArriving = $state(0);

  const holdsFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') ?? false;

  async function drop(event: DragEvent): Promise<void> {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    depth = 0;
    dropsArriving++;
    await ondrop([...(event.dataTransfer?.files ?? [])]).finally(() => dropsArriving--);
  }
</script>

<svelte:window
  ondragenter={(event: DragEvent) => holdsFiles(event) && depth++}
  ondragleave={(event: DragEvent) => holdsFiles(event) && (depth = Math.max(0, depth - 1))}
  ondragover={(event: DragEvent) => holdsFiles(event) && event.preventDefault()}
  ondrop={drop}
/>

{#if depth > 0 || dropsArriving > 0}
  <!-- As a popover it lies above any open dialog. -->
  <div
    class="overlay"
    popover="manual"
    role="status"
    {@attach (overlay: HTMLElement) => overlay.showPopover()}
  >
    <div class="floating">
      <Icon name="import" size={28} />
      <strong>{depth > 0 ? 'Drop to import' : 'Opening…'}</strong>
      <span class="muted">
        Soundings, site lists, ITU’s maps, terrain, modem tables, scenarios or library files
      </span>
    </div>
  </div>
{/if}

<style>
  .overlay {
    display: grid;
    place-items: center;
    width: calc(100vw - 16px);
    height: calc(100vh - 16px);
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-soft) 70%, transparent);
    pointer-events: none;
  }
  .floating {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    padding: var(--space-5);
  }
  strong {
    font-size: var(--text-large);
  }
</style>
