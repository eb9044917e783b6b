<script lang="ts">
  import { gatewayPairs } from '../../core/scenario/gateways.ts';
  import { crossesUpperAir } from '../../core/scenario/scenario.ts';
  import { session } from '../state/session.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import AdvicePanel from './AdvicePanel.svelte';
  import FadesPanel from './FadesPanel.svelte';
  import PlacePanel from './PlacePanel.svelte';
  import SeparationPanel from './SeparationPanel.svelte';
  import SimulatePanel from './SimulatePanel.svelte';
  import SolvePanel from './SolvePanel.svelte';
  import { solveTab, type StudyKind } from './studies.svelte.ts';

  const OPTIONS: readonly { value: StudyKind; label: string }[] = [
    { value: 'advice', label: 'What to change' },
    { value: 'solve', label: 'Solve for an input' },
    { value: 'place', label: 'Place platforms' },
    { value: 'separation', label: 'Separation' },
    { value: 'simulate', label: 'Cross-check' },
    { value: 'fades', label: 'Laser fades' },
  ];
  const PANELS = {
    advice: AdvicePanel,
    solve: SolvePanel,
    place: PlacePanel,
    separation: SeparationPanel,
    simulate: SimulatePanel,
    fades: FadesPanel,
  };
  const applies = $derived<Partial<Record<StudyKind, boolean>>>({
    fades: session.scenario !== undefined && crossesUpperAir(session.scenario),
    separation: session.scenario !== undefined && gatewayPairs(session.scenario).length > 0,
  });
  const options = $derived(OPTIONS.filter(({ value }) => applies[value] ?? true));
  const Panel = $derived(PANELS[solveTab.shown]);

  $effect.pre(() => solveTab.turnTo(session.id));
  $effect.pre(() => {
    if (session.scenario && applies[solveTab.shown] === false) solveTab.shown = 'advice';
  });
</script>

<div class="solve one-column">
  <div><SegmentedControl label="Study" {options} bind:value={solveTab.shown} /></div>
  {#if session.isUnfinished}
    <EmptyState icon="warning" title="Nothing to study yet">Mend the inputs that clash first.</EmptyState>
  {:else if session.scenario && solveTab.studies.scenarioId === session.id}
    {#key solveTab.studies}<Panel scenario={session.scenario} studies={solveTab.studies} />{/key}
  {/if}
</div>

<style>
  .solve {
    container-type: inline-size;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4) var(--space-5);
  }
</style>
