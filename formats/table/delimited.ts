import Papa from 'papaparse';
import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../limits.ts';
import { readAligned } from './aligned.ts';
import {
  filledWidth,
  findHeader,
  type HeaderScore,
  isComment,
  isFilled,
  isRule,
  type Table,
  type TableRow,
} from './table.ts';

/** In order of preference: commas come last because they occur inside values too. */
const SEPARATORS = ['\t', ';', '|', '│', ','];
const CODE_FENCE = /^```\w*$/gm;
const SAMPLE_CHARACTERS = 50_000;
const SEPARATOR_LINE = /^"?sep=([^\w\n"])"?[,;\t ]*(?=\n|$)/i;

export function readDelimited(source: string, headerScore: HeaderScore): Table {
  const lines = source
    .replace(/^\uFEFF/, '')
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replace(CODE_FENCE, '');
  const text = lines.replace(SEPARATOR_LINE, '');
  const stated = SEPARATOR_LINE.exec(lines)?.[1];
  const { separator, isAligned } =
    stated === undefined
      ? detectSeparator(text, headerScore)
      : { separator: stated, isAligned: stated === ' ' };
  const aligned = isAligned ? readAligned(text, headerScore) : undefined;
  if (aligned) return { rows: aligned, separator: ' ', sheet: null, sheets: [] };
  const { rows, brokenRow } = split(text, separator, true);
  if (brokenRow !== undefined) {
    const message =
      'A quotation mark opens a cell but does not close it. Close it, and double any inside it.';
    throw new InputError([{ path: `row ${brokenRow}`, message }]);
  }
  return {
    rows: separator === '\t' ? withoutPaddingTabs(rows, headerScore) : rows,
    separator,
    sheet: null,
    sheets: [],
  };
}

/** The separator that yields the best header or, where none does, the most rows of one width. */
function detectSeparator(text: string, headerScore: HeaderScore): { separator: string; isAligned: boolean } {
  const sample =
    text.length > SAMPLE_CHARACTERS ? text.slice(0, SAMPLE_CHARACTERS).replace(/\n.*$/, '') : text;
  const scoreOf = (rows: readonly TableRow[]) => findHeader(rows, headerScore)?.score ?? 0;
  const best = SEPARATORS.map((separator) => {
    const { rows } = split(sample, separator, false);
    return { separator, score: scoreOf(rows), evenRows: countEvenRows(rows) };
  }).reduce((a, b) => ((b.score - a.score || b.evenRows - a.evenRows) > 0 ? b : a));
  // Spaces occur inside values too, so they count only where no separator does as well.
  const aligned = best.score > 1 && best.evenRows > 1 ? undefined : readAligned(sample, headerScore);
  const isAligned = aligned !== undefined && (best.score === 0 || scoreOf(aligned) > best.score);
  return { separator: best.separator, isAligned };
}

/** Typed in an editor, a short name is followed by two tabs to line it up, and no cell is empty. */
function withoutPaddingTabs(rows: TableRow[], headerScore: HeaderScore): TableRow[] {
  const header = findHeader(rows, headerScore)?.row;
  const table = rows.filter((row) => header && row.number >= header.number && !isComment(row));
  const secondColumns = new Set(
    table.map(({ cells }) => cells.findIndex((cell, at) => at > 0 && isFilled(cell))),
  );
  const widths = new Set(table.map(({ cells }) => cells.filter(isFilled).length));
  if (secondColumns.size < 2 || widths.size > 1 || table.some(({ cells }) => cells[0] === '')) return rows;
  return rows.map(({ number, cells }) => ({ number, cells: cells.filter(isFilled) }));
}

function countEvenRows(rows: readonly TableRow[]): number {
  const wide = rows.filter((row) => row.cells.length > 1 && !isComment(row));
  const byWidth = Map.groupBy(wide, (row) => row.cells.length);
  return Math.max(0, ...[...byWidth.values()].map((group) => group.length));
}

function split(
  text: string,
  separator: string,
  isLimited: boolean,
): { rows: TableRow[]; brokenRow?: number } {
  const rows: TableRow[] = [];
  let [number, cellCount] = [0, 0];
  let brokenRow: number | undefined;
  Papa.parse<string[]>(tightenQuotes(text, separator), {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      number++;
      if (errors.length > 0) brokenRow ??= number;
      if (isLimited) {
        checkLimit('cells', (cellCount += data.length));
        checkLimit('rows', rows.length);
      }
      const cells = data.map((cell) => cell.trim());
      if (isLimited) checkLimit('columns', filledWidth({ number, cells }));
      if (cells.some(isFilled) && !isRule(cells)) rows.push({ number, cells });
    },
  });
  return { rows, brokenRow };
}

/** Typed by hand, a quoted cell often follows a space, where the parser would not see its quotes. */
function tightenQuotes(text: string, separator: string): string {
  if (!text.includes(' "')) return text;
  const boundary = `[\\n\\${separator}]`;
  const quotedCell = new RegExp(`(?<=^|${boundary}) *("[^"]*(?:""[^"]*){0,100}") *(?=${boundary}|$)`, 'g');
  return text.replace(quotedCell, '$1');
}
