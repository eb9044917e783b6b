import * as fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { toClipboardText, toCsv } from '../../formats/csv-writer.ts';

describe('the CSV writer', () => {
  it('writes a row of numbers alone as it writes them beside text', () => {
    const numbers = [-0, 1e21, 1.5e-7, 0.1 + 0.2];
    expect(toCsv([numbers, [...numbers, 'x'], [1, -Infinity]])).toBe(
      '0,1e+21,1.5e-7,0.30000000000000004\n0,1e+21,1.5e-7,0.30000000000000004,x\n1,-inf\n',
    );
  });

  it('keeps formulas as text and negative numbers as numbers', () => {
    expect(toCsv([['=1+1', '+x', '-x', '@x', -3, null, 0.1 + 0.2, Infinity]])).toBe(
      "'=1+1,'+x,'-x,'@x,-3,,0.30000000000000004,inf\n",
    );
  });

  it('writes decimal commas, a byte-order mark and CRLF for Excel', () => {
    expect(toCsv([['a;b', 'v1.5', -1.5e-9]], { dialect: 'semicolon', excel: true })).toBe(
      '\uFEFF"a;b";v1.5;-1,5e-9\r\n',
    );
  });

  it('writes tabs for the clipboard', () => {
    expect(toClipboardText([['a, b', 'c\td', '=x', 1.5]])).toBe('a, b\t"c\td"\t\'=x\t1.5\n');
  });

  it('is read back by another parser with no digit or character lost', async () => {
    const text = fc.string({ unit: fc.constantFrom('a', '"', ',', ';', '\n', ' ', 'é', '#') });
    await fc.assert(
      fc.property(text, fc.double({ noNaN: true, noDefaultInfinity: true }), (name, value) => {
        const [[readName, readValue]] = Papa.parse(toCsv([[name, value]]), {
          delimiter: ',',
          newline: '\n',
        }).data;
        expect([readName, Number(readValue)]).toEqual([name, value + 0]);
      }),
    );
  });
});
