import { expect, it } from 'vitest';
import { evaluate } from '../../core/engine/engine.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { referenceRows } from '../support/reference.ts';
import { example } from '../scenario/build.ts';

it.each(referenceRows('routes/expected.csv'))('agrees with SciPy on $example, hop $hop', (row) => {
  const result = evaluate(example(row.example));
  const { outage, marginDb } = row.hop === null ? result : result.hops.find(({ id }) => id === row.hop);
  expect(outage).toBeRelativelyCloseTo(row.expected_outage, 1e-4);
  if (row.expected_margin_db !== null) expect(marginDb).toBeCloseTo(row.expected_margin_db, 4);
});

it.each(referenceRows('routes/expected-rates.csv'))(
  'has SciPy’s rates for $example with $settings',
  (row) => {
    const { rate } = evaluate(withOverrides(example(row.example), row.settings.split(' ')));
    expect(rate.meanMbps).toBeRelativelyCloseTo(row.expected_mean_mbps, 1e-4);
    expect(rate.atTargetMbps).toBeRelativelyCloseTo(row.expected_at_target_mbps, 1e-4);
  },
);
