<script lang="ts">
  import { boxAround } from '../../presentation/charts/shapes.ts';
  import { hopNear, MARKER_RADIUS } from '../../presentation/drawings/markers.ts';
  import type { RouteAir } from '../../presentation/drawings/route-air.ts';
  import { hasSection } from '../../presentation/drawings/section.ts';
  import { drawSideView } from '../../presentation/drawings/side-view.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { session } from '../state/session.svelte.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import Hotspot from './Hotspot.svelte';
  import ShapeCanvas from './ShapeCanvas.svelte';

  const { scenario, air }: { scenario: Scenario; air: RouteAir | undefined } = $props();

  let width = $state(0);
  let height = $state(0);
  let aimedHopId = $state<string>();

  const drawing = $derived(
    width > 0 && height > 0
      ? drawSideView(scenario, air, {
          width,
          height,
          theme: theme.current,
          selectedId: session.selectedId,
          result: hasSection(scenario) ? undefined : session.result,
        })
      : undefined,
  );
  const words = $derived(drawing?.shapes.flatMap((shape) => ('text' in shape ? [shape.text] : [])) ?? []);

  function track(event: MouseEvent): void {
    aimedHopId = drawing && hopNear(drawing, [event.offsetX, event.offsetY]);
  }

  const handlers = {
    onpointermove: track,
    onclick(event: MouseEvent) {
      track(event);
      if (aimedHopId !== undefined) session.select(aimedHopId);
    },
  };
</script>

<section aria-label="Side view" bind:clientWidth={width} bind:clientHeight={height}>
  {#if drawing}
    <div class={{ onHop: aimedHopId }} role="img" aria-label={words.join('; ')} {...handlers}>
      <ShapeCanvas {drawing} />
    </div>
    {#each drawing.nodes as { node, at } (node.id)}
      <Hotspot partId={node.id} label={node.name} box={boxAround(at, 2 * MARKER_RADIUS + 4)} tabindex={-1} />
    {/each}
  {/if}
</section>

<style>
  section {
    position: relative;
    flex: 1 1 0;
    min-height: 10.5rem;
    overflow: clip;
  }
  div {
    position: absolute;
    inset: 0;
  }
  .onHop {
    cursor: pointer;
  }
</style>
