import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import { cellText, type TableRow, type TableView } from '../../presentation/views/table-view.ts';
import { labelWithUnit } from '../../presentation/charts/text.ts';
import { CELL_PADDING_PT, columnWidthsPt, INKS, TABLE_FONT_PT } from './layout.ts';
import type { FontFallback } from './fonts.ts';

export interface Typesetting {
  readonly fallback: FontFallback;
  /** Above and below a cell's text. */
  readonly rowPaddingPt: number;
}

const THIN_RULE_PT = 0.4;

/** Cells carry their own margins, so that a table set inside another lines up with it. */
function ruled(widthOf: (line: number) => number, headerRows = -1): CustomTableLayout {
  const none = (): number => 0;
  return {
    hLineWidth: (line) => (line === headerRows ? 2 * THIN_RULE_PT : widthOf(line)),
    hLineColor: (line) => (line === headerRows ? INKS.accent : INKS.rule),
    vLineWidth: none,
    paddingLeft: none,
    paddingRight: none,
    paddingTop: none,
    paddingBottom: none,
  };
}

/** The title and the header are repeated on every page, and no row is split or parted from its heading. */
export function pdfTable(view: TableView, { fallback, rowPaddingPt }: Typesetting): Content {
  const { title, columns, rows } = view;
  const widths = columnWidthsPt(view);
  const cell = (text: string) => ({
    text: text === '' ? ' ' : fallback.runs(text),
    margin: [CELL_PADDING_PT, rowPaddingPt] as [number, number],
  });
  const across = (content: object): TableCell[] => [
    { ...content, colSpan: columns.length } as TableCell,
    ...columns.slice(1).map(() => ({})),
  ];

  function cellsOf({ cells, emphasis }: TableRow): TableCell[] {
    if (emphasis === 'heading')
      return across({ ...cell(cellText(cells[0] ?? '')), bold: true, fillColor: INKS.shade });
    return columns.map(({ align }, index) => {
      const shown = cells[index] ?? '';
      const tone = typeof shown === 'string' ? undefined : shown.tone;
      const color = INKS[tone ?? (emphasis === 'muted' ? 'muted' : 'text')];
      return { ...cell(cellText(shown)), alignment: align, bold: emphasis === 'total', color };
    });
  }

  const body = rows.flatMap((row, index) => {
    if (rows[index - 1]?.emphasis === 'heading' && row.emphasis !== 'heading') return [];
    const next = rows[index + 1];
    if (row.emphasis !== 'heading' || !next || next.emphasis === 'heading') return [cellsOf(row)];
    return [
      across({ table: { widths: [...widths], body: [row, next].map(cellsOf) }, layout: ruled(() => 0) }),
    ];
  });
  const header = [
    ...(title === '' ? [] : [across({ ...cell(title), bold: true, fontSize: 8.5 })]),
    columns.map((column) => ({
      ...cell(labelWithUnit(column)),
      alignment: column.align,
      bold: true,
      color: INKS.accent,
    })),
  ];
  const headerRows = header.length;
  return {
    table: {
      widths,
      headerRows,
      keepWithHeaderRows: Math.min(2, body.length),
      dontBreakRows: true,
      body: [...header, ...body],
    },
    layout: ruled((line) => (line > headerRows ? THIN_RULE_PT : 0), headerRows),
    fontSize: TABLE_FONT_PT,
    lineHeight: 1,
    margin: [0, 0, 0, 10],
  };
}
