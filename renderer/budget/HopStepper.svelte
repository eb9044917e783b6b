<!-- Says whether the whole link or one hop is shown, and steps between them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isLimiting, type HopResult, type NominalResult } from '../../core/engine/result.ts';
  import { describeHop } from '../../presentation/views/summary.ts';
  import { session } from '../state/session.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    result: NominalResult;
    hop: HopResult | undefined;
    /** False for a view that is only of the whole link. */
    hasSteps: boolean;
    children: Snippet;
  }

  const { result, hop, hasSteps, children }: Props = $props();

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
    {#if isLimiting(result, hop.id)}<Badge tone="accent">Limiting hop</Badge>{/if}
  {/if}
  <span class="fills-row"></span>
  {@render children()}
  <Button small variant="ghost" aria-pressed={!hop} disabled={!hasSteps} onclick={() => session.select(null)}>
    Whole link
  </Button>
  <IconButton small icon="chevron-left" label="Previous hop" disabled={!hasSteps} onclick={() => step(-1)} />
  <IconButton small icon="chevron-right" label="Next hop" disabled={!hasSteps} onclick={() => step(1)} />
</div>

<style>
  .stepper :global([role='radiogroup']) {
    flex: none;
  }
  .stepper {
    margin-bottom: calc(-1 * var(--space-2));
  }
</style>
