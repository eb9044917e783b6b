import type { BarChart } from '../charts/chart.ts';
import { formatOutage } from '../../core/notation/display.ts';
import type { TableCell, TableRow, TableView } from './table-view.ts';
import { CAUSE_LABELS } from '../../core/engine/outage-result.ts';
import type { HopResult, RankedCause, Result } from '../../core/engine/result.ts';
import { NONE, numberColumn, outageBar, outageCell } from './cells.ts';

const COLUMNS = [{ label: 'Cause' }, numberColumn('Outage left without it')];

function causeRows({ causes }: HopResult): TableRow[] {
  const leftCell = ({ outageWithout: outage, isBound }: RankedCause): TableCell => {
    if (outage === null) return NONE;
    // Without its only cause a hop is never out: that 0 is exact, and no underflow.
    return outage === 0 && causes.length === 1 ? { text: '0', value: 0 } : outageCell({ outage, isBound });
  };
  return causes.map((ranked) => ({
    cells: [CAUSE_LABELS[ranked.cause], leftCell(ranked)],
  }));
}

/** One hop's causes, gravest first. */
export function causesTable(hop: HopResult): TableView {
  return { title: `Causes of outage: ${hop.name}`, columns: COLUMNS, rows: causeRows(hop) };
}

/** Every hop's causes in one table, a row each. */
export function allCausesTable({ hops }: Result): TableView {
  return {
    title: 'Causes of outage, each hop’s gravest first',
    columns: [{ label: 'Hop' }, ...COLUMNS],
    rows: hops.flatMap((hop) => causeRows(hop).map(({ cells }) => ({ cells: [hop.name, ...cells] }))),
  };
}

/** Null for a hop with fewer than two causes to weigh against each other. */
export function causesChart(hop: HopResult): BarChart | null {
  const { name, causes, outage } = hop;
  const bars = causes.flatMap(({ cause, outageWithout: left, isBound }, rank) =>
    left === null ? [] : outageBar(CAUSE_LABELS[cause], { outage: left, isBound }, rank === 0 ? 0 : 'muted'),
  );
  if (bars.length < 2) return null;
  return {
    kind: 'bar',
    title: `Outage left without each cause: ${name}`,
    axis: { label: 'Outage left without it: the shortest bar is the gravest cause', scale: 'probability' },
    bars,
    reference: { label: `With every cause: ${formatOutage(hop)}`, value: outage },
  };
}
