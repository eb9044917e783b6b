import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { fluxDbwM2Mhz, maskMargin, offNadirDeg } from '../../core/spectrum/flux-density.ts';
import { limitDbwM2Mhz, MASKS, masksOver } from '../../core/spectrum/masks.ts';
import { logUniform, uniform } from '../support/ranges.ts';

const HEIGHTS = { platformAltitudeKm: 20, groundAltitudeKm: 0 };
const ISOTROPIC = { ...HEIGHTS, eirpDbw: 30, spreadMhz: 250, aimOffNadirDeg: 0, beamwidthDeg: null };
const [AT_31_GHZ] = masksOver({ fromGhz: 31, toGhz: 31.3 });

it('gives 30 dBW over 250 MHz from 20 km as 4.28 dB over the 31 GHz mask at 30°', () => {
  expect(fluxDbwM2Mhz(ISOTROPIC, 30)).toBeCloseTo(-96.97, 2);
  expect(fluxDbwM2Mhz(ISOTROPIC, 30) - limitDbwM2Mhz(AT_31_GHZ, 30)).toBeCloseTo(4.28, 2);
});

it('counts a signal under 1 MHz wide as all in one megahertz', () => {
  // 10 log10(4 π 20000²) is 97.013.
  expect(fluxDbwM2Mhz({ ...ISOTROPIC, spreadMhz: 0.01 }, 90)).toBeCloseTo(30 - 97.013, 3);
});

it('has masks whose pieces meet, but for one step of 0.4 dB, and takes the lower at a joint', () => {
  const steps = MASKS.flatMap((mask) =>
    mask.pieces.slice(0, -1).map(([jointDeg]) => {
      const sides = [-1e-9, 1e-9].map((step) => limitDbwM2Mhz(mask, jointDeg + step));
      expect(limitDbwM2Mhz(mask, jointDeg)).toBeCloseTo(Math.min(...sides), 6);
      return { jointDeg, stepDb: Math.abs(sides[1] - sides[0]) };
    }),
  );
  expect(steps.filter(({ stepDb }) => stepDb > 0.05)).toEqual([
    { jointDeg: 8.3, stepDb: expect.closeTo(0.397, 3) },
  ]);
});

it.each([
  [0.76, 0.77, ['handsets', 'base stations', 'broadcasting']],
  [0.862, 0.9, ['handsets', 'base stations']],
  [1.9, 1.92, ['the fixed service']],
  [47.9, 48.2, ['the fixed service', 'the mobile service']],
  [27.9, 28.2, []],
])('holds %f to %f GHz to the masks for %j', (fromGhz, toGhz, protects) => {
  expect(masksOver({ fromGhz, toGhz }).map((mask) => mask.protects)).toEqual(protects);
});

it('finds the peak of a beam that falls between the steps of the grid', () => {
  const needle = { ...ISOTROPIC, aimOffNadirDeg: offNadirDeg(HEIGHTS, 30.23), beamwidthDeg: 0.01 };
  const { arrivalDeg, marginDb } = maskMargin(needle, AT_31_GHZ);
  expect(arrivalDeg).toBeCloseTo(30.23, 4);
  expect(marginDb).toBeCloseTo(0.375 * 30.23 - 112.5 - fluxDbwM2Mhz(ISOTROPIC, 30.23), 5);
});

it('says how far out the limit is exceeded', () => {
  const flat = masksOver({ fromGhz: 0.9, toGhz: 0.91 })[0];
  // -114 is met at a slant range of 100 km, which by the law of cosines is 97.827 km along the ground.
  const eirpDbw = -114 + 10 * Math.log10(250 * 4 * Math.PI * 1e10);
  const reachKm = (moreDb) => maskMargin({ ...ISOTROPIC, eirpDbw: eirpDbw + moreDb }, flat).exceededOutToKm;
  expect(reachKm(0)).toBeCloseTo(97.827, 2);
  expect(reachKm(30)).toBeCloseTo(6371 * Math.acos(6371 / 6391), 6);
  expect(reachKm(-14)).toBeNull();
});

it('has no less margin at any angle than the least that it reports', async () => {
  const masks = fc.constantFrom(...MASKS);
  await fc.assert(
    fc.property(
      masks,
      uniform(0, 90),
      logUniform(0.02, 180),
      uniform(8, 30),
      (mask, aimDeg, beamwidthDeg, altitudeKm) => {
        const heights = { ...HEIGHTS, platformAltitudeKm: altitudeKm };
        const beam = { ...ISOTROPIC, ...heights, aimOffNadirDeg: offNadirDeg(heights, aimDeg), beamwidthDeg };
        const everywhere = Array.from({ length: 1801 }, (_, step) => step / 20);
        const nearAim = everywhere.map((degrees) => aimDeg + ((degrees - 45) / 45) * beamwidthDeg);
        const margins = [...everywhere, ...nearAim]
          .filter((degrees) => degrees >= 0 && degrees <= 90)
          .map((degrees) => limitDbwM2Mhz(mask, degrees) - fluxDbwM2Mhz(beam, degrees));
        expect(maskMargin(beam, mask).marginDb).toBeLessThanOrEqual(Math.min(...margins) + 1e-6);
      },
    ),
  );
});
