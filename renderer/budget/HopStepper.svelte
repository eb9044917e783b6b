<!-- Says whether the whole link or one hop is shown, and steps between them. -->
<script lang="ts">
  import type { HopResult, NominalResult } from '../../core/engine/result.ts';
  import { describeHop } from '../../presentation/views/summary.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';

  const { result, hop }: { result: NominalResult; hop: HopResult | undefined } = $props();

  const SUBJECTS = [
    { value: 'outage', label: 'Outage' },
    { value: 'rate', label: 'Rate' },
  ] as const;

  /** The steps wrap round through the whole link, so that a button is never disabled while it has the focus. */
  const stops = $derived([null, ...result.hops.map(({ id }) => id)]);

  function step(by: number): void {
    session.select(stops.at((stops.indexOf(hop?.id ?? null) + by) % stops.length) ?? null);
  }
</script>

<div class="stepper flex-row">
  <h2 class="truncated" tabindex="-1">{hop?.name ?? 'Whole link'}</h2>
  {#if hop}
    <Badge icon={hop.kind === 'radio' ? 'radio' : 'laser'}>{describeHop(hop)}</Badge>
    {#if hop.id === result.limit.hopId && result.limit.cause !== null}<Badge tone="accent">
        Limiting hop
      </Badge>{/if}
  {/if}
  <span class="fills-row"></span>
  {#if result.rate}<SegmentedControl label="Show" options={SUBJECTS} bind:value={view.budgetSubject} />{/if}
  <Button small variant="ghost" aria-pressed={!hop} onclick={() => session.select(null)}>Whole link</Button>
  <IconButton small icon="chevron-left" label="Previous hop" onclick={() => step(-1)} />
  <IconButton small icon="chevron-right" label="Next hop" onclick={() => step(1)} />
</div>

<style>
  .stepper :global([role='radiogroup']) {
    flex: none;
  }
  .stepper {
    margin-bottom: calc(-1 * var(--space-2));
  }
</style>
