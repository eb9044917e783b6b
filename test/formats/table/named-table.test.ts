import { describe, expect, it } from 'vitest';
import { readNamedTable } from '../../../formats/table/named-table.ts';
import { workbook } from '../workbook.ts';

const NAMES = ['k_db', 'margin_db'];

function read(source) {
  const table = readNamedTable(source, NAMES);
  return table.rows.map((row) => NAMES.map((name) => table.numberAt(row, table.columnOf(name))));
}

describe('readNamedTable', () => {
  it.each([
    ['plain text', 'k_db,margin_db\n1.125,inf\n-2.5,1e-3'],
    ['decimal commas under a title', 'Cases, 2026\n\nMargin (dB);K (dB)\nInf;1,125\n;\n1E-03;−2,5\n'],
    ['comments', '# k_db, margin_db\nk_db,margin_db\n# first, "best"\n1.125,∞\n-2.5,0.001'],
    ['a commented header over aligned columns', '# k_db   margin_db\n  1.125   inf\n  -2.5    0.001'],
    ['a sep= line', 'sep=:\r\nk_db:margin_db\r\n1.125:inf\r\n-2.5:.001\r\n'],
  ])('reads %s', (_, text) => {
    expect(read(text)).toEqual([
      [1.125, Infinity],
      [-2.5, 0.001],
    ]);
  });

  it('never takes a number of a workbook for thousands', async () => {
    expect(read(await workbook({ Cases: [NAMES, [1.125, '2,5']] }))).toEqual([[1.125, 2.5]]);
  });

  it('reads thousands where other cells show the decimal mark', () => {
    expect(read('k_db;margin_db\n1.125;2,5')).toEqual([[1125, 2.5]]);
    expect(read('k_db,margin_db\n"1,125",2.5')).toEqual([[1125, 2.5]]);
  });

  it.each([
    ['k_db,margin_db\n\n1,', /^row 3, column "margin_db": The cell is empty/],
    ['k_db,margin_db\n#N/A,2', /^row 2, column "k_db": "#N\/A" is not a number/],
    ['k_db;margin_db\n1,125;2', /^row 2, column "k_db": "1,125" is ambiguous/],
    ['k_db,margin_db\n1,5,2,5', /^row 2: It has 4 cells/],
    ['k_db,margin_db\n1,"2\n3,4', /^row 2: A quotation mark/],
    ['k_db,K dB,margin_db\n1,2,3', /^row 1, column "K dB": Two columns/],
    ['1,2', /No header row/],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
