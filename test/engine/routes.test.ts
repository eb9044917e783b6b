import { expect, it } from 'vitest';
import { evaluate } from '../../core/engine/engine.ts';
import { withFadingLaw } from '../../core/scenario/edit-chain.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { referenceRows } from '../support/reference.ts';
import { example } from '../scenario/build.ts';

/** The SciPy program has only the textbook's law. wave-optics.test.ts checks what the other law changes. */
const byGammaGamma = (name) => withFadingLaw(example(name), 'gamma-gamma');

it.each(referenceRows('routes/expected.csv'))('agrees with SciPy on $example, hop $hop', (row) => {
  const result = evaluate(byGammaGamma(row.example));
  const { outage, marginDb } = row.hop === null ? result : result.hops.find(({ id }) => id === row.hop);
  expect(outage).toBeRelativelyCloseTo(row.expected_outage, 1e-4);
  if (row.expected_margin_db !== null) expect(marginDb).toBeCloseTo(row.expected_margin_db, 4);
});

it.each(referenceRows('routes/expected-rates.csv'))(
  'has SciPy’s rates for $example with $settings',
  (row) => {
    const { rate } = evaluate(withOverrides(byGammaGamma(row.example), row.settings.split(' ')));
    expect(rate.meanMbps).toBeRelativelyCloseTo(row.expected_mean_mbps, 1e-4);
    expect(rate.atTargetMbps).toBeRelativelyCloseTo(row.expected_at_target_mbps, 1e-4);
  },
);
