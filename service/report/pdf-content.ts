// A report's description as pdfmake content. Users' words only ever become `text`, never a file, image or link.
import type { Content } from 'pdfmake/interfaces.js';
import {
  chunks,
  type Banner,
  type Block,
  type Fact,
  type Figure,
  type Report,
  type ReportSection,
} from '../../presentation/report/report.ts';
import { TEXT_WIDTH_PT } from '../../presentation/report/choices.ts';
import { FIGURE_GAP_PT, INKS, linesOfRows, staysWhole, TINTS, titleSizePt } from './layout.ts';
import { MAIN_FONT, type FontFallback } from './fonts.ts';
import { pdfTable, type Typesetting } from './pdf-table.ts';

const TALLEST_FIGURE_PT = 600;
/** Up to about this many lines, a paragraph is kept on one page. */
const MOST_UNBROKEN_LINES = 6;
const CHARACTERS_A_LINE = 110;
const PARAGRAPH_LEAD_IN_PT = 40;
/** A table starts with its header and two rows, each perhaps under a heading row. */
const LEAD_IN_ROWS = 5;
const TABLE_TITLE_PT = 30;
const TABLE_LINE_PT = 9;

function factColumns(facts: readonly Fact[], fontSize: number, fallback: FontFallback): Content {
  const width = (TEXT_WIDTH_PT - 30) / Math.max(3, facts.length) - 8;
  return {
    columnGap: 8,
    columns: facts.map(({ label, value }) => ({
      width,
      stack: [
        { text: label, fontSize: 7.5, color: INKS.muted },
        { text: fallback.runs(value), fontSize },
      ],
    })),
  };
}

function panel(tone: Banner['tone'], stack: Content[]): Content {
  return {
    table: { widths: [TEXT_WIDTH_PT - 11], body: [[{ stack, fillColor: TINTS[tone], margin: [8, 7] }]] },
    layout: { hLineWidth: () => 0, vLineWidth: (line) => (line === 0 ? 3 : 0), vLineColor: INKS[tone] },
    margin: [0, 0, 0, 12],
  };
}

function banner({ tone, headline, facts, lines }: Banner, fallback: FontFallback): Content {
  return panel(tone, [
    { text: headline, fontSize: 17, bold: true, color: INKS[tone], margin: [0, 0, 0, 6] },
    { stack: [factColumns(facts, 12, fallback)], margin: [0, 0, 0, 6] },
    ...lines.map((line) => ({ text: fallback.runs(line), fontSize: 9 })),
  ]);
}

function figureRow(figures: readonly Figure[], fallback: FontFallback): Content {
  const width = (TEXT_WIDTH_PT - FIGURE_GAP_PT * (figures.length - 1)) / figures.length;
  return {
    columnGap: FIGURE_GAP_PT,
    columns: figures.map(({ svg }) => ({
      width,
      stack: [{ svg: fallback.inSvg(svg), fit: [width, TALLEST_FIGURE_PT], font: MAIN_FONT }],
    })),
    margin: [0, 0, 0, 10],
  };
}

const sectionId = (index: number): string => `section-${index}`;

/** In two columns, to fit on the first page under the verdict. */
function contents(headings: readonly string[]): Content {
  const lines = headings.map((heading, index): Content => ({
    columns: [
      { text: heading, linkToDestination: sectionId(index) },
      // pdfmake lays out five digits before it knows the number.
      { pageReference: sectionId(index), width: 32, alignment: 'right' },
    ],
    columnGap: 0,
    margin: [0, 0, 0, 1.5],
  }));
  const columns = chunks(lines, Math.ceil(lines.length / 2)).map((stack) => ({ stack }));
  return { columns, columnGap: 36, margin: [0, 0, 0, 8] };
}

function blockContent(block: Block, typesetting: Typesetting): Content {
  const { fallback } = typesetting;
  switch (block.kind) {
    case 'heading':
      return { text: fallback.runs(block.text), fontSize: 10, bold: true, margin: [0, 6, 0, 4] };
    case 'paragraph':
      return { text: fallback.runs(block.text), margin: [0, 0, 0, 8] };
    case 'note':
      return { text: fallback.runs(block.text), fontSize: 7.5, color: INKS.muted, margin: [0, -3, 0, 9] };
    case 'list':
      return {
        ul: block.items.map((item) => ({ text: fallback.runs(item), margin: [0, 0, 0, 2] })),
        margin: [0, 0, 0, 8],
      };
    case 'table':
      return pdfTable(block.table, typesetting);
    case 'figures':
      return figureRow(block.figures, fallback);
    case 'banner':
      return banner(block, fallback);
    case 'contents':
      return contents(block.headings);
  }
}

function isShort(block: Block): boolean {
  if (block.kind === 'table') return staysWhole(block.table);
  if (!('text' in block)) return true;
  return block.text.length / CHARACTERS_A_LINE + block.text.split('\n').length <= MOST_UNBROKEN_LINES;
}

/** The room that the start of a long block needs. */
function leadInPt(block: Block, { rowPaddingPt }: Typesetting): number {
  if (block.kind !== 'table') return PARAGRAPH_LEAD_IN_PT;
  return linesOfRows(block.table)
    .slice(0, LEAD_IN_ROWS)
    .reduce((total, lines) => total + lines * TABLE_LINE_PT + 2 * rowPaddingPt, TABLE_TITLE_PT);
}

/** Headings go to the next page with what follows them. Before a long block they reserve room, and give it back. */
function keptTogether(
  headings: Content[],
  block: Block,
  content: Content[],
  typesetting: Typesetting,
): Content[] {
  if (isShort(block)) return [{ stack: [...headings, ...content], unbreakable: true }];
  if (headings.length === 0) return content;
  const roomPt = Math.min(leadInPt(block, typesetting), TALLEST_FIGURE_PT);
  const room: Content = { canvas: [{ type: 'rect', x: 0, y: 0, w: 0, h: roomPt, strokeOpacity: 0 }] };
  return [
    { stack: [...headings, room], unbreakable: true },
    { stack: content, margin: [0, -roomPt, 0, 0] },
  ];
}

/** The line that introduces a table or a figure, and the note after it, stay on its page. */
const isTableOrFigure = (block: Block | undefined): boolean =>
  block?.kind === 'table' || block?.kind === 'figures';

function sectionContent(
  { heading, blocks }: ReportSection,
  index: number,
  typesetting: Typesetting,
): Content[] {
  const id = sectionId(index);
  const style = { fontSize: 13, bold: true, color: INKS.accent };
  let headings: Content[] = [{ text: heading, id, outline: true, ...style, margin: [0, 12, 0, 6] }];
  return blocks.flatMap((block, place) => {
    if (block.kind === 'note' && isTableOrFigure(blocks[place - 1])) return [];
    const content = blockContent(block, typesetting);
    const next = blocks[place + 1];
    if (block.kind === 'heading') {
      const bookmark = { outline: next?.kind !== 'contents', outlineText: block.text, outlineParentId: id };
      headings.push({ ...(content as { text: Content }), ...bookmark });
      return [];
    }
    const introduces = headings.length > 0 && block.kind === 'paragraph' && isTableOrFigure(next);
    if (introduces && isShort(block)) {
      headings.push(content);
      return [];
    }
    const footnote = next?.kind === 'note' && isTableOrFigure(block) ? [blockContent(next, typesetting)] : [];
    const kept = keptTogether(headings, block, [content, ...footnote], typesetting);
    headings = [];
    return kept;
  });
}

function titleBlock(report: Report, fallback: FontFallback): Content[] {
  const { subject, title, author, date, version, notices } = report;
  const facts = [
    ...(author === '' ? [] : [{ label: 'Author', value: author }]),
    { label: 'Date', value: date },
    { label: 'Made with', value: `Stratoplan ${version}` },
  ];
  const warnings = notices.map((text) => ({ text, fontSize: 7.5 }));
  return [
    { text: subject, fontSize: 10, bold: true, color: INKS.accent },
    {
      text: fallback.runs(title),
      fontSize: titleSizePt(title),
      bold: true,
      lineHeight: 1.05,
      margin: [0, 3, 0, 9],
    },
    {
      canvas: [
        { type: 'line', x1: 0, y1: 0, x2: TEXT_WIDTH_PT, y2: 0, lineWidth: 1.2, lineColor: INKS.accent },
      ],
    },
    { stack: [factColumns(facts, 9, fallback)], margin: [0, 7, 0, 6] },
    ...(warnings.length > 0 ? [panel('warning', warnings)] : []),
  ];
}

export function pdfContent(report: Report, typesetting: Typesetting): Content[] {
  return [
    ...titleBlock(report, typesetting.fallback),
    ...report.sections.flatMap((section, index) => sectionContent(section, index, typesetting)),
  ];
}
