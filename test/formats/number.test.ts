import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseNumber } from '../../core/notation/number.ts';

describe('parseNumber', () => {
  it.each([
    ['1.001', 1001],
    ['-999.999', -999_999],
    ['0.125', 0.125],
    ['1234.567', 1234.567],
    ['1.234e3', 1234],
  ])('reads %s as %d where the comma is the decimal mark', (text, expected) => {
    expect(parseNumber(text, ',')).toBe(expected);
  });

  it.each([
    ['1e-14', 1e-14],
    ['1,7E−14', 1.7e-14],
    ['0,5', 0.5],
    ['0,125', 0.125],
    ['−3', -3],
    ['+.5', 0.5],
    ['5.', 5],
    ['\u00a012\u00a0', 12],
    ['20\u202f000,5', 20000.5],
    ["1'234.5", 1234.5],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,234,567', 1234567],
    ['1.234', 1.234],
    ['1234,567', 1234.567],
  ])('reads %s', (text, value) => {
    expect(parseNumber(text)).toBe(value);
  });

  it.each([
    '',
    ' ',
    '-',
    '.',
    'e5',
    '1e',
    '0x10',
    '1_000',
    'Infinity',
    'NaN',
    '1e999',
    '1e-999',
    '1,234',
    '1,2,3',
    '1 2',
    '12 m',
    '1,23.4',
    '--1',
  ])('gives nothing for "%s"', (text) => {
    expect(parseNumber(text)).toBeUndefined();
  });

  it('settles three digits after a mark by the decimal mark it is given', () => {
    expect([parseNumber('1,234', ','), parseNumber('1,234', '.'), parseNumber('1.234', ',')]).toEqual([
      1.234, 1234, 1234,
    ]);
  });

  it('reads back every double exactly, with either mark', async () => {
    await fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        expect(parseNumber(String(value))).toBe(value + 0);
        expect(parseNumber(String(value).replace('.', ','), ',')).toBe(value + 0);
      }),
    );
  });
});
