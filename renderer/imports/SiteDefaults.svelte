<!-- What a list does not say: missing heights, terminals and climate. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { countOf } from '../../core/notation/display.ts';
  import type { ListedSite } from '../../formats/sites/site-list.ts';
  import { GROUND_POSITION, PLATFORM_POSITION } from '../../core/scenario/catalogue/sites.ts';
  import { valueProblem } from '../../core/scenario/parameter.ts';
  import { OPTICAL_PRESETS, RADIO_PRESETS } from '../../core/scenario/presets.ts';
  import { planner } from '../client/index.ts';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import type { SiteChoices } from './site-choices.svelte.ts';

  const { sites, choices }: { sites: readonly ListedSite[]; choices: SiteChoices } = $props();

  const { gateway, tracking } = RADIO_PRESETS;
  const { standard } = OPTICAL_PRESETS;
  const GROUPS = [
    {
      kind: 'ground',
      noun: 'station',
      height: { key: 'groundHeightM', parameter: GROUND_POSITION.heightM, placeholder: 'Estimate each' },
      parts: [
        { key: 'groundRadio', shelf: 'radio', label: 'Station radio', preset: gateway.name },
        { key: 'climate', shelf: 'climate', label: 'Climate', preset: 'Look up for each site' },
      ],
    },
    {
      kind: 'platform',
      noun: 'platform',
      height: {
        key: 'platformAltitudeKm',
        parameter: PLATFORM_POSITION.altitudeKm,
        placeholder: 'above sea level',
      },
      parts: [
        { key: 'platformRadio', shelf: 'radio', label: 'Platform radio', preset: tracking.name },
        { key: 'optical', shelf: 'optical', label: 'Optical terminal', preset: standard.name },
      ],
    },
  ] as const;

  const names = $state<Record<'radio' | 'optical' | 'climate', string[]>>({
    radio: [],
    optical: [],
    climate: [],
  });

  onMount(() => {
    for (const kind of ['radio', 'optical', 'climate'] as const) {
      void toasts.attempt(async () => {
        names[kind] = (await planner.listLibrary({ kind })).items.map(({ name }) => name);
      });
    }
  });
</script>

{#each GROUPS as { kind, noun, height, parts } (kind)}
  {const ofKind = $derived(sites.filter((site) => site.kind === kind))}
  {const unplaced = $derived(ofKind.filter(({ heightM }) => heightM === null).length)}
  {#if unplaced > 0}
    <NumberField
      label="{height.parameter.label} for {countOf(unplaced, noun)} with none"
      layout="stacked"
      unit={height.parameter.unit}
      placeholder={height.placeholder}
      value={choices.missing[height.key]}
      validate={(value) => valueProblem(height.parameter, value)}
      onchange={(value: number) => (choices.missing[height.key] = value)}
      onclear={() => (choices.missing[height.key] = undefined)}
      drafts={choices.drafts}
    />
    {#if kind === 'ground' && choices.missing.groundHeightM === undefined}
      <p class="muted">Each takes the nearest town’s height, which is too low on a mountain.</p>
    {/if}
  {/if}
  {#each ofKind.length > 0 ? parts : [] as { key, shelf, label, preset } (key)}
    <SelectField
      {label}
      layout="stacked"
      options={[
        ...(names[shelf].includes(preset) ? [] : [{ value: preset, label: preset }]),
        ...names[shelf].map((name) => ({ value: name, label: name })),
      ]}
      bind:value={
        () => choices.equipment[key] ?? preset,
        (name) => (choices.equipment[key] = names[shelf].includes(name) ? name : undefined)
      }
    />
    {#if key === 'climate' && choices.equipment.climate === undefined}
      <p class="muted">From ITU’s maps if you have added them, and otherwise an estimate.</p>
    {/if}
  {/each}
{/each}
