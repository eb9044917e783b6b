import { csvWriter, type CsvCell, type CsvOptions } from '../../formats/csv-writer.ts';
import type { Metric } from '../../core/engine/metric.ts';
import { axisValue } from '../../core/study/sweep/axis.ts';
import { indexAlong, type SweepPlan } from '../../core/study/sweep/plan.ts';
import type { SweepTable } from '../../core/study/sweep/table.ts';

/** Small enough to be written between the window's calls, and to die young. */
const ROWS_IN_PIECE = 2000;

export interface SweepCsv {
  readonly header: string;
  /** The lines of the next points, in pieces. */
  readonly lines: (table: SweepTable) => Generator<string, void>;
}

export function sweepCsv(metric: Metric, { axes, scenario }: SweepPlan, options: CsvOptions): SweepCsv {
  const { start, line } = csvWriter(options);
  const { id, column: name = id } = metric;
  const isCeiling = metric.isCeiling?.(scenario.hops);
  const header = [
    ...axes.map(({ axis }) => axis.name),
    ...[name, `plain_${name}`, ...scenario.hops.map((hop) => `${name}_${hop.id}`), 'note'],
    ...(isCeiling === undefined ? [] : ['at_most']),
  ];
  const cells: CsvCell[] = header.map(() => null);
  if (isCeiling !== undefined) cells[cells.length - 1] = isCeiling ? 'yes' : 'no';
  let point = 0;

  function* lines(table: SweepTable): Generator<string, void> {
    const { endToEnd, hops } = table;
    const columns = [endToEnd.bound, endToEnd.estimate, ...[...hops.values()].map(({ bound }) => bound)];
    const rowCount = table.noteIndexes.length;
    for (let row = 0; row < rowCount;) {
      let piece = '';
      for (const end = Math.min(rowCount, row + ROWS_IN_PIECE); row < end; row++, point++) {
        let cell = 0;
        for (const planned of axes) cells[cell++] = axisValue(planned.axis, indexAlong(planned, point));
        for (const column of columns) cells[cell++] = Number.isNaN(column[row]) ? null : column[row]!;
        cells[cell] = table.notes[table.noteIndexes[row]!] || null;
        piece += line(cells);
      }
      yield piece;
    }
  }

  return { header: start + line(header), lines };
}
