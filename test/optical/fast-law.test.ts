import { randomLcg } from 'd3-random';
import { describe, expect, it } from 'vitest';
import { integrate } from '../../core/math/quadrature.ts';
import { DB_PER_E_FOLD } from '../../core/math/units.ts';
import { depthExceeded, jointOutage, shareDeeperThan } from '../../core/optical/wave/fade-distribution.ts';
import {
  fadeLengthAtDepthM,
  fadeLengthAtShareM,
  scintillationIndexAt,
  tableLimitsPassed,
  turbulenceFades,
} from '../../core/optical/wave/fast-law.ts';

/** Over the whole table and a little past each edge. */
function randomPaths(count, seed) {
  const random = randomLcg(seed);
  const between = (least, most) => least * (most / least) ** random();
  const orZero = (value) => (random() < 0.1 ? 0 : value);
  return Array.from({ length: count }, () => ({
    rytovVariance: between(1e-4, 20),
    innerScaleRatio: orZero(between(0.05, 10)),
    apertureRatio: orZero(between(0.005, 10)),
    eddyM: 0.12,
    spread: 1,
  }));
}

const SHARES = [0.5, 0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-9];
const fadeDb = (path, share, law = 'plain') =>
  DB_PER_E_FOLD * depthExceeded(turbulenceFades(path)[law], share);

describe('turbulence alone', () => {
  it('fades deeper for a rarer share, and never less by the safe bound', () => {
    for (const path of randomPaths(3000, 1)) {
      const { plain, safe } = turbulenceFades(path);
      for (const { depths } of [plain, safe])
        expect(
          depths.every((depth, knot) => knot === 0 || depth > depths[knot - 1]),
          JSON.stringify(path),
        ).toBe(true);
      expect(SHARES.every((share) => depthExceeded(safe, share) >= depthExceeded(plain, share) - 1e-12)).toBe(
        true,
      );
      expect(shareDeeperThan(plain, depthExceeded(plain, 3e-4))).toBeRelativelyCloseTo(3e-4, 1e-9);
    }
  });

  it('keeps the mean power', () => {
    for (const path of randomPaths(100, 2).filter(({ rytovVariance }) => rytovVariance < 2)) {
      const { plain } = turbulenceFades(path);
      const steps = 4000;
      let mean = 0;
      for (let step = 0.5; step < steps; step++)
        mean += Math.exp(-depthExceeded(plain, step / steps)) / steps;
      expect(mean).toBeRelativelyCloseTo(1, 0.03);
    }
  });

  it.each(['rytovVariance', 'innerScaleRatio', 'apertureRatio'])('has no step along %s', (key) => {
    for (const path of randomPaths(20, 3)) {
      const fadesDb = Array.from({ length: 5000 }, (_, step) =>
        fadeDb({ ...path, [key]: 1e-3 * 1.002 ** step }, 1e-4, 'safe'),
      );
      const steps = fadesDb.slice(1).map((db, index) => Math.abs(db - fadesDb[index]));
      expect(Math.max(...steps)).toBeLessThan(0.15);
    }
  });

  it('gives stronger turbulence no credit by the safe bound, though the plain law does', () => {
    for (const path of randomPaths(40, 4)) {
      const fadesDb = Array.from({ length: 100 }, (_, step) =>
        fadeDb({ ...path, rytovVariance: 1e-3 * 1.11 ** step }, 1e-4, 'safe'),
      );
      expect(Math.min(...fadesDb.slice(1).map((db, index) => db - fadesDb[index]))).toBeGreaterThan(-1e-9);
    }
    const path = { innerScaleRatio: 0, apertureRatio: 0.7 };
    expect(fadeDb({ ...path, rytovVariance: 10 }, 1e-4)).toBeLessThan(
      fadeDb({ ...path, rytovVariance: 1.2 }, 1e-4) - 1,
    );
  });

  it('has a safe bound that is the plain law within the table’s shares, short of the peak', () => {
    for (const path of randomPaths(1000, 9).filter(({ rytovVariance }) => rytovVariance < 0.3))
      for (const share of [0.9, 0.1, 1e-3, 1e-5])
        expect(fadeDb(path, share, 'safe'), JSON.stringify(path)).toBeCloseTo(fadeDb(path, share), 1);
  });

  it('falls 10 dB a decade past the table by the safe bound, and keeps its slope by the plain law', () => {
    const path = { rytovVariance: 0.4, innerScaleRatio: 0.8, apertureRatio: 1 };
    expect(fadeDb(path, 1e-8, 'safe') - fadeDb(path, 1e-5, 'safe')).toBeCloseTo(30, 6);
    expect(fadeDb(path, 1e-7) - fadeDb(path, 1e-6)).toBeRelativelyCloseTo(
      fadeDb(path, 1e-5) - fadeDb(path, 1e-4),
      0.15,
    );
  });

  it.each([1e-6, 1e-4, 0.003])('is lognormal at a Rytov variance of %s', (rytovVariance) => {
    const point = { rytovVariance, innerScaleRatio: 0, apertureRatio: 0, spread: 1.2 };
    expect(scintillationIndexAt(point)).toBeRelativelyCloseTo(rytovVariance, 0.03);
    expect(fadeDb(point, 1e-3)).toBeRelativelyCloseTo(
      DB_PER_E_FOLD * (rytovVariance / 2 + 3.0902 * Math.sqrt(rytovVariance)),
      0.04,
    );
  });

  it('names each edge of the table that is passed', () => {
    const inside = { rytovVariance: 16, innerScaleRatio: 6, apertureRatio: 8 };
    expect(tableLimitsPassed([inside])).toEqual([]);
    expect(tableLimitsPassed([inside, { ...inside, rytovVariance: 25, apertureRatio: 9 }])).toEqual([
      {
        code: 'turbulence-beyond-table',
        message: expect.stringMatching(/Rytov variance .* reaches 25, .* ends at 16/),
      },
      {
        code: 'aperture-beyond-table',
        message: expect.stringMatching(/aperture .* reaches 9, .* ends at 8/),
      },
    ]);
  });
});

describe('with pointing error', () => {
  /** The mean over a Gaussian miss in two dimensions, which needs no Bessel function. */
  function overTheMiss(fades, { gamma2, boresightSigmas: b }, depth) {
    const ANGLES = b === 0 ? 1 : 64;
    function atRadius(r) {
      let density = 0;
      for (let step = 0.5; step < ANGLES; step++)
        density += Math.exp(-(r * r + b * b) / 2 + r * b * Math.cos((Math.PI * step) / ANGLES)) / ANGLES;
      return r * density * shareDeeperThan(fades, depth - (r * r) / (2 * gamma2));
    }
    const breaks = fades.depths.map((knot) => Math.sqrt(2 * gamma2 * Math.max(0, depth - knot)));
    return integrate(atRadius, 0, b + 14, { relativeTolerance: 1e-9, breaks });
  }

  it.each([0, 0.5, 3])(
    'is the convolution of the two laws, with a boresight error of %s jitters',
    (boresightSigmas) => {
      const random = randomLcg(5);
      for (const path of randomPaths(40, 6)) {
        const { safe } = turbulenceFades(path);
        const aim = { gamma2: 0.3 * 300 ** random(), boresightSigmas };
        const depth = depthExceeded(safe, 10 ** (-7 * random() - 0.3)) + (5 * random()) / aim.gamma2;
        expect(jointOutage(safe, aim)(depth)).toBeRelativelyCloseTo(overTheMiss(safe, aim, depth), 1e-6);
      }
    },
  );

  it('takes a beam with no jitter to be off by its boresight error', () => {
    const { plain } = turbulenceFades({ rytovVariance: 0.5, innerScaleRatio: 1, apertureRatio: 0.3 });
    // Each loses b² / (2 γ²) = 0.5 e-folds.
    for (const boresightSigmas of [1e4, 1e7])
      expect(jointOutage(plain, { gamma2: boresightSigmas ** 2, boresightSigmas })(3)).toBeRelativelyCloseTo(
        shareDeeperThan(plain, 2.5),
        1e-4,
      );
  });

  it('has an outage that falls as the margin rises, from 1 to 0', () => {
    const random = randomLcg(7);
    for (const path of randomPaths(200, 8)) {
      const aim = {
        gamma2: 0.05 * 1e6 ** random(),
        boresightSigmas: random() < 0.5 ? 0 : 30 * random() ** 3,
      };
      const outageAt = jointOutage(turbulenceFades(path).safe, aim);
      const outages = [-Infinity, ...Array.from({ length: 80 }, (_, step) => (step - 10) / 4), Infinity].map(
        outageAt,
      );
      expect([outages[0], outages.at(-1)]).toEqual([1, 0]);
      expect(
        outages.every((outage, at) => at === 0 || outage <= outages[at - 1] * (1 + 1e-7)),
        JSON.stringify([path, aim]),
      ).toBe(true);
    }
  });

  it('times fades as turbulence alone does when the jitter is slight, and as longer when it is not', () => {
    const path = { rytovVariance: 0.5, innerScaleRatio: 1, apertureRatio: 0.3, eddyM: 0.12 };
    const depth = depthExceeded(turbulenceFades(path).plain, 1e-3);
    const lengthM = (gamma2) => fadeLengthAtDepthM(path, { gamma2, boresightSigmas: 0 }, depth);
    expect(lengthM(1e4)).toBeRelativelyCloseTo(fadeLengthAtShareM(path, 1e-3), 1e-3);
    expect(lengthM(3)).toBeGreaterThan(1.1 * lengthM(Infinity));
  });
});
