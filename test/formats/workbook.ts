import { zipSync } from 'fflate';
import writeExcelFile from 'write-excel-file/node';
import { utf8 } from './encodings.ts';

const asCell = (value) => (value === null || typeof value === 'object' ? value : { value });

/** A workbook from an independent writer: sheet names to rows. */
export const workbook = (sheets) =>
  writeExcelFile(
    Object.entries(sheets).map(([sheet, rows]) => ({ sheet, data: rows.map((row) => row.map(asCell)) })),
  ).toBuffer();

export const zip = (files, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, utf8(text)])), {
    level,
    mtime: new Date(2020, 0, 1),
  });

/** The parts of a workbook with a hidden sheet and one that holds `rows`, for cells no writer offers. */
export const workbookParts = (rows) => ({
  'xl/workbook.xml':
    '<workbook xmlns:r="r"><sheets><sheet name="Old" state="hidden" r:id="b"/><sheet name="Sites" r:id="a"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels':
    '<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/a.xml"/><Relationship Id="b" Type="x/worksheet" Target="b.xml"/></Relationships>',
  'xl/a.xml': `<worksheet><sheetData><row>${['name', 'lat', 'lon', 'height_m']
    .map((label) => `<c t="inlineStr"><is><t>${label}</t></is></c>`)
    .join('')}</row>${rows}</sheetData></worksheet>`,
});
