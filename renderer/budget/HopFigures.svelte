<script lang="ts">
  import { formatDowntime, formatOutage, type Period } from '../../core/notation/display.ts';
  import { cellText, type TableCell } from '../../presentation/views/table-view.ts';
  import type { HopResult } from '../../core/engine/result.ts';
  import { downtimeLabel, slowShareCell } from '../../presentation/views/cells.ts';
  import { limitCells } from '../../presentation/views/hop.ts';
  import { SLOW_SHARE_NOTE } from '../../presentation/views/notes.ts';

  const { hop, period }: { hop: HopResult; period: Period } = $props();

  const { margin, marginLeft } = $derived(limitCells(hop));
  const way = $derived(hop.limit.name === null ? '' : `, ${hop.limit.name}`);
  const inDb = (cell: TableCell): string => cellText(cell).replace(/\d$/, '$& dB');

  const figures = $derived([
    { label: hop.directions.length > 1 ? 'Outage, both ways' : 'Outage', text: formatOutage(hop) },
    { label: downtimeLabel(period), text: formatDowntime(hop, period) },
    { label: `${marginLeft ? 'Clear-sky margin' : 'Margin'}${way}`, text: inDb(margin) },
    ...(marginLeft ? [{ label: `Left at the target${way}`, text: inDb(marginLeft) }] : []),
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
  div:last-child:nth-child(odd) {
    grid-column: 1 / -1;
  }
  dd {
    font-size: var(--text-large);
    font-weight: 600;
  }
</style>
