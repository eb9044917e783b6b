import { InputError } from '../errors.ts';
import { pointBetween, groundDistanceKm } from '../geometry/geodesic.ts';
import { looseName } from '../suggest.ts';
import { GOAL, RATE_GOAL } from './catalogue/goal.ts';
import { STATED_CHAIN } from './catalogue/stated.ts';
import { movedTo } from './hop-length.ts';
import { withLimitsFollowing } from './limits.ts';
import { bareSite } from './look-ups.ts';
import {
  MAX_NODES,
  endsOf,
  toPosition,
  type ChainNode,
  type Hop,
  type PlannedOpticalHop,
  type PlatformNode,
  type Scenario,
  type UpperAir,
  type GroundNode,
  crossesUpperAir,
} from './scenario.ts';
import { defaultsOf } from './parameter.ts';
import { OPTICAL_PRESETS, RADIO_PRESETS, UPPER_AIR_PRESETS } from './presets.ts';
import { SCENARIO_FORMAT } from './upgrade.ts';
import { HOP_GROUPS } from './sections.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { columnLetters } from '../notation/display.ts';

/** The first of `hapA`, `hapB` … that nothing has. */
export function freeId(stem: string, taken: readonly { readonly id: string }[]): string {
  const used = new Set(taken.map(({ id }) => looseName(id)));
  let index = 0;
  while (used.has(looseName(stem + columnLetters(index)))) index++;
  return stem + columnLetters(index);
}

/** A hop with default inputs: a laser between two platforms, radio otherwise. */
export function defaultHop(
  mode: Hop['mode'],
  from: ChainNode,
  to: ChainNode,
  taken: readonly { readonly id: string }[],
): Hop {
  const kind = from.kind === 'platform' && to.kind === 'platform' ? 'optical' : 'radio';
  const id = freeId(kind === 'optical' ? 'laser' : 'radio', taken);
  // The catalogue's default modem and fading law are those of files that name none.
  const better =
    mode === 'planned' && (kind === 'radio' ? { modem: 'dvb-s2' } : { fadingLaw: 'wave-optics' });
  return {
    id,
    kind,
    mode,
    from: from.id,
    to: to.id,
    ...defaultsOf(HOP_GROUPS[kind][mode]),
    ...better,
  } as Hop;
}

/** Joins complete nodes with planned hops. */
export function plannedChain(name: string, nodes: readonly ChainNode[], upperAir: UpperAir): Scenario {
  const hops: Hop[] = [];
  nodes
    .slice(1)
    .forEach((to, index) => hops.push(defaultHop('planned', nodes[index]!, to, [...nodes, ...hops])));
  return {
    format: SCENARIO_FORMAT,
    name,
    notes: '',
    ...defaultsOf({ ...GOAL, ...RATE_GOAL, ...STATED_CHAIN }),
    nodes,
    hops,
    upperAir,
  };
}

/** Of every planned laser. */
export function withFadingLaw<Chain extends Pick<Scenario, 'hops'>>(
  chain: Chain,
  fadingLaw: PlannedOpticalHop['fadingLaw'],
): Chain {
  const hops = chain.hops.map((hop) =>
    hop.kind === 'optical' && hop.mode === 'planned' ? { ...hop, fadingLaw } : hop,
  );
  return { ...chain, hops };
}

export function isRelay({ hops }: Pick<Scenario, 'hops'>, nodeIndex: number): boolean {
  return hops[nodeIndex - 1]?.kind === 'optical' && hops[nodeIndex]?.kind === 'optical';
}

/** Gives the platforms of each planned hop, and the scenario, any part that the hop needs. A relay loses its radio. */
export function equipped(scenario: Scenario): Scenario {
  const { hops } = scenario;
  const needs = (index: number, kind: Hop['kind']): boolean =>
    [hops[index - 1], hops[index]].some((hop) => hop?.mode === 'planned' && hop.kind === kind);
  const nodes = scenario.nodes.map((node, index): ChainNode => {
    if (node.kind === 'ground') return node;
    const { radio, ...relay } = node;
    return {
      ...(isRelay(scenario, index) ? relay : node),
      ...(needs(index, 'radio') && { radio: radio ?? RADIO_PRESETS.tracking }),
      ...(needs(index, 'optical') && { optical: node.optical ?? OPTICAL_PRESETS.standard }),
    };
  });
  const upperAir = scenario.upperAir ?? UPPER_AIR_PRESETS.midLatitude;
  return { ...scenario, nodes, ...(crossesUpperAir(scenario) && { upperAir }) };
}

/**
 * Splits a hop with a copy of its platform, at a place or half way. The hop keeps its id on the side that keeps
 * its kind, and the other side becomes a laser like the chain's first. Hops that were stated keep their inputs.
 */
export function insertPlatform(scenario: Scenario, hopId: string, at?: Coordinates): Scenario {
  const { nodes, hops } = scenario;
  const index = hops.findIndex(({ id }) => id === hopId);
  const hop = hops[index]!;
  const [from, to] = endsOf(scenario, hop);
  const model = [from, to].find((node) => node.kind === 'platform');
  if (model === undefined) throw new InputError('A platform can only be inserted next to another.');
  if (nodes.length >= MAX_NODES) throw new InputError(`A chain has at most ${MAX_NODES} nodes.`);

  const id = freeId('hap', [...nodes, ...hops]);
  const { origin, ...parts } = model;
  const copy: PlatformNode = { ...parts, id, name: `HAP ${id.slice('hap'.length)}` };
  const halfWay =
    from.position && to.position && pointBetween(toPosition(from.position), toPosition(to.position), 0.5);
  const place = model.position && (at ?? halfWay);
  const platform = place ? movedTo(copy, place) : copy;

  const fresh = defaultHop(hop.mode, platform, platform, [...nodes, ...hops]);
  const like = [hop, ...hops].find(({ kind, mode }) => kind === 'optical' && mode === hop.mode) ?? fresh;
  const laser = { ...like, id: fresh.id };
  const [first, second] = to.kind === 'ground' ? [laser, hop] : [hop, laser];
  const longer = equipped({
    ...scenario,
    nodes: nodes.toSpliced(index + 1, 0, platform),
    hops: hops.toSpliced(index, 1, { ...first, from: from.id, to: id }, { ...second, from: id, to: to.id }),
  });
  return withLimitsFollowing(longer, { [id]: model.id, [laser.id]: like.id });
}

/** Why a node cannot be taken out of the chain, or undefined if it can. */
export function removalProblem({ nodes, hops }: Scenario, nodeId: string): string | undefined {
  const index = nodes.findIndex(({ id }) => id === nodeId);
  const [before, node, after] = [nodes[index - 1], nodes[index], nodes[index + 1]];
  if (node?.kind !== 'platform') return 'Only a platform can be removed.';
  if (nodes.length === 2) return 'A chain needs at least one hop.';
  if (before?.kind === 'ground' && after?.kind === 'ground')
    return 'Two stations need a platform between them.';
  if (before && after && hops[index - 1]!.mode !== hops[index]!.mode)
    return 'It joins a stated hop to a planned one.';
  return undefined;
}

/** Joins a platform's neighbours. Next to a station the radio hop stays, with its terminal; elsewhere the first laser does. */
export function removePlatform(scenario: Scenario, nodeId: string): Scenario {
  const problem = removalProblem(scenario, nodeId);
  if (problem !== undefined) throw new InputError(problem);
  const { nodes, hops } = scenario;
  const index = nodes.findIndex(({ id }) => id === nodeId);
  const [before, after] = [nodes[index - 1], nodes[index + 1]];
  const rest = nodes.toSpliced(index, 1);
  if (!before || !after)
    return withLimitsFollowing({
      ...scenario,
      nodes: rest,
      hops: before ? hops.slice(0, -1) : hops.slice(1),
    });
  const kept = after.kind === 'ground' ? hops[index]! : hops[index - 1]!;
  const { radio } = nodes[index]!;
  const inherits = (node: ChainNode) =>
    kept.kind === 'radio' && [before, after].includes(node) && !node.radio;
  const shorter = equipped({
    ...scenario,
    nodes: rest.map((node) =>
      radio && node.kind === 'platform' && inherits(node) ? { ...node, radio } : node,
    ),
    hops: hops.toSpliced(index - 1, 2, { ...kept, from: before.id, to: after.id }),
  });
  return withLimitsFollowing(shorter);
}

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
    .filter(({ mode }) => mode === 'planned')
    .map((hop) => {
      const [from, to] = endsOf(scenario, hop).map(({ position }) => toPosition(position!));
      return {
        id: hop.id,
        detourKm: groundDistanceKm(from!, via) + groundDistanceKm(via, to!) - groundDistanceKm(from!, to!),
      };
    })
    .sort((a, b) => a.detourKm - b.detourKm);
  if (!nearest) throw new InputError('A platform can be placed only on a route with a planned hop.');
  return insertPlatform(scenario, nearest.id, place);
}

/**
 * Ends the chain with a new station at a place, whose name, height and climate wait to be looked up. It takes the
 * terminal of the station that it replaces. After a platform, it is equipped like another station of the chain.
 */
export function placeStation(scenario: Scenario, end: ChainEnd, place: Coordinates): Scenario {
  const { nodes, hops } = scenario;
  const last = endNode(scenario, end);
  if (!last.position) throw new InputError(`${last.name} is on a stated hop, so it has no place on the map.`);
  const namesTaken = nodes.map((node) => ({ id: node.name }));
  const name = freeId('Station ', namesTaken);
  const site = bareSite({
    latitudeDeg: place.latitudeDeg,
    longitudeDeg: place.longitudeDeg,
    placeName: name,
  });
  if (last.kind === 'ground') {
    const { origin, ...kept } = last;
    return { ...scenario, nodes: nodes.with(nodes.indexOf(last), { ...kept, ...site, name }) };
  }
  if (nodes.length >= MAX_NODES) throw new InputError(`A chain has at most ${MAX_NODES} nodes.`);

  const model = nodes.find((node) => node.kind === 'ground');
  const station: GroundNode = {
    id: freeId('ground', [...nodes, ...hops]),
    kind: 'ground',
    name,
    ...site,
    radio: model?.radio ?? RADIO_PRESETS.gateway,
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
