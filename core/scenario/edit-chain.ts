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
  groundRadioHops,
  isCrosslink,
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
import { structureProblems } from './structure-rules.ts';
import { ownTerminal } from './terminals.ts';
import { endAt, endIdsOf, endNode, hopsAt, isChain, joinsEnds, otherEndId, type End } from './topology.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { columnLetters } from '../notation/display.ts';

/** The first of `hapA`, `hapB` … that nothing has. */
export function freeId(stem: string, taken: readonly { readonly id: string }[]): string {
  const used = new Set(taken.map(({ id }) => looseName(id)));
  let index = 0;
  while (used.has(looseName(stem + columnLetters(index)))) index++;
  return stem + columnLetters(index);
}

/** A hop with default inputs. Unless its kind is given: a laser between two platforms, radio otherwise. */
export function defaultHop(
  mode: Hop['mode'],
  from: ChainNode,
  to: ChainNode,
  taken: readonly { readonly id: string }[],
  kind: Hop['kind'] = from.kind === 'platform' && to.kind === 'platform' ? 'optical' : 'radio',
): Hop {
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

/** It has lasers on both sides, and no radio hop. */
export function isRelay(scenario: Pick<Scenario, 'hops'>, nodeId: string): boolean {
  const hops = hopsAt(scenario, nodeId);
  return hops.length > 1 && hops.every(({ kind }) => kind === 'optical');
}

/** By the id of each new part: the part that it was copied from. */
type Models = Readonly<Record<string, string>>;

function ownTerminalsFor<Kind extends Hop['kind']>(
  hops: readonly Hop[],
  node: ChainNode,
  kind: Kind,
  models: Models,
) {
  const entries = hops.flatMap(({ id, kind: hopKind }) => {
    const modelId = Object.hasOwn(models, id) ? models[id]! : id;
    const terminal = hopKind === kind && ownTerminal(node, kind, modelId);
    return terminal ? [[id, terminal] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/**
 * Gives the platforms of each planned hop, and the scenario, any part that the hop needs. A relay loses its radio. A
 * terminal that a platform has for one hop goes with that hop, and is copied with it.
 */
export function equipped(scenario: Scenario, models: Models = {}): Scenario {
  const nodes = scenario.nodes.map((node): ChainNode => {
    if (node.kind === 'ground') return node;
    const hops = hopsAt(scenario, node.id);
    const [radioFor, opticalFor] = [
      ownTerminalsFor(hops, node, 'radio', models),
      ownTerminalsFor(hops, node, 'optical', models),
    ];
    const { radioFor: oldRadios, opticalFor: oldOpticals, ...usual } = node;
    const { radio, ...relay } = usual;
    const own = {
      ...(isRelay(scenario, node.id) ? relay : usual),
      ...(radioFor && { radioFor }),
      ...(opticalFor && { opticalFor }),
    };
    const needs = (kind: Hop['kind']): boolean =>
      hops.some((hop) => hop.mode === 'planned' && hop.kind === kind && !ownTerminal(own, kind, hop.id));
    return {
      ...own,
      ...(needs('radio') && { radio: radio ?? RADIO_PRESETS.tracking }),
      ...(needs('optical') && { optical: node.optical ?? OPTICAL_PRESETS.standard }),
    };
  });
  const upperAir = scenario.upperAir ?? UPPER_AIR_PRESETS.midLatitude;
  return { ...scenario, nodes, ...(crossesUpperAir(scenario) && { upperAir }) };
}

/** A network that has become one path is a plain chain again. Any other names its ends, so that its order is free. */
function inSimplestForm({ ends, ...scenario }: Scenario & Pick<Required<Scenario>, 'ends'>): Scenario {
  const order = [ends.from[0]!];
  const hops = scenario.hops.flatMap(() => {
    const next = scenario.hops.find(({ from, to }) => from === order.at(-1) && !order.includes(to));
    if (next) order.push(next.to);
    return next ?? [];
  });
  const nodes = order.flatMap((nodeId) => scenario.nodes.filter(({ id }) => id === nodeId));
  const isWhole = nodes.length === scenario.nodes.length && hops.length === scenario.hops.length;
  return isWhole && isChain({ nodes, hops, ends }) ? { ...scenario, nodes, hops } : { ...scenario, ends };
}

/** With other nodes, hops or ends, and all that follows from that. It refuses what a file could not hold. */
export function reshaped(
  scenario: Scenario,
  change: Partial<Pick<Scenario, 'nodes' | 'hops' | 'ends'>>,
  models: Models = {},
): Scenario {
  const changed = equipped(inSimplestForm({ ...scenario, ends: endIdsOf(scenario), ...change }), models);
  if (changed.nodes.length > MAX_NODES) throw new InputError(`A chain has at most ${MAX_NODES} nodes.`);
  const [problem] = structureProblems(changed);
  if (problem) throw new InputError(problem.message);
  return withLimitsFollowing(changed, models);
}

/**
 * Splits a hop with a copy of its platform, at a place or half way. The hop keeps its id on the side that keeps
 * its kind, and the other side becomes a laser like the first. Hops that were stated keep their inputs.
 */
export function insertPlatform(scenario: Scenario, hopId: string, at?: Coordinates): Scenario {
  const { nodes, hops } = scenario;
  const index = hops.findIndex(({ id }) => id === hopId);
  const hop = hops[index]!;
  const [from, to] = endsOf(scenario, hop);
  const model = [from, to].find((node) => node.kind === 'platform');
  if (model === undefined) throw new InputError('A platform can only be inserted next to another.');

  const id = freeId('hap', [...nodes, ...hops]);
  const { origin, ...parts } = model;
  const copy: PlatformNode = { ...parts, id, name: `HAP ${id.slice('hap'.length)}` };
  const halfWay =
    from.position && to.position && pointBetween(toPosition(from.position), toPosition(to.position), 0.5);
  const place = model.position && (at ?? halfWay);
  const platform = place ? movedTo(copy, place) : copy;

  const kindAloft = isCrosslink(scenario, hop) ? 'radio' : 'optical';
  const fresh = defaultHop(hop.mode, platform, platform, [...nodes, ...hops], kindAloft);
  const like = [hop, ...hops].find(({ kind, mode }) => kind === kindAloft && mode === hop.mode) ?? fresh;
  const added = { ...like, id: fresh.id };
  const [first, second] = to.kind === 'ground' ? [added, hop] : [hop, added];
  return reshaped(
    scenario,
    {
      nodes: nodes.toSpliced(nodes.indexOf(from) + 1, 0, platform),
      hops: hops.toSpliced(index, 1, { ...first, from: from.id, to: id }, { ...second, from: id, to: to.id }),
    },
    { [id]: model.id, [added.id]: like.id },
  );
}

/** Joins the two neighbours of a platform. Next to a station the radio hop stays, with its terminal; elsewhere the first hop does. */
function bypassed(scenario: Scenario, platform: ChainNode, [first, second]: readonly [Hop, Hop]): Scenario {
  const [before, after] = [first, second].map((hop) =>
    endsOf(scenario, hop).find((end) => end !== platform),
  ) as [ChainNode, ChainNode];
  if (before.kind === 'ground' && after.kind === 'ground')
    throw new InputError('Two stations need a platform between them.');
  if (first.mode !== second.mode) throw new InputError('It joins a stated hop to a planned one.');
  const kept = after.kind === 'ground' ? second : first;
  const { radio } = platform;
  const inherits = (node: ChainNode) =>
    kept.kind === 'radio' && [before, after].includes(node) && !node.radio;
  const nodes = scenario.nodes
    .filter((node) => node !== platform)
    .map((node) => (radio && node.kind === 'platform' && inherits(node) ? { ...node, radio } : node));
  const hops = scenario.hops
    .filter((hop) => hop !== second)
    .map((hop) => (hop === first ? { ...kept, from: before.id, to: after.id } : hop));
  return reshaped(scenario, { nodes, hops });
}

/** A platform between two others gives way to a direct hop, unless another stands in for it. */
function passesThrough(scenario: Scenario, node: ChainNode): [Hop, Hop] | undefined {
  const neighbourIds = (id: string): string[] => hopsAt(scenario, id).map((hop) => otherEndId(hop, id));
  const [first, second, ...others] = hopsAt(scenario, node.id);
  const wanted = new Set(neighbourIds(node.id));
  if (node.kind !== 'platform' || !first || !second || others.length > 0 || wanted.size < 2) return undefined;
  const standsIn = ({ id }: ChainNode) =>
    id !== node.id && [...wanted].every((each) => neighbourIds(id).includes(each));
  if (endAt(scenario, node.id) || scenario.nodes.some(standsIn)) return undefined;
  return second.to === node.id && first.to !== node.id ? [second, first] : [first, second];
}

/** Takes out a hop, or a node with its hops. The ends must stay connected. */
export function removePart(scenario: Scenario, partId: string): Scenario {
  const node = scenario.nodes.find(({ id }) => id === partId);
  const through = node && passesThrough(scenario, node);
  if (through) return bypassed(scenario, node, through);
  const nodes = scenario.nodes.filter((each) => each !== node);
  const hops = scenario.hops.filter(({ id, from, to }) => ![id, from, to].includes(partId));
  if (node?.kind === 'platform' && isChain(scenario)) {
    if (hops.length === 0) throw new InputError('A chain needs at least one hop.');
    return reshaped(scenario, { nodes, hops, ends: endIdsOf({ nodes, hops }) });
  }
  const left = (end: End): string[] => endIdsOf(scenario)[end].filter((id) => id !== partId);
  const rest = { nodes, hops, ends: { from: left('from'), to: left('to') } };
  if (!joinsEnds(rest)) throw new InputError('Without it nothing would connect the two ends.');
  return reshaped(scenario, rest);
}

/** Why an edit cannot be made, or undefined if it can. */
export function refusalOf(edit: () => Scenario): string | undefined {
  try {
    edit();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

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
export function placeStation(scenario: Scenario, end: End, place: Coordinates): Scenario {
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

  const model = nodes.find((node) => node.kind === 'ground');
  const station: GroundNode = {
    id: freeId('ground', [...nodes, ...hops]),
    kind: 'ground',
    name,
    ...site,
    radio: model?.radio ?? RADIO_PRESETS.gateway,
  };
  const [from, to] = end === 'from' ? [station, last] : [last, station];
  const fresh = defaultHop('planned', from, to, [...nodes, ...hops]);
  const like = groundRadioHops(scenario)[0] ?? fresh;
  const hop = { ...like, id: fresh.id, from: from.id, to: to.id };
  const ends = { ...endIdsOf(scenario), [end]: [station.id] };
  return reshaped(
    scenario,
    end === 'from'
      ? { nodes: [station, ...nodes], hops: [hop, ...hops], ends }
      : { nodes: [...nodes, station], hops: [...hops, hop], ends },
  );
}
