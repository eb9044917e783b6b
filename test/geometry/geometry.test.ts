import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bearingDeg, groundDistanceKm, moveBy, pointBetween } from '../../core/geometry/geodesic.ts';
import { angleBetweenDeg, lookAngles } from '../../core/geometry/look-angles.ts';
import { sphericalRay, traceRay } from '../../core/geometry/ray.ts';
import { fromEarthCentredKm, toEarthCentredKm } from '../../core/geometry/wgs84.ts';

const at = (latitudeDeg, longitudeDeg, altitudeKm = 0) => ({ latitudeDeg, longitudeDeg, altitudeKm });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const anywhere = fc
  .tuple(between(-90, 90), between(-180, 180), between(-0.5, 50))
  .map((parts) => at(...parts));

/** One degree of the WGS84 equator: 6378.137 km times pi / 180. */
const EQUATOR_DEGREE_KM = 111.31949079;

describe('Earth-centred coordinates', () => {
  it('have the published radii of WGS84', () => {
    expect(toEarthCentredKm(at(0, 90)).y).toBeCloseTo(6378.137, 9);
    expect(toEarthCentredKm(at(-90, 0)).z).toBeCloseTo(-6356.752314245, 8);
  });

  it('convert back to the same position', async () => {
    await fc.assert(
      fc.property(anywhere, (position) => {
        const back = fromEarthCentredKm(toEarthCentredKm(position));
        expect(Math.abs(back.latitudeDeg - position.latitudeDeg)).toBeLessThan(1e-9);
        expect(back.altitudeKm).toBeCloseTo(position.altitudeKm, 9);
        expect(lookAngles(back, position).rangeKm).toBeLessThan(1e-6);
      }),
    );
  });
});

describe('lookAngles', () => {
  it('gives no azimuth straight up, straight down or for the same point', () => {
    expect(lookAngles(at(-33, 180), at(-33, -180, 20))).toMatchObject({
      elevationDeg: 90,
      azimuthDeg: null,
      declinationDeg: -33,
    });
    expect(lookAngles(at(90, 10, 20), at(90, 70))).toMatchObject({ elevationDeg: -90, azimuthDeg: null });
    expect(lookAngles(at(5, 5), at(5, 5))).toMatchObject({ rangeKm: 0, azimuthDeg: null });
  });

  it('reads due north as 0, never 360', async () => {
    await fc.assert(
      fc.property(between(-89, 88), between(-180, 180), (latitude, longitude) => {
        expect(lookAngles(at(latitude, longitude), at(latitude + 0.2, longitude, 20)).azimuthDeg).toBeCloseTo(
          0,
          6,
        );
      }),
    );
  });

  it('looks north across the North Pole and east across 180 degrees', () => {
    expect(lookAngles(at(89, 0, 20), at(89, 180, 20)).azimuthDeg).toBeCloseTo(0, 6);
    const across = lookAngles(at(0, 179, 20), at(0, -179, 20));
    expect(across.azimuthDeg).toBeCloseTo(90, 9);
    expect(across.elevationDeg).toBeCloseTo(-1, 9);
  });

  it('gives the angle to the plane of the equator', () => {
    expect(lookAngles(at(50, 0, 20), at(50, 5, 20)).declinationDeg).toBeCloseTo(0, 9);
    expect(lookAngles(at(1, 7, 20), at(-1, 7, 20)).declinationDeg).toBeCloseTo(-90, 9);
  });
});

it.each([
  [0, 350, 0, 10, 20],
  [90, null, 30, 123, 60],
  [45, 0, 45, 90, 60],
  [10, 0, -10, 180, 180],
])('the angle from (%s, %s) to (%s, %s) is %s degrees', (el1, az1, el2, az2, expected) => {
  const angle = angleBetweenDeg(
    { elevationDeg: el1, azimuthDeg: az1 },
    { elevationDeg: el2, azimuthDeg: az2 },
  );
  expect(angle).toBeCloseTo(expected, 10);
});

describe('rays', () => {
  it.each([
    [400, 16.87],
    [600, 12.95],
    [900, 4.14],
  ])('dip over %s km between platforms at 20 km to %s km', (lengthKm, lowestKm) => {
    expect(sphericalRay(lengthKm, 20, 20).lowestAltitudeKm).toBeCloseTo(lowestKm, 2);
  });

  it('are lowest at the lower end where they climb all the way', () => {
    expect(sphericalRay(30, 1, 20)).toMatchObject({ lowestFraction: 0, lowestAltitudeKm: 1 });
    expect(sphericalRay(30, 20, 1)).toMatchObject({ lowestFraction: 1, lowestAltitudeKm: 1 });
    expect(traceRay(at(1, 2, 3), at(1, 2, 3))).toMatchObject({ lengthKm: 0, lowestAltitudeKm: 3 });
  });

  it('pass through the centre between antipodes', () => {
    expect(traceRay(at(0, 0, 20), at(0, 180, 20)).lowestAltitudeKm).toBeLessThan(-6350);
    expect(traceRay(at(90, 0, 20), at(-90, 0, 20)).lowestAltitudeKm).toBeLessThan(-6350);
  });

  it('join their ends and never go under their lowest point', async () => {
    await fc.assert(
      fc.property(
        anywhere,
        between(0, 360),
        between(0, 3000),
        between(0, 1),
        (from, bearing, km, fraction) => {
          const to = { ...moveBy(from, bearing, km), altitudeKm: 20 };
          const onEllipsoid = traceRay(from, to);
          for (const ray of [onEllipsoid, sphericalRay(onEllipsoid.lengthKm, from.altitudeKm, 20)]) {
            expect(ray.heightKmAt(0)).toBeCloseTo(from.altitudeKm, 8);
            expect(ray.heightKmAt(1)).toBeCloseTo(20, 8);
            expect(ray.heightKmAt(fraction)).toBeGreaterThan(ray.lowestAltitudeKm - 1e-8);
          }
        },
      ),
    );
  });
});

describe('geodesics', () => {
  it('take the short way across 180 degrees', () => {
    const [east, west] = [at(0, -179, 18), at(0, 179, 22)];
    expect(groundDistanceKm(east, west)).toBeCloseTo(2 * EQUATOR_DEGREE_KM, 6);
    expect(bearingDeg(east, west)).toBe(270);
    expect(pointBetween(east, west, 0.75).longitudeDeg).toBeCloseTo(179.5, 9);
    expect(pointBetween(east, west, 0.75).altitudeKm).toBe(21);
  });

  it('pass over a pole', () => {
    expect(pointBetween(at(-88, 10), at(-88, -170), 0.5).latitudeDeg).toBeCloseTo(-90, 9);
  });

  it('stay put between coincident points', () => {
    expect(bearingDeg(at(10, 20), at(10, 20, 20))).toBe(0);
    expect(pointBetween(at(10, 20), at(10, 20), 0.5).latitudeDeg).toBeCloseTo(10, 12);
  });
});
