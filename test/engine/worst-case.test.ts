import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { moveBy } from '../../core/geometry/geodesic.ts';
import { evaluate } from '../../core/engine/engine.ts';
import { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { uniform } from '../support/ranges.ts';
import { airOf, changed, codesOf, example, lasers } from '../scenario/build.ts';

it('finds a worst case that no position within the radii and bands beats', async () => {
  const scenario = changed(example('route'), { stationKeepingKm: 15, sinkKm: 2, laserPowerDbm: 26 });
  const { worstCase, outage } = evaluate(scenario);
  expect(worstCase.outage).toBeGreaterThan(2 * outage);
  const stray = fc.tuple(uniform(0, 360), fc.constantFrom(5, 15, 15), fc.constantFrom(18, 19.5, 21));
  const isNoWorse = (strays) => {
    const nodes = scenario.nodes.map((node, index) => {
      if (node.kind === 'ground') return node;
      const [bearingDeg, offsetKm, altitudeKm] = strays[index - 1];
      return {
        ...node,
        position: { ...node.position, ...moveBy(node.position, bearingDeg, offsetKm), altitudeKm },
      };
    });
    expect(new Engine().measure(OUTAGE, { ...scenario, nodes }).bound).toBeLessThan(1.01 * worstCase.outage);
  };
  await fc.assert(fc.property(fc.tuple(stray, stray), isNoWorse), { numRuns: 400 });
});

it('warns when only both platforms sinking takes the ray into cloud', () => {
  const air = airOf({ weight: 99 }, { weight: 1, cloudTopKm: 16.1 });
  const result = evaluate(changed(lasers({ air }), { sinkKm: 1, laserPowerDbm: 45 }));
  expect(result).toMatchObject({
    verdict: 'met',
    worstCase: { verdict: 'missed', platforms: [{ altitudeKm: 19 }, { altitudeKm: 19 }] },
  });
  expect(codesOf(result)).toContain('worst-case-misses');
});

it('warns when a target that cannot be shown is surely missed at the worst positions', () => {
  const strong = changed(example('route'), { radioPowerDbm: 80, laserPowerDbm: 60, sinkKm: 7 });
  const result = evaluate({ ...strong, targetOutage: 1e-5 });
  expect(result).toMatchObject({ verdict: 'cannot-be-shown', worstCase: { verdict: 'missed' } });
  expect(codesOf(result)).toContain('worst-case-misses');
});

it('finds the worst altitudes inside the bands, where the ray runs along a volcanic layer', () => {
  const air = airOf({ aerosol: 'high-volcanic' });
  const scenario = changed(lasers({ stepsKm: [250], air }), { sinkKm: 3, climbKm: 3, laserPowerDbm: 28 });
  const altitudesKm = Array.from({ length: 13 }, (_, step) => 17 + step / 2);
  const outageAt = (first, second) =>
    new Engine().measure(OUTAGE, changed(scenario, { 'hap0.altitudeKm': first, 'hap1.altitudeKm': second }))
      .bound;
  const onGrid = altitudesKm.flatMap((first) => altitudesKm.map((second) => outageAt(first, second)));
  expect(evaluate(scenario).worstCase.outage).toBeGreaterThan(0.8 * Math.max(...onGrid));
});

it('finds that straying can turn a laser towards the Sun', () => {
  // The ray's declination is 26°, and the Sun with its keep-out angle reaches 24.4°.
  const place = { latitudeDeg: 0, bearingDeg: 64, stepsKm: [200] };
  const result = evaluate(
    changed(lasers(place), { stationKeepingKm: 4, laserPowerDbm: 40, fadingLaw: 'gamma-gamma' }),
  );
  expect(result.outage).toBeLessThan(1e-12);
  expect(result.worstCase.outage).toBeGreaterThan(1e-4);
});
