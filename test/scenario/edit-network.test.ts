import { describe, expect, it } from 'vitest';
import { groundDistanceKm } from '../../core/geometry/geodesic.ts';
import { removePart } from '../../core/scenario/edit-chain.ts';
import {
  addRadioBackup,
  addSecondGateway,
  addSparePlatform,
  joinNodes,
  withOwnTerminal,
} from '../../core/scenario/edit-network.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { isChain } from '../../core/scenario/topology.ts';
import { Engine } from '../../core/engine/engine.ts';
import { example, statedNetwork } from './build.ts';
import { settled, sixStationMesh } from '../support/mesh.ts';

const route = example('route');
const pairsOf = ({ hops }) => hops.map(({ from, to, kind }) => `${from} ${to} ${kind}`);
const addedTo = (before, after) => pairsOf(after).filter((pair) => !pairsOf(before).includes(pair));
const nodeOf = ({ nodes }, name) => nodes.find((node) => node.name === name);

describe.each(['route', 'triple-hop'])('a path added to %s', (name) => {
  const chain = example(name);

  it.each([
    ['a second gateway', () => addSecondGateway(chain, 'to'), 'groundC', ['hapB groundC radio']],
    ['a radio backup', () => addRadioBackup(chain, 'laserA'), undefined, ['hapA hapB radio']],
    [
      'a spare',
      () => addSparePlatform(chain, 'hapA'),
      'spareA',
      ['groundA spareA radio', 'spareA hapB optical'],
    ],
  ])('as %s is taken away whole again', (_, add, nodeId, pairs) => {
    const network = settled(add());
    expect(addedTo(chain, network)).toEqual(pairs);
    expect(isChain(network)).toBe(false);
    const partId = nodeId ?? network.hops.find(({ id }) => !chain.hops.some((hop) => hop.id === id)).id;
    expect(parseScenario(removePart(network, partId))).toEqual(chain);
  });
});

it('puts a second gateway at its separation, which can then be set like any input', () => {
  const apartKm = (scenario) =>
    groundDistanceKm(nodeOf(scenario, 'Paris').position, nodeOf(scenario, 'Paris 2').position);
  const network = settled(addSecondGateway(route, 'to', 12));
  expect(apartKm(network)).toBeCloseTo(12, 1);
  expect(apartKm(withOverrides(network, ['separationKm=35']))).toBeCloseTo(35, 1);
});

it('gives a platform’s own terminal to one hop and not to the others', () => {
  const network = withOwnTerminal(settled(addSecondGateway(route, 'to')), 'hapB', 'radioC', true);
  const marginsOf = (scenario) =>
    new Engine()
      .nominalResult(scenario)
      .hops.slice(-2)
      .map(({ directions }) => Math.min(...directions.map(({ marginDb }) => marginDb)));
  const [before, after] = [network, withOverrides(network, ['hapB.radioFor.radioC.radioLossDb=9'])].map(
    marginsOf,
  );
  expect(after[0]).toBe(before[0]);
  expect(after[1]).toBeLessThan(before[1] - 5);
});

it.each([
  [() => joinNodes(route, 'hapA', 'hapA'), /HAP A cannot be joined to itself/],
  [() => joinNodes(example('diversity'), 'groundA', 'groundC'), /at the same end/],
  [() => addRadioBackup(route, 'radioA'), /Only a laser/],
  [() => addSparePlatform(route, 'groundA'), /Only a platform/],
  [() => removePart(route, 'laserA'), /ends/],
  [() => addSparePlatform(sixStationMesh(route), 'hapA'), /at most 24 hops/],
  [
    () =>
      parseScenario(
        statedNetwork([
          ['S', 'A', 0.1],
          ['A', 'A', 0.1],
          ['A', 'T', 0.1],
        ]),
      ),
    /from "A" to itself/,
  ],
  [
    () =>
      parseScenario(
        statedNetwork([
          ['S', 'A', 0.1],
          ['B', 'T', 0.1],
        ]),
      ),
    /ends are not connected.*only as far as “A”/,
  ],
  [
    () => parseScenario({ ...route, ends: { from: ['groundA'], to: ['grundB'] } }),
    /no node "grundB". Did you mean "groundB"/,
  ],
])('refuses what cannot be (%#)', (edit, message) => {
  expect(edit).toThrow(message);
});
