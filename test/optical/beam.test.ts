import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/errors.ts';
import {
  diffractionLimitRad,
  fullDivergence,
  gaussianBeam,
  theta0ForDivergence,
} from '../../core/optical/beam.ts';

describe('divergence', () => {
  it('converts each convention to the full angle at 1/e²', () => {
    expect(fullDivergence(100, 'full-1/e2')).toBe(100);
    expect(fullDivergence(100, 'half-1/e2')).toBe(200);
    expect(fullDivergence(100, 'fwhm')).toBeCloseTo(169.864, 3);
  });

  it('is the angle at which the far beam grows', () => {
    const beam = gaussianBeam(1e6, 1550, 0.02, theta0ForDivergence(1e6, 1550, 0.02, 100e-6));
    expect(beam.receiverRadiusM).toBeRelativelyCloseTo(50, 1e-3);
  });

  it('is collimated at the diffraction limit, rounding included', () => {
    const limitRad = diffractionLimitRad(1550, 0.02);
    expect(limitRad).toBeRelativelyCloseTo(49.338e-6, 1e-5);
    expect(theta0ForDivergence(4e5, 1550, 0.02, limitRad)).toBe(1);
    expect(theta0ForDivergence(4e5, 1550, 0.02, limitRad * (1 - 1e-15))).toBe(1);
  });

  it('is refused under the limit, with the limit and the likely slip', () => {
    const tooNarrow = () => theta0ForDivergence(4e5, 1550, 0.02, 30e-6);
    expect(tooNarrow).toThrow(InputError);
    expect(tooNarrow).toThrow(/30 µrad.*49\.34 µrad.*half angle/);
  });
});
