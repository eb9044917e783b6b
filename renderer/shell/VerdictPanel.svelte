<script lang="ts">
  import { countOf, formatAvailability, formatDowntime, formatOutage } from '../../core/notation/display.ts';
  import { formatPlaceShare } from '../../core/radio/ntn-channel.ts';
  import { hasPlannedHop, periodOf, type Scenario } from '../../core/scenario/scenario.ts';
  import { describeClash } from '../../core/scenario/parse.ts';
  import { availabilityLabel, downtimeLabel, NONE } from '../../presentation/views/cells.ts';
  import { describeGoal, rateGoalOf } from '../../presentation/views/rate.ts';
  import { qualifiedVerdict } from '../../presentation/views/verdict.ts';
  import type { ShownResult } from '../../presentation/views/worst-case.ts';
  import { session } from '../state/session.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Icon from '../ui/Icon.svelte';
  import { VERDICT_ICONS } from '../ui/icons.ts';
  import EstimateFlag from './EstimateFlag.svelte';
  import WarningsDialog from './WarningsDialog.svelte';

  /** There is no result while the scenario is unfinished, or its first is on its way. */
  const { scenario, result }: { scenario: Scenario; result: ShownResult | undefined } = $props();
  let showsWarnings = $state(false);

  const [clash] = $derived(result ? [] : session.problems);
  const status = $derived.by(() => {
    if (clash) return { label: 'Unfinished', icon: 'warning', tone: 'warning' } as const;
    if (!result) return { label: 'No result yet', icon: 'more', tone: 'neutral' } as const;
    const { label, tone } = qualifiedVerdict(result);
    const icon = tone === 'warning' ? 'warning' : VERDICT_ICONS[result.verdict];
    return { label, icon, tone: session.isStale ? 'neutral' : tone } as const;
  });
  const proviso = $derived(result && qualifiedVerdict(result).proviso);
  const reason = $derived(clash ? describeClash(scenario, clash) : result?.limit.sentence);
  const goal = $derived(
    result
      ? rateGoalOf(result)
      : {
          requiredMbps: scenario.requiredRateMbps,
          targetOutage: scenario.targetOutage,
          targetPeriod: periodOf(scenario),
        },
  );
  const period = $derived(goal.targetPeriod);
  const search = $derived(result?.worstCase && 'search' in result.worstCase && result.worstCase.search);
</script>

<section aria-label="Verdict" class={{ stale: session.isStale }}>
  <div class="figures flex-row">
    <dl>
      <div class="lead">
        <dt>{availabilityLabel(period)}</dt>
        <dd>{result ? formatAvailability(result) : NONE}</dd>
      </div>
      <div>
        <dt>Outage</dt>
        <dd>{result ? formatOutage(result, { targetOutage: result.targetOutage }) : NONE}</dd>
      </div>
      <div>
        <dt>{downtimeLabel(period)}</dt>
        <dd>{result ? formatDowntime(result, period) : NONE}</dd>
      </div>
    </dl>
    <button
      type="button"
      class="target flex-row"
      title="{proviso ? `${status.label}${proviso}. ` : ''}Change the target"
      data-tone={status.tone}
      onclick={() => session.select(null)}
    >
      <Icon name={status.icon} size={18} />
      <span class="fills-row">
        <strong>{status.label}</strong>
        <small class="truncated">{describeGoal(goal)}</small>
      </span>
    </button>
  </div>
  {#if hasPlannedHop(scenario)}
    <div class="rate flex-row">
      <p class="fills-row truncated" title={result?.rate?.sentence}>{result?.rate?.sentence}</p>
      {#if result}<EstimateFlag {result} />{/if}
    </div>
  {/if}
  <div class="reason flex-row">
    {#if result && session.isStale}<Badge tone="warning" icon="warning">Out of date</Badge>{/if}
    <p class="fills-row truncated" title={reason}>{reason}</p>
    {#if result?.lineOfSight}
      <span class="flex-row" title={result.lineOfSight.sentence}>
        <Badge tone="warning">Line of sight in {formatPlaceShare(result.lineOfSight.share)} of places</Badge>
      </span>
    {/if}
    {#if search}<Badge tone={search === 'failed' ? 'warning' : 'neutral'}>Worst case {search}</Badge>{/if}
    {#if result && result.warnings.length > 0}
      <span class="warnings">
        <Button small variant="ghost" icon="warning" onclick={() => (showsWarnings = true)}>
          {countOf(result.warnings.length, 'warning')}
        </Button>
      </span>
    {/if}
  </div>
  <p class="visually-hidden" aria-live="polite">
    {result && !session.isStale
      ? `${formatAvailability(result)} available.`
      : 'There is no result for these inputs.'}
  </p>
</section>
{#if result && showsWarnings}<WarningsDialog {result} onclose={() => (showsWarnings = false)} />{/if}

<style>
  section {
    container-type: inline-size;
    padding: var(--space-2) var(--space-4) 0;
  }
  .stale {
    color: var(--text-muted);
  }
  dl {
    display: flex;
    flex: 1 0 auto;
    gap: var(--space-5);
  }
  dt {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  dd {
    font-size: 1.125rem;
    font-weight: 500;
    line-height: 1.75rem;
    white-space: nowrap;
  }
  .lead {
    min-width: 7.5rem;
  }
  .lead dd {
    font-size: var(--text-display);
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  /* It gives way where room is short, so that no figure goes to a second line and moves the view. */
  .target {
    min-width: 0;
    padding: var(--space-1) var(--space-3) var(--space-1) 10px;
    border-radius: var(--radius-large);
    background: var(--tone-soft);
    color: var(--tone);
    line-height: 1.3;
    text-align: left;
    white-space: nowrap;
  }
  .target:hover {
    box-shadow: inset 0 0 0 1px var(--tone);
  }
  small {
    display: block;
    font-size: var(--text-small);
  }
  .rate {
    height: 1lh;
    margin: 4px 0 -1px;
    font-weight: 500;
  }
  .reason {
    min-height: 1.625rem;
  }
  .warnings :global(button) {
    color: var(--warning);
  }
  @container (width < 34rem) {
    dl {
      column-gap: var(--space-3);
    }
    dd,
    .lead dd {
      font-size: 1rem;
    }
    .lead {
      min-width: 0;
    }
  }
</style>
