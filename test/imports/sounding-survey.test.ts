import { expect, it } from 'vitest';
import { countsByYear, suggestedRange } from '../../formats/imports/sounding-survey.ts';

const years = (first, counts) => counts.map((count, index) => ({ year: first + index, count }));

it('adds up the years of several files', () => {
  const files = [{ countsByYear: years(2021, [5, 7]) }, { countsByYear: years(2020, [1, 2]) }];
  expect(countsByYear(files)).toEqual(years(2020, [1, 7, 7]));
});

it('suggests all of a short record, and the latest whole year of a long one', () => {
  expect(suggestedRange([])).toEqual({});
  expect(suggestedRange(years(2020, [730, 730, 200]))).toEqual({});
  expect(suggestedRange(years(2015, [1460, 730, 730, 730, 730, 700, 300]))).toEqual({
    from: '2020-01-01',
    to: '2020-12-31',
  });
});
