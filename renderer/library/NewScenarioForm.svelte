<script lang="ts">
  import { untrack } from 'svelte';
  import { GOAL } from '../../core/scenario/catalogue/goal.ts';
  import { parseScenario } from '../../core/scenario/parse.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import paperCase from '../../examples/triple-hop.json' with { type: 'json' };
  import { planner } from '../client/index.ts';
  import { availabilityProblem, toAvailabilityPercent, toOutage } from '../inspector/availability.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import ItemField from './ItemField.svelte';
  import type { Choice, Draft } from './new-scenario.ts';
  import ScenarioPreview from './ScenarioPreview.svelte';

  const { stations, onclose }: { stations: readonly (Choice | undefined)[]; onclose: () => void } = $props();

  const MODES = [
    { value: 'planned', label: 'Plan a route' },
    { value: 'stated', label: 'State a link, as in the paper' },
  ];
  const STATION_HINT = 'A name, or a position such as 51.5, -0.13';

  type Part = 'from' | 'to' | 'platforms' | 'upperAir' | 'groundRadio' | 'platformRadio' | 'optical';
  const chosen = $state<Partial<Record<Part, Choice>>>(
    untrack(() => ({ from: stations[0], to: stations[1] })),
  );
  let mode = $state('planned');
  let name = $state('');
  let targetOutage = $state<number>(GOAL.targetOutage.default);
  let isCreating = $state(false);

  const question = $derived({
    mode,
    from: chosen.from?.reference,
    to: chosen.to?.reference,
    [chosen.platforms?.kind ?? 'pair']: chosen.platforms?.reference,
    upperAir: chosen.upperAir?.reference,
    groundRadio: chosen.groundRadio?.reference,
    platformRadio: chosen.platformRadio?.reference,
    optical: chosen.optical?.reference,
    targetOutage,
  });

  async function draftFor({ mode: kind, from, to, ...choices }: typeof question): Promise<Draft> {
    if (kind === 'stated') {
      const stated = { ...paperCase, name: 'Stated link', notes: '', targetOutage: choices.targetOutage };
      return { scenario: parseScenario(stated), warnings: [] };
    }
    if (from === undefined || to === undefined)
      throw new Error('Choose a station, or type a position, for each end.');
    return planner.planRoute({ ...choices, from, to });
  }

  const preview = new LatestAnswer(async (asked: typeof question) => {
    const draft = await draftFor(asked);
    return { draft, result: await planner.evaluate({ source: { scenario: draft.scenario } }) };
  });
  $effect(() => void preview.request(question));

  /** Planned afresh, since the preview may be a moment behind the fields. */
  async function create(): Promise<void> {
    if (isCreating) return;
    isCreating = true;
    await toasts.attempt(async () => {
      const { scenario } = await draftFor(question);
      const named: Scenario = { ...scenario, name: name.trim() || scenario.name };
      await session.createAndOpen(named);
      view.show(mode === 'planned' ? 'route' : 'budget');
      onclose();
    });
    isCreating = false;
  }
</script>

<Dialog title="New scenario" size="medium" {onclose} onsubmit={create}>
  <div><SegmentedControl label="Kind of scenario" options={MODES} bind:value={mode} /></div>
  {#if mode === 'planned'}
    <div class="row" {@attach (row) => void setTimeout(() => row.querySelector('input')?.focus())}>
      <ItemField label="From" kinds={['station']} placeholder={STATION_HINT} bind:value={chosen.from} />
      <ItemField label="To" kinds={['station']} placeholder={STATION_HINT} bind:value={chosen.to} />
    </div>
    <div class="row">
      <ItemField
        label="Platforms"
        kinds={['pair', 'platform']}
        whenEmpty="Placed automatically"
        bind:value={chosen.platforms}
      />
      <ItemField
        label="Upper air"
        kinds={['upper-air']}
        whenEmpty="Chosen by latitude"
        bind:value={chosen.upperAir}
      />
    </div>
    <div class="row">
      <ItemField
        label="Station radios"
        kinds={['radio']}
        whenEmpty="As in the library"
        bind:value={chosen.groundRadio}
      />
      <ItemField
        label="Platform radios"
        kinds={['radio']}
        whenEmpty="As in the library"
        bind:value={chosen.platformRadio}
      />
      <ItemField
        label="Laser terminals"
        kinds={['optical']}
        whenEmpty="As in the library"
        bind:value={chosen.optical}
      />
    </div>
  {:else}
    <p class="muted">
      Radio up, laser across and radio down, each with a signal-to-noise ratio that you state. It needs no
      sites or equipment, and starts from the paper’s numbers.
    </p>
  {/if}
  <div class="row">
    <TextField label="Name" placeholder={preview.lastGood?.draft.scenario.name} bind:value={name} />
    <NumberField
      layout="stacked"
      label="Target availability"
      unit="%"
      value={toAvailabilityPercent(targetOutage)}
      format={String}
      validate={availabilityProblem}
      onchange={(percent) => (targetOutage = toOutage(percent))}
    />
  </div>
  <div class="preview" role="status" aria-label="Preview">
    {#if preview.failure !== undefined}
      <Notice tone="warning">{preview.failure}</Notice>
    {:else if preview.lastGood}
      <ScenarioPreview {...preview.lastGood} />
    {/if}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={isCreating}>Create</Button>
  {/snippet}
</Dialog>

<style>
  .row {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--space-3);
  }
  .preview {
    display: grid;
    align-content: start;
    gap: var(--space-2);
    min-height: 6.5rem;
  }
</style>
