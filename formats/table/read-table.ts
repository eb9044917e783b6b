import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../limits.ts';
import { decodeText, startsWithBytes } from '../text.ts';
import { quoted } from '../../core/notation/display.ts';
import { type Archive, isZip, openZip } from '../archive.ts';
import { readDelimited } from './delimited.ts';
import { cellText, filledWidth, findHeader, type HeaderScore, type Table } from './table.ts';
import { openWorkbook, type Sheet, workbookPart } from './xlsx.ts';

export interface TableOptions {
  /** By default, the first sheet that has a header. */
  readonly sheet?: string;
  /** For text that is not Unicode: `windows-1252` by default. */
  readonly codePage?: string;
}

const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const SAVE_AS = 'Save it as CSV or XLSX.';

/** A file's bytes or pasted text as rows. The header that `headerScore` knows settles separator and sheet. */
export function readTable(
  source: Uint8Array | string,
  headerScore: HeaderScore,
  options: TableOptions = {},
): Table {
  checkLimit('fileBytes', source.length);
  return splitSingleColumn(readSource(source, headerScore, options), headerScore);
}

/** A spreadsheet that expects another separator puts each whole line in its first column, and saves it so. */
function splitSingleColumn(table: Table, headerScore: HeaderScore): Table {
  if (table.rows.some((row) => filledWidth(row) > 1 || cellText(row, 0).includes('\n'))) return table;
  const { rows, separator } = readDelimited(
    table.rows.map((row) => cellText(row, 0)).join('\n'),
    headerScore,
  );
  const scoreOf = (each: Table['rows']) => findHeader(each, headerScore)?.score ?? 0;
  if (scoreOf(rows) <= scoreOf(table.rows)) return table;
  const numberOf = (line: number) => table.rows[line - 1]?.number ?? line;
  return {
    ...table,
    separator,
    rows: rows.map(({ number, cells }) => ({ number: numberOf(number), cells })),
  };
}

function readSource(source: Uint8Array | string, headerScore: HeaderScore, options: TableOptions): Table {
  if (typeof source === 'string') return readText(source, headerScore);
  if (startsWithBytes(source, COMPOUND_FILE)) {
    throw new InputError(`This is an old XLS workbook, or one locked with a password. ${SAVE_AS}`);
  }
  if (isZip(source)) return readArchive(openZip(source), headerScore, options);
  return readText(decodeText(source, options.codePage), headerScore);
}

function readText(text: string, headerScore: HeaderScore): Table {
  if (/^\s*(?:<[?!a-z]|\{\s*["\\]|\[\s*\{)/i.test(text)) {
    throw new InputError(`This is a web page, XML or JSON, not a table. ${SAVE_AS}`);
  }
  return readDelimited(text, headerScore);
}

function readArchive(archive: Archive, headerScore: HeaderScore, options: TableOptions): Table {
  const part = workbookPart(archive);
  if (part !== undefined) return readWorkbook(openWorkbook(archive, part), headerScore, options.sheet);
  const [name, ...others] = archive.names.filter((entry) => /\.(?:csv|tsv|txt)$/i.test(entry));
  if (name === undefined || others.length > 0) {
    throw new InputError(`This is neither an XLSX workbook nor an archive of one table. ${SAVE_AS}`);
  }
  return readText(decodeText(archive.read(name), options.codePage), headerScore);
}

function readWorkbook(all: readonly Sheet[], headerScore: HeaderScore, wanted: string | undefined): Table {
  const sheets = all.map(({ name }) => name);
  let fallback: Table | undefined;
  let best = 0;
  for (const { name, readRows } of all.filter((sheet) => wanted === undefined || sheet.name === wanted)) {
    const table = { rows: readRows(), separator: null, sheet: name, sheets };
    // One known word may be a cover sheet's title; two make a header.
    const score = findHeader(table.rows, headerScore)?.score ?? 0;
    if (score > 1) return table;
    if (!fallback?.rows.length || score > best) [fallback, best] = [table, score];
  }
  if (fallback) return fallback;
  if (wanted === undefined)
    throw new InputError('The workbook has no visible sheet. Unhide the one to read.');
  throw new InputError(`There is no sheet ${quoted(wanted)}. Choose from ${sheets.map(quoted).join(', ')}.`);
}
