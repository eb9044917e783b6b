// Edits made by pointing at a place.
import { InputError } from '../errors.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { groundDistanceKm } from '../geometry/geodesic.ts';
import { defaultHop, equipped, freeId, insertPlatform } from './edit-chain.ts';
import { movedTo } from './hop-length.ts';
import { MAX_NODES, toPosition, type ChainNode, type GroundNode, type Scenario } from './scenario.ts';
import { CLIMATE_PRESETS, RADIO_PRESETS } from './presets.ts';

export type ChainEnd = 'first' | 'last';

export const endNode = ({ nodes }: Scenario, end: ChainEnd): ChainNode => nodes.at(end === 'first' ? 0 : -1)!;

export function moveNode(scenario: Scenario, nodeId: string, place: Coordinates): Scenario {
  return {
    ...scenario,
    nodes: scenario.nodes.map((node) => (node.id === nodeId ? movedTo(node, place) : node)),
  };
}

/** Splits the planned hop that a detour through the place lengthens least. */
export function addPlatformAt(scenario: Scenario, place: Coordinates): Scenario {
  const via = { ...place, altitudeKm: 0 };
  const [nearest] = scenario.hops
    .flatMap(({ id, mode }, index) => {
      if (mode === 'stated') return [];
      const [from, to] = scenario.nodes.slice(index, index + 2).map(({ position }) => toPosition(position!));
      return {
        id,
        detourKm: groundDistanceKm(from!, via) + groundDistanceKm(via, to!) - groundDistanceKm(from!, to!),
      };
    })
    .sort((a, b) => a.detourKm - b.detourKm);
  if (!nearest) throw new InputError('A platform can be placed only on a route with a planned hop.');
  return insertPlatform(scenario, nearest.id, place);
}

function unusedName({ nodes }: Scenario): string {
  const taken = nodes.map(({ name }) => ({ id: name }));
  return freeId('Station ', taken);
}

/**
 * Ends the chain with a new station at a place. It takes the terminal, climate and height of the station that it
 * replaces. After a platform, it is equipped like another station of the chain, and stands at sea level.
 */
export function placeStation(scenario: Scenario, end: ChainEnd, place: Coordinates): Scenario {
  const { nodes, hops } = scenario;
  const last = endNode(scenario, end);
  if (!last.position) throw new InputError(`${last.name} is on a stated hop, so it has no place on the map.`);
  const name = unusedName(scenario);
  if (last.kind === 'ground') {
    const { origin, ...kept } = movedTo(last, place);
    return { ...scenario, nodes: nodes.with(nodes.indexOf(last), { ...kept, name }) };
  }
  if (nodes.length >= MAX_NODES) throw new InputError(`A chain has at most ${MAX_NODES} nodes.`);

  const model = nodes.find((node) => node.kind === 'ground');
  const station: GroundNode = {
    id: freeId('ground', [...nodes, ...hops]),
    kind: 'ground',
    name,
    position: { latitudeDeg: place.latitudeDeg, longitudeDeg: place.longitudeDeg, heightM: 0 },
    radio: model?.radio ?? RADIO_PRESETS.gateway,
    climate: model?.climate ?? CLIMATE_PRESETS.temperate,
  };
  const [from, to] = end === 'first' ? [station, last] : [last, station];
  const fresh = defaultHop('planned', from, to, [...nodes, ...hops]);
  const like = hops.find(({ kind, mode }) => kind === 'radio' && mode === 'planned') ?? fresh;
  const hop = { ...like, id: fresh.id, from: from.id, to: to.id };
  return equipped(
    end === 'first'
      ? { ...scenario, nodes: [station, ...nodes], hops: [hop, ...hops] }
      : { ...scenario, nodes: [...nodes, station], hops: [...hops, hop] },
  );
}
