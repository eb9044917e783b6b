import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { DOMParser } from '@xmldom/xmldom';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readAtlas } from '../../presentation/drawings/atlas.ts';
import { COLOURS } from '../../presentation/drawings/colours.ts';
import { LabelPlacer } from '../../presentation/charts/labels.ts';
import { shortName } from '../../presentation/charts/text.ts';
import { landShapes } from '../../presentation/drawings/land.ts';
import { coverageLayer, coverageShapes } from '../../presentation/drawings/map-coverage.ts';
import { Globe } from '../../presentation/drawings/map-view.ts';
import { drawMap, fitRoute, routeMapSvg } from '../../presentation/drawings/map.ts';
import { hopNear } from '../../presentation/drawings/markers.ts';
import { evaluate } from '../../core/engine/engine.ts';
import { chain, example, lasers, platform, station } from '../scenario/build.ts';
import { isInside, ringsOf, textsOf } from './shapes.ts';

const SIZE = { width: 800, height: 500 };
const atlasPath = createRequire(import.meta.url).resolve('world-atlas/countries-50m.json');
const atlas = readAtlas(JSON.parse(readFileSync(atlasPath, 'utf8')));
const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg });
const globeOver = (centre, pixelsPerKm = 1) => new Globe({ centre, pixelsPerKm, turnDeg: 0 }, SIZE);
const mapOf = (scenario, options = {}) => drawMap(scenario, fitRoute(scenario, SIZE), atlas, options);
const near = (...values) => values.map((value) => expect.closeTo(value, 2));

describe('the globe', () => {
  // 6371 km × sin 1° = 111.189 km.
  it.each([
    ['north is up', at(-40, 20), at(-39, 20), [400, 250 - 111.189]],
    ['east is right, across 180°', at(0, 179.5), at(0, -179.5), [511.189, 250]],
    ['longitudes run to 360°', at(0, -10), at(0, 351), [511.189, 250]],
    ['the far side of a pole lies beyond it', at(89.5, 0), at(89.5, 180), [400, 250 - 111.189]],
  ])('%s', (_, centre, place, pixel) => {
    expect(globeOver(centre).pixelOf(place)).toEqual(near(...pixel));
    expect(globeOver(centre).placeAt(pixel).latitudeDeg).toBeCloseTo(place.latitudeDeg, 4);
  });

  it('hides the far side, and has no place off its edge', () => {
    expect(globeOver(at(0, 0)).pixelOf(at(0, 100))).toBeUndefined();
    expect(globeOver(at(0, 0), 0.03).placeAt([5, 5])).toBeUndefined();
  });

  it('resembles a view a few pixels away, but not one farther off or magnified', () => {
    const others = [globeOver(at(0, -179.95)), globeOver(at(0, -179.8)), globeOver(at(0, 180), 1.2)];
    expect(others.map((other) => globeOver(at(0, 180)).resembles(other))).toEqual([true, false, false]);
  });

  it('pans over a pole without spinning', () => {
    const before = globeOver(at(89.5, 0));
    const after = new Globe(before.recentred([400, 150]), SIZE);
    const [x, y] = before.pixelOf(at(89, 90));
    const [movedX, movedY] = after.pixelOf(at(89, 90));
    expect(Math.hypot(movedX - x, movedY - y - 100)).toBeLessThan(0.1);
  });
});

describe('the land', () => {
  it.each([
    ['Paris', at(48.86, 2.35), true],
    ['the Channel', at(50.2, -1), false],
    ['Viti Levu', at(-17.8, 178), true],
    ['the Koro Sea at 180°', at(-18.2, 180), false],
    ['Chukotka at 180°', at(67.5, 180), true],
    ['the South Pole', at(-89.9, 45), true],
    ['the North Pole', at(90, 0), false],
    ['the Caspian Sea', at(42, 50.5), false],
  ])('is right at %s, from near and far', (_, place, isLand) => {
    for (const pixelsPerKm of [0.1, 0.4, 5]) {
      const { areas } = landShapes(globeOver(place, pixelsPerKm), atlas, COLOURS.light);
      expect(isInside(areas[1].path, [400, 250]), `at ${pixelsPerKm} px/km`).toBe(isLand);
    }
  });

  it('names the countries in view', () => {
    const texts = textsOf(mapOf(example('route')));
    expect(texts).toEqual(expect.arrayContaining(['FRANCE', 'BELGIUM']));
    expect(texts).not.toContain('SPAIN');
  });
});

describe('a route', () => {
  it('fits in view with no marker on another, with ten hops anywhere on Earth', async () => {
    const degrees = (min, max) => fc.integer({ min, max });
    await fc.assert(
      fc.property(
        degrees(-90, 90),
        degrees(-180, 180),
        degrees(0, 359),
        (latitudeDeg, longitudeDeg, bearingDeg) => {
          const scenario = lasers({ latitudeDeg, longitudeDeg, bearingDeg, stepsKm: Array(10).fill(250) });
          const { nodes, shapes } = drawMap(scenario, fitRoute(scenario, SIZE), undefined, {});
          expect(nodes).toHaveLength(11);
          for (const [
            index,
            {
              at: [x, y],
            },
          ] of nodes.entries())
            for (const other of nodes.slice(0, index))
              expect(Math.hypot(other.at[0] - x, other.at[1] - y)).toBeGreaterThan(20);
          expect(JSON.stringify(shapes)).not.toMatch(/NaN|Infinity|null/);
        },
      ),
      { numRuns: 40 },
    );
  });

  it('runs from west to east across 180°, with the meridians named', () => {
    const map = mapOf(example('dateline'));
    const across = map.nodes.slice(1, -1).map(({ at: [x] }) => x);
    expect(across).toEqual(across.toSorted((a, b) => a - b));
    expect(textsOf(map)).toEqual(expect.arrayContaining(['Suva', 'Apia', '180°', '16°S']));
  });

  it('shows each hop’s outage, and finds a hop under the pointer', () => {
    const scenario = example('tropical');
    const map = mapOf(scenario, { result: evaluate(scenario) });
    // Storm tops reach the ray for 1 % of the year.
    expect(textsOf(map)).toContain('1.00e-2 · limiting');
    const [[x0, y0], [x1, y1]] = [map.nodes[1].place, map.nodes[2].place];
    expect(hopNear(map, [(x0 + x1) / 2, (y0 + y1) / 2 + 3])).toBe('laserA');
    expect(hopNear(map, [5, 495])).toBeUndefined();
  });

  it('keeps names as text in an SVG, and refuses a chain with no places', () => {
    const name = '<b>R&D</b>';
    const scenario = chain([{ ...station('a', at(0, 0)), name }, platform('b', at(0.2, 0))]);
    const svg = new DOMParser().parseFromString(routeMapSvg(scenario, atlas, SIZE), 'image/svg+xml');
    expect([...svg.getElementsByTagName('text')].map(({ textContent }) => textContent)).toContain(name);
    expect(() => routeMapSvg(example('triple-hop'), atlas, SIZE)).toThrow(/only stated hops/);
  });
});

describe('labels', () => {
  it('keep both ends of a long name, and whole characters', () => {
    expect(shortName('Northern relay 12', 9)).toBe('North…12');
    expect(shortName('🇫🇯'.repeat(7), 6)).toBe('🇫🇯🇫🇯🇫🇯…🇫🇯🇫🇯');
    expect(shortName('🇫🇯'.repeat(6), 6)).toBe('🇫🇯'.repeat(6));
  });

  it('never overlap, and are left out when there is no room', () => {
    const placer = new LabelPlacer({ left: 0, top: 0, ...SIZE });
    const labels = Array.from({ length: 30 }, () =>
      placer.beside('Station', [[400, 250]], 10, { ink: 'black' }),
    );
    const boxes = labels.filter(Boolean).map(({ box }) => box);
    expect(boxes.length).toBeGreaterThan(3);
    expect(labels.at(-1)).toBeUndefined();
    for (const [index, a] of boxes.entries())
      for (const b of boxes.slice(0, index))
        expect(Math.abs(a.left - b.left) >= a.width || Math.abs(a.top - b.top) >= a.height).toBe(true);
  });
});

describe('coverage on the map', () => {
  /** Rises tenfold every 20 km, through the target at 60 km. */
  function cone(centre, outageAt = (km) => 1e-6 * 10 ** (km / 20)) {
    const spots = Array.from({ length: 41 ** 2 }, (_, cell) => ({
      hop: { outage: outageAt(5 * Math.hypot((cell % 41) - 20, Math.floor(cell / 41) - 20)) },
    }));
    const coverage = {
      centre: { ...centre, altitudeKm: 20 },
      radiusKm: 100,
      points: 41,
      targetOutage: 1e-3,
      spots,
    };
    return coverageShapes(coverageLayer(coverage, 'hop'), globeOver(centre));
  }
  const isBlueAt = (shapes, pixel) => {
    const [{ fill }, ...others] = shapes.filter((shape) => shape.fill && isInside(shape.path, pixel));
    expect(others).toEqual([]);
    return fill.slice(5, 7) > fill.slice(1, 3);
  };

  it.each([at(51, 0), at(-17, 179.9), at(-89.8, 30)])(
    'has its target contour at 60 km round %o',
    (centre) => {
      const shapes = cone(centre);
      const contour = ringsOf(shapes.at(-1).path).flat();
      expect(contour.length).toBeGreaterThan(40);
      // The map's sphere and WGS84 differ by up to 0.6 %.
      for (const [x, y] of contour) expect(Math.abs(Math.hypot(x - 400, y - 250) - 60)).toBeLessThan(0.5);
      expect([401, 458, 462, 495].map((x) => isBlueAt(shapes, [x, 250.3]))).toEqual([
        true,
        true,
        false,
        false,
      ]);
    },
  );

  it('has no blue where the target is missed everywhere, and no gap where the outage is nothing', () => {
    expect(
      isBlueAt(
        cone(at(0, 0), () => 1.1e-3),
        [410, 250.3],
      ),
    ).toBe(false);
    expect(
      isBlueAt(
        cone(at(0, 0), () => 0),
        [410, 250.3],
      ),
    ).toBe(true);
  });
});
