<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { errorMessage } from '../../core/errors.ts';
  import type { Kind } from '../../core/library/item.ts';
  import { GOAL, RATE_GOAL } from '../../core/scenario/catalogue/goal.ts';
  import { valueProblem } from '../../core/scenario/parameter.ts';
  import { parseScenario } from '../../core/scenario/parse.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import paperCase from '../../examples/triple-hop.json' with { type: 'json' };
  import { estimatesAt } from '../../presentation/library/places.ts';
  import { planner } from '../client/index.ts';
  import { availabilityProblem, toAvailabilityPercent, toOutage } from '../forms/availability.ts';
  import PlaceField from '../forms/PlaceField.svelte';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import type { Choice } from '../ui/combobox.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { firstRefused, type Draft } from '../ui/field.ts';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import type { ItemChoice } from './library-state.svelte.ts';
  import NewScenarioField from './NewScenarioField.svelte';
  import { focusScenario } from './updates.svelte.ts';
  import ScenarioPreview, { type ProposedScenario } from './ScenarioPreview.svelte';

  const { stations, onclose }: { stations: readonly (Choice | undefined)[]; onclose: () => void } = $props();

  const MODES = [
    { value: 'planned', label: 'Plan a route' },
    { value: 'stated', label: 'State a link, as in the paper' },
  ];

  /** The height and the rain rate, as a rule. */
  const ESTIMATES_SHOWN = 2;

  type Part = 'from' | 'to' | 'platforms' | 'upperAir' | 'groundRadio' | 'platformRadio' | 'optical';
  const chosen = $state<Partial<Record<Part, ItemChoice>>>(
    untrack(() => ({ from: stations[0], to: stations[1] })),
  );
  let mode = $state('planned');
  let name = $state('');
  let targetOutage = $state<number>(GOAL.targetOutage.default);
  let typedOutage = $state<number>();
  let requiredMbps = $state<number | null>(null);
  let typedMbps = $state<number | null>();
  const searches = new SvelteSet<Promise<void>>();
  const drafts = new SvelteSet<Draft>();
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
    targetOutage: typedOutage ?? targetOutage,
    requiredRateMbps: (typedMbps === undefined ? requiredMbps : typedMbps) ?? undefined,
  });

  async function draftFor({ mode: kind, from, to, ...choices }: typeof question): Promise<ProposedScenario> {
    if (kind === 'stated') {
      const stated = { ...paperCase, name: 'Stated link', notes: '', targetOutage: choices.targetOutage };
      return { scenario: parseScenario(stated), warnings: [] };
    }
    if (from === undefined || to === undefined)
      throw new Error('Give a town, a station or a position for each end.');
    return planner.planRoute({ ...choices, from, to });
  }

  const asked = $derived(JSON.stringify(question));
  const preview = new LatestAnswer(async (text: string, options) => {
    try {
      const draft = await draftFor(JSON.parse(text) as typeof question);
      const { result } = await planner.nominalResult({ source: { scenario: draft.scenario } }, options);
      return { text, answer: { draft, result } };
    } catch (error) {
      return { text, failure: errorMessage(error) };
    }
  });
  $effect(() => void preview.request(asked));

  const isTargetRefused = $derived(firstRefused(drafts) !== undefined);
  const isBehind = $derived(searches.size > 0 || preview.lastGood?.text !== asked);
  /** The last answer stays for the moment that the next usually takes, so that typing does not flicker. */
  const shown = $derived(isBehind && preview.isLagging ? undefined : preview.lastGood);

  /** Planned afresh, since the preview may be a moment behind the fields. */
  async function create(): Promise<void> {
    if (isCreating) return;
    isCreating = true;
    await toasts.attempt(async () => {
      await Promise.all(searches);
      const { scenario } = await draftFor(question);
      const named: Scenario = { ...scenario, name: name.trim() || scenario.name };
      await session.createAndOpen(named);
      view.show(mode === 'planned' ? 'route' : 'budget');
      onclose();
      await focusScenario();
    });
    isCreating = false;
  }
</script>

{#snippet end(part: Part, label: string, nodeIndex: number)}
  {const node = $derived(shown?.answer?.draft.scenario.nodes.at(nodeIndex))}
  {const estimates = $derived(node ? estimatesAt(node) : [])}
  <div class="one-column">
    <PlaceField {label} withStations {searches} bind:value={chosen[part]} />
    <p class="estimates truncated muted small-print" title={estimates.join(', ')}>
      {#if estimates.length > 0}Estimated: {estimates.slice(0, ESTIMATES_SHOWN).join(', ')}{/if}
    </p>
  </div>
{/snippet}

{#snippet field(part: Part, label: string, kinds: Kind[], whenEmpty: string)}
  <NewScenarioField {searches} {label} {kinds} {whenEmpty} bind:value={chosen[part]} />
{/snippet}

<Dialog
  title="New scenario"
  size="medium"
  {onclose}
  onsubmit={create}
  action={{ label: 'Create', disabled: isCreating }}
>
  <div><SegmentedControl label="Kind of scenario" options={MODES} bind:value={mode} /></div>
  <!-- Both kinds take up the room of the larger, and so does the preview: nothing moves under the pointer. -->
  <div class="kinds">
    <div class="route" inert={mode !== 'planned'}>
      <div class="row" {@attach (row) => void setTimeout(() => row.querySelector('input')?.focus())}>
        {@render end('from', 'From', 0)}
        {@render end('to', 'To', -1)}
      </div>
      <div class="row">
        {@render field('platforms', 'Platforms', ['pair', 'platform'], 'Placed automatically')}
        {@render field('upperAir', 'Upper air', ['upper-air'], 'Chosen by latitude')}
      </div>
      <div class="row">
        {@render field('groundRadio', 'Station radios', ['radio'], 'As in the library')}
        {@render field('platformRadio', 'Platform radios', ['radio'], 'As in the library')}
        {@render field('optical', 'Laser terminals', ['optical'], 'As in the library')}
      </div>
    </div>
    <p class="muted" inert={mode === 'planned'}>
      Radio up, laser across and radio down, each with a signal-to-noise ratio that you state. It needs no
      sites or equipment, and starts from the paper’s numbers.
    </p>
  </div>
  <div class="row">
    <TextField label="Name" placeholder={shown?.answer?.draft.scenario.name} bind:value={name} />
    <div inert={mode !== 'planned'}>
      <NumberField
        layout="stacked"
        label="Required rate"
        unit="Mbit/s"
        value={requiredMbps ?? undefined}
        placeholder={String(shown?.answer?.draft.scenario.requiredRateMbps ?? '')}
        validate={(rateMbps) => valueProblem(RATE_GOAL.requiredRateMbps, rateMbps)}
        {drafts}
        onpreview={(rateMbps) => (typedMbps = rateMbps)}
        onchange={(rateMbps) => (requiredMbps = rateMbps)}
        onclear={() => (requiredMbps = null)}
      />
    </div>
    <NumberField
      layout="stacked"
      label="Target availability"
      unit="%"
      value={toAvailabilityPercent(targetOutage)}
      format={String}
      validate={availabilityProblem}
      {drafts}
      onpreview={(percent) => (typedOutage = typeof percent === 'number' ? toOutage(percent) : undefined)}
      onchange={(percent) => (targetOutage = toOutage(percent))}
    />
  </div>
  <div class="preview" role="status" aria-label="Preview" aria-busy={isBehind} {...{ tabindex: 0 }}>
    {#if isTargetRefused}
      <p class="muted">The preview needs a target.</p>
    {:else if shown?.answer}
      <ScenarioPreview {...shown.answer} />
    {:else if shown}
      <Notice tone="warning">{shown.failure}</Notice>
    {:else}
      <p class="muted">Working it out…</p>
    {/if}
  </div>
</Dialog>

<style>
  .kinds,
  .route {
    display: grid;
    gap: var(--space-3);
  }
  .kinds > * {
    grid-area: 1 / 1;
  }
  [inert] {
    visibility: hidden;
  }
  .row {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--space-3);
  }
  .estimates {
    height: 1lh;
    margin-block: 3px calc(-1 * var(--space-1));
  }
  .preview {
    display: grid;
    align-content: start;
    gap: var(--space-2);
    height: 11.5rem;
    overflow: auto;
  }
</style>
