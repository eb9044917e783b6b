import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseQuantities, parseQuantity, SHARE } from '../../core/notation/quantity.ts';

describe('a number with a unit', () => {
  it.each([
    ['1 W', 'dBm', 30],
    ['100mW', 'dBm', 20],
    ['0,5 w', 'dBm', 26.98970004],
    ['1 uW', 'dBm', -30],
    ['−3 dBW', 'dBm', 27],
    ['23 DBM', 'dBm', 23],
    ['20000 m', 'km', 20],
    ['20 000 m', 'km', 20],
    ['65000 ft', 'km', 19.812],
    ['120 cm', 'm', 1.2],
    ['1.55 μm', 'nm', 1550],
    ['700 MHz', 'GHz', 0.7],
    ['0.1 mrad', 'µrad', 100],
    ['1 arcsec', 'µrad', 4.848136811],
    ['12 urad', 'µrad', 12],
    ['30°', '°', 30],
    ['293.15 K', '°C', 20],
    ['68 °F', '°C', 20],
    ['36 km/h', 'm/s', 10],
    ['500 Mbps', 'Gbit/s', 0.5],
    ['0.4 kg/m2', 'kg/m²', 0.4],
    ['99.99 %', '%', 99.99],
    ['0.01%', SHARE, 1e-4],
    ['1e-14 m^(-2/3)', 'm^(-2/3)', 1e-14],
    ['1e3 m', 'km', 1],
    ['.5', 'km', 0.5],
    ['5.', 'km', 5],
  ])('reads %s in %s as %d', (text, unit, expected) => {
    expect(parseQuantity(text, unit)).toBe(expected);
  });

  it.each([
    ['1 kg', 'dBm', '“kg” does not fit here; give it in dBm, W, mW, µW, nW, kW or dBW.'],
    ['500 MW', 'dBm', '“MW” does not fit here'],
    ['500 MBps', 'Gbit/s', '“MBps” does not fit here'],
    ['5 nm', 'km', '“nm” does not fit here; give it in km, m, ft or nmi.'],
    ['3 dBm', 'dB', '“dBm” does not fit here; give it in dB.'],
    ['30 %', '', 'This is a plain number; leave out “%”.'],
    ['3 dB', SHARE, 'give it as a fraction or in %.'],
    ['0 W', 'dBm', '0 W cannot be given in dBm.'],
    ['-1 W', 'dBm', '-1 W cannot be given in dBm.'],
    ['20,000 m', 'km', '“20,000” could be read two ways. Write 20.000 or 20000.'],
    ['1e-', 'km', '“1e-” is not a number.'],
    ['1.2.3 m', 'm', '“1.2.3 m” is not a number.'],
    ['km', 'km', '“km” is not a number.'],
  ])('refuses %s for %s, and says what it wants', (text, unit, message) => {
    expect(() => parseQuantity(text, unit)).toThrow(message);
  });

  it('keeps every digit of a number in its own unit', async () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
    await fc.assert(
      fc.property(finite, fc.constantFrom('', ' km', 'km'), (value, unit) => {
        expect(parseQuantity(`${value}${unit}`, 'km')).toBe(value);
      }),
    );
  });
});

it.each([
  ['2.5, 1.25', [2.5, 1.25]],
  ['2,5; 1,25', [2.5, 1.25]],
  ['2,5, 1,25', [2.5, 1.25]],
  ['2.5,1.25', [2.5, 1.25]],
  ['5,2,1', [5, 2, 1]],
  ['5 2 1,', [5, 2, 1]],
  ['2500 Mbit/s, 1 Gbit/s', [2.5, 1]],
  [' ', []],
])('reads the list “%s”', (text, list) => {
  expect(parseQuantities(text, 'Gbit/s')).toEqual(list);
});

it('refuses a list that could be one number, and a rate in bytes', () => {
  expect(() => parseQuantities('5,1', 'Gbit/s')).toThrow('Write “5.1” or “5, 1”');
  expect(() => parseQuantity('60 MB/s', 'Mbit/s')).toThrow('does not fit here');
});
