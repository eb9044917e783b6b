<!-- The inputs of whatever is selected. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { describeProblem } from '../../core/errors.ts';
  import { inputLabel } from '../../core/scenario/inputs.ts';
  import { UPPER_AIR_ID, type Scenario } from '../../core/scenario/scenario.ts';
  import { listSections } from '../../core/scenario/sections.ts';
  import { inputAtFault } from '../../core/scenario/parse.ts';
  import { onCommand } from '../client/index.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Icon from '../ui/Icon.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import AirInputs from './AirInputs.svelte';
  import HopInputs from './HopInputs.svelte';
  import NodeInputs from './NodeInputs.svelte';
  import { partsOf } from './parts.ts';
  import ScenarioInputs from './ScenarioInputs.svelte';

  const { scenario }: { scenario: Scenario } = $props();
  let panel: HTMLElement;
  let heading: HTMLElement;

  const selectedId = $derived(session.selectedId);
  const part = $derived(partsOf(scenario).find(({ id }) => id === selectedId));
  const sections = $derived(listSections(scenario).filter(({ ownerId }) => ownerId === selectedId));
  const node = $derived(scenario.nodes.find(({ id }) => id === selectedId));
  const hop = $derived(scenario.hops.find(({ id }) => id === selectedId));

  /** The problems that have no field in view to show them. */
  const distantProblems = $derived(
    (session.isUnfinished ? session.problems : [])
      .map((problem) => ({ problem, input: inputAtFault(scenario, problem) }))
      .filter(({ input }) => input?.section.ownerId !== selectedId),
  );

  /** A button that leads to other inputs goes away with its own, which would drop the focus out of the panel. */
  async function keepFocus(): Promise<void> {
    await tick();
    if (document.activeElement === document.body) heading.focus();
  }

  onMount(() => onCommand('goToInputs', () => panel.querySelector<HTMLElement>('.forms .control')?.focus()));
</script>

<aside
  aria-label="Inputs"
  data-undoes-document
  bind:this={panel}
  onclickcapture={() => setTimeout(() => void keepFocus())}
>
  <div class="head flex-row">
    <span class="muted"><Icon name={part?.icon ?? 'settings'} /></span>
    <h2 class="fills-row truncated" tabindex="-1" title={part?.name} bind:this={heading}>
      {part?.name ?? 'Scenario'}
    </h2>
    {#if scenario.upperAir && selectedId !== UPPER_AIR_ID}
      <IconButton icon="weather" label="Show the upper air" onclick={() => session.select(UPPER_AIR_ID)} />
    {/if}
    {#if part}<IconButton
        icon="settings"
        label="Show the scenario’s notes and target"
        onclick={() => session.select(null)}
      />{/if}
  </div>
  {#each distantProblems as { problem, input }, index (index)}
    <div class="problem">
      <Notice tone="error" title={input && inputLabel(input)}>
        <p>{input ? problem.message : describeProblem(problem)}</p>
        {#snippet actions()}
          {#if input}<Button small onclick={() => session.select(input.section.ownerId)}>Show</Button>{/if}
        {/snippet}
      </Notice>
    </div>
  {/each}
  {#key `${session.openings} ${selectedId}`}
    <div class="forms">
      {#if node}
        <NodeInputs {scenario} {node} {sections} />
      {:else if hop && sections[0]}
        <HopInputs {scenario} {hop} section={sections[0]} />
      {:else if selectedId === UPPER_AIR_ID && scenario.upperAir}
        <AirInputs air={scenario.upperAir} {sections} />
      {:else}
        <ScenarioInputs {scenario} {sections} />
      {/if}
    </div>
  {/key}
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--border);
    background: var(--surface);
  }
  .head {
    flex: none;
    gap: 2px;
    height: 2.5rem;
    padding: 0 var(--space-2) 0 var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .head span {
    display: flex;
    margin-right: 6px;
  }
  .problem {
    padding: var(--space-2) var(--space-3) 0;
  }
  .forms {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }
  .forms :global(p.muted) {
    font-size: var(--text-small);
  }
</style>
