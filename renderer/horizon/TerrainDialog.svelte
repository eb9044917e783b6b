<!-- Works out a station's horizon from terrain tiles, and shows it before it is taken. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { NEEDED_REACH_KM, srtmTileName } from '../../core/geometry/terrain.ts';
  import { ANTENNA_HEIGHT, hasEnteredHeight, withSurvey } from '../../core/scenario/horizon.ts';
  import { valueProblem } from '../../core/scenario/parameter.ts';
  import { pickFiles, planner } from '../client/index.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { firstRefused, type Draft } from '../ui/field.ts';
  import IconButton from '../ui/IconButton.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { Preview } from '../ui/preview.svelte.ts';
  import SelectField from '../ui/SelectField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { horizonDialogs, type HorizonStation } from './horizon-dialogs.svelte.ts';
  import HorizonView from './HorizonView.svelte';

  const { first }: { first: HorizonStation } = $props();
  const { stations, tiles, closeTerrain } = $derived(horizonDialogs);

  let chosen = $state.raw<HorizonStation>();
  let antennaHeightM = $state<number>(ANTENNA_HEIGHT.default);
  let typedHeightM = $state<number | null>();
  let replacesHeight = $state(false);
  const drafts = new SvelteSet<Draft>();

  const station = $derived(chosen ?? first);
  const { name, position } = $derived(station.site);
  const isEntered = $derived(hasEnteredHeight(position));
  const aboveGroundM = $derived(typedHeightM ?? antennaHeightM);
  const request = $derived(
    tiles.length === 0
      ? undefined
      : { tiles: [...tiles], name, position, antennaHeightM: aboveGroundM, replacesHeight },
  );
  const preview = new Preview(() => request, planner.surveyTerrain);
  const survey = $derived(preview.isCurrent ? preview.answer : undefined);
  const isReady = $derived(survey !== undefined && !firstRefused(drafts));

  async function choose(): Promise<void> {
    horizonDialogs.addTiles(await pickFiles({ title: 'Choose terrain tiles', multiple: true }));
  }

  function onsubmit(): void {
    const taken = survey;
    if (!taken || !isReady) return;
    station.change((site) => withSurvey(site, taken));
    toasts.show(`${name} has its horizon from the terrain.`);
    closeTerrain();
  }
</script>

<Dialog
  title="Horizon of {name} from terrain"
  size="medium"
  action={{ label: 'Use this horizon', disabled: !isReady }}
  {onsubmit}
  onclose={closeTerrain}
>
  <div class="choices one-column">
    {#if stations.length > 1}
      <SelectField
        label="Station"
        options={stations.map((each) => ({ value: each, label: each.site.name }))}
        bind:value={() => station, (each) => (chosen = each)}
      />
    {/if}
    {#if isEntered}
      <Checkbox label="Replace its entered height of {position.heightM} m" bind:checked={replacesHeight} />
    {/if}
    {#if !isEntered || replacesHeight}
      <NumberField
        label={ANTENNA_HEIGHT.label}
        unit={ANTENNA_HEIGHT.unit}
        help={ANTENNA_HEIGHT.help}
        value={antennaHeightM}
        validate={(heightM) => valueProblem(ANTENNA_HEIGHT, heightM)}
        onchange={(heightM) => (antennaHeightM = heightM)}
        onpreview={(heightM) => (typedHeightM = heightM)}
        {drafts}
      />
    {/if}
  </div>
  {#if tiles.length === 0}
    <p>
      Drop SRTM (.hgt) or GeoTIFF tiles here, zipped or not, or choose them. {name} lies in tile
      <strong>{srtmTileName(position)}</strong>; add those beside it that come within {NEEDED_REACH_KM} km. Only
      the horizon is stored, and not the tiles.
    </p>
  {:else}
    <ul class="flex-row" aria-label="Tiles">
      {#each tiles as tile (tile.token)}
        <li class="flex-row">
          <span class="truncated">{tile.name}</span>
          <IconButton
            small
            icon="close"
            label="Leave out {tile.name}"
            onclick={() => horizonDialogs.removeTiles([tile])}
          />
        </li>
      {/each}
    </ul>
    <JobProgress job={preview.job} label="Horizon" />
    {#if survey}
      <HorizonView site={withSurvey(station.site, survey)} platforms={station.platforms} />
      {#if survey.height}<p>Its height becomes {survey.height.value} m, from {survey.height.basis}.</p>{/if}
      {#if survey.warnings.length > 0}
        <Notice tone="warning">
          {#each survey.warnings as warning (warning)}<p>{warning}</p>{/each}
        </Notice>
      {/if}
    {:else if !preview.job.running && !preview.job.error}
      <div><Button onclick={preview.retry}>Work it out</Button></div>
    {/if}
  {/if}
  {#snippet footer()}
    <div class="fills-row"><Button icon="import" onclick={choose}>Choose files…</Button></div>
  {/snippet}
</Dialog>

<style>
  .choices {
    gap: 2px;
    max-width: 22rem;
  }
  ul {
    flex-wrap: wrap;
    margin: 0;
    padding: 0;
    gap: var(--space-1);
  }
  li {
    gap: 0;
    max-width: 100%;
    padding-left: var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
