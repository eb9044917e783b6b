<script lang="ts">
  import { countOf, formatAvailability, formatDowntime, formatOutage } from '../../core/formats/display.ts';
  import { VERDICT_LABELS, type Result } from '../../core/scenario/result.ts';
  import { VERDICT_TONES } from '../../core/views/cells.ts';
  import { session } from '../state/session.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Icon from '../ui/Icon.svelte';
  import { VERDICT_ICONS } from './verdict-icons.ts';
  import WarningsDialog from './WarningsDialog.svelte';

  const { result }: { result: Result } = $props();
  const { outage, isBound, verdict, warnings } = $derived(result);
  let showsWarnings = $state(false);
</script>

<section aria-label="Verdict" class={{ stale: session.isStale }}>
  <div class="figures">
    <dl>
      <div class="lead">
        <dt>Availability</dt>
        <dd>{formatAvailability(outage, isBound)}</dd>
      </div>
      <div>
        <dt>Outage</dt>
        <dd>{formatOutage(outage, isBound)}</dd>
      </div>
      <div>
        <dt>Downtime a year</dt>
        <dd>{formatDowntime(outage, isBound)}</dd>
      </div>
    </dl>
    <button
      type="button"
      class="target"
      title="Change the target"
      data-tone={session.isStale ? 'neutral' : VERDICT_TONES[verdict]}
      onclick={() => session.select(null)}
    >
      <Icon name={VERDICT_ICONS[verdict]} size={18} />
      <span>
        <strong>{VERDICT_LABELS[verdict]}</strong>
        <small>{formatAvailability(result.targetOutage)} wanted</small>
      </span>
    </button>
  </div>
  <div class="reason">
    {#if session.isStale}<Badge tone="warning" icon="warning">Out of date</Badge>{/if}
    <p title={result.limit.sentence}>{result.limit.sentence}</p>
    {#if warnings.length > 0}
      <span class="warnings">
        <Button small variant="ghost" icon="warning" onclick={() => (showsWarnings = true)}>
          {countOf(warnings.length, 'warning')}
        </Button>
      </span>
    {/if}
  </div>
  <p class="visually-hidden" aria-live="polite">
    {session.isStale
      ? 'The result no longer matches the inputs.'
      : `${formatAvailability(outage, isBound)} available.`}
  </p>
</section>
{#if showsWarnings}<WarningsDialog {result} onclose={() => (showsWarnings = false)} />{/if}

<style>
  section {
    padding: var(--space-2) var(--space-4) 0;
  }
  .stale {
    color: var(--text-muted);
  }
  .figures,
  .reason,
  .target {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  dl {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0 var(--space-5);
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
  .target {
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
  .reason {
    min-height: 1.625rem;
  }
  .reason p {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .warnings :global(button) {
    color: var(--warning);
  }
</style>
