/** A workbook's numbers stay numbers, so no decimal mark has to be guessed for them. Empty is ''. */
export type Cell = string | number;

export interface TableRow {
  /** Counted from 1 in the file, empty rows included. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

export interface Table {
  /** Every row that is not empty, titles and comments included. */
  readonly rows: readonly TableRow[];
  /** Null for a workbook's own cells. */
  readonly separator: string | null;
  /** The sheet that was read, and all that could be; null and empty for text. */
  readonly sheet: string | null;
  readonly sheets: readonly string[];
}

/** How many columns a row would name if it were the header: 0 for any other row. */
export type HeaderScore = (labels: readonly string[]) => number;

export const HEADER_SEARCH_ROWS = 200;

export const cellText = (row: TableRow, column: number): string => String(row.cells[column] ?? '');
export const isFilled = (cell: Cell): boolean => cell !== '';

export const filledWidth = (row: TableRow): number => row.cells.findLastIndex(isFilled) + 1;

/** Starts with # or //. A spreadsheet's error values, such as #N/A and #REF!, are not comments. */
export const isComment = (row: TableRow): boolean =>
  /^(?:#(?!N\/A$|[A-Z/0]+[!?]$|#+$)|\/\/)/.test(cellText(row, 0));

/** A line drawn under a header or round a table. */
export function isRule(cells: readonly Cell[]): boolean {
  const isDrawn = (cell: Cell) => typeof cell === 'string' && /^[-=_~+:|\s\u2500-\u257f]*$/.test(cell);
  return cells.every(isDrawn) && cells.some((cell) => /[-=_~\u2500-\u257f]{3}/.test(String(cell)));
}

export const labelsOf = (row: TableRow): string[] =>
  row.cells.map((cell, column) => (column === 0 ? String(cell).replace(/^#\s*(?=\S)/, '') : String(cell)));

/** The first of the rows that score highest. A comment counts only where no other row names two columns. */
export function findHeader(
  rows: readonly TableRow[],
  headerScore: HeaderScore,
): { row: TableRow; score: number } | undefined {
  const candidates = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row) => ({ row, score: headerScore(labelsOf(row)) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || Number(isComment(a.row)) - Number(isComment(b.row)));
  return candidates.find(({ row, score }) => score > 1 && !isComment(row)) ?? candidates[0];
}
