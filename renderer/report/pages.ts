import { chunks } from '../../presentation/report/blocks.ts';
import { columnWidthsPt, staysWhole } from '../../presentation/report/layout.ts';
import type { Block, Report } from '../../presentation/report/report.ts';
import type { TableView } from '../../presentation/views/table-view.ts';

/** Some rows of a table. */
export interface TablePiece {
  readonly kind: 'rows';
  readonly table: TableView;
  readonly widthsPt: readonly number[];
  readonly isFirst: boolean;
}

/** What a page break never falls within. */
export type Piece =
  | Exclude<Block, { kind: 'table' }>
  | TablePiece
  | { readonly kind: 'title' }
  | { readonly kind: 'section'; readonly text: string };

const ROWS_A_PIECE = 6;

function tablePieces(table: TableView): TablePiece[] {
  const widthsPt = columnWidthsPt(table);
  const size = staysWhole(table) ? table.rows.length : ROWS_A_PIECE;
  return chunks(table.rows, size).map((rows, index) => ({
    kind: 'rows',
    table: { ...table, rows },
    widthsPt,
    isFirst: index === 0,
  }));
}

export function piecesOf({ sections }: Report): Piece[] {
  return [
    { kind: 'title' },
    ...sections.flatMap(({ heading, blocks }): Piece[] => [
      { kind: 'section', text: heading },
      ...blocks.flatMap((block): Piece[] => (block.kind === 'table' ? tablePieces(block.table) : [block])),
    ]),
  ];
}

/** The pieces on each page. A heading goes with what follows it. */
export function fillPages(
  pieces: readonly Piece[],
  heights: readonly number[],
  pageHeight: number,
): Piece[][] {
  const pages: Piece[][] = [];
  let room = -Infinity;
  let start = 0;
  pieces.forEach(({ kind }, index) => {
    if (kind === 'section' || kind === 'heading') return;
    const height = heights.slice(start, index + 1).reduce((total, each) => total + each, 0);
    if (height > room) {
      pages.push([]);
      room = pageHeight;
    }
    pages.at(-1)?.push(...pieces.slice(start, index + 1));
    room -= height;
    start = index + 1;
  });
  return pages;
}
