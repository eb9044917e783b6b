import type { BarChart } from '../charts/chart.ts';
import { countOf } from '../../core/notation/display.ts';
import { tableOf, type TableCell, type TableView } from './table-view.ts';
import type { OutageFigure } from '../../core/engine/outage-result.ts';
import type { SoundingsResult } from '../../core/engine/result.ts';
import type { ListedSounding } from '../../core/study/inspect-soundings.ts';
import {
  NONE,
  numberCell,
  numberColumn,
  outageBar,
  outageCell,
  periodColumns,
  periodCells,
} from './cells.ts';

const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);
let monthFormat: Intl.DateTimeFormat | undefined;

export function monthName(month: number | null): string {
  // Making one would slow the start of every command.
  monthFormat ??= new Intl.DateTimeFormat('en', { month: 'long', timeZone: 'UTC' });
  return month === null ? 'Undated' : monthFormat.format(Date.UTC(2001, month - 1));
}

/** Availability and outage. Downtime a year would mislead for a month or a day. */
export const SHARE_COLUMNS = periodColumns().slice(0, 2);
export const shareCells = (figure: OutageFigure): TableCell[] => periodCells(figure).slice(0, 2);

const aloftLabel = (isOfNetwork: boolean): string =>
  isOfNetwork ? 'Outage between the platforms' : 'Laser outage';

function describeGap(covered: readonly number[]): string {
  if (covered.length === 0) return 'No sounding has a date';
  const missing = MONTHS.filter((month) => !covered.includes(month));
  if (missing.length <= covered.length) return `No sounding is dated in ${missing.map(monthName).join(', ')}`;
  return `Only ${covered.map(monthName).join(', ')} ${covered.length === 1 ? 'has' : 'have'} soundings`;
}

/** What goes beside the figures by month. */
export function soundingsNotes({ count, months, isOfNetwork }: SoundingsResult): string[] {
  const covered = months.flatMap(({ month }) => month ?? []);
  const subject = isOfNetwork
    ? 'all paths between the platforms together, backups included'
    : 'the laser hops alone';
  const scope = `These figures are for ${subject}, over ${countOf(count, 'sounding')} of equal weight. Radio hops have no season here.`;
  if (covered.length === MONTHS.length) return [scope];
  return [scope, `${describeGap(covered)}, so the set may not stand for a whole year.`];
}

export function monthsTable(soundings: SoundingsResult): TableView {
  const row = (label: string, figure: OutageFigure & { count: number }) => ({
    cells: [label, numberCell(figure.count, 6), ...shareCells(figure)],
  });
  return {
    title: soundings.isOfNetwork ? 'Paths between the platforms, by month' : 'Laser hops by month',
    columns: [{ label: 'Month' }, numberColumn('Soundings'), ...SHARE_COLUMNS],
    rows: [
      ...soundings.months.map((month) => row(monthName(month.month), month)),
      { ...row('All', soundings), emphasis: 'total' },
    ],
  };
}

export function monthsChart({ months, isOfNetwork }: SoundingsResult, targetOutage: number): BarChart {
  return {
    kind: 'bar',
    title: `${aloftLabel(isOfNetwork)} by month`,
    axis: { label: 'Outage', scale: 'probability' },
    bars: months.map((one) => outageBar(monthName(one.month), one, one.outage > targetOutage ? 'bad' : 0)),
    reference: { label: 'Target for the whole link', value: targetOutage },
  };
}

export function worstDaysTable({ worst, isOfNetwork }: SoundingsResult): TableView {
  return {
    title: `Worst days for the ${isOfNetwork ? 'paths between the platforms' : 'laser hops'}`,
    columns: [{ label: 'Sounding' }, ...SHARE_COLUMNS],
    rows: worst.map((day) => ({ cells: [day.name, ...shareCells(day)] })),
  };
}

export function soundingListTable(soundings: readonly ListedSounding[], isOfNetwork = false): TableView {
  const hasOutages = soundings.some(({ figure }) => figure !== null);
  return tableOf('Soundings', soundings, [
    ['Sounding', ({ name }) => name],
    hasOutages && [
      numberColumn(aloftLabel(isOfNetwork)),
      ({ figure }) => (figure ? outageCell(figure) : NONE),
    ],
    [numberColumn('Tropopause', 'km'), ({ tropopauseKm }) => numberCell(tropopauseKm, 3)],
    [numberColumn('Top', 'km'), ({ topKm }) => numberCell(topKm, 3)],
    [numberColumn('Rms wind', 'm/s'), ({ rmsWindMps }) => numberCell(rmsWindMps, 3)],
  ]);
}
