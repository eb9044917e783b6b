import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  estimateClimate,
  FITTED_RAIN_ERROR,
  GUESSED_RAIN_ERROR,
} from '../../core/places/climate-estimate.ts';
import { CLIMATE_FITS } from '../../core/places/climate-fits.ts';
import { estimateHeight } from '../../core/places/height-estimate.ts';
import { isOnLand } from '../../core/places/surface.ts';
import { shippedPlaceData as data } from '../../data/place-files.ts';
import { hasOutsideData, outsidePath } from '../support/reference.ts';
import { cities, fitClimate, seaAndIce } from './fit-climate.ts';

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg });
const estimateAt = (place) =>
  estimateClimate(data, { ...place, heightM: estimateHeight(data, place).heightM });

describe.skipIf(!hasOutsideData)('against ITU’s maps', () => {
  const FOLDS = 10;
  let [all, sea, heldOut] = [[], [], []];

  beforeAll(() => {
    [all, sea] = [cities(), seaAndIce()];
    const regionOf = ({ site }) =>
      100 * Math.floor(site.latitudeDeg / 15) + Math.floor(site.longitudeDeg / 15);
    const regions = [...new Set(all.map(regionOf))].sort((a, b) => a - b);
    const foldOf = (each) => regions.indexOf(regionOf(each)) % FOLDS;
    heldOut = Array.from({ length: FOLDS }, (_, fold) => {
      const fits = fitClimate([...all, ...sea].filter((each) => foldOf(each) !== fold));
      return all
        .filter((city) => foldOf(city) === fold)
        .map(({ site, known }) => ({ known, estimate: estimateClimate(data, site, fits) }));
    }).flat();
  });

  test('the shipped coefficients are the fit’s', () => {
    for (const [name, coefficients] of Object.entries(fitClimate([...all, ...sea])))
      expect(CLIMATE_FITS[name]).toEqual(coefficients.map((value) => expect.closeTo(value, 3)));
  });

  test('in regions left out of the fit, the rain rate is within 15 % at the median and the stated error at nine cities in ten', () => {
    const errors = heldOut.map(({ known, estimate }) =>
      Math.abs(estimate.rainRateMmH / known.rainRateMmH - 1),
    );
    expect(errors).toHaveLength(8371);
    expect(percentile(errors, 0.5)).toBeLessThan(0.15);
    expect(percentile(errors, 0.9)).toBeLessThan(FITTED_RAIN_ERROR);
    expect(FITTED_RAIN_ERROR).toBeLessThan(0.42);
  });

  test('a climate picked by latitude is within its stated error at nine cities in ten', () => {
    const guess = ({ latitudeDeg }) =>
      Math.abs(latitudeDeg) <= 23.5 ? 99 : Math.abs(latitudeDeg) < 44 ? 34 : 26;
    const errors = all.map(({ site, known }) => Math.abs(guess(site) / known.rainRateMmH - 1));
    expect(percentile(errors, 0.9)).toBeLessThan(GUESSED_RAIN_ERROR);
  });

  test.each([
    ['rainHeightKm', 0.2, 0.3],
    ['temperatureC', 1.2, 1.8],
    ['wetRefractivity', 6, 6],
  ])(
    'the median error of %s is under %f in those cities, and %f at sea between the fitted points',
    (key, inCities, atSea) => {
      const median = (pairs) =>
        percentile(
          pairs.map(({ known, estimate }) => Math.abs(estimate[key] - known[key])),
          0.5,
        );
      expect(median(heldOut)).toBeLessThan(inCities);
      expect(
        median(seaAndIce(1.5).map(({ site, known }) => ({ known, estimate: estimateClimate(data, site) }))),
      ).toBeLessThan(atSea);
    },
  );

  test.each([
    ['N42E001', 42, 1],
    ['N43E007', 43, 7],
  ])(
    'in the mountains of the SRTM tile %s, the likely range holds nine tenths of the ground',
    (tile, southDeg, westDeg) => {
      const [bytes] = Object.values(unzipSync(readFileSync(outsidePath(`places/terrain/${tile}.hgt.zip`))));
      const steps = Array.from({ length: 40 }, (_, step) => 10 + 30 * step);
      const ground = steps
        .flatMap((row) =>
          steps.map((column) => ({
            place: at(southDeg + 1 - row / 1200, westDeg + column / 1200),
            heightM: new DataView(bytes.buffer).getInt16(2 * (1201 * row + column)),
          })),
        )
        .filter(({ place, heightM }) => heightM > -32768 && isOnLand(data, place));
      const held = ground.filter(({ place, heightM }) => {
        const [low, high] = estimateHeight(data, place).likelyRangeM;
        return heightM >= low && heightM <= high;
      });
      expect(held.length / ground.length).toBeGreaterThan(0.9);
    },
  );

  test('5 km from each city, the likely range of the height holds the city’s at nine in ten', () => {
    const holds = all.filter(({ site }) => {
      const [low, high] = estimateHeight(data, at(site.latitudeDeg + 0.045, site.longitudeDeg)).likelyRangeM;
      return site.heightM >= low && site.heightM <= high;
    });
    expect(holds.length / all.length).toBeGreaterThan(0.9);
  });
});

test.each([
  ['the mid-Pacific', 0, -140, false],
  ['20 km off Monaco', 43.56, 7.5, false],
  ['the North Pole', 90, 0, false],
  ['the Sahara', 23, 10, true],
  ['Chukotka, east of the date line', 66.5, 184, true],
  ['the South Pole', -90, 0, true],
])('%s is told as land or sea', (_, latitudeDeg, longitudeDeg, isLand) => {
  const place = at(latitudeDeg, longitudeDeg);
  expect(isOnLand(data, place)).toBe(isLand);
  expect(estimateHeight(data, place).heightM > 0).toBe(isLand);
});

// ITU-R's validation examples for P.837-7.
test.each([
  [22.9, -43.23, 50.64],
  [33.94, 18.43, 27.13],
])('at sea, at %f, %f, the likely range holds the map’s rain rate', (latitudeDeg, longitudeDeg, rateMmH) => {
  const { rainRateMmH, rainError } = estimateAt(at(latitudeDeg, longitudeDeg));
  expect(Math.abs(rateMmH / rainRateMmH - 1)).toBeLessThan(rainError);
});

test('the poles have no more rain than the driest zone of P.837-1, and the South Pole’s 2,835 m is in its likely range', () => {
  for (const latitudeDeg of [-90, 90]) expect(estimateAt(at(latitudeDeg, 0)).rainRateMmH).toBeLessThan(8.5);
  const [low, high] = estimateHeight(data, at(-90, 0)).likelyRangeM;
  expect(2835).toSatisfy((heightM) => heightM > low && heightM < high);
});

test('everywhere has a climate that the Earth could have, the same a turn of longitude later', async () => {
  const degrees = (limit) => fc.integer({ min: -limit * 64, max: limit * 64 }).map((steps) => steps / 64);
  const property = fc.property(degrees(90), degrees(180), (latitudeDeg, longitudeDeg) => {
    const estimate = estimateAt(at(latitudeDeg, longitudeDeg));
    const bounds = {
      rainRateMmH: [0, 150],
      rainHeightKm: [0, 7],
      temperatureC: [-60, 35],
      wetRefractivity: [0, 170],
    };
    for (const [key, [min, max]] of Object.entries(bounds))
      expect(estimate[key], key).toSatisfy((value) => value > min && value < max);
    expect(estimateAt(at(latitudeDeg, longitudeDeg + 360)).rainRateMmH).toBeCloseTo(estimate.rainRateMmH, 6);
  });
  await fc.assert(property, { seed: 12, numRuns: 1000 });
});
