// A report as data, from which the PDF is set, and the makers of its blocks. Each maker gives a list, which is
// empty when there is nothing to show.
import type { TableView } from '../views/table-view.ts';
import type { Chart } from '../charts/chart.ts';
import { chartToSvg } from '../charts/svg.ts';

export interface Report {
  readonly title: string;
  /** What kind of report it is. */
  readonly subject: string;
  readonly author: string;
  /** As YYYY-MM-DD. */
  readonly date: string;
  readonly version: string;
  /** Faults of the document itself, such as characters that no font has. They stand under the title. */
  readonly notices: readonly string[];
  readonly sections: readonly ReportSection[];
}

export interface ReportSection {
  /** With its number. */
  readonly heading: string;
  readonly blocks: readonly Block[];
}

export type Block =
  | { readonly kind: 'heading' | 'paragraph' | 'note'; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly string[] }
  | { readonly kind: 'table'; readonly table: TableView }
  | { readonly kind: 'figures'; readonly figures: readonly Figure[] }
  | { readonly kind: 'contents'; readonly headings: readonly string[] }
  | Banner;

/** A chart or a drawing. Those of one block stand side by side. */
export interface Figure {
  readonly title: string;
  readonly svg: string;
}

/** The answer, to be taken in at a glance. */
export interface Banner {
  readonly kind: 'banner';
  readonly tone: 'good' | 'warning' | 'bad';
  readonly headline: string;
  readonly facts: readonly Fact[];
  readonly lines: readonly string[];
}

export interface Fact {
  readonly label: string;
  readonly value: string;
}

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
