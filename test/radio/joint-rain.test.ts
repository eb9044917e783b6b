import { describe, expect, it } from 'vitest';
import { bitsOf } from '../../core/math/bits.ts';
import { inverseNormalTail } from '../../core/math/normal.ts';
import { rainCells } from '../../core/radio/joint-rain/cells.ts';
import { JointRain } from '../../core/radio/joint-rain/joint-rain.ts';
import { FINE_SHARE, within } from '../../core/radio/joint-rain/storms.ts';
import { worstMonthShare, yearShareOf, yearToYearDeviation } from '../../core/radio/variability.ts';
import { findCalcModel } from '../../formats/calc/models.ts';
import { hasOutsideData, outsideRows, referenceRows } from '../support/reference.ts';

/** Out in just the worst share of the weather. */
function outFor(share) {
  const z = inverseNormalTail(share);
  const usualZ = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) / share;
  return { fair: 0, cutsZ: [z], addedAt: (at) => Number(at > z), meanAdded: share, usualZ };
}

const pairApart = (km, shares) =>
  new JointRain(
    shares.map(outFor),
    rainCells(2, (a, b) => (a === b ? 0 : km)),
  );

describe('joint rain', () => {
  it('gives the worked bridge, whose two gateways are 20 km apart', () => {
    const rain = pairApart(20, [1e-3, 2e-3]);
    expect(rain.allOut([0, 1])).toBeRelativelyCloseTo(1.659854e-4, 1e-6);
  });

  it('is one weather within 1 km', () => {
    expect(pairApart(0.9, [1e-3, 2e-3]).allOut([0, 1])).toBeRelativelyCloseTo(1e-3, 1e-6);
  });

  it.each(referenceRows('joint-rain.csv'))('meets SciPy for gateways at ends $ends', (row) => {
    const [ends, east, north, shares] = [row.ends, row.east_km, row.north_km, row.shares].map((list) =>
      list.split(' ').map(Number),
    );
    const cells = rainCells(ends.length, (a, b) => Math.hypot(east[a] - east[b], north[a] - north[b]));
    const groups = [...Map.groupBy(ends.keys(), (hop) => ends[hop]).values()];
    const system = (outages) =>
      groups.map((hops) => hops.reduce((all, hop) => all * outages[hop], 1)).reduce((a, b) => a + b - a * b);
    const { value, standardError } = new JointRain(shares.map(outFor), cells).mean(
      system,
      groups.map(bitsOf),
      within(FINE_SHARE),
    );
    expect(value).toBeRelativelyCloseTo(row.expected_outage, 1e-3, 3 * standardError);
    expect(standardError).toBeLessThan(0.02 * value);
  });
});

it.skipIf(!hasOutsideData).each([
  ['site-diversity', 'itu/p618-site-diversity.csv'],
  ['fade-duration', 'itu/p1623-fade-duration.csv'],
])('meets ITU-R’s examples of %s', (name, table) => {
  const model = findCalcModel(name);
  for (const row of outsideRows(table)) {
    const outputs = model.compute(row, () => {});
    for (const output of model.outputs)
      expect(outputs[output], output).toBeRelativelyCloseTo(row[`expected_${output}`], 1e-8);
  }
});

describe('the worst month', () => {
  it.each([
    [1e-6, 1.2e-5],
    [0.01, 0.05186],
    [1, 2.85],
    [10, 24.707],
    [100, 100],
  ])('of %d percent of the year is %d percent', (year, month) => {
    expect(100 * worstMonthShare(year / 100)).toBeRelativelyCloseTo(month, 1e-4);
  });

  it('is converted back', () => {
    for (const share of [1e-9, 1e-4, 0.02, 0.2, 0.6])
      expect(yearShareOf(worstMonthShare(share))).toBeRelativelyCloseTo(share, 1e-9);
  });
});

it.each([1e-4, 1e-3, 1e-2])('spreads %d between years as P.678’s whole sum does', (share) => {
  let sum = 0;
  for (let minute = 1; minute < 525_960; minute++)
    sum += Math.exp(-0.0265 * (60 * minute) ** (0.286 - 0.0396 * Math.log(share)));
  const variance = (share * (1 - share) * (1 + 2 * sum)) / 525_960 + (0.2 * share) ** 2;
  expect(yearToYearDeviation(share)).toBeRelativelyCloseTo(Math.sqrt(variance), 1e-6);
});
