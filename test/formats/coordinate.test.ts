import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatCoordinate, parseCoordinate, parseCoordinatePair } from '../../core/notation/coordinate.ts';

const DMS = 40 + 26 / 60 + 46 / 3600;

describe('parseCoordinate', () => {
  it.each([
    '40 26 46',
    '40:26:46',
    '40-26-46N',
    '40-26-46-N',
    `40°26'46"N`,
    '40° 26′ 46″ N',
    '40º26’46”n',
    `N 40°26'46''`,
    "40°26'46",
    '40d26m46s',
    '40d 26m 46s N',
    '40D26M46SN',
    '40 deg 26 min 46 sec North',
    `40 deg 26' 46.00" N`,
    '402646N',
    'N402646',
    '40N2646',
    `40N26'46"`,
    '40.26.46N',
    '+40 26 46,0',
    `40°, 26', 46"`,
    `40°26'46".0`,
    '40Â°26\'46"',
  ])('reads %s', (text) => {
    expect(parseCoordinate(text, 'latitude')).toBeCloseTo(DMS, 12);
  });

  it.each([
    ['-0 30 00', 'latitude', -0.5],
    ['−33,9', 'latitude', -33.9],
    ['33.9s', 'latitude', -33.9],
    ['33 54 00 s', 'latitude', -33.9],
    ['33d54m00sS', 'latitude', -33.9],
    ['33d54mS', 'latitude', -33.9],
    ['S33 54.0', 'latitude', -33.9],
    ['3354.000,S', 'latitude', -33.9],
    ['47,250', 'latitude', 47.25],
    ['1e-3', 'latitude', 0.001],
    ['4.725E+01', 'latitude', 47.25],
    ['90S', 'latitude', -90],
    ['0°30′W', 'longitude', -0.5],
    ['E 18.4', 'longitude', 18.4],
    ['18.4E', 'longitude', 18.4],
    ['0793000W', 'longitude', -79.5],
    ['359.86', 'longitude', -0.14],
    ['360', 'longitude', 0],
    ['180', 'longitude', 180],
    ['23E30', 'longitude', 23.5],
  ])('reads %s as a %s', (text, axis, degrees) => {
    expect(parseCoordinate(text, axis)).toBeCloseTo(degrees, 12);
  });

  it.each([
    [' ', 'latitude', /empty/],
    ['151.2', 'latitude', /swapped/],
    ['90 00 01', 'latitude', /-90 to 90/],
    ['18E', 'latitude', /marked E/],
    ['-33.9S', 'latitude', /sign and a hemisphere/],
    ['+33.9S', 'latitude', /sign and a hemisphere/],
    ['N33S', 'latitude', /not a coordinate/],
    ['40 60', 'latitude', /60 minutes/],
    ['40 26 60', 'latitude', /60 seconds/],
    ['40.5 26', 'latitude', /fraction/],
    ['40 -26', 'latitude', /not a coordinate/],
    [`40°46"`, 'latitude', /not a coordinate/],
    ["30'", 'latitude', /not a coordinate/],
    ['33D54M00S', 'latitude', /seconds or south/],
    ['47.250.000', 'latitude', /not a coordinate/],
    ['0030', 'latitude', /not a coordinate/],
    ['12.05.26', 'latitude', /not a coordinate/],
    ['8,5 O', 'longitude', /east in some languages/],
    ['360.1', 'longitude', /-180 to 360/],
    ['200W', 'longitude', /-180 to 360/],
    ['465000', 'longitude', /WGS84/],
  ])('refuses "%s" as a %s', (text, axis, cause) => {
    expect(() => parseCoordinate(text, axis)).toThrow(cause);
  });

  it('reads whole degrees, minutes and seconds with any marks', async () => {
    const marks = fc.constantFrom(
      ['°', "'", '"'],
      ['º ', '′ ', '″'],
      [' ', ' ', ''],
      [':', ':', ''],
      ['-', '-', ''],
      ['d', 'm', 's'],
    );
    const direction = fc.constantFrom(
      ['', '', 1],
      ['-', '', -1],
      ['−', '', -1],
      ['W ', '', -1],
      ['', 'W', -1],
      ['', ' E', 1],
    );
    await fc.assert(
      fc.property(
        fc.nat(179),
        fc.nat(59),
        fc.nat(599),
        marks,
        direction,
        (d, m, tenths, [a, b, c], [before, after, sign]) => {
          const text = `${before}${d}${a}${m}${b}${tenths / 10}${c}${after}`;
          expect(parseCoordinate(text, 'longitude')).toBeCloseTo(sign * (d + m / 60 + tenths / 36000), 11);
        },
      ),
      { numRuns: 1000 },
    );
  });
});

describe('parseCoordinatePair', () => {
  it.each([
    '40.5, -79.5',
    '40.5,-79.5',
    '40.5 -79.5',
    '(40.5, -79.5)',
    '40,5; -79,5',
    '40,5 -79,5',
    '40,5, -79,5',
    '40.5/280.5',
    '40.5N 79.5W',
    'N40.5 W79.5',
    `40°30'00"N 79°30'00"W`,
    '79.5 W, 40.5 N',
    '40 30 00 -79 30 00',
    'N 40 30 W 79 30',
    '4030N07930W',
    'POINT (-79.5 40.5)',
  ])('reads %s', (text) => {
    expect(parseCoordinatePair(text)).toEqual({ latitudeDeg: 40.5, longitudeDeg: -79.5 });
  });

  it.each([
    '',
    '40.5',
    '47,25',
    '40 26 10',
    '40.5 26 10',
    '40.5,23,100',
    '40,23,10',
    '40, 23, 10',
    '40N 23N',
    '40 N 79',
    '151.2, -33.9',
    `40° 26'`,
    `40° 26' 10"`,
  ])('refuses "%s"', (text) => {
    expect(() => parseCoordinatePair(text)).toThrow(expect.objectContaining({ name: 'InputError' }));
  });
});

describe('formatCoordinate', () => {
  it('carries rounded seconds, and gives no south to zero', () => {
    expect(formatCoordinate(-33.9999999, 'latitude', 'dms')).toBe('34°00′00.0″ S');
    expect(formatCoordinate(-1e-9, 'latitude')).toBe('0.00000° N');
  });

  it.each([
    ['decimal', 0.5e-5],
    ['dms', 0.05 / 3600],
  ])('is read back from %s within half its last digit', async (style, half) => {
    const angle = (most) => fc.integer({ min: -most * 1e7, max: most * 1e7 }).map((steps) => steps / 1e7);
    await fc.assert(
      fc.property(angle(90), angle(180), (latitude, longitude) => {
        const read = parseCoordinatePair(
          `${formatCoordinate(latitude, 'latitude', style)} ${formatCoordinate(longitude, 'longitude', style)}`,
        );
        expect(Math.abs(read.latitudeDeg - latitude)).toBeLessThan(half + 1e-12);
        expect(Math.abs(read.longitudeDeg - longitude)).toBeLessThan(half + 1e-12);
      }),
    );
  });
});
