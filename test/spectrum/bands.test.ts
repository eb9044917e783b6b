import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BANDS } from '../../core/spectrum/bands.ts';
import {
  bandFit,
  centreGhzOf,
  centreInGhz,
  openBands,
  rangeLabel,
  widthMhzOf,
} from '../../core/spectrum/fit.ts';
import { regionByLines, regionsAt } from '../../core/spectrum/region.ts';
import { uniform } from '../support/ranges.ts';

const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg });

describe('Regions', () => {
  it.each([
    ['Reykjavik', 64.15, -21.94, 1, [1]],
    ['Dubai', 25.2, 55.27, 1, [1, 3]],
    ['Nuuk', 64.18, -51.72, 2, [2]],
    ['Honolulu', 21.31, -157.86, 2, [2]],
    ['Papeete', -17.54, -149.57, 3, [3]],
    ['Singapore', 1.35, 103.82, 3, [3]],
    ['Novosibirsk', 55.03, 82.92, 3, [1, 3]],
    ['Easter Island', -27.11, -109.35, 2, [2]],
    ['Suva', -18.14, 178.44, 3, [3]],
    ['Attu', 52.9, 173.2, 2, [2]],
  ])('places %s', (_name, latitudeDeg, longitudeDeg, byLines, possible) => {
    expect(regionByLines(at(latitudeDeg, longitudeDeg))).toBe(byLines);
    expect(regionsAt(at(latitudeDeg, longitudeDeg))).toEqual(possible);
  });

  // The sum of two corners' unit vectors is halfway along their great circle.
  it.each([
    [[40, 40], [23.44, 60], 1, 3],
    [[72, -10], [40, -50], 2, 1],
    [[40, -50], [-10, -20], 2, 1],
    [[65.5, -169], [50, 165], 3, 2],
    [[50, 165], [10, -170], 3, 2],
  ])('changes on the great circle from %j to %j', (north, south, west, east) => {
    const [a, b] = [north, south].map((corner) => {
      const [latitude, longitude] = corner.map((degrees) => (degrees * Math.PI) / 180);
      return [
        Math.cos(latitude) * Math.cos(longitude),
        Math.cos(latitude) * Math.sin(longitude),
        Math.sin(latitude),
      ];
    });
    const [x, y, z] = a.map((part, axis) => part + b[axis]);
    const [latitudeDeg, longitudeDeg] = [Math.atan2(z, Math.hypot(x, y)), Math.atan2(y, x)].map(
      (radians) => (radians * 180) / Math.PI,
    );
    expect([-1e-6, 1e-6].map((step) => regionByLines(at(latitudeDeg, longitudeDeg + step)))).toEqual([
      west,
      east,
    ]);
  });
});

describe('the fit of a signal', () => {
  it.each([
    ['down', 31.15, 300, [1], null, '5.543B'],
    ['down', 31.15, 300.001, [1], 'width', '5.543B'],
    ['down', 31.2, 250, [3], 'width', '5.543B'],
    ['up', 38.75, 1500, [2], null, '5.550D'],
    ['up', 26.125, 1750, [2], null, '5.534A'],
    ['up', 47.7, 1000, [2], 'outside', undefined],
    ['up', 47.4, 1200, [2], 'width', '5.552A'],
    ['down', 25.875, 250, [2], 'direction', '5.534A'],
    ['down', 25.875, 250, [1], 'direction', '5.534A'],
    ['down', 21.7, 250, [1], 'region', '5.530E'],
    ['down', 21.7, 250, [2], null, '5.530E'],
    ['down', 6.48, 80, [3], 'national', '5.457'],
    ['up', 0.699, 10, [1], null, '5.312B'],
    ['up', 0.699, 10, [2], 'width', '5.312B'],
    ['down', 0.71, 10, [1], 'direction', '5.312B'],
    ['down', 0.8, 20, [1], 'width', '5.312B'],
    ['down', 1.8, 10, [1], null, '5.388A'],
    ['down', 1.8, 10, [1, 3], 'direction', '5.388A'],
    ['up', 2, 10, [1], 'outside', undefined],
  ] as const)(
    '%s at %f GHz, %f MHz wide, in %j: %s',
    (direction, frequencyGhz, bandwidthMhz, regions, misfit, footnote) => {
      const fit = bandFit({ direction, frequencyGhz, bandwidthMhz }, regions);
      expect([fit.misfit, fit.bands[0]?.footnote]).toEqual([misfit, footnote]);
    },
  );

  it('fills every band exactly, and no further', () => {
    for (const band of BANDS) {
      const filling = {
        direction: band.direction,
        frequencyGhz: centreGhzOf(band),
        bandwidthMhz: widthMhzOf(band),
      };
      expect(bandFit(filling, band.regions).misfit).toBe(band.national ? 'national' : null);
      expect(bandFit({ ...filling, bandwidthMhz: filling.bandwidthMhz + 0.001 }, band.regions).misfit).toBe(
        'width',
      );
    }
  });

  it('lists what is open to an uplink everywhere', () => {
    const everywhere = openBands('up', [1, 2, 3]).filter(({ national }) => !national);
    expect(everywhere.map(rangeLabel)).toEqual([
      ...['1.71–1.98 GHz', '2.5–2.655 GHz', '31–31.3 GHz', '38–39.5 GHz', '47.2–47.5 GHz', '47.9–48.2 GHz'],
    ]);
  });

  it('picks a centre that fits, wherever the other direction is', async () => {
    const regions = fc.constantFrom([1], [2], [3], [1, 3]);
    const direction = fc.constantFrom('up', 'down');
    await fc.assert(
      fc.property(
        direction,
        regions,
        fc.nat(),
        uniform(0.01, 1),
        uniform(-0.2, 1.2),
        (way, where, pick, share, place) => {
          const open = openBands(way, where as never);
          const band = open[pick % open.length];
          const bandwidthMhz = Math.floor(share * widthMhzOf(band) * 10) / 10;
          const other = { frequencyGhz: band.fromGhz + place * (band.toGhz - band.fromGhz), bandwidthMhz };
          const emission = {
            direction: way,
            frequencyGhz: centreInGhz(band, bandwidthMhz, other),
            bandwidthMhz,
          };
          expect(bandFit(emission, where as never).misfit).toBe(band.national ? 'national' : null);
        },
      ),
    );
  });

  it('picks a centre clear of the other direction where there is room', () => {
    const band = { fromGhz: 38, toGhz: 39.5 };
    expect(centreInGhz(band, 250, { frequencyGhz: 31.15, bandwidthMhz: 250 })).toBe(38.75);
    expect(centreInGhz(band, 250, { frequencyGhz: 38.6, bandwidthMhz: 200 })).toBe(39.1);
    expect(centreInGhz(band, 1000, { frequencyGhz: 38.6, bandwidthMhz: 200 })).toBe(38.75);
  });
});
