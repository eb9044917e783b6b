import { labelWithUnit } from '../charts/text.ts';
import type { CsvRow } from '../../formats/csv-writer.ts';

/** A table ready to show. The window, the PDF, the terminal and CSV all take this one description. */
export interface TableView {
  readonly title: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
}

export interface TableColumn {
  readonly label: string;
  readonly unit?: string;
  /** The unit of the exact values, where the text carries a unit of its own (`5.6 h`). */
  readonly valueUnit?: string;
  /** Left by default. */
  readonly align?: 'left' | 'right';
}

export interface TableRow {
  readonly cells: readonly TableCell[];
  /** A `heading` names the rows under it and needs only its first cell. */
  readonly emphasis?: 'heading' | 'total' | 'muted';
}

/** Plain text, or rounded text with the exact value behind it. */
export type TableCell =
  | string
  | {
      readonly text: string;
      readonly value?: number;
      /** Where `value` is a bound on the true figure. */
      readonly bound?: 'upper' | 'lower';
      readonly tone?: 'good' | 'warning' | 'bad';
    };

/** A heading, beside the way to fill its cell from an item. */
type ColumnOf<Item> = readonly [heading: TableColumn | string, cellOf: (item: Item) => TableCell];

/** A row for each item. A column given as `false` is left out. */
export function tableOf<Item>(
  title: string,
  items: readonly Item[],
  columns: readonly (ColumnOf<Item> | false)[],
  isEmphasised?: (item: Item) => boolean,
): TableView {
  const shown = columns.filter((column) => column !== false);
  return {
    title,
    columns: shown.map(([heading]) => (typeof heading === 'string' ? { label: heading } : heading)),
    rows: items.map((item) => ({
      cells: shown.map(([, cellOf]) => cellOf(item)),
      ...(isEmphasised?.(item) && { emphasis: 'total' }),
    })),
  };
}

export function cellText(cell: TableCell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

/** The header and every row at full precision, for a spreadsheet. */
export function tableValues({ columns, rows }: TableView): (string | number)[][] {
  const exact = (cell: TableCell = '') => (typeof cell === 'string' ? cell : (cell.value ?? cell.text));
  const header = columns.map(({ label, unit, valueUnit }) =>
    labelWithUnit({ label, unit: valueUnit ?? unit }),
  );
  return [header, ...rows.map(({ cells }) => columns.map((_, i) => exact(cells[i])))];
}

/** As `tableValues`. Bare numbers lose their ≤ and ≥, so columns at the end say which are bounds. */
export function exportedValues(table: TableView): CsvRow[] {
  const flagColumns = table.columns.flatMap(({ label }, column) =>
    ['upper', 'lower'].flatMap((side) => {
      const flags = table.rows.map(({ cells: { [column]: cell = '' } }) => {
        if (typeof cell === 'string' || cell.value === undefined) return null;
        return cell.bound === side ? 'yes' : 'no';
      });
      return flags.includes('yes') ? [[`${label}: ${side} bound`, ...flags]] : [];
    }),
  );
  return tableValues(table).map((values, row) => [
    ...values,
    ...flagColumns.map((flags) => flags[row] ?? null),
  ]);
}
