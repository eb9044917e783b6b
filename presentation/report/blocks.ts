// Makers of blocks. Each gives a list, which is empty when there is nothing to show.
import type { Chart } from '../charts/chart.ts';
import { chartToSvg } from '../charts/svg.ts';
import type { TableView } from '../views/table-view.ts';
import type { Block, Figure } from './report.ts';

export const FIGURE_FONT = 'DejaVu Sans, sans-serif';
/** A figure that fills the text's width is drawn this many pixels wide, which sets its labels at about 7 pt. */
export const FIGURE_WIDTH_PX = 760;
const CHART_HEIGHT_PX = 340;
const PAIRED_CHART_HEIGHT_PX = 270;

type Optional<Thing> = Thing | null | undefined;

const present = <Thing>(things: readonly Optional<Thing>[]): Thing[] =>
  things.flatMap((thing) => thing ?? []);

const textsOf =
  (kind: 'heading' | 'paragraph' | 'note') =>
  (...texts: Optional<string>[]): Block[] =>
    present(texts).flatMap((text) => (text.trim() === '' ? [] : [{ kind, text }]));

export const paragraphs = textsOf('paragraph');
export const notes = textsOf('note');

/** The blocks under a heading, or nothing if there are none. */
export function headed(heading: string, blocks: readonly Block[]): Block[] {
  return blocks.length === 0 ? [] : [...textsOf('heading')(heading), ...blocks];
}

export function tables(...views: Optional<TableView>[]): Block[] {
  return present(views).flatMap((table) => (table.rows.length === 0 ? [] : [{ kind: 'table', table }]));
}

/** For a table whose own title would repeat the heading over it. */
export function retitled(table: TableView | null, title: string): TableView | null {
  return table && { ...table, title };
}

function chartFigure(chart: Chart, width: number, height: number): Figure {
  return { title: chart.title, svg: chartToSvg(chart, { width, height, fontFamily: FIGURE_FONT }) };
}

export function charts(...list: Optional<Chart>[]): Block[] {
  return present(list).map((chart) => ({
    kind: 'figures',
    figures: [chartFigure(chart, FIGURE_WIDTH_PX, CHART_HEIGHT_PX)],
  }));
}

export function chunks<Thing>(things: readonly Thing[], size: number): Thing[][] {
  const count = Math.ceil(things.length / size);
  return Array.from({ length: count }, (_, index) => things.slice(index * size, (index + 1) * size));
}

/** Two to a row; an odd one out takes the whole row. */
export function pairedCharts(list: readonly Optional<Chart>[]): Block[] {
  return chunks(present(list), 2).map((row) => ({
    kind: 'figures',
    figures: row.map((chart) => chartFigure(chart, FIGURE_WIDTH_PX / row.length, PAIRED_CHART_HEIGHT_PX)),
  }));
}
