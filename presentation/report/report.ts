// A report as data, from which the PDF is set.
import type { TableView } from '../views/table-view.ts';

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
