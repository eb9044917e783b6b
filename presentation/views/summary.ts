// The whole chain. A view that has nothing to show is null.
import type { BarChart } from '../charts/chart.ts';
import { formatRequiredRate, type Outage } from '../../core/notation/display.ts';
import { tableOf, type TableRow, type TableView } from './table-view.ts';
import { isLimiting, type HopResult, type NominalResult, type WorstCase } from '../../core/engine/result.ts';
import {
  mainCauseCell,
  NONE,
  numberColumn,
  outageBar,
  outageCell,
  slowShareCell,
  targetCell,
  verdictCell,
  periodColumns,
  periodCells,
} from './cells.ts';
import { limitCells } from './hop.ts';
import { flaggedVerdictCell } from './verdict.ts';
import { SEARCH_LABELS, type ShownResult, type UnknownWorstCase } from './worst-case.ts';

function worstCaseRow(worstCase: WorstCase | UnknownWorstCase, result: NominalResult): TableRow {
  const label = 'Worst positions';
  return 'search' in worstCase
    ? { cells: [label, '', '', '', SEARCH_LABELS[worstCase.search]], emphasis: 'muted' }
    : { cells: [label, ...periodCells(worstCase, result), verdictCell(worstCase.verdict)] };
}

export function verdictTable(result: ShownResult): TableView {
  const { directions, slowShare, isSlowShareBound, worstCase, targetOutage } = result;
  const isTwoWay = directions.length > 1;
  const label = isTwoWay || result.rate ? 'End to end, both ways' : 'End to end';
  const aside = (label: string, figure: Outage): TableRow => ({
    cells: [label, ...periodCells(figure, result), ''],
  });
  const slowDowntime =
    slowShare > 0 ? periodCells({ outage: slowShare, isBound: isSlowShareBound }, result)[2] : '';
  return {
    title: result.rate?.requiredMbps
      ? `Verdict at ${formatRequiredRate(result.rate.requiredMbps)}`
      : 'Verdict',
    columns: [{ label: 'Case' }, ...periodColumns(result.targetPeriod), { label: 'Verdict' }],
    rows: [
      {
        cells: [label, ...periodCells(result, result), flaggedVerdictCell(result)],
        emphasis: 'total',
      },
      { cells: ['Target', ...periodCells(targetOutage, result).with(1, targetCell(targetOutage)), ''] },
      ...(result.isBound ? [aside('Model estimate, not a safe bound', result.plainOutage)] : []),
      ...(isTwoWay ? directions.map((direction) => aside(direction.name, direction)) : []),
      { cells: ['Outage without fast fading', '', slowShareCell(result), slowDowntime, ''] },
      ...(worstCase ? [worstCaseRow(worstCase, result)] : []),
    ],
  };
}

/** What is carried, what is to blame, where it holds, and what is only estimated. */
export function verdictSentences({ rate, limit, lineOfSight, estimates }: NominalResult): string[] {
  return [rate, limit, lineOfSight, estimates].flatMap((part) => part?.sentence ?? []);
}

export function describeHop({ kind, mode }: Pick<HopResult, 'kind' | 'mode'>): string {
  return `${mode === 'stated' ? 'Stated' : 'Planned'} ${kind}`;
}

/** A row for each hop, in the scenario's order. */
export function hopsTable(result: NominalResult): TableView {
  const { hops } = result;
  const hasWays = hops.some(({ limit }) => limit.name);
  return tableOf(
    'Outage by hop',
    hops,
    [
      ['Hop', ({ name }) => name],
      [
        hasWays ? 'Worse way' : 'Kind',
        (hop) => limitCells(hop).direction ?? (hop.mode === 'planned' && hasWays ? NONE : describeHop(hop)),
      ],
      [numberColumn('Margin', 'dB'), (hop) => limitCells(hop).margin],
      [numberColumn('Outage'), outageCell],
      [numberColumn('Outage without fast fading'), slowShareCell],
      ['Main cause', mainCauseCell],
    ],
    ({ id }) => isLimiting(result, id),
  );
}

export function hopsChart(result: NominalResult): BarChart {
  const { hops, targetOutage } = result;
  return {
    kind: 'bar',
    title: 'Outage by hop',
    axis: { label: 'Outage', scale: 'probability' },
    bars: hops.map((hop) => outageBar(hop.name, hop, isLimiting(result, hop.id) ? 0 : 'muted')),
    reference: { label: 'Target, end to end', value: targetOutage },
  };
}

/** Which hop a warning is about, by name. */
export function warningPlace({ hops }: NominalResult, hopId: string | null): string {
  return hops.find(({ id }) => id === hopId)?.name ?? 'Whole link';
}

export function warningsTable(result: NominalResult): TableView | null {
  if (result.warnings.length === 0) return null;
  return tableOf('Warnings', result.warnings, [
    ['Where', ({ hopId }) => warningPlace(result, hopId)],
    ['Warning', ({ message }) => message],
  ]);
}
