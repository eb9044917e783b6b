<!-- The import dialogs, one at a time, and the way in for files dropped on the window. -->
<script lang="ts">
  import { onCommand, stageDropped } from '../client/index.ts';
  import { horizonDialogs } from '../horizon/horizon-dialogs.svelte.ts';
  import TerrainDialog from '../horizon/TerrainDialog.svelte';
  import { importModemTable } from '../library/actions.ts';
  import ModemTableDialog from '../library/ModemTableDialog.svelte';
  import { manySites } from '../route/many-sites.svelte.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import DropOverlay from './DropOverlay.svelte';
  import { importQueue } from './import-queue.svelte.ts';
  import ImportsDialog from './ImportsDialog.svelte';
  import MapsDialog from './MapsDialog.svelte';
  import { routeFiles } from './route-files.ts';
  import SitesDialog from './SitesDialog.svelte';
  import SoundingsDialog from './SoundingsDialog.svelte';
  import StudiedListDialog from './StudiedListDialog.svelte';

  const { current } = $derived(importQueue);

  async function ondrop(files: File[]): Promise<void> {
    await toasts.attempt(async () => routeFiles(await stageDropped(files)));
  }

  $effect(() => onCommand('importSites', () => importQueue.addSites([])));
  $effect(() => onCommand('importSoundings', () => importQueue.addSoundings([])));
  $effect(() => onCommand('showMaps', () => importQueue.addMaps([])));
  $effect(() => onCommand('showImports', () => importQueue.showHistory()));
</script>

{#each current ? [current] : [] as dialog (dialog.key)}
  {const onclose = () => importQueue.close(dialog)}
  {#if dialog.kind === 'sites'}
    <SitesDialog file={dialog.files[0]} {onclose} />
  {:else if dialog.kind === 'soundings'}
    <SoundingsDialog files={dialog.files} {onclose} />
  {:else if dialog.kind === 'maps'}
    <MapsDialog files={dialog.files} {onclose} />
  {:else if dialog.kind === 'modem'}
    <ModemTableDialog
      title="Import a modem table"
      action="Import"
      file={dialog.files[0]}
      ontable={importModemTable}
      {onclose}
    />
  {:else}
    <ImportsDialog {onclose} />
  {/if}
{/each}
{#if manySites.choosing}
  {#key manySites.choosing}<StudiedListDialog file={manySites.choosing.file} />{/key}
{/if}
{#each horizonDialogs.stations.slice(0, 1) as first (first)}<TerrainDialog {first} />{/each}
<DropOverlay {ondrop} />
