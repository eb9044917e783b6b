import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { maskElevationDeg } from '../../core/geometry/skyline.ts';
import { readMask } from '../../formats/terrain/horizon-mask.ts';
import { writeMask } from '../../presentation/views/horizon.ts';

it.each([
  '0, 3\n90, 12.5\n180, -1',
  '0,3\r\n90,12.5\r\n180,-1\r\n360,3\r\n',
  'Survey of 3 May 2024\n# by compass\n180°\t−1°\n0°\t3°\n90°\t12,5°',
  '0;3\n90;12,5\n180;-1',
  'N 3\nE 12.5\nS -1',
  '0:3, 90:12.5, 180:-1',
  '0,3 90,12.5 180,-1',
  '[[0, 3], [90, 12.5], [180, -1]]',
  'az=0 el=3\naz=90 el=12.5\naz=180 el=-1',
  'Elevation (°);Azimuth (°)\n[deg];[deg]\n3;0\n12,5;90\n-1;180',
  'height_m,azimuth_deg,horizon_deg\n1017,0,3\n1017,90,12.5\n1017,180,-1',
])('reads %j', (text) => {
  const mask = [
    [0, 3],
    [90, 12.5],
    [180, -1],
  ];
  expect(readMask(text)).toEqual(mask);
  expect(readMask(new TextEncoder().encode(text))).toEqual(mask);
});

it.each(['350-10: 20\n10-350: 2', '0 20\n10 20\n10 2\n350 2\n350 20'])(
  'keeps the walls of %j upright',
  (text) => {
    const mask = readMask(text);
    expect([349.99, 350.01, 0, 9.99, 10.01, 180].map((deg) => maskElevationDeg(mask, deg))).toEqual([
      2, 20, 20, 20, 2, 2,
    ]);
  },
);

it.each([
  ['150-200, 50', { 149.9: 0, 150: 50, 199.9: 50, 200.1: 0, 322: 0 }],
  ['0-90: 5\n30-60: 20', { 10: 5, 45: 20, 75: 5, 180: 0 }],
  ['0-179: 8\n180-359: 8', { 179.5: 8, 359.5: 8 }],
  ['0-360: 7', { 0: 7, 359.9999: 7 }],
  ['150-200: 50\n0: 10', { 75: 30, 175: 50 }],
])('fills what the sectors of %j leave out', (text, elevationsDeg) => {
  const mask = readMask(text);
  for (const [azimuthDeg, elevationDeg] of Object.entries(elevationsDeg))
    expect(maskElevationDeg(mask, Number(azimuthDeg))).toBe(elevationDeg);
});

it.each([
  ['', /no pair/],
  ['0, 3\n90', /line 2: "90" is not a pair/],
  ['0 3 1200 8\n90 5 1400 9', /line 1.*name the columns/],
  ['0, 3\n-90, 5', /line 2: "-90" is not an azimuth clockwise from north/],
  ['3, 0\n12, 180', /line 2: "180" is not an elevation/],
  ['azimuth,elevation\n0,3\n90,', /line 3: An empty cell/],
  ['Azimuth,Elevation (m)\n0,30\n90,45', /angles in degrees/],
  [Array.from({ length: 3601 }, (_, step) => `${step / 20} 1`).join('\n'), /up to 3,600 points/],
])('refuses a wrong mask, %#', (text, cause) => {
  expect(() => readMask(text)).toThrow(cause);
});

it('reads back any mask that the window shows', async () => {
  const point = fc.tuple(
    fc.nat(3599).map((step) => step / 10),
    fc.integer({ min: -900, max: 9000 }).map((step) => step / 100),
  );
  await fc.assert(
    fc.property(fc.uniqueArray(point, { minLength: 1, selector: ([deg]) => deg }), (points) => {
      expect(readMask(writeMask(points))).toEqual(points.toSorted(([a], [b]) => a - b));
    }),
  );
});
