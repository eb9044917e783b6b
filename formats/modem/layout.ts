// Finds a modem table's header and rows among titles, rules, units and footnotes.
import { InputError } from '../../core/errors.ts';
import { MAX_MODCODS } from '../../core/scenario/scenario.ts';
import { isZip } from '../archive.ts';
import { toCsv } from '../csv-writer.ts';
import { FILE_LIMITS } from '../limits.ts';
import { repeatsHeader } from '../table/cells.ts';
import { readTable } from '../table/read-table.ts';
import {
  findHeader,
  isComment,
  isFilled,
  labelsOf,
  type Cell,
  type Table,
  type TableRow,
} from '../table/table.ts';
import { decodeText, startsWithBytes } from '../text.ts';
import { COMPLETE_HEADER, efficiencyUnitOf, headerScore } from './columns.ts';

export interface Layout extends Pick<Table, 'separator' | 'sheet' | 'sheets'> {
  readonly header: TableRow;
  /** With the units from a row of their own. */
  readonly labels: readonly string[];
  readonly rows: readonly TableRow[];
  /** Titles, comments and footnotes. */
  readonly remarks: readonly TableRow[];
}

/** More text is refused unread. */
const MAX_CHARACTERS = 1000 * MAX_MODCODS;
const OLD_WORKBOOK = [0xd0, 0xcf];

/** A space that is not within a usual label, nor before a unit. */
const WORD_BREAK = String.raw`(?<!\b(?:spectral|code|required|ideal|bits?|per)) +(?![([ ]|dB\b|(?<=\d +)b(?:its?|ps)?/)`;

/** Columns that are lined up; then text from a PDF, with one space between cells, and "QPSK 1/2" as one or as two. */
const SPACINGS = [/ {2,}/g, new RegExp(`${WORD_BREAK}(?!\\d+/\\d)`, 'gi'), new RegExp(WORD_BREAK, 'gi')];

const filledCells = (row: TableRow): string[] => row.cells.filter(isFilled).map(String);
const isRule = (row: TableRow): boolean => /^[-=:_+─\s]{3,}$/.test(row.cells.join(''));
const isFootnote = (row: TableRow): boolean => /^(?:[*†]|(?:notes?|sources?)\b)/i.test(filledCells(row)[0]!);
const isUnit = (cell: string): boolean =>
  !/\d/.test(cell) && (/^[([]?(?:dB|-|%)[)\]]?$/i.test(cell) || efficiencyUnitOf(cell) !== undefined);

function layoutOf({ rows: all, ...table }: Table): Layout | undefined {
  const found = findHeader(all, headerScore);
  if (!found || found.score < COMPLETE_HEADER) return undefined;
  const header = found.row;
  const below = all.filter(
    (row) => row.number > header.number && !isComment(row) && !isRule(row) && !repeatsHeader(row, header),
  );
  const units = below[0] && filledCells(below[0]).every(isUnit) ? below[0].cells : [];
  // Between spaces, nothing stands for the name's lack of a unit.
  const indent = table.separator === ' ' ? header.cells.length - units.length : 0;
  const labels = labelsOf(header).map((label, column) => `${label} ${units[column - indent] ?? ''}`.trim());
  if (headerScore(labels) < COMPLETE_HEADER) return undefined;
  const body = below.slice(units.length > 0 ? 1 : 0);
  const endsInFigure = (row: TableRow) => /^\W?[\d.,]+(?: ?dB)?$/i.test(filledCells(row).at(-1)!);
  const end = body.findLastIndex((row) => !isFootnote(row) || endsInFigure(row)) + 1;
  const remarks = [...all.filter((row) => row.number < header.number || isComment(row)), ...body.slice(end)];
  return {
    ...table,
    header,
    labels,
    rows: body.slice(0, end),
    remarks: remarks.filter((row) => row !== header),
  };
}

function spacedLayouts(text: string): Layout[] {
  const lines = text
    .split(/\r{1,2}\n|[\r\n]/)
    .map((line) => line.trim().replace(/\s/g, ' ').replace(/ {3,}/g, '  '));
  return SPACINGS.flatMap((spacing) => {
    const rows = lines
      .map((line, index) => ({ number: index + 1, cells: line.split(spacing, FILE_LIMITS.columns) }))
      .filter(({ cells }) => cells.some(isFilled));
    return layoutOf({ rows, separator: ' ', sheet: null, sheets: [] }) ?? [];
  });
}

/** Text, unless the bytes are a workbook's. */
function textOrWorkbook(source: Uint8Array | string): Uint8Array | string {
  const isKept = typeof source === 'string' || isZip(source) || startsWithBytes(source, OLD_WORKBOOK);
  const content = isKept ? source : decodeText(source);
  if (typeof content === 'string' && content.length > MAX_CHARACTERS)
    throw new InputError(`This is far too long. A modem table has at most ${MAX_MODCODS} rows.`);
  return content;
}

export function findLayout(source: Uint8Array | string, sheet?: string): Layout {
  const content = textOrWorkbook(source);
  const separated = layoutOf(readTable(content, headerScore, { sheet }));
  const isSpaced = typeof content === 'string' && (separated?.separator ?? ' ') === ' ';
  const layouts = isSpaced ? spacedLayouts(content) : separated ? [separated] : [];
  const evenRows = ({ header, rows }: Layout) =>
    rows.filter(({ cells }) => cells.length === header.cells.length).length;
  const [best = separated] = layouts.sort((a, b) => evenRows(b) - evenRows(a));
  if (best) return best;
  throw new InputError(
    'No header was found. Above the rows, name a column of efficiency (bit/symbol or bit/s/Hz) and one of Es/N0, Eb/N0, C/N or SNR, as in "MODCOD, Efficiency (bit/symbol), Es/N0 (dB)".',
  );
}

/** A file as text to edit, in which each row keeps its number. */
export function editableText(bytes: Uint8Array): string {
  const content = textOrWorkbook(bytes);
  if (typeof content === 'string') return content;
  const { rows } = readTable(content, headerScore);
  const cellOf = (cell: Cell) => (typeof cell === 'number' ? cell : cell.replace(/\s+/g, ' '));
  const gapAbove = (index: number) =>
    Math.min(rows[index]!.number - (rows[index - 1]?.number ?? 0) - 1, MAX_MODCODS);
  return rows
    .map(({ cells }, index) => '\n'.repeat(Math.max(0, gapAbove(index))) + toCsv([cells.map(cellOf)]))
    .join('');
}
