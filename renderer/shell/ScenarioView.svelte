<!-- The open scenario: its verdict and chain, the views of its result, and its inputs. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import { COMMANDS } from '../../presentation/commands.ts';
  import { errorMessage } from '../../core/errors.ts';
  import BudgetTab from '../budget/BudgetTab.svelte';
  import CompareTab from '../compare/CompareTab.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import ReportTab from '../report/ReportTab.svelte';
  import RouteTab from '../route/RouteTab.svelte';
  import SolveTab from '../solve/SolveTab.svelte';
  import { session, type ScenarioEditor } from '../state/session.svelte.ts';
  import { TABS, view, type Tab } from '../state/view.svelte.ts';
  import SweepTab from '../sweep/SweepTab.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ChainDiagram from './ChainDiagram.svelte';
  import { TAB_COMMANDS } from './commands.ts';
  import ProblemNotices from './ProblemNotices.svelte';
  import TitleBar from './TitleBar.svelte';
  import VerdictPanel from './VerdictPanel.svelte';

  const { editor }: { editor: ScenarioEditor } = $props();

  const PANELS: Readonly<Record<Tab, Component>> = {
    route: RouteTab,
    budget: BudgetTab,
    sweep: SweepTab,
    solve: SolveTab,
    compare: CompareTab,
    report: ReportTab,
  };
  const tabs = TABS.map((value) => ({ value, label: COMMANDS[TAB_COMMANDS[value]].label }));
  const Panel = $derived(PANELS[view.tab]);
</script>

<div class="scenario-view">
  <div class="results">
    <TitleBar {editor} />
    <ProblemNotices />
    <div class="summary" aria-busy={session.isEvaluating}>
      <VerdictPanel scenario={editor.preview} result={session.shownResult} />
      <ChainDiagram scenario={editor.preview} result={session.result} />
    </div>
    <Tabs label="Views" {tabs} bind:value={view.tab}>
      {#key view.tab}
        <!-- A fault in one view must not take the inputs and the saving with it. -->
        <svelte:boundary onerror={(error) => reportError(error)}>
          <Panel />
          {#snippet failed(error, reset)}
            <EmptyState icon="error" title="This view could not be drawn">
              {errorMessage(error)}
              {#snippet actions()}<Button onclick={reset}>Try again</Button>{/snippet}
            </EmptyState>
          {/snippet}
        </svelte:boundary>
      {/key}
    </Tabs>
  </div>
  <Inspector scenario={editor.document} />
</div>

<style>
  .scenario-view {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(20.5rem, 23vw, 24rem);
    min-height: 0;
  }
  .results {
    display: grid;
    grid-template: auto auto auto minmax(0, 1fr) / minmax(0, 1fr);
    background: var(--surface);
  }
  .summary {
    border-bottom: 1px solid var(--border);
  }
  .results > :global(.tabs > [role='tabpanel']) {
    background: var(--background);
  }
</style>
