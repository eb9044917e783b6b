<script lang="ts">
  import './styles/base.css';
  import { onMount } from 'svelte';
  import { inBrowser } from './client/current-host.ts';
  import { onBeforeClose } from './client/index.ts';
  import { library } from './library/library-state.svelte.ts';
  import { dialogs } from './state/view.svelte.ts';
  import HistoryDialog from './shell/HistoryDialog.svelte';
  import MoveStationDialog from './shell/MoveStationDialog.svelte';
  import RestoreDialog from './shell/RestoreDialog.svelte';
  import WorkspaceFailure from './shell/WorkspaceFailure.svelte';
  import Window from './shell/Window.svelte';
  import { session } from './state/session.svelte.ts';
  import { workspace } from './state/workspace.svelte.ts';
  import { guardDoubleClicks } from './ui/double-click.ts';
  import NameDialog from './ui/NameDialog.svelte';
  import Toasts from './ui/Toasts.svelte';

  onBeforeClose(() => session.flush());
  onMount(guardDoubleClicks);
  void workspace.start();

  /** Has the browser ask before it closes on edits that could not be saved. */
  function onbeforeunload(event: BeforeUnloadEvent): void {
    const failure = session.editor?.saveFailure ?? library.editor?.saveFailure;
    if (inBrowser && failure !== undefined) event.preventDefault();
  }
</script>

<svelte:window {onbeforeunload} />
<svelte:head>
  <title>{session.scenario ? `${session.scenario.name} – Stratoplan` : 'Stratoplan'}</title>
</svelte:head>

{#if workspace.isOpen}
  <Window />
{:else if workspace.failure !== undefined}
  <WorkspaceFailure reason={workspace.failure} />
{/if}

{#if dialogs.shown?.kind === 'rename'}
  {const { id, name } = $derived(dialogs.shown.scenario)}
  <NameDialog
    title="Rename scenario"
    action="Rename"
    {name}
    onname={(next) => session.rename(id, next)}
    onclose={dialogs.close}
  />
{:else if dialogs.shown?.kind === 'history'}
  <HistoryDialog scenario={dialogs.shown.scenario} onclose={dialogs.close} />
{:else if dialogs.shown?.kind === 'restore'}
  <RestoreDialog file={dialogs.shown.file} onclose={dialogs.close} />
{:else if dialogs.shown?.kind === 'move'}
  <MoveStationDialog {...dialogs.shown} onclose={dialogs.close} />
{/if}
<Toasts />
