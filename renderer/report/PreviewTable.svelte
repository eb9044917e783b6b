<script lang="ts">
  import { cellText, labelWithUnit, type TableCell } from '../../presentation/views/table-view.ts';
  import { CELL_PADDING_PT, INKS, TABLE_FONT_PT } from '../../presentation/report/layout.ts';
  import type { TablePiece } from './pages.ts';

  const { piece, showsHeader }: { piece: TablePiece; showsHeader: boolean } = $props();
  const { title, columns, rows } = $derived(piece.table);

  const inkOf = (cell: TableCell): string | undefined =>
    typeof cell === 'string' ? undefined : cell.tone && INKS[cell.tone];
</script>

<table
  class={{ first: piece.isFirst }}
  style:font-size="{TABLE_FONT_PT}px"
  style:--side="{CELL_PADDING_PT}px"
>
  {#if showsHeader && title !== ''}<caption>{title}</caption>{/if}
  <colgroup>
    {#each piece.widthsPt as width, index (index)}<col style:width="{width}px" />{/each}
  </colgroup>
  <thead class={{ 'visually-hidden': !showsHeader }}>
    <tr>
      {#each columns as column, index (index)}<th scope="col" style:text-align={column.align}>
          {labelWithUnit(column)}
        </th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as { cells, emphasis }, row (row)}
      <tr class={{ heading: emphasis === 'heading', total: emphasis === 'total' }}>
        {#if emphasis === 'heading'}
          <td colspan={columns.length}>{cellText(cells[0] ?? '')}</td>
        {:else}
          {#each cells as cell, index (index)}
            <td style:text-align={columns[index]?.align} style:color={inkOf(cell)}>{cellText(cell)}</td>
          {/each}
        {/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
    line-height: 1.16;
  }
  .first {
    margin-top: 6px;
  }
  caption,
  th,
  td {
    padding: 2px var(--side);
    text-align: left;
    vertical-align: top;
  }
  caption {
    font-size: 8.5px;
    font-weight: 700;
  }
  th {
    box-shadow: inset 0 -0.8px var(--ink);
    color: var(--ink);
  }
  td {
    box-shadow: inset 0 -0.6px var(--rule);
  }
  .heading {
    background: var(--shade);
  }
  .heading,
  .total {
    font-weight: 700;
  }
</style>
