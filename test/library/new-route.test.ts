import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { traceRay } from '../../core/geometry/ray.ts';
import { newRoute } from '../../core/library/new-route.ts';
import { stationAt } from '../../core/library/presets.ts';
import { apartKm } from '../../core/scenario/hop-length.ts';
import { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { OPTICAL_PRESETS, RADIO_PRESETS, UPPER_AIR_PRESETS } from '../../core/scenario/presets.ts';
import { toPosition } from '../../core/scenario/scenario.ts';
import { preset } from './support.ts';

const city = (name) => preset('station', name).document;
const site = (latitudeDeg, longitudeDeg) => stationAt('Site', { latitudeDeg, longitudeDeg, heightM: 0 });
const route = (from, to, rest = {}) =>
  newRoute({
    from,
    to,
    platforms: { radio: RADIO_PRESETS.tracking, optical: OPTICAL_PRESETS.standard },
    upperAir: UPPER_AIR_PRESETS.midLatitude,
    ...rest,
  });

it.each([
  ['London', 'Amsterdam', 2],
  ['Cairo', 'Luxor', 3],
  ['London', 'Madrid', 5],
])('meets the target from %s to %s with nothing chosen', (from, to, platformCount) => {
  const { scenario, warnings } = route(city(from), city(to));
  expect([scenario.name, scenario.nodes.length - 2, warnings]).toEqual([
    `${from} to ${to}`,
    platformCount,
    [],
  ]);
  expect(new Engine().measure(OUTAGE, scenario).bound).toBeLessThan(1e-3);
});

it('serves near stations from one platform, and refuses two in one place', () => {
  const { scenario, distanceKm } = route(site(0, 179.75), site(0, -179.75));
  expect(distanceKm).toBeCloseTo((6378.137 * Math.PI) / 360, 6);
  expect(scenario.hops.map(({ kind }) => kind)).toEqual(['radio', 'radio']);
  expect(Math.abs(scenario.nodes[1].position.longitudeDeg)).toBe(180);
  expect(() => route(site(10, -170), site(10, 190))).toThrow(/same place/);
});

it('keeps every ray above the cloud on any route on Earth, even with the platforms sunk', async () => {
  const degrees = (most) => fc.double({ min: -most, max: most, noNaN: true });
  const anywhere = fc
    .tuple(
      fc.oneof(degrees(90), fc.integer({ min: -90, max: 90 })),
      fc.oneof(degrees(180), fc.integer({ min: -180, max: 180 })),
    )
    .map((place) => site(...place));
  const air = fc.constantFrom([UPPER_AIR_PRESETS.midLatitude, 12], [UPPER_AIR_PRESETS.tropical, 18]);
  await fc.assert(
    fc.asyncProperty(anywhere, anywhere, air, async (from, to, [upperAir, cloudTopKm]) => {
      fc.pre(apartKm(from, to) > 1);
      const { scenario, warnings } = route(from, to, { upperAir });
      const sunk = scenario.nodes
        .slice(1, -1)
        .map(({ position }) =>
          toPosition({ ...position, altitudeKm: position.altitudeKm - position.sinkKm }),
        );
      const lowestKm = sunk.slice(1).map((end, index) => traceRay(sunk[index], end).lowestAltitudeKm);
      expect(Math.min(...lowestKm)).toBeGreaterThan(cloudTopKm + 0.9);
      expect(warnings).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

it('turns a pair the right way round, and warns of one that is far away', () => {
  const platforms = preset('pair', 'English');
  const { scenario, warnings } = route(city('Paris'), city('Amsterdam'), { platforms });
  expect(scenario.nodes.map(({ name }) => name)).toEqual(['Paris', 'Paris HAP', 'London HAP', 'Amsterdam']);
  expect(warnings).toEqual([
    expect.stringMatching(/^London HAP is 35\d km from Amsterdam, only 1\.\d° above/),
  ]);
});

it('puts chosen terminals in place of those that the sites came with', () => {
  const terminals = { ground: RADIO_PRESETS.mobile, optical: OPTICAL_PRESETS.compact };
  const { nodes } = route(city('London'), city('Paris'), {
    platforms: preset('pair', 'English'),
    terminals,
  }).scenario;
  expect(nodes.map(({ radio }) => radio.dishDiameterM)).toEqual([0.45, 0.2, 0.2, 0.45]);
  expect(nodes[2].optical).toEqual(OPTICAL_PRESETS.compact);
});
