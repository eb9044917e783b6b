import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../limits.ts';
import {
  childNamed,
  childrenNamed,
  childText,
  descendantsNamed,
  type Element,
  parseSiblings,
  parseXml,
} from '../xml.ts';
import type { Archive } from '../archive.ts';
import { type Cell, isFilled, type TableRow } from './table.ts';

// Error cells must stay apart from empty ones, and memory must follow the cells that are filled and not the
// furthest address, so the sheet is read here. Parts and formats are those of ECMA-376.

export interface Sheet {
  readonly name: string;
  readonly readRows: () => TableRow[];
}

type Display = 'number' | 'date' | 'time';

// Section 18.8.30. From 27 to 36 and from 50 on they are East Asian and Thai; 48 is scientific, and 49 is text.
const BUILT_IN_TIMES = [20, 21, 46];
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

/** What stands for a cell that holds no usable value, so that a reader refuses it by name. */
const dateCell = (isoDate: string): string => `(a date: ${isoDate.slice(0, 10)})`;
const UNCALCULATED_CELL = '(a formula with no saved result)';

export const workbookPart = (archive: Archive): string | undefined =>
  archive.names.find((name) => /^xl\/workbook\d*\.xml$/i.test(name));

/** The worksheets that are not hidden. */
export function openWorkbook(archive: Archive, part: string): Sheet[] {
  const links = descendantsNamed(parseXml(archive.read(`xl/_rels/${part.slice(3)}.rels`)), 'Relationship');
  const partOf = (link: Element) => {
    const target = link.getAttribute('Target') ?? '';
    return archive.read(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  };
  const ofType = (type: string) => links.filter((link) => link.getAttribute('Type')?.endsWith(type));
  const strings = ofType('/sharedStrings').flatMap((link) =>
    Array.from(parseSiblings(partOf(link), 'si'), richText),
  );
  const displays = ofType('/styles').flatMap((link) => readDisplays(parseXml(partOf(link))));
  const worksheets = new Map(ofType('/worksheet').map((link) => [link.getAttribute('Id'), link]));

  const workbook = parseXml(archive.read(part));
  const isFrom1904 = /^(?:1|true)$/.test(childNamed(workbook, 'workbookPr')?.getAttribute('date1904') ?? '');
  const dayZeroMs = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

  return descendantsNamed(workbook, 'sheet').flatMap((sheet) => {
    const id = [...sheet.attributes].find(({ localName }) => localName === 'id')?.value;
    const link = worksheets.get(id ?? '');
    if (!link || /hidden/i.test(sheet.getAttribute('state') ?? '')) return [];
    const readRows = () => readSheet(partOf(link), (cell) => readCell(cell, strings, displays, dayZeroMs));
    return [{ name: sheet.getAttribute('name') ?? '', readRows }];
  });
}

function readSheet(sheet: Uint8Array, valueOf: (cell: Element) => Cell): TableRow[] {
  const rows: TableRow[] = [];
  let [number, cellCount] = [0, 0];
  for (const row of parseSiblings(sheet, 'row')) {
    number = Number(row.getAttribute('r')) || number + 1;
    const cells: Cell[] = [];
    let column = -1;
    for (const cell of childrenNamed(row, 'c')) {
      column = columnOf(cell.getAttribute('r')) ?? column + 1;
      const value = valueOf(cell);
      if (!isFilled(value)) continue;
      checkLimit('columns', column + 1);
      while (cells.length < column) cells.push('');
      cells[column] = value;
    }
    if (cells.length > 0) checkLimit('rows', rows.push({ number, cells }));
    checkLimit('cells', (cellCount += cells.length));
  }
  return rows;
}

function columnOf(address: string | null): number | undefined {
  const letters = address?.match(/[A-Z]/g);
  return letters
    ? letters.reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function readCell(
  cell: Element,
  strings: readonly string[],
  displays: readonly Display[],
  dayZeroMs: number,
): Cell {
  const type = cell.getAttribute('t') ?? 'n';
  if (type === 'inlineStr') return richText(childNamed(cell, 'is'));
  const value = childText(cell, 'v') ?? '';
  if (value === '') return type !== 'str' && childNamed(cell, 'f') ? UNCALCULATED_CELL : '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type === 'd') return dateCell(value);
  if (type === 's') {
    const text = strings[Number(value)];
    if (text === undefined) throw new InputError('The workbook has lost some of its text. Save it again.');
    return text;
  }
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return value;
  const display = displays[Number(cell.getAttribute('s'))];
  if (display === 'time') return asClock(number);
  if (display !== 'date') return number;
  const date = new Date(dayZeroMs + number * 86_400_000);
  return dateCell(Number.isNaN(date.getTime()) ? value : date.toISOString());
}

function richText(item: Element | undefined): string {
  const runs = [item, ...childrenNamed(item, 'r')].map((run) => childNamed(run, 't')?.textContent ?? '');
  const unescape = (_: string, code: string) => String.fromCharCode(parseInt(code, 16));
  return runs
    .join('')
    .replace(/_x([\dA-F]{4})_/gi, unescape)
    .trim();
}

/** Typing 40:26:46 stores 1.685 days; what was typed is degrees, minutes and seconds. */
function asClock(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * 86_400_000);
  const [hours, minutes] = [Math.floor(milliseconds / 3_600_000), Math.floor(milliseconds / 60_000) % 60];
  return `${days < 0 ? '-' : ''}${hours}:${minutes}:${(milliseconds % 60_000) / 1000}`;
}

/** How each cell style shows a number. */
function readDisplays(styles: Element): Display[] {
  const idOf = (format: Element) => Number(format.getAttribute('numFmtId'));
  const custom = childrenNamed(childNamed(styles, 'numFmts'), 'numFmt');
  const codes = new Map(custom.map((format) => [idOf(format), format.getAttribute('formatCode') ?? '']));
  return childrenNamed(childNamed(styles, 'cellXfs'), 'xf').map((style) => {
    const id = idOf(style);
    const code = codes
      .get(id)
      ?.slice(0, 255)
      .replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|General/gi, '');
    if (code !== undefined) return displayOf(code);
    if (BUILT_IN_TIMES.includes(id)) return 'time';
    return BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last) ? 'date' : 'number';
  });
}

function displayOf(formatCode: string): Display {
  // A place for a digit makes a number of `0.0 m`, and other letters of `Standard`, which is German for General.
  if (/[#?0]|[cfijklnoqruvwxz]/i.test(formatCode.replace(/s[.,]0+/gi, 's'))) return 'number';
  if (/^[^dy]*h[^dy]*$/i.test(formatCode)) return 'time';
  return /[dmsy]/i.test(formatCode) ? 'date' : 'number';
}
