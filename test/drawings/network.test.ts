import { expect, it } from 'vitest';
import { joinNodes } from '../../core/scenario/edit-network.ts';
import { networkLayout } from '../../presentation/drawings/network.ts';
import { example } from '../scenario/build.ts';
import { sixStationMesh } from '../support/mesh.ts';

const route = example('route');

it.each([
  ['a mesh', sixStationMesh(route)],
  ['a hop that passes the platforms by', joinNodes(route, 'groundB', 'groundA')],
])('gives every node, label and bend of %s a place of its own', (_, scenario) => {
  const { nodes, hops } = networkLayout(scenario);
  const places = [...nodes.map(({ at }) => at), ...hops.flatMap(({ line }) => line.slice(1, -1))].map(String);
  expect(new Set(places).size).toBe(places.length);
  // A line stops in every column and gap, so it runs through nothing.
  const halfGap = 0.5 / 3;
  for (const { line } of hops)
    line.slice(1).forEach(([across], at) => expect(across - line[at][0]).toBeCloseTo(halfGap, 9));
});
