import Papa from 'papaparse';
import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../limits.ts';
import {
  filledWidth,
  findHeader,
  type HeaderScore,
  isComment,
  isFilled,
  type Table,
  type TableRow,
} from './table.ts';

/** In order of preference: commas and spaces come last because they occur inside values too. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const CODE_FENCE = /^```\w*$/gm;
const SAMPLE_CHARACTERS = 50_000;
const SEPARATOR_LINE = /^"?sep=([^\w\n"])"?[,;\t ]*(?=\n|$)/i;

export function readDelimited(source: string, headerScore: HeaderScore): Table {
  const lines = source
    .replace(/^\uFEFF/, '')
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replace(CODE_FENCE, '');
  const text = lines.replace(SEPARATOR_LINE, '');
  const separator = SEPARATOR_LINE.exec(lines)?.[1] ?? detectSeparator(text, headerScore);
  const { rows, brokenRow } = split(text, separator, true);
  if (brokenRow !== undefined) {
    const message =
      'A quotation mark opens a cell but does not close it. Close it, and double any inside it.';
    throw new InputError([{ path: `row ${brokenRow}`, message }]);
  }
  return { rows, separator, sheet: null, sheets: [] };
}

/** The separator that yields the best header or, where none does, the most rows of one width. */
function detectSeparator(text: string, headerScore: HeaderScore): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const trials = SEPARATORS.map((separator) => {
    const { rows } = split(sample, separator, false);
    const header = findHeader(rows, headerScore);
    const isUsable = separator !== ' ' || (header !== undefined && fitsBelow(header.row, rows));
    return { separator, score: isUsable ? (header?.score ?? 0) : -1, evenRows: countEvenRows(rows) };
  });
  const isSpace = ({ separator }: { separator: string }) => Number(separator === ' ');
  trials.sort((a, b) => b.score - a.score || isSpace(a) - isSpace(b) || b.evenRows - a.evenRows);
  return trials[0]!.separator;
}

/** Any title splits at its spaces, so they count only if the next row splits alike. */
const fitsBelow = (header: TableRow, rows: readonly TableRow[]): boolean =>
  rows[rows.indexOf(header) + 1]?.cells.length === header.cells.length &&
  !header.cells.some((cell) => /[,;|\t]/.test(String(cell)));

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
  // Between spaces, the # of a commented header would be a column of its own.
  const prepared = separator === ' ' ? text.replace(/^# +/gm, '#') : tightenQuotes(text, separator);
  Papa.parse<string[]>(prepared, {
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
      const trimmed = data.map((cell) => cell.trim());
      const cells = separator === ' ' ? trimmed.filter(isFilled) : trimmed;
      if (isLimited) checkLimit('columns', filledWidth({ number, cells }));
      if (cells.some(isFilled)) rows.push({ number, cells });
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
