// The whole chain. A view that has nothing to show is null.
import type { BarChart } from '../charts/chart.ts';
import type { TableRow, TableView } from './table-view.ts';
import type { HopResult, Result } from '../../core/engine/result.ts';
import {
  mainCauseCell,
  marginCell,
  NONE,
  numberCell,
  numberColumn,
  outageBar,
  outageCell,
  slowShareCell,
  targetCell,
  verdictCell,
  YEAR_COLUMNS,
  yearCells,
} from './cells.ts';

export function verdictTable(result: Result): TableView {
  const { directions, slowShare, isSlowShareBound, worstCase } = result;
  const isTwoWay = directions.length > 1;
  const aside = (label: string, outage: Parameters<typeof yearCells>[0]): TableRow => ({
    cells: [label, ...yearCells(outage, result.targetOutage), ''],
  });
  const slowDowntime =
    slowShare > 0 ? yearCells({ outage: slowShare, isBound: isSlowShareBound }).at(-1)! : '';
  return {
    title: 'Verdict',
    columns: [{ label: 'Case' }, ...YEAR_COLUMNS, { label: 'Verdict' }],
    rows: [
      {
        cells: [
          isTwoWay ? 'End to end, both ways' : 'End to end',
          ...yearCells(result, result.targetOutage),
          verdictCell(result.verdict),
        ],
        emphasis: 'total',
      },
      {
        cells: [
          'Target',
          ...yearCells({ outage: result.targetOutage }).with(1, targetCell(result.targetOutage)),
          '',
        ],
      },
      ...(result.isBound ? [aside('Model estimate, not a safe bound', { outage: result.plainOutage })] : []),
      ...(isTwoWay ? directions.map((direction) => aside(direction.name, direction)) : []),
      { cells: ['Outage without fast fading', '', slowShareCell(result), slowDowntime, ''] },
      ...(worstCase
        ? [
            {
              cells: [
                'Worst positions',
                ...yearCells(worstCase, result.targetOutage),
                verdictCell(worstCase.verdict),
              ],
            },
          ]
        : []),
    ],
  };
}

export function describeHop({ kind, mode }: Pick<HopResult, 'kind' | 'mode'>): string {
  return `${mode === 'stated' ? 'Stated' : 'Planned'} ${kind}`;
}

/** A row for each hop, in the order of the chain. */
export function hopsTable({ hops, limit }: Result): TableView {
  return {
    title: 'Outage by hop',
    columns: [
      { label: 'Hop' },
      { label: 'Kind' },
      numberColumn('Margin', 'dB'),
      numberColumn('Outage'),
      numberColumn('Outage without fast fading'),
      { label: 'Main cause' },
    ],
    rows: hops.map((hop) => ({
      cells: [
        hop.name,
        describeHop(hop),
        marginCell(hop.marginDb),
        outageCell(hop),
        slowShareCell(hop),
        mainCauseCell(hop),
      ],
      ...(hop.id === limit.hopId && limit.cause !== null && { emphasis: 'total' }),
    })),
  };
}

export function hopsChart({ hops, limit, targetOutage }: Result): BarChart {
  return {
    kind: 'bar',
    title: 'Outage by hop',
    axis: { label: 'Outage', scale: 'probability' },
    bars: hops.map((hop) => outageBar(hop.name, hop, hop.id === limit.hopId ? 0 : 'muted')),
    reference: { label: 'Target, end to end', value: targetOutage },
  };
}

export function worstCaseTable({ worstCase }: Result): TableView | null {
  if (worstCase === null) return null;
  return {
    title: 'Worst positions found',
    columns: [
      { label: 'Platform' },
      numberColumn('Off station', 'km'),
      numberColumn('Towards', '°'),
      numberColumn('Altitude', 'km'),
    ],
    rows: worstCase.platforms.map(({ name, offsetKm, bearingDeg, altitudeKm }) => ({
      cells: [
        name,
        numberCell(offsetKm),
        offsetKm > 0 ? numberCell(bearingDeg) : NONE,
        numberCell(altitudeKm),
      ],
    })),
  };
}

/** Which hop a warning is about, by name. */
export function warningPlace({ hops }: Result, hopId: string | null): string {
  return hops.find(({ id }) => id === hopId)?.name ?? 'Whole link';
}

export function warningsTable(result: Result): TableView | null {
  if (result.warnings.length === 0) return null;
  return {
    title: 'Warnings',
    columns: [{ label: 'Where' }, { label: 'Warning' }],
    rows: result.warnings.map(({ hopId, message }) => ({ cells: [warningPlace(result, hopId), message] })),
  };
}
