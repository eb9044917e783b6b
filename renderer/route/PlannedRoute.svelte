<script lang="ts" module>
  const LAYOUTS = [
    { value: 'both', label: 'Both' },
    { value: 'map', label: 'Map' },
    { value: 'side', label: 'Side' },
  ] as const;

  let layout = $state<(typeof LAYOUTS)[number]['value']>('both');
</script>

<script lang="ts">
  import { detailFor } from '../../presentation/drawings/atlas.ts';
  import { coverageLayer } from '../../presentation/drawings/map-coverage.ts';
  import { drawMap } from '../../presentation/drawings/map.ts';
  import { sitesLayer } from '../../presentation/drawings/map-sites.ts';
  import { ringAround } from '../../core/scenario/places.ts';
  import { drawSideView } from '../../presentation/drawings/side-view.ts';
  import { extentOf } from '../../presentation/drawings/towns.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { groundHops } from '../../core/study/coverage/coverage.ts';
  import { SAVED_SIZES, saveItems } from '../charts/save-chart.ts';
  import { planner, saveFile, type ArgsOf } from '../client/index.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { scenarioOnScreen } from '../state/study-inputs.ts';
  import Badge from '../ui/Badge.svelte';
  import Menu from '../ui/Menu.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import { airChoices, airInputs } from './air.ts';
  import { atlases } from './atlases.svelte.ts';
  import { camera } from './camera.svelte.ts';
  import { coverage } from './coverage.svelte.ts';
  import CoverageBar from './CoverageBar.svelte';
  import EditTools from './EditTools.svelte';
  import { manySites } from './many-sites.svelte.ts';
  import type { Placing } from './placing.ts';
  import RouteMap from './RouteMap.svelte';
  import SideView from './SideView.svelte';
  import SitesBar from './SitesBar.svelte';
  import SitesMenu from './SitesMenu.svelte';
  import SitesTable from './SitesTable.svelte';

  const { scenario }: { scenario: Scenario } = $props();

  const air = new LatestAnswer((args: ArgsOf<'routeAir'>, options) => planner.routeAir(args, options));
  let placing = $state<Placing>();
  let chosenStateId = $state<string>();

  const states = $derived(airChoices(scenario, session.result));
  const stateId = $derived(states.find(({ id }) => id === chosenStateId)?.id);
  const shownAir = $derived(air.failure === undefined && !session.isUnfinished ? air.lastGood : undefined);
  const traced = $derived(coverage.shown && coverageLayer(coverage.shown, coverage.measure));
  const layer = $derived(traced && { ...traced, isStale: coverage.isStale });
  const marked = $derived(manySites.study && sitesLayer(manySites.study, manySites.colouring));
  const sites = $derived(marked && { ...marked, selected: manySites.selected, isStale: manySites.isStale });
  /** A site list's table takes the side view's place. */
  const layouts = $derived(
    manySites.chosen ? [...LAYOUTS.slice(0, -1), { value: 'side' as const, label: 'Table' }] : LAYOUTS,
  );
  /** While a value is typed, the map waits the few milliseconds for its result, so that it is drawn once a key. */
  const mapped = $derived(
    (session.editor?.isTyping && !session.isStale && session.evaluated?.scenario) || scenario,
  );
  const airQuestion = $derived(
    session.evaluationFailure === undefined && session.evaluated && airInputs(session.evaluated),
  );

  $effect.pre(() => {
    camera.turnTo(session.id);
    manySites.turnTo(session.id);
  });

  watch(
    () => [airQuestion, stateId, air.failure !== undefined && session.evaluated],
    () => {
      if (airQuestion && session.evaluated)
        void air.request({ source: { scenario: session.evaluated.scenario }, stateId });
    },
  );

  $effect(() => {
    if (placing && layout === 'side') layout = 'both';
  });

  async function showCoverage(hopId: string): Promise<void> {
    if (layout === 'side') layout = 'both';
    const shown = await coverage.show(hopId);
    if (shown) camera.fit(ringAround(shown.centre, 0.8 * shown.radiusKm));
  }

  // What is saved is worked out afresh, since the figures on screen may be an edit behind.
  async function savedMap() {
    const source = { scenario: scenarioOnScreen() };
    const { globe } = camera;
    if (!globe) throw new Error('Show the map before saving it.');
    const [{ result }, towns] = await Promise.all([
      planner.nominalResult({ source }),
      planner.mapTowns(extentOf(globe)),
      atlases.load(detailFor(globe)),
    ]);
    return drawMap(source.scenario, globe, atlases.bestFor(detailFor(globe)), {
      result,
      coverage: layer,
      sites,
      towns,
      creditsTowns: towns.length > 0 && !sites,
    });
  }

  async function savedSideView() {
    const source = { scenario: scenarioOnScreen() };
    return drawSideView(source.scenario, await planner.routeAir({ source, stateId }), SAVED_SIZES.sideView);
  }

  const saveKml = async () => saveFile(await planner.reportKml({ source: { scenario: scenarioOnScreen() } }));

  const coverageItems = $derived(
    groundHops(scenario).map(({ hopId, station, platform }) => ({
      label: `${station.name} under ${platform.name}`,
      hint: hopId === coverage.hop?.hopId ? 'shown' : undefined,
      onselect: () => showCoverage(hopId),
    })),
  );
  const airItems = $derived(
    [{ id: undefined, name: 'As in each hop’s budget' }, ...states].map(({ id, name }, index) => ({
      label: name,
      hint: id === stateId ? 'shown' : undefined,
      separated: index === 1,
      onselect: () => (chosenStateId = id),
    })),
  );
  const exportItems = $derived([
    ...(layout === 'side' ? [] : saveItems('Save map', () => `${scenario.name} map`, savedMap)),
    ...saveItems('Save side view', () => `${scenario.name} side view`, savedSideView),
    { label: 'Save route as KML', separated: true, onselect: saveKml },
  ]);
</script>

<div class="tools flex-row">
  <EditTools {scenario} bind:placing />
  <span class="rule"></span>
  <Menu
    small
    variant="ghost"
    icon="radio"
    label="Coverage"
    items={coverageItems}
    disabled={coverageItems.length === 0}
  />
  <SitesMenu {scenario} />
  <Menu small variant="ghost" icon="weather" label="Air" items={airItems} disabled={states.length === 0} />
  <span class="fills-row"></span>
  <SegmentedControl label="Views of the route" options={layouts} bind:value={layout} />
  <Menu iconOnly small icon="export" label="Save the route or its drawings" items={exportItems} />
</div>
{#if coverage.hop}{#key coverage.hop.hopId}<CoverageBar />{/key}{/if}
{#if manySites.chosen}<SitesBar />{/if}
{#if session.result && (session.isStale || air.isLagging)}
  <div class="behind"><Badge tone="warning">From earlier inputs</Badge></div>
{/if}
{#if layout !== 'side'}<RouteMap scenario={mapped} coverage={layer} {sites} bind:placing />{/if}
{#if manySites.chosen && layout !== 'map'}
  <SitesTable title={manySites.chosen.title} />
{:else if layout !== 'map'}
  <SideView {scenario} air={shownAir} />
{/if}

<style>
  .tools {
    --control-height: 1.5rem;
    container-type: inline-size;
    flex-wrap: wrap;
    gap: 2px;
    padding: var(--space-1) var(--space-2);
    background: var(--surface);
    font-size: var(--text-small);
  }
  .tools > :global(button.small:not(.square)) {
    padding-inline: var(--space-1);
  }
  /* The words keep to one row without their icons. */
  @container (width < 50rem) {
    .tools > :global(button.small:not(.square) > svg:first-child) {
      display: none;
    }
  }
  /* Over the drawing, which must not shift in the middle of a drag. */
  .behind {
    z-index: 1;
    height: 0;
    margin-top: -1px;
    translate: var(--space-2) var(--space-5);
    pointer-events: none;
  }
  .rule {
    height: 1rem;
    margin-inline: var(--space-1);
    border-left: 1px solid var(--border);
  }
</style>
