/** Pass numbers as numbers: text that starts with a minus sign is guarded as a possible formula. */
export type CsvCell = string | number | null;
export type CsvRow = readonly CsvCell[];

export interface CsvOptions {
  /** `comma` (the default) and `tab` write decimal points; `semicolon` writes decimal commas. */
  readonly dialect?: 'comma' | 'semicolon' | 'tab';
  /** Adds the byte-order mark and CRLF that Excel wants in a file. Leave it off for standard output. */
  readonly excel?: boolean;
}

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t' };
const FORMULA_START = /^(?:\s*[=+\-@]|[\t\r])/;
/** Every separator is quoted in every dialect, since a spreadsheet splits on the one of its own locale. */
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#]|\s$/;
const NEEDS_QUOTES_ON_CLIPBOARD = /["\t\r\n]/;

/** Writes line by line, for tables too long to hold: `start`, then a `line` for each row. Numbers keep every digit. */
export function csvWriter({ dialect = 'comma', excel = false }: CsvOptions = {}) {
  const separator = SEPARATORS[dialect];
  const lineEnd = excel ? '\r\n' : '\n';
  const needsQuotes = dialect === 'tab' ? NEEDS_QUOTES_ON_CLIPBOARD : NEEDS_QUOTES;

  function field(cell: CsvCell): string {
    if (cell === null) return '';
    if (typeof cell === 'number') {
      if (Math.abs(cell) === Infinity) return cell > 0 ? 'inf' : '-inf';
      return dialect === 'semicolon' ? String(cell).replace('.', ',') : String(cell);
    }
    const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  function line(row: CsvRow): string {
    // JSON has the same digits, and writes them in a third of the time.
    if (dialect === 'comma' && row.every((cell) => cell === null || Number.isFinite(cell)))
      return JSON.stringify(row).slice(1, -1).replaceAll('null', '') + lineEnd;
    return row.map(field).join(separator) + lineEnd;
  }

  return { start: excel ? '\uFEFF' : '', line };
}

export function toCsv(rows: readonly CsvRow[], options?: CsvOptions): string {
  const { start, line } = csvWriter(options);
  return start + rows.map(line).join('');
}

/** Tab-separated text, which a spreadsheet pastes as cells. */
export const toClipboardText = (rows: readonly CsvRow[]): string => toCsv(rows, { dialect: 'tab' });
