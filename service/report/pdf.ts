import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { PAPERS, TEXT_WIDTH_PT, type Paper } from '../../presentation/report/choices.ts';
import { INKS, PAGE_MARGIN_PT } from './layout.ts';
import type { Report } from '../../presentation/report/report.ts';
import { startOf } from '../../presentation/report/short-names.ts';
import { MAIN_FONT, type FontFallback } from './fonts.ts';
import { pdfContent } from './pdf-content.ts';
import type { Typesetting } from './pdf-table.ts';

export interface PdfOptions {
  readonly paper: Paper;
  readonly fallback: FontFallback;
  /** JSON files, by name. */
  readonly attachments: ReadonlyMap<string, string>;
}

/** The usual, and then others to try while the last page comes out nearly empty. */
const ROW_PADDINGS_PT = [2.2, 1.7, 2.8];
const LEAST_LAST_PAGE_FILL = 0.2;
const HEADER_TITLE_LENGTH = 56;
const END_ID = 'end';

function definitionOf(report: Report, paper: Paper, typesetting: Typesetting): TDocumentDefinitions {
  const { title, subject, author, date, version } = report;
  const { widthPt, heightPt } = PAPERS[paper];
  const sidePt = (widthPt - TEXT_WIDTH_PT) / 2;
  const runningLine = (left: string, right: string, topPt: number): Content => ({
    columns: [
      { text: typesetting.fallback.runs(left), width: TEXT_WIDTH_PT - 90 },
      { text: right, width: 90, alignment: 'right' },
    ],
    fontSize: 7,
    color: INKS.muted,
    margin: [sidePt, topPt, sidePt, 0],
  });
  const creator = `Stratoplan ${version}`;
  return {
    version: '1.7',
    language: 'en-GB',
    displayTitle: true,
    // Noon, so that the day is the same in nearly every time zone.
    info: { title, subject, author, creator, creationDate: new Date(`${date}T12:00Z`) },
    pageSize: { width: widthPt, height: heightPt },
    pageMargins: [sidePt, PAGE_MARGIN_PT],
    defaultStyle: { font: MAIN_FONT, fontSize: 8.5, lineHeight: 1.15, color: INKS.text },
    header: (page) => (page === 1 ? null : runningLine(startOf(title, HEADER_TITLE_LENGTH), date, 28)),
    footer: (page, count) => runningLine(`${subject} · ${creator}`, `Page ${page} of ${count}`, 22),
    content: [...pdfContent(report, typesetting), { text: ' ', id: END_ID, fontSize: 1 }],
  };
}

async function layOut(definition: TDocumentDefinitions) {
  let lastPageFill = 1;
  const pdf = pdfmake.createPdf({
    ...definition,
    // The only way that pdfmake tells where something came to lie.
    pageBreakBefore({ id, startPosition: { pageNumber, verticalRatio } }) {
      if (id === END_ID && pageNumber > 1) lastPageFill = verticalRatio;
      return false;
    },
  });
  const document = await pdf.getStream();
  return { pdf, document, lastPageFill };
}

async function bestLayout(report: Report, { paper, fallback }: PdfOptions) {
  const tried = [];
  for (const rowPaddingPt of ROW_PADDINGS_PT) {
    const layout = await layOut(definitionOf(report, paper, { fallback, rowPaddingPt }));
    if (layout.lastPageFill >= LEAST_LAST_PAGE_FILL) return layout;
    tried.push(layout);
  }
  return tried.reduce((best, layout) => (layout.lastPageFill > best.lastPageFill ? layout : best));
}

/** The same report and options give the same bytes. */
export async function writePdf(report: Report, options: PdfOptions): Promise<Uint8Array> {
  const { fonts } = options.fallback;
  const fontFiles = Object.values(fonts).flatMap((family) => Object.values(family).flat() as unknown[]);
  pdfmake.setFonts(fonts);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => fontFiles.includes(path));

  const { pdf, document } = await bestLayout(report, options);
  const date = document.info.CreationDate;
  const attached = { type: 'application/json', creationDate: date, modifiedDate: date };
  for (const [name, text] of options.attachments) document.file(Buffer.from(text), { name, ...attached });
  return pdf.getBuffer();
}
