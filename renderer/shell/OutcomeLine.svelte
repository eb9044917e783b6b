<!-- A stored availability and verdict, small enough for a list. -->
<script lang="ts">
  import { formatAvailability } from '../../core/notation/display.ts';
  import { VERDICT_LABELS } from '../../core/engine/outage-result.ts';
  import { formatPlaceShare } from '../../core/radio/ntn-channel.ts';
  import { VERDICT_TONES } from '../../presentation/views/cells.ts';
  import type { Standing } from '../../service/saved/entries.ts';
  import Icon from '../ui/Icon.svelte';
  import { VERDICT_ICONS } from '../ui/icons.ts';

  const { outcome, isUnfinished }: Standing = $props();
</script>

<span class="line muted flex-row">
  {#if outcome?.verdict === 'met' && outcome.lineOfSightShare}
    <Icon name="warning" size={12} tone="warning" />
    <span>{formatAvailability(outcome)} · Met in {formatPlaceShare(outcome.lineOfSightShare)} of places</span>
  {:else if outcome?.isInDoubt}
    <Icon name="warning" size={12} tone="warning" />
    <span>{formatAvailability(outcome)} · Met, but in doubt</span>
  {:else if outcome}
    <Icon name={VERDICT_ICONS[outcome.verdict]} size={12} tone={VERDICT_TONES[outcome.verdict]} />
    <span>{formatAvailability(outcome)} · {VERDICT_LABELS[outcome.verdict]}</span>
  {:else if isUnfinished}
    <Icon name="warning" size={12} tone="warning" />
    <span>Unfinished</span>
  {:else}
    No current result
  {/if}
</span>

<style>
  .line {
    gap: var(--space-1);
    font-size: var(--text-small);
  }
</style>
