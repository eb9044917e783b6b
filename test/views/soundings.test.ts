import { expect, it } from 'vitest';
import { cellText } from '../../presentation/views/table-view.ts';
import { monthsChart, monthsTable, soundingsNotes } from '../../presentation/views/soundings.ts';

const month = (month, outage = 1e-4, isBound = false) => ({ month, count: 10, outage, isBound });
const result = (months) => ({ count: 10 * months.length, outage: 2e-3, isBound: false, months, worst: [] });
const YEAR = Array.from({ length: 12 }, (_, index) => month(index + 1));

it('shows bounds as bounds, and marks the months over the target', () => {
  const soundings = result([month(2, 4e-3, true), month(null)]);
  expect(monthsTable(soundings).rows.map(({ cells }) => cells.map(cellText))).toEqual([
    ['February', '10', '≥ 99.6 %', '≤ 4.000e-3'],
    ['Undated', '10', '99.99 %', '1.000e-4'],
    ['All', '20', '99.8 %', '2.000e-3'],
  ]);
  expect(monthsChart(soundings, 1e-3).bars.map(({ colour }) => colour)).toEqual(['bad', 0]);
});

it.each([
  [YEAR, undefined],
  [YEAR.slice(2), 'No sounding is dated in January, February'],
  [[month(7)], 'Only July has soundings'],
  [[month(null)], 'No sounding has a date'],
])('says when a set leaves out part of the year (%#)', (months, start) => {
  expect(soundingsNotes(result(months))[1]?.split(', so ')[0]).toBe(start);
});
