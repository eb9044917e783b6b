import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { carryChange, isSameData } from '../../core/scenario/changes.ts';
import { insertPlatform } from '../../core/scenario/edit-chain.ts';
import {
  hopLengthKm,
  withHopLength,
  describeMoves,
  keepingStations,
  movedStations,
} from '../../core/scenario/hop-length.ts';
import { listInputs } from '../../core/scenario/inputs.ts';
import { changed, example } from './build.ts';

const route = example('route');

describe('carrying a change', () => {
  it('changes only what differs, and reverting keeps later edits', async () => {
    const numbers = listInputs(route).filter(({ value }) => typeof value === 'number');
    const bump = (scenario, inputs) =>
      inputs.reduce((next, { set, value }) => set(next, value + 1), scenario);
    await fc.assert(
      fc.property(fc.shuffledSubarray(numbers, { maxLength: 12 }), fc.nat(12), (inputs, split) => {
        const [applied, edited] = [inputs.slice(0, split), inputs.slice(split)];
        const after = bump(route, applied);
        expect(carryChange(route, after, bump(route, edited))).toEqual(bump(route, inputs));
        expect(carryChange(after, route, bump(route, inputs))).toEqual(bump(route, edited));
      }),
    );
  });

  it('leaves a value that was edited again', () => {
    const withDish = (dishDiameterM) => changed(route, { 'groundB.radio.dishDiameterM': dishDiameterM });
    expect(carryChange(withDish(2), route, withDish(3))).toEqual(withDish(3));
  });

  it('follows a node by its id when the chain has grown', () => {
    const larger = (scenario) => changed(scenario, { 'groundB.radio.dishDiameterM': 2 });
    const longer = insertPlatform(route, 'laserA');
    expect(carryChange(larger(route), route, larger(longer))).toEqual(longer);
    expect(carryChange(longer, route, larger(longer))).toEqual(larger(route));
    expect(() => carryChange(longer, route, insertPlatform(longer, 'laserA'))).toThrow('no longer fits');
  });

  it('puts back upper air of another kind whole', () => {
    const measured = { source: 'soundings', name: 'Camborne', soundingIds: ['a'], cloudChance: 0 };
    const now = { ...route, notes: 'Later', upperAir: { ...measured, cloudChance: 0.1 } };
    expect(carryChange({ ...route, upperAir: measured }, route, now)).toEqual({ ...route, notes: 'Later' });
  });

  it('compares data whatever the order of its keys', () => {
    expect(isSameData({ a: [1, { b: 2, c: 3 }] }, { a: [1, { c: 3, b: 2 }], d: undefined })).toBe(true);
    expect(isSameData({ a: [1, 2] }, { a: [2, 1] })).toBe(false);
    expect(isSameData({ a: null }, {})).toBe(false);
  });
});

describe('stations that a laser’s length moves', () => {
  const longer = withHopLength(route, 1, hopLengthKm(route, route.hops[1]) + 100);

  it('are named with their distance', () => {
    // 100 km at an altitude of 20 km is 100 × 6371 / 6391 km on the ground.
    const [{ name, distanceKm }, ...others] = movedStations(route, longer);
    expect([name, others]).toEqual(['Paris', []]);
    expect(distanceKm).toBeCloseTo(99.7, 0);
    expect(describeMoves(route, longer)).toMatch(/^This moves the ground station Paris by 99\.\d km\.$/);
    expect(describeMoves(route, withHopLength(route, 1, hopLengthKm(route, route.hops[1])))).toBeUndefined();
  });

  it('can be kept in place while the platform moves', () => {
    expect(keepingStations(route, longer).nodes).toEqual([...longer.nodes.slice(0, 3), route.nodes[3]]);
  });
});
