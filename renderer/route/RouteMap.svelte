<script lang="ts">
  import { tick } from 'svelte';
  import type { Point, Shape } from '../../presentation/charts/shapes.ts';
  import { detailFor } from '../../presentation/drawings/atlas.ts';
  import type { CoverageLayer } from '../../presentation/drawings/map-coverage.ts';
  import { drawBasemap, drawOverlay } from '../../presentation/drawings/map.ts';
  import { siteNear, type SitesLayer } from '../../presentation/drawings/map-sites.ts';
  import { hopNear, nodeNear } from '../../presentation/drawings/markers.ts';
  import { extentOf } from '../../presentation/drawings/towns.ts';
  import type { Coordinates } from '../../core/notation/coordinate.ts';
  import { formatOutage } from '../../core/notation/display.ts';
  import { isSameData } from '../../core/scenario/changes.ts';
  import type { ChainNode, Scenario } from '../../core/scenario/scenario.ts';
  import { planner, type ArgsOf } from '../client/index.ts';
  import PlaceDialog from '../forms/PlaceDialog.svelte';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { joinAsUsual } from '../state/reshaping.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { ARROWS } from '../ui/roving-focus.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { watch } from '../ui/watch.svelte.ts';
  import { atlases } from './atlases.svelte.ts';
  import { camera } from './camera.svelte.ts';
  import Hotspot from './Hotspot.svelte';
  import { manySites } from './many-sites.svelte.ts';
  import MapNode from './MapNode.svelte';
  import MapReadout from './MapReadout.svelte';
  import { place, placingHint, type Joining, type Placing } from './placing.ts';
  import ShapeCanvas from './ShapeCanvas.svelte';

  interface Props {
    scenario: Scenario;
    coverage: CoverageLayer | undefined;
    sites: SitesLayer | undefined;
    placing: Placing | undefined;
  }

  let { scenario, coverage, sites, placing = $bindable() }: Props = $props();

  const PAN_PIXELS = { plain: 20, shifted: 100 };
  const ZOOM_FACTOR = 1.6;
  const ZOOM_KEYS: Partial<Record<string, number>> = {
    '+': ZOOM_FACTOR,
    '=': ZOOM_FACTOR,
    '-': 1 / ZOOM_FACTOR,
  };

  const helpId = $props.id();
  let surface: HTMLElement;
  let pointer = $state.raw<Point>();
  /** From the keyboard, the middle of the map stands for the pointer. */
  let isKeyed = $state(false);
  let isFinding = $state(false);
  let lastTownShapes: readonly Shape[] = [];

  const towns = new LatestAnswer((extent: ArgsOf<'mapTowns'>) => planner.mapTowns(extent));

  const globe = $derived(camera.globe);
  const detail = $derived(globe && detailFor(globe));
  const atlas = $derived(detail && atlases.bestFor(detail));
  const basemap = $derived.by(() => {
    if (!globe) return undefined;
    const shapes = drawBasemap(globe, atlas, { theme: theme.current, coverage });
    return { ...globe.size, clip: { left: 0, top: 0, ...globe.size }, shapes };
  });
  const overlay = $derived(
    globe &&
      drawOverlay(scenario, globe, atlas, {
        theme: theme.current,
        result: session.result,
        selectedId: session.selectedId,
        coverage,
        sites,
        towns: towns.lastGood,
        covered: [{ left: camera.width - 42, top: 0, width: 42, height: sites ? 168 : 140 }],
      }),
  );
  /** The same array while an edit covers or uncovers no town, so that they are not painted again. */
  const townShapes = $derived.by(() => {
    if (overlay && !isSameData(overlay.towns, lastTownShapes)) lastTownShapes = overlay.towns;
    return lastTownShapes;
  });
  const aim = $derived<Point | undefined>(isKeyed ? [camera.width / 2, camera.height / 2] : pointer);
  const aimedPlace = $derived(aim && globe?.roundedPlaceAt(aim));
  const aimedHopId = $derived(aim && overlay && hopNear(overlay, aim));
  const aimedSite = $derived(aim && globe && sites && siteNear(sites, globe, aim));

  $effect(() => {
    const needed = detail;
    if (needed) void toasts.attempt(() => atlases.load(needed));
  });

  watch(
    () => globe,
    (shown) => shown && void towns.request(extentOf(shown)),
  );

  $effect(() => {
    if (!placing) return;
    surface.focus();
    isKeyed = surface.matches(':focus-visible');
  });

  /** With the cross on the place, so that Enter puts there whatever is being placed. */
  async function goTo(found: Coordinates): Promise<void> {
    camera.fit([found]);
    await tick();
    surface.focus();
    isKeyed = true;
  }

  function join({ firstId }: Joining, node: ChainNode | undefined): void {
    if (!node) return;
    session.select(node.id);
    placing = firstId === undefined ? { firstId: node.id } : undefined;
    if (firstId !== undefined) joinAsUsual(firstId, node.id);
  }

  function act(): void {
    if (!placing) {
      manySites.selected = aimedSite;
      if (!aimedSite) session.select(aimedHopId ?? null);
    } else if (typeof placing === 'object') join(placing, aim && overlay && nodeNear(overlay, aim));
    else if (aimedPlace) {
      camera.hold();
      place(placing, aimedPlace);
      placing = undefined;
    }
  }

  function track(event: MouseEvent): void {
    const { left, top } = surface.getBoundingClientRect();
    pointer = [event.clientX - left, event.clientY - top];
    isKeyed = false;
  }

  function onclick(event: MouseEvent): void {
    if (event.target instanceof HTMLButtonElement) return;
    track(event);
    act();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, target, shiftKey } = event;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, factor] = [ARROWS[key], ZOOM_KEYS[key]];
    const step = shiftKey ? PAN_PIXELS.shifted : PAN_PIXELS.plain;
    if (arrow) camera.move([step * arrow[0], step * arrow[1]]);
    else if (factor) camera.move([0, 0], factor);
    else if (key === '0') camera.fit();
    else if (key === 'Escape') placing = undefined;
    else if (key !== 'Enter' || target !== surface) return;
    event.preventDefault();
    isKeyed ||= arrow !== undefined || key === 'Enter';
    if (key === 'Enter') act();
  }

  function hopLabel(id: string): string {
    const hop = session.result?.hops.find((one) => one.id === id);
    return hop ? `${hop.name}, ${hop.kind} hop, outage ${formatOutage(hop)}` : id;
  }

  const handlers = {
    tabindex: 0,
    onclick,
    onkeydown,
    onpointermove: track,
    onpointerleave: () => (pointer = undefined),
    onblur: () => (isKeyed = false),
  };
</script>

<div class="map" bind:clientWidth={camera.width} bind:clientHeight={camera.height}>
  <div
    bind:this={surface}
    class={['surface', { placing, onTarget: aimedHopId ?? aimedSite }]}
    role="application"
    aria-label="Map"
    aria-describedby={helpId}
    {...handlers}
    {@attach camera.gestures}
  >
    {#if globe && basemap && overlay}
      <ShapeCanvas drawing={basemap} />
      <ShapeCanvas drawing={{ ...basemap, shapes: townShapes }} />
      <ShapeCanvas drawing={overlay} />
      <div inert={placing !== undefined}>
        {#each overlay.hops as { id, label } (id)}
          {#if label}<Hotspot partId={id} label={hopLabel(id)} box={label} />{/if}
        {/each}
        <div class="nodes">
          {#each overlay.nodes as { node, at } (node.id)}
            <MapNode {node} {at} {globe} onremove={() => surface.focus()} />
          {/each}
        </div>
      </div>
    {/if}
    {#if isKeyed}<span class="crosshair"></span>{/if}
  </div>
  <p id={helpId} hidden>
    Arrow keys pan, plus and minus zoom, and 0 fits the route. On a station or platform, the arrow keys move
    it.
  </p>
  <div class="zoom floating">
    <IconButton icon="plus" label="Zoom in" onclick={() => camera.move([0, 0], ZOOM_FACTOR)} />
    <IconButton icon="minus" label="Zoom out" onclick={() => camera.move([0, 0], 1 / ZOOM_FACTOR)} />
    <IconButton icon="fit" label="Fit the route" onclick={() => camera.fit()} />
    <IconButton icon="search" label="Find a place" onclick={() => (isFinding = true)} />
    {#if sites}<IconButton icon="library" label="Fit the sites" onclick={() => manySites.fit()} />{/if}
  </div>
  {#if aimedPlace}<MapReadout place={aimedPlace} site={aimedSite} />{/if}
  {#if placing}
    <div class="hint floating flex-row" role="status">
      <span>{placingHint(scenario, placing)} <span class="muted">(or arrows and Enter)</span></span>
      <Button small onclick={() => (placing = undefined)}>Cancel</Button>
    </div>
  {/if}
</div>
{#if isFinding}
  <PlaceDialog
    title="Find a place"
    action="Show"
    withStations
    onpick={goTo}
    onclose={() => (isFinding = false)}
  />
{/if}

<style>
  .map {
    position: relative;
    flex: 1.6 1 0;
    min-height: 12rem;
    overflow: clip;
  }
  .surface {
    position: absolute;
    inset: 0;
    cursor: grab;
    outline: none;
    user-select: none;
  }
  .surface:active {
    cursor: grabbing;
  }
  .surface:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    content: '';
    pointer-events: none;
  }
  .onTarget {
    cursor: pointer;
  }
  .placing {
    cursor: crosshair;
  }
  .nodes {
    --hotspot-cursor: move;
  }
  .crosshair {
    position: absolute;
    inset: calc(50% - 9px);
    background:
      linear-gradient(var(--text) 0 0) center / 2px 100% no-repeat,
      linear-gradient(var(--text) 0 0) center / 100% 2px no-repeat;
    pointer-events: none;
  }
  .zoom {
    position: absolute;
    top: 22px;
    right: var(--space-2);
    display: grid;
    box-shadow: 0 1px 3px rgb(0 0 0 / 14%);
  }
  .hint {
    position: absolute;
    top: var(--space-2);
    left: var(--space-2);
    gap: var(--space-3);
    max-width: calc(100% - 60px);
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  }
</style>
