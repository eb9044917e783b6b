<!-- The window over an open workspace. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { runCommand } from '../client/index.ts';
  import ImportDialogs from '../imports/ImportDialogs.svelte';
  import LibraryView from '../library/LibraryView.svelte';
  import NewScenarioDialog from '../library/NewScenarioDialog.svelte';
  import { holdSoundings } from '../state/held-soundings.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import { addExamples } from './actions.ts';
  import { listenToCommands } from './commands.ts';
  import Sidebar from './Sidebar.svelte';
  import ProblemNotices from './ProblemNotices.svelte';
  import ScenarioView from './ScenarioView.svelte';

  listenToCommands();
  onMount(() => workspace.watch());
  $effect(() => workspace.remember({ scenarioId: session.id, tab: view.tab, theme: theme.choice }));
  // After the first result, which it would hold up. If it fails, an export asks again.
  $effect(() => {
    if (session.scenario && !session.isEvaluating) holdSoundings(session.scenario).catch(() => undefined);
  });
</script>

<div class="window">
  <Sidebar />
  <main>
    {#if view.showsLibrary}
      <ProblemNotices />
      <div class="library"><LibraryView /></div>
    {:else if session.editor}
      <ScenarioView editor={session.editor} />
    {:else}
      <ProblemNotices />
      <div class="empty">
        <EmptyState icon="platform" title="No scenario is open">
          Plan a link of your own, import one, or start from the examples.
          {#snippet actions()}
            <Button variant="primary" icon="plus" onclick={() => runCommand('newScenario')}>
              Plan a link…
            </Button>
            <Button icon="import" onclick={() => runCommand('importScenarios')}>Import…</Button>
            <Button onclick={addExamples}>Restore the examples</Button>
          {/snippet}
        </EmptyState>
      </div>
    {/if}
  </main>
</div>
<NewScenarioDialog />
<ImportDialogs />

<style>
  .window {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(14rem, 16vw, 17rem) minmax(0, 1fr);
    min-width: 64rem;
    height: 100vh;
  }
  main {
    display: flex;
    flex-direction: column;
  }
  .library {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  .empty {
    margin: auto;
  }
</style>
