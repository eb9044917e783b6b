<script lang="ts">
  import { formatDowntime, formatOutage } from '../../core/notation/display.ts';
  import { cellText } from '../../presentation/views/table-view.ts';
  import type { HopResult } from '../../core/engine/result.ts';
  import { marginCell, slowShareCell } from '../../presentation/views/cells.ts';
  import { SLOW_SHARE_NOTE } from '../../presentation/views/notes.ts';

  const { hop }: { hop: HopResult } = $props();

  const figures = $derived([
    { label: hop.directions.length > 1 ? 'Outage, both ways' : 'Outage', text: formatOutage(hop) },
    { label: 'Downtime a year', text: formatDowntime(hop) },
    {
      label: hop.directions.length > 1 ? 'Margin, weaker way' : 'Margin',
      text: cellText(marginCell(hop.marginDb)) + (hop.marginDb === null ? '' : ' dB'),
    },
    { label: 'Outage without fast fading', text: cellText(slowShareCell(hop)), help: SLOW_SHARE_NOTE },
  ]);
</script>

<dl>
  {#each figures as { label, text, help } (label)}
    <div title={help}>
      <dt class="muted small-print">{label}</dt>
      <dd>{text}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
    margin-top: var(--space-1);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  dd {
    font-size: var(--text-large);
    font-weight: 600;
  }
</style>
