import type { CsvRow } from '../../formats/csv-writer.ts';
import { cellText, tableValues, type TableCell, type TableView } from './table-view.ts';

const BOUND_SIGNS = { '≤': 'upper bound', '≥': 'lower bound' };

const isNumber = (cell: TableCell): boolean => typeof cell !== 'string' && cell.value !== undefined;

/** A table for a spreadsheet. Bare numbers lose their ≤ and ≥, so columns at the end say which are bounds. */
export function exportedValues(table: TableView): CsvRow[] {
  const flagColumns = table.columns.flatMap(({ label }, column) =>
    Object.entries(BOUND_SIGNS).flatMap(([sign, meaning]) => {
      const flags = table.rows.map(({ cells: { [column]: cell = '' } }) => {
        if (!isNumber(cell)) return null;
        return cellText(cell).startsWith(sign) ? 'yes' : 'no';
      });
      return flags.includes('yes') ? [[`${label}: ${meaning}`, ...flags]] : [];
    }),
  );
  return tableValues(table).map((values, row) => [
    ...values,
    ...flagColumns.map((flags) => flags[row] ?? null),
  ]);
}
