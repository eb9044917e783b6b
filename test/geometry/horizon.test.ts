import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { moveBy } from '../../core/geometry/geodesic.ts';
import { lookAngles } from '../../core/geometry/look-angles.ts';
import {
  clearanceOf,
  isPartlyHidden,
  leastClearance,
  maskElevationDeg,
} from '../../core/geometry/skyline.ts';
import { groundAt, horizonRay, simplifiedMask, srtmTileName } from '../../core/geometry/terrain.ts';
import { readHgt } from '../../formats/terrain/hgt.ts';
import { hgtBytes } from '../support/terrain.ts';

const tile = (name, heightAt) => readHgt(hgtBytes(heightAt), [name], () => undefined);
const between = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);

it('sees a cliff across the date line where the ellipsoid puts its edge, and says where the tiles end', () => {
  const [west, east] = [
    tile('S17E179', () => 0),
    tile('S17W180', (_, eastDeg) => (eastDeg > 0.0999 ? 1500 : 0)),
  ];
  const antenna = { latitudeDeg: -16.5, longitudeDeg: 179.95, altitudeKm: 0.002 };
  const edge = lookAngles(antenna, { latitudeDeg: -16.5, longitudeDeg: -179.9, altitudeKm: 1.5 });
  const ray = horizonRay([west, east], antenna, edge.azimuthDeg, 30);
  expect(ray).toEqual({ elevationDeg: expect.closeTo(edge.elevationDeg, 1), reachKm: 30, hasVoids: false });
  // A twentieth of a degree of longitude is 5.34 km here.
  expect(horizonRay([west], antenna, 90, 30).reachKm).toBeCloseTo(5.34, 1);
  expect(horizonRay([west], { ...antenna, longitudeDeg: 179.999 }, 90, 30).elevationDeg).toBeNull();
  expect(srtmTileName({ latitudeDeg: -16.5, longitudeDeg: 180.1 })).toBe('S17W180');
});

it('gives the dip of the sea’s horizon, and fills a void from the next tile', () => {
  const holed = tile('N00E000', (northDeg) => (northDeg > 0.55 && northDeg < 0.6 ? -32768 : 0));
  const antenna = { latitudeDeg: 0.5, longitudeDeg: 0.5, altitudeKm: 0.05 };
  // The navigator's 1.93′ times the root of the height in metres, without refraction.
  expect(horizonRay([holed], antenna, 0, 30)).toMatchObject({
    elevationDeg: expect.closeTo((-1.93 * Math.sqrt(50)) / 60, 2),
    hasVoids: true,
  });
  const both = [holed, tile('N00E000', () => 7)];
  expect([0.5, 0.57].map((latitudeDeg) => groundAt(both, latitudeDeg, 0.5).heightM)).toEqual([0, 7]);
});

it('stores a mask that loses no peak, however narrow', async () => {
  await fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(3599), between(0, 40)), { maxLength: 20 }), (peaks) => {
      const rays = Array.from({ length: 3600 }, (_, index) => 5 + 4 * Math.sin(index / 97));
      for (const [index, heightDeg] of peaks) rays[index] += heightDeg;
      const mask = simplifiedMask(rays);
      const errorsDeg = rays.map((rayDeg, index) => maskElevationDeg(mask, index / 10) - rayDeg);
      expect(Math.min(...errorsDeg)).toBeGreaterThan(-0.0501);
      expect(Math.max(...errorsDeg)).toBeLessThan(0.1601);
      expect(mask.length).toBeLessThan(200);
    }),
    { numRuns: 20 },
  );
});

it('finds no point of a box with less clearance than its least', async () => {
  const station = { latitudeDeg: -41, longitudeDeg: 179.9, altitudeKm: 0.4 };
  const masks = fc.uniqueArray(fc.tuple(between(0, 359), between(0, 50)), {
    minLength: 1,
    selector: ([deg]) => deg,
  });
  await fc.assert(
    fc.property(
      masks,
      between(0, 360),
      between(0, 60),
      between(0, 30),
      (points, bearingDeg, awayKm, radiusKm) => {
        const skyline = { leastElevationDeg: 5, mask: points.toSorted(([a], [b]) => a - b) };
        const centre = { ...moveBy(station, bearingDeg, awayKm), altitudeKm: 20 };
        const box = { centre, radiusKm, bottomKm: 18, topKm: 21 };
        const sampledDeg = Array.from({ length: 300 }, (_, step) => {
          const point = {
            ...moveBy(centre, 1.2 * step, step % 3 === 0 ? radiusKm / 2 : radiusKm),
            altitudeKm: 18,
          };
          return clearanceOf(skyline, lookAngles(station, point)).clearanceDeg;
        });
        const { clearanceDeg } = leastClearance(station, skyline, box);
        expect(clearanceDeg).toBeLessThan(Math.min(...sampledDeg) + 0.05);
        expect(isPartlyHidden(station, skyline, box)).toBe(clearanceDeg < 0);
      },
    ),
  );
});
