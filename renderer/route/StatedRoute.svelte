<!-- Stated hops have no places: a schematic, and the way to a route that has. -->
<script lang="ts">
  import { drawSideView } from '../../presentation/drawings/side-view.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { SAVED_SIZES, saveItems } from '../charts/save-chart.ts';
  import { runCommand } from '../client/index.ts';
  import { scenarioOnScreen } from '../state/study-inputs.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import SideView from './SideView.svelte';

  const { scenario }: { scenario: Scenario } = $props();

  const draw = () => drawSideView(scenarioOnScreen(), undefined, SAVED_SIZES.sideView);
  const exportItems = saveItems('Save side view', () => `${scenario.name} side view`, draw);
</script>

<SideView {scenario} air={undefined} />
<div class="invitation flex-row">
  <div class="fills-row">
    <h2>Put this link on the map</h2>
    <p class="muted">
      Stated hops start from a given SNR and have no places. A planned route starts from stations, platforms
      and weather, and follows each ray as it dips.
    </p>
  </div>
  <Button variant="primary" icon="plus" onclick={() => runCommand('newScenario')}>Plan a route</Button>
  <Menu iconOnly icon="export" label="Save the side view" items={exportItems} />
</div>

<style>
  .invitation {
    gap: var(--space-3);
    padding: var(--space-4);
    background: var(--surface);
  }
</style>
