import { expect, it } from 'vitest';
import { removePart, addPlatformAt, moveNode, placeStation } from '../../core/scenario/edit-chain.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { isDue, SITE_INPUTS } from '../../core/scenario/site-values.ts';
import { example, lasers } from './build.ts';

const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg });
const idsOf = (scenario) => parseScenario(scenario).nodes.map(({ id }) => id);
const route = example('route');

it('moves one node, and keeps its heights and everything else', () => {
  const expected = structuredClone(route);
  Object.assign(expected.nodes[1].position, at(-51, 179));
  expect(moveNode(route, 'hapA', at(-51, 179))).toEqual(expected);
});

it.each([
  ['over the Channel', at(50.2, 1.5), ['groundA', 'hapA', 'hapC', 'hapB', 'groundB']],
  ['north of London', at(51.7, -0.3), ['groundA', 'hapC', 'hapA', 'hapB', 'groundB']],
  ['south of Paris', at(48.7, 2.5), ['groundA', 'hapA', 'hapB', 'hapC', 'groundB']],
])('adds a platform %s to the hop that it lengthens least', (_, place, ids) => {
  const added = addPlatformAt(route, place);
  expect(idsOf(added)).toEqual(ids);
  expect(added.nodes[ids.indexOf('hapC')].position).toMatchObject({ ...place, altitudeKm: 20 });
  expect(added.hops.map(({ kind }) => kind)).toEqual(['radio', 'optical', 'optical', 'radio']);
  expect(removePart(added, 'hapC').nodes).toEqual(route.nodes);
});

it('finds the nearest hop across 180° and over a pole', () => {
  const eastwards = lasers({ latitudeDeg: 0, longitudeDeg: 176, bearingDeg: 90, stepsKm: [300, 300, 300] });
  expect(idsOf(addPlatformAt(eastwards, at(0.1, -179.9))).indexOf('hapA')).toBe(2);
  const southwards = lasers({ latitudeDeg: -86, bearingDeg: 180, stepsKm: [300, 300] });
  expect(idsOf(addPlatformAt(southwards, at(-89.9, 120))).indexOf('hapA')).toBe(2);
});

it('replaces a station with one that has its equipment, but not its name, its site or its tie to the library', () => {
  const tied = { ...route, nodes: route.nodes.with(3, { ...route.nodes[3], origin: { id: 'paris' } }) };
  const { nodes, hops } = placeStation(tied, 'to', at(49, 2));
  expect(nodes[3]).toMatchObject({
    id: 'groundB',
    name: 'Station A',
    position: at(49, 2),
    radio: route.nodes[3].radio,
  });
  expect(nodes[3].origin).toBeUndefined();
  expect(SITE_INPUTS.filter((input) => isDue(nodes[3], input))).toEqual(SITE_INPUTS);
  expect(hops).toEqual(route.hops);
});

it('adds a station at each end of a chain of platforms', () => {
  const both = placeStation(placeStation(lasers({}), 'from', at(44.9, 0)), 'to', at(48.7, 0));
  expect(parseScenario(both).nodes.map(({ name }) => name)).toEqual([
    'Station A',
    'hap0',
    'hap1',
    'Station B',
  ]);
  expect(both.hops.map(({ kind }) => kind)).toEqual(['radio', 'optical', 'radio']);
});

it('refuses a chain with no places', () => {
  expect(() => addPlatformAt(example('triple-hop'), at(0, 0))).toThrow('planned hop');
  expect(() => placeStation(example('triple-hop'), 'from', at(0, 0))).toThrow('Source is on a stated hop');
});
