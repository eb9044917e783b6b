import { describe, expect, it } from 'vitest';
import { analysePointing } from '../../core/optical/pointing.ts';

const PAPER = { apertureDiameterM: 0.3, spotRadiusM: 1.38, jitterM: 0.15, boresightM: 0 };

describe('pointing', () => {
  it("gives A0 and γ² for the paper's terminal", () => {
    const pointing = analysePointing(PAPER);
    expect(pointing.collectedShare).toBeCloseTo(0.0233397, 7);
    expect(pointing.gamma2).toBeCloseTo(21.4238, 4);
    expect(pointing.spotApertureRadii).toBeCloseTo(9.2, 12);
  });

  it('counts a boresight error in the fading when there is jitter', () => {
    const { boresightSigmas, fixedLossDb } = analysePointing({ ...PAPER, boresightM: 0.3 });
    expect(boresightSigmas).toBe(2);
    expect(fixedLossDb).toBeCloseTo(-10 * Math.log10(0.0233397), 4);
  });

  it('counts it as a fixed loss when there is none', () => {
    const pointing = analysePointing({ ...PAPER, jitterM: 0, boresightM: 0.3 });
    expect(pointing).toMatchObject({ gamma2: Infinity, boresightSigmas: 0 });
    // w_eq² = 4 · 0.15² · 21.4238 m², and the loss is 2 · 0.3² / w_eq² e-foldings.
    expect(pointing.boresightLossDb).toBeCloseTo(0.40543, 5);
    expect(pointing.fixedLossDb).toBeCloseTo(0.40543 - 10 * Math.log10(0.0233397), 4);
  });

  it('has no loss and no fade for a spot far smaller than the aperture', () => {
    expect(analysePointing({ ...PAPER, spotRadiusM: 0.001, boresightM: 0.01 })).toMatchObject({
      collectionLossDb: 0,
      gamma2: Infinity,
      boresightSigmas: 0,
      boresightLossDb: 0,
    });
  });
});
