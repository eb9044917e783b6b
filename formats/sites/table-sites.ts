import { InputError } from '../../core/errors.ts';
import { alignmentCheck } from '../table/cells.ts';
import { readTable } from '../table/read-table.ts';
import { cellText, isComment, isFilled, type TableRow } from '../table/table.ts';
import { decodeUnicode } from '../text.ts';
import { quoted } from '../../core/notation/display.ts';
import { isZip } from '../archive.ts';
import { type Column, columnsOfEachSite, sampleRowsOf, shownColumns } from './columns.ts';
import { Findings } from './findings.ts';
import { heightNumberReader } from './height.ts';
import { findLayout, type Layout } from './layout.ts';
import { LinkEnds } from './link-ends.ts';
import { angleIn, isPair, siteHeaderScore } from './roles.ts';
import { nameIn, siteReader } from './row-reader.ts';
import type { SiteCorrections, SitePreview } from './site-list.ts';
import { totalsFinder } from './totals.ts';

const MAX_FOOTER_ROWS = 20;
const FOOTER =
  /^(?:(?:grand )?totals?|sum(?:me)?|count|source|notes?|exported|generated|printed|end of|\(?\d+ (?:rows|sites|records))\b/i;

export function previewTable(source: Uint8Array | string, corrections: SiteCorrections): SitePreview {
  const table = readTable(source, siteHeaderScore, corrections);
  const { separator, sheet, sheets } = table;
  if (table.rows.length === 0)
    throw new InputError('There is nothing to read. Give a header row and a row for each site.');
  const findings = new Findings(sheet === null ? 'text' : 'xlsx');
  const layout = findLayout(table, corrections, findings);
  const { header, columns, rows } = layout;

  if (sheets.length > 1) {
    const others = sheets.filter((name) => name !== sheet).map(quoted);
    findings.note(`Only sheet ${quoted(sheet ?? '')} was read, not ${others.join(', ')}`);
  }
  const isTextFile = typeof source !== 'string' && !isZip(source);
  if (isTextFile && !corrections.codePage && decodeUnicode(source) === undefined) {
    findings.note(
      'The file is not Unicode and was read as Windows-1252; if names look wrong, save it as UTF-8',
    );
  }
  const canBeRead =
    columns.some(({ role }) => role.startsWith('l')) && findings.problems.every(({ row }) => row === null);
  if (canBeRead) readRows(layout, separator, corrections, findings);
  return {
    sheet,
    sheets,
    headerRow: header?.number ?? null,
    columns: shownColumns(columns),
    sampleRows: sampleRowsOf(rows),
    ...findings.outcome,
  };
}

function readRows(
  { header, columns, rows }: Layout,
  separator: string | null,
  corrections: SiteCorrections,
  findings: Findings,
): void {
  const readHeight = heightNumberReader(
    rows.filter((row) => !isComment(row)),
    separator,
  );
  const readers = columnsOfEachSite(columns).map((own) => ({
    own,
    read: siteReader(own, readHeight, corrections, findings),
  }));
  const links = columns.some(({ end }) => end !== undefined) ? new LinkEnds(findings) : undefined;
  function readSites(row: TableRow): void {
    readers.forEach(({ own, read }, end) => {
      const site = links && isNoNewEnd(row, own, links) ? undefined : read(row);
      if (site && links) links.add(site, row.number, end);
      else if (site) findings.accept(site, row.number);
    });
  }
  const coordinateColumns = [...columns.keys()].filter((column) => /^l\w+itude$/.test(columns[column]!.role));
  const isPlaced = (row: TableRow) =>
    coordinateColumns.some((column) => angleIn(cellText(row, column)) ?? isPair(cellText(row, column)));
  const lastPlaced = rows.slice(-MAX_FOOTER_ROWS).findLast(isPlaced)?.number ?? Infinity;
  const misalignmentOf = header && alignmentCheck(header, rows, separator);
  const isBlank = (row: TableRow) =>
    columns.every(({ role }, column) => role === 'ignored' || cellText(row, column) === '');
  const isTotal = totalsFinder(coordinateColumns);
  const skipped = new Set(corrections.skippedRows);

  for (const row of rows) {
    if (findings.isFull) break;
    const isSummary = !isComment(row) && isTotal(row);
    if (skipped.has(row.number) || (isComment(row) && !isPlaced(row))) continue;
    const place = { path: `row ${row.number}`, row: row.number, column: null };
    const start = String(row.cells.find(isFilled));
    const misaligned = misalignmentOf?.(row);
    // "#3" starts a name or a number, and "# " a comment; a workbook has no comment rows.
    const isMarked = separator !== null && isComment(row) && !/^# ?\d/.test(start);

    if (isMarked && /^(?:# |\/\/)/.test(start)) findings.note('Left out as a comment', row.number);
    else if (isMarked)
      findings.refuse(
        place,
        `${quoted(start)} may be a name or a comment. Remove the #, or put a space after it.`,
      );
    else if (isSummary || (row.number > lastPlaced && FOOTER.test(start)))
      findings.note('Left out as a total or a footer', row.number);
    else if (misaligned) findings.refuse(place, misaligned.message);
    else if (isBlank(row)) findings.note('Left out, having neither name nor position', row.number);
    else readSites(row);
  }
  links?.finish();
}

/** An end may be empty, or only name a site that an earlier row has placed. */
function isNoNewEnd(row: TableRow, columns: readonly Column[], links: LinkEnds): boolean {
  if (columns.some(({ role }, column) => role.startsWith('l') && cellText(row, column) !== '')) return false;
  const name = nameIn(
    row,
    columns.findIndex(({ role }) => role === 'name'),
  );
  return name === '' || links.has(name);
}
