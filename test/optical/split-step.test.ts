import { describe, expect, it } from 'vitest';
import { RandomSource } from '../../core/math/random.ts';
import { DB_PER_E_FOLD } from '../../core/math/units.ts';
import {
  depthExceededFor,
  fadeLengthM,
  scintillationIndexOf,
  tallyBatch,
  totalTally,
} from '../../core/optical/wave/fade-tally.ts';
import { gridFor } from '../../core/optical/wave/grid.ts';
import { coherenceRadiusM, scalesOf } from '../../core/optical/wave/layered-air.ts';
import { frameLayoutOf, framesOf, SPECKLE_PIXELS, SPECKLE_UNIT } from '../../core/optical/wave/moving-air.ts';
import { SplitStep } from '../../core/optical/wave/split-step.ts';
import { cn2For, LENGTH_M, uniformAir, WAVENUMBER_PER_M } from '../support/air.ts';

/** On a grid as fine as the product's, but only half as wide. */
const smallWave = (air) => SplitStep.create(air, { ...gridFor(air, 0), size: 256 });
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

async function tallies(air, diametersM, batches) {
  const wave = await smallWave(air);
  const all = Array.from({ length: batches }, (_, batch) => tallyBatch(wave, diametersM, 1, batch));
  return diametersM.map((_, index) => totalTally(all.map((each) => each[index])));
}

describe('the layers', () => {
  it('keep the textbook’s Rytov variance and coherence radius', () => {
    const air = uniformAir(0.5);
    expect(air.rytovVariance).toBeRelativelyCloseTo(0.5, 1e-3);
    const textbookM = (0.55 * cn2For(0.5) * WAVENUMBER_PER_M ** 2 * LENGTH_M) ** (-3 / 5);
    expect(coherenceRadiusM(air)).toBeRelativelyCloseTo(textbookM, 0.07);
    expect(scalesOf(air).shadowM).toBeRelativelyCloseTo(Math.sqrt(LENGTH_M / WAVENUMBER_PER_M), 1e-9);
  });
});

describe('the wave', () => {
  it.each([0.02, 1, 6])(
    'keeps its power at a Rytov variance of %s, and has none under zero',
    async (variance) => {
      const air = uniformAir(variance, 0.05);
      const wave = await smallWave(air);
      wave.drawScreens(new RandomSource(3, 0));
      const intensities = [];
      wave.propagate(
        air.fractions.map(() => [0, 0]),
        (intensityAt) => {
          for (let at = 0; at < 256 ** 2; at++) intensities.push(intensityAt(at >> 8, at & 255));
        },
      );
      expect(mean(intensities)).toBeRelativelyCloseTo(1, 1e-4);
      expect(mean(intensities.map((value) => (value - 1) ** 2))).toBeGreaterThan(0.01);
      for (const diameterM of [0.01, 0.3]) {
        const powers = wave.receivedPower(diameterM);
        expect(mean(powers)).toBeRelativelyCloseTo(1, 1e-3);
        expect(Math.min(...powers)).toBeGreaterThan(0);
      }
    },
  );

  it('scintillates by the Rytov variance in weak turbulence, lognormally', async () => {
    const [point] = await tallies(uniformAir(0.02), [0], 4);
    expect(scintillationIndexOf(point)).toBeRelativelyCloseTo(0.02, 0.03);
    // A normal law has 1 % past 2.326 deviations.
    expect(depthExceededFor(point, 0.01)).toBeRelativelyCloseTo(0.01 + 2.326 * Math.sqrt(0.02), 0.04);
  });

  it('fades a point receiver by 10 dB a decade, and a wide one by far less', async () => {
    const [point, wide] = await tallies(uniformAir(1.2), [0, 0.3], 12);
    const slopeDb = (tally) =>
      (DB_PER_E_FOLD * (depthExceededFor(tally, 1e-4) - depthExceededFor(tally, 1e-2))) / 2;
    expect(slopeDb(point)).toBeRelativelyCloseTo(10, 0.05);
    expect(slopeDb(wide)).toBeLessThan(4);
  });

  it('is the same for the same seed and batch, and not for another', async () => {
    const wave = await smallWave(uniformAir(0.3));
    const deepest = (seed, batch) => tallyBatch(wave, [0.1], seed, batch)[0].deepest;
    const first = deepest(5, 0);
    expect([deepest(5, 1), deepest(6, 0)]).not.toContainEqual(first);
    expect(deepest(5, 0)).toEqual(first);
  });
});

describe('moving air', () => {
  const range = { apertureDiameterM: 0.3, seed: 2, run: 0, from: 0, withSpeckle: true };

  it('gives the first receiver the light that is drawn inside its aperture', async () => {
    const wave = await smallWave(uniformAir(0.6, 0.1));
    const { speckleWidthM } = frameLayoutOf(wave.air, wave.grid, 0.3);
    const radius = (SPECKLE_PIXELS * 0.15) / speckleWidthM;
    const offCentre = (index) => index - SPECKLE_PIXELS / 2;
    const isInside = (_, at) =>
      Math.hypot(offCentre(at % SPECKLE_PIXELS), offCentre(Math.floor(at / SPECKLE_PIXELS))) <= radius;
    const frames = framesOf(wave, { ...range, to: 40 });
    for (const { speckle, powers } of frames) {
      const drawn = mean([...speckle].filter(isInside).map((root) => (root / SPECKLE_UNIT) ** 2));
      expect(drawn).toBeRelativelyCloseTo(powers[0], 0.04);
    }
    const seen = frames.map(({ powers }) => powers[0]);
    expect(Math.max(...seen) / Math.min(...seen)).toBeGreaterThan(1.5);
  });

  it('has fades as long, counted one by one, as the tally finds by Rice’s formula', async () => {
    const air = uniformAir(0.6, 0.1);
    const wave = await smallWave(air);
    const [tally] = await tallies(air, [0.3], 4);
    const level = Math.exp(-depthExceededFor(tally, 0.1));
    const frames = framesOf(wave, { ...range, to: 100, withSpeckle: false });
    let [under, crossings] = [0, 0];
    frames.slice(1).forEach(({ powers }, before) =>
      powers.forEach((power, receiver) => {
        if (power >= level) return;
        under++;
        if (frames[before].powers[receiver] >= level) crossings++;
      }),
    );
    const { frameDriftM } = frameLayoutOf(air, wave.grid, 0.3);
    expect((frameDriftM * under) / crossings).toBeRelativelyCloseTo(fadeLengthM(tally, 0.1), 0.1);
  });
});

it.each([
  [0, 0.1, /no turbulence/],
  [1e-9, 0.1, /too weak to simulate: the scintillation index is/],
  [60, 0.1, /too strong for the largest grid. At a Rytov variance of 60/],
  [8, 8, /aperture of 8 m is too wide for the largest grid/],
])('names the limit of the grid at a Rytov variance of %s and %s m', (variance, diameterM, message) => {
  expect(() => gridFor(uniformAir(variance), diameterM)).toThrow(message);
});
