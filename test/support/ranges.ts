import * as fc from 'fast-check';

const STEPS = 1_000_000;

/** Spread evenly, unlike fc.double, which spends most draws on tiny magnitudes. */
export const uniform = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: STEPS })).map((step) => low + ((high - low) * step) / STEPS);

export const logUniform = (low, high) => uniform(Math.log(low), Math.log(high)).map(Math.exp);

/** Margins of every size and either sign, out to ±400 dB. */
export const anyMarginDb = fc.oneof(
  uniform(-10, 60),
  uniform(-400, 400),
  logUniform(1e-9, 10),
  logUniform(1e-9, 10).map((size) => -size),
  fc.constantFrom(0, -400, 400, -Infinity, Infinity),
);
