import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { variableInputs } from '../../../core/scenario/inputs.ts';
import {
  axisLength,
  axisValue,
  parseAxis,
  parseAxisWarning,
  parseList,
  suggestedRange,
} from '../../../core/study/sweep/axis.ts';
import { planSweep } from '../../../core/study/sweep/plan.ts';
import { example } from '../../scenario/build.ts';

const valuesOf = (axis) => Array.from({ length: axisLength(axis) }, (_, index) => axisValue(axis, index));

it.each([
  ['x=0:0.5:6', [0, 0.1, 0.2, 0.3, 0.4, 0.5]],
  ['x=0.2:-0.1:4', [0.2, 0.1, 0, -0.1]],
  [' x = −3 : -1 : 3', [-3, -2, -1]],
  ['x=0,5:1,5:3', [0.5, 1, 1.5]],
  ['x=1e-3:100:6:log', [0.001, 0.01, 0.1, 1, 10, 100]],
  ['x=16:1:5:LOG', [16, 8, 4, 2, 1]],
  ['x=1e-20:4e-20:4', [1e-20, 2e-20, 3e-20, 4e-20]],
  ['x=0.1234567890123456:9:2', [0.1234567890123456, 9]],
  ['x=0:0:3', [0, 0, 0]],
  ['x=7:7:1', [7]],
  ['x=100,200,-5', [100, 200, -5]],
  ['x=0,5; 2', [0.5, 2]],
  ['x=4', [4]],
  ['x=0,5', [0, 5]],
  ['x=00,05,10', [0, 5, 10]],
  ['x=10, 20, 30', [10, 20, 30]],
  ['x=1,2,3, 4', [1, 2, 3, 4]],
  ['x=0.1,0.2, 0.3', [0.1, 0.2, 0.3]],
  ['x=-1,-2, -3', [-1, -2, -3]],
  ['x=1 500,2 500', [1500, 2500]],
  ['x=0,1, 0,2, 0,3', [0.1, 0.2, 0.3]],
  ['x=1,5, 2, 2,5', [1.5, 2, 2.5]],
  ['x=0,05, 1', [0.05, 1]],
  ['x=0,1 0,2 −0,3', [0.1, 0.2, -0.3]],
])('reads %s', (text, values) => {
  expect(valuesOf(parseAxis(text))).toEqual(values);
});

it('refuses a list with two readings in the window, and warns of it on the command line', () => {
  expect(() => parseList('0,5, 10')).toThrow('semicolons between the values: "0,5; 10" or "0; 5; 10"');
  expect(() => parseList('1,000, 2,000')).toThrow('semicolons between the values');
  const warnings = [];
  expect(parseAxisWarning('x=0,5, 10', (warning) => warnings.push(warning)).values).toEqual([0, 5, 10]);
  expect(warnings).toEqual([expect.stringMatching(/^x is read as 3 values\. .*semicolons/)]);
});

it('never reads a list of decimal commas as other numbers', async () => {
  const tenths = fc.uniqueArray(fc.integer({ min: -99, max: 999 }), { minLength: 2, maxLength: 6 });
  await fc.assert(
    fc.property(tenths, fc.constantFrom(', ', ' ', '; '), (counts, separator) => {
      const values = counts.map((count) => count / 10);
      const text = values.map((value) => value.toFixed(1).replace('.', ',')).join(separator);
      let read;
      try {
        read = parseList(text);
      } catch (error) {
        return void expect(error.message).toMatch(/Put semicolons/);
      }
      expect(read).toEqual(values);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('steps through decimals as they would be typed', async () => {
  const hundredths = fc.integer({ min: -1e5, max: 1e5 });
  await fc.assert(
    fc.property(hundredths, hundredths, fc.integer({ min: 2, max: 60 }), (start, step, count) => {
      const typed = Array.from({ length: count }, (_, index) => Number(`${start + index * step}e-2`));
      expect(valuesOf({ from: typed[0], to: typed.at(-1), count, spacing: 'linear' })).toEqual(typed);
    }),
  );
});

it.each([
  [['windMps'], /is not an axis/],
  [['windMps='], /is not an axis/],
  [['windMps=1:2'], /NAME=FROM:TO:COUNT/],
  [['windMps=1:2:3:cubic'], /is not an axis/],
  [['windMps=1,,3'], /windMps: A value is missing/],
  [['windMps=1:Infinity:3'], /"Infinity" is not a number/],
  [['windMps=1:2:0'], /0 is not a number of points/],
  [['windMps=1:2:2.5'], /whole number/],
  [['windMps=1:9:1'], /not the size of a step/],
  [['windMps=10m/s'], /give numbers such as .* with no unit/],
  [['windMps=0:2:3:log'], /above 0/],
  [['wind_mp=1,2'], /Did you mean windMps/],
  [['k_db=1,2', 'radioB.kDb=3'], /both vary radioB.kDb/],
  [['windMps=1,2', 'cn2=1e-19,1e-18'], /wind has no effect once Turbulence is given/],
  [['windMps=1:2:10000', 'k_db=1:2:1001'], /10,010,000 points.*10 million/],
  [['windMps=1:2:1e300'], /far too many points.*10 million/],
])('refuses %j', (texts, message) => {
  expect(() => planSweep(example('triple-hop'), texts.map(parseAxis))).toThrow(message);
});

it('refuses a planned length together with a coordinate that it moves', () => {
  const plan = (name) => planSweep(example('route'), ['distanceKm=200,300', `${name}=49,50`].map(parseAxis));
  expect(() => plan('hapB.latitudeDeg')).toThrow(/both vary hapB.position.latitudeDeg/);
  expect(plan('hapA.latitudeDeg').pointCount).toBe(4);
});

it.each(['triple-hop', 'route', 'tropical', 'dateline'])(
  'suggests a range around each input of %s',
  (name) => {
    for (const input of variableInputs(example(name))) {
      const { from, to } = suggestedRange(input);
      const ordered = [input.parameter.min, from, input.value ?? from, to, input.parameter.max];
      expect(ordered, input.path).toEqual(ordered.toSorted((a, b) => a - b));
      expect(from, input.path).toBeLessThan(to);
    }
  },
);
