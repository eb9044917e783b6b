import { expect, it } from 'vitest';
import { groundDistanceKm, pointBetween } from '../../core/geometry/geodesic.ts';
import { plannedChain } from '../../core/scenario/edit-chain.ts';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { toPosition } from '../../core/scenario/scenario.ts';
import { place } from '../../core/study/place.ts';
import { placeAnswer } from '../../presentation/views/placement.ts';
import { chain, lasers, platform, station } from '../scenario/build.ts';
import { design, outageWith, reviewOf } from './designs.ts';

function answered(file) {
  const placement = place(new Engine(), file);
  return placeAnswer(placement, reviewOf(file, placement));
}

const placed = (scenario, targetOutage) =>
  answered({ scenario: { ...scenario, targetOutage }, soundings: new Map() });

function route(endLatitudeDeg) {
  const [start, end] = [40, endLatitudeDeg].map((latitudeDeg) => ({ latitudeDeg, longitudeDeg: 0 }));
  return chain([station('a', start), platform('p', start), platform('q', end), station('b', end)]);
}

/** The best of evenly spaced platforms, over a grid of the distances of the end ones from their stations. */
function bestOnGrid({ nodes, upperAir }, count) {
  const [start, end] = [nodes[0], nodes.at(-1)].map(({ position }) => toPosition(position));
  const shares = [0, 10, 25, 50, 80, 120, 170].map((km) => km / groundDistanceKm(start, end));
  const outageAt = (first, last) => {
    const platforms = Array.from({ length: count }, (_, index) => {
      const share = first + ((1 - last - first) * index) / (count - 1);
      const { latitudeDeg, longitudeDeg } = pointBetween(start, end, share);
      return platform(`p${index}`, { latitudeDeg, longitudeDeg });
    });
    return evaluate(parseScenario(plannedChain('Grid', [nodes[0], ...platforms, nodes.at(-1)], upperAir)))
      .outage;
  };
  return Math.min(...shares.flatMap((first) => shares.map((last) => outageAt(first, last))));
}

it.each([
  [48, 1e-3],
  [51, 2e-4],
])('spans 40° N to %d° N with a count that one fewer cannot match', (endLatitudeDeg, target) => {
  const original = route(endLatitudeDeg);
  const { reached, scenario, platformCount, outage } = placed(original, target);
  expect(reached).toBe(true);
  expect(evaluate(scenario).outage).toBe(outage);
  expect(outage).toBeLessThanOrEqual(target);
  expect(scenario.nodes).toHaveLength(platformCount + 2);
  expect([scenario.nodes[0], scenario.nodes.at(-1)]).toEqual([original.nodes[0], original.nodes.at(-1)]);
  expect(outage).toBeLessThanOrEqual(1.001 * bestOnGrid(original, platformCount));
  expect(bestOnGrid(original, platformCount - 1)).toBeGreaterThan(target);
});

it('uses one platform where one will do', () => {
  const { platformCount, scenario } = placed(route(40.5), 1e-3);
  expect(platformCount).toBe(1);
  expect(scenario.hops.map(({ kind }) => kind)).toEqual(['radio', 'radio']);
});

it('takes the short way across the 180th meridian', () => {
  const { reached, scenario } = answered(design('dateline'));
  expect(reached).toBe(true);
  for (const { position } of scenario.nodes) expect(Math.abs(position.longitudeDeg)).toBeGreaterThan(170);
});

it('splits a stated distance into the fewest equal hops', () => {
  const file = design('triple-hop', { targetOutage: 1e-4, distanceKm: 900 });
  expect(answered(file).scenario.hops.flatMap(({ distanceKm }) => distanceKm ?? [])).toEqual([300, 300, 300]);
  expect(outageWith(file, { distanceKm: 450 })).toBeGreaterThan(1e-4);
});

it('gives the best layout and the floor when no count will do', () => {
  const { reached, outage, floor } = answered(design('route', { targetOutage: 1e-6 }));
  expect(reached).toBe(false);
  expect(outage).toBeGreaterThan(1.99e-5);
  expect(outage).toBeLessThan(outageWith(design('route')));
  expect(floor.sentence).toContain('no outage under 2.0e-5');
});

it('refuses a chain without stations', () => {
  expect(() => placed(lasers({}), 1e-3)).toThrow('a ground station');
});
