// The PDF's measures and colours. Lengths are in points.
import { BOLD_WIDTH, textWidth, wrapText, labelWithUnit } from '../../presentation/charts/text.ts';
import { TEXT_WIDTH_PT } from '../../presentation/report/choices.ts';
import { cellText, type TableColumn, type TableView } from '../../presentation/views/table-view.ts';

export const PAGE_MARGIN_PT = 58;
export const TABLE_FONT_PT = 7.5;
/** On each side of a cell's text. */
export const CELL_PADDING_PT = 4;
export const FIGURE_GAP_PT = 9;

export const INKS = {
  text: '#1b2330',
  muted: '#566173',
  accent: '#17457f',
  rule: '#dde2e9',
  shade: '#f0f3f7',
  good: '#10703f',
  warning: '#855400',
  bad: '#b9252c',
} as const;

export const TINTS = { good: '#e9f6ef', warning: '#fdf4df', bad: '#fdeeee' } as const;

/** A longer word is broken, and a longer header wrapped, rather than allowed to squeeze the other columns. */
const WIDEST_WORD_PT = 80;
const WIDEST_HEADER_PT = 130;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** How narrow a column can be without breaking a word or a figure, and how wide it is with no break at all. */
function columnNeeds({ rows }: TableView, column: TableColumn, index: number) {
  const needs = { least: 0, most: 0 };
  const add = (text: string, isFigure: boolean, isBold: boolean, widestPt = Infinity): void => {
    const widthOf = (part: string): number => textWidth(part, TABLE_FONT_PT * (isBold ? BOLD_WIDTH : 1));
    const wordPt = Math.min(WIDEST_WORD_PT, Math.max(...text.split(' ').map(widthOf)));
    needs.least = Math.max(needs.least, isFigure ? widthOf(text) : wordPt);
    needs.most = Math.max(needs.most, Math.min(widthOf(text), widestPt));
  };
  add(labelWithUnit(column), false, true, WIDEST_HEADER_PT);
  for (const { cells, emphasis } of rows) {
    const cell = cells[index] ?? '';
    const isFigure = typeof cell !== 'string' && cell.value !== undefined;
    if (emphasis !== 'heading') add(cellText(cell), isFigure, emphasis === 'total');
  }
  return { least: needs.least + 2 * CELL_PADDING_PT, most: needs.most + 2 * CELL_PADDING_PT };
}

/** With their padding, filling the text's width. Where room is short, the widest columns give way first. */
export function columnWidthsPt(table: TableView): number[] {
  const needs = table.columns.map((column, index) => columnNeeds(table, column, index));
  const hasRoomForWords = sum(needs.map(({ least }) => least)) <= TEXT_WIDTH_PT;
  const cappedAt = (capPt: number): number[] =>
    needs.map(({ least, most }) =>
      hasRoomForWords ? Math.max(least, Math.min(most, capPt)) : Math.min(least, capPt),
    );
  let capPt = TEXT_WIDTH_PT;
  while (sum(cappedAt(capPt)) > TEXT_WIDTH_PT) capPt--;
  const widths = cappedAt(capPt);
  return widths.map((width) => (width * TEXT_WIDTH_PT) / sum(widths));
}

/** Enough for a laser's budget. To keep a longer table whole would leave too much of a page empty. */
const MOST_UNBROKEN_LINES = 14;

/** About how many lines the header takes, and then each row. */
export function linesOfRows(table: TableView): number[] {
  const widths = columnWidthsPt(table);
  const linesOf = (text: string, widthPt: number): number =>
    wrapText(text, widthPt - CELL_PADDING_PT, TABLE_FONT_PT).length;
  const tallest = (texts: string[]): number =>
    Math.max(...widths.map((widthPt, index) => linesOf(texts[index] ?? '', widthPt)));
  return [
    tallest(table.columns.map(labelWithUnit)),
    ...table.rows.map(({ cells, emphasis }) =>
      emphasis === 'heading'
        ? linesOf(cellText(cells[0] ?? ''), TEXT_WIDTH_PT)
        : tallest(cells.map(cellText)),
    ),
  ];
}

/** Whether a table is short enough to be kept on one page. */
export function staysWhole(table: TableView): boolean {
  return sum(linesOfRows(table).slice(1)) <= MOST_UNBROKEN_LINES;
}

export function titleSizePt(title: string): number {
  return title.length > 160 ? 10 : title.length > 70 ? 15 : 20;
}
