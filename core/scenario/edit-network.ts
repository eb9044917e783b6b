// Edits that give a route a second path: another gateway, a radio beside a laser, a spare platform, or any new hop.
import { InputError } from '../errors.ts';
import { bearingDeg, groundDistanceKm, moveBy } from '../geometry/geodesic.ts';
import { clamp } from '../math/interpolate.ts';
import { toDegrees } from '../math/units.ts';
import { looseName } from '../suggest.ts';
import { GATEWAY_SEPARATION } from './catalogue/redundancy.ts';
import { defaultHop, freeId, reshaped } from './edit-chain.ts';
import { bearingFrom, rounded } from './gateways.ts';
import { movedTo } from './hop-length.ts';
import { platformsSeenFrom } from './horizon.ts';
import { awaitingLookUp } from './look-ups.ts';
import { RADIO_PRESETS } from './presets.ts';
import {
  endsOf,
  groundRadioHops,
  isCrosslink,
  MAX_NAME_LENGTH,
  toPosition,
  type ChainNode,
  type Hop,
  type PlatformNode,
  type RadioTerminal,
  type Scenario,
} from './scenario.ts';
import { isGroundSite } from './site-values.ts';
import { ownTerminal, terminalOn } from './terminals.ts';
import {
  END_KEYS,
  endNode,
  hopsBetween,
  endAt,
  endIdsOf,
  endNodes,
  hopsAt,
  hopsAway,
  type End,
} from './topology.ts';

/** The centres of the two halves of E band. */
const CROSSLINK = { uplinkFrequencyGhz: 73.5, downlinkFrequencyGhz: 83.5 };
const CROSSLINK_BANDWIDTH_MHZ = { usual: 500, most: 5000 };
/** A spare keeps this far beside the route, clear of the usual station-keeping radius. */
const SPARE_OFFSET_KM = 10;
/** A gateway turns no further than this from the way to its platform, which is mostly inland. */
const MOST_TURN_DEG = 60;

const partsOf = ({ nodes, hops }: Scenario) => [...nodes, ...hops];

/** "London 2", or the next number that is free. */
function nameAfter({ nodes }: Scenario, stem: string, firstSuffix = ' 2'): string {
  const nameWith = (suffix: string): string => stem.slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
  let name = nameWith(firstSuffix);
  for (let count = 2; nodes.some((node) => looseName(node.name) === looseName(name)); count++)
    name = nameWith(`${firstSuffix.replace(/ 2$/, '')} ${count}`);
  return name;
}

/** Puts a node beside its model, with a copy of each of the model's hops. */
function withTwin(scenario: Scenario, model: ChainNode, twin: ChainNode): Scenario {
  const models = { [twin.id]: model.id };
  const copies: Hop[] = [];
  const hops = scenario.hops.flatMap((hop) => {
    if (hop.from !== model.id && hop.to !== model.id) return hop;
    const stem = hop.kind === 'optical' ? 'laser' : isCrosslink(scenario, hop) ? 'backup' : 'radio';
    const id = freeId(stem, [...partsOf(scenario), twin, ...copies]);
    models[id] = hop.id;
    copies.push({ ...hop, id, [hop.from === model.id ? 'from' : 'to']: twin.id });
    return [hop, copies.at(-1)!];
  });
  const [ends, end] = [endIdsOf(scenario), endAt(scenario, model.id)];
  const last = scenario.nodes.findLastIndex(
    ({ id }) => id === model.id || (end !== undefined && ends[end].includes(id)),
  );
  const nodes = scenario.nodes.toSpliced(last + 1, 0, twin);
  return reshaped(
    scenario,
    { nodes, hops, ends: end ? { ...ends, [end]: [...ends[end], twin.id] } : ends },
    models,
  );
}

/** From the bearing to the platform, so as to be as far from that as the main gateway is. Later ones go round. */
function gatewayTurnDeg(scenario: Scenario, main: ChainNode, apartKm: number, earlierCount: number): number {
  const platform = platformsSeenFrom(scenario, main.id)[0]?.position;
  const platformKm = platform ? groundDistanceKm(toPosition(main.position!), toPosition(platform)) : 0;
  const turnDeg = Math.min(
    MOST_TURN_DEG,
    toDegrees(Math.acos(apartKm < 2 * platformKm ? apartKm / (2 * platformKm) : 1)),
  );
  return turnDeg - MOST_TURN_DEG * earlierCount;
}

/** A copy of an end's main station with its hops. Its height waits to be looked up, and what was entered of the climate stays. */
export function addSecondGateway(
  scenario: Scenario,
  end: End,
  apartKm: number = GATEWAY_SEPARATION.default,
): Scenario {
  const [main, ...others] = endNodes(scenario, end) as [ChainNode, ...ChainNode[]];
  if (main.kind !== 'ground') throw new InputError(`${main.name} is a platform, so that end has no gateway.`);
  const { origin, ...parts } = main;
  const twin = { ...parts, id: freeId('ground', partsOf(scenario)), name: nameAfter(scenario, main.name) };
  if (!isGroundSite(twin)) return withTwin(scenario, main, twin);
  const { placeName, horizon, ...position } = twin.position;
  const bearing = bearingFrom(scenario, main) + gatewayTurnDeg(scenario, main, apartKm, others.length);
  const place = rounded(moveBy(toPosition(position), bearing, apartKm));
  return withTwin(
    scenario,
    main,
    awaitingLookUp({ ...twin, position: { ...position, ...place } }, ['heightM']),
  );
}

/** On station beside a platform, with the same equipment and the same hops. */
export function addSparePlatform(scenario: Scenario, nodeId: string): Scenario {
  const model = scenario.nodes.find(({ id }) => id === nodeId);
  if (model?.kind !== 'platform') throw new InputError('Only a platform can have a spare.');
  const { origin, ...parts } = model;
  const twin = {
    ...parts,
    id: freeId('spare', partsOf(scenario)),
    name: nameAfter(scenario, model.name, ' spare'),
  };
  if (model.position === undefined) return withTwin(scenario, model, twin);
  const here = toPosition(model.position);
  const [start, finish] = END_KEYS.map((end) => endNode(scenario, end).position);
  const alongDeg = start && finish ? bearingDeg(toPosition(start), toPosition(finish)) : 0;
  const earlier = scenario.nodes.filter(({ name }) => name.startsWith(`${model.name} spare`)).length;
  const place = moveBy(
    here,
    alongDeg + (earlier % 2 === 0 ? 90 : -90),
    SPARE_OFFSET_KM * (1 + (earlier >> 1)),
  );
  return withTwin(scenario, model, movedTo(twin, rounded(place)));
}

const withRadioFor = (node: PlatformNode, hopId: string, radio: RadioTerminal): PlatformNode => ({
  ...node,
  radioFor: { ...node.radioFor, [hopId]: radio },
});

/** Wide enough for a rate at 2 bit/s/Hz, within one half of E band. */
export const crosslinkBandwidthMhz = (rateMbps: number): number =>
  clamp(Math.ceil(rateMbps / 2), CROSSLINK_BANDWIDTH_MHZ.usual, CROSSLINK_BANDWIDTH_MHZ.most);

/** Like the scenario's first, or else in E band. */
function newCrosslink(scenario: Scenario, fresh: Hop): { hop: Hop; radio: RadioTerminal } {
  const like = scenario.hops.find((hop) => isCrosslink(scenario, hop));
  if (like) return { hop: like, radio: terminalOn(endsOf(scenario, like)[0], 'radio', like.id)! };
  const inputs = { ...CROSSLINK, bandwidthMhz: crosslinkBandwidthMhz(scenario.requiredRateMbps ?? 0) };
  return { hop: { ...fresh, ...inputs }, radio: RADIO_PRESETS.crosslink };
}

/**
 * A new hop, like the scenario's first of its sort. It is planned where both nodes have places and one is a platform,
 * and otherwise stated. Between platforms it is a laser, unless its kind is given.
 */
export function joinNodes(
  scenario: Scenario,
  firstId: string,
  secondId: string,
  kind?: Hop['kind'],
): Scenario {
  const pair = endsOf(scenario, { id: 'hops', from: firstId, to: secondId });
  if (pair[0] === pair[1])
    throw new InputError(`${pair[0].name} cannot be joined to itself. Choose two nodes.`);
  const stationCount = pair.filter((node) => node.kind === 'ground').length;
  const end = endAt(scenario, firstId);
  if (end && end === endAt(scenario, secondId))
    throw new InputError(
      `${pair[0].name} and ${pair[1].name} are at the same end, so they count as joined already.`,
    );
  const mode = stationCount < 2 && pair.every(({ position }) => position) ? 'planned' : 'stated';
  const away = hopsAway(scenario, endIdsOf(scenario).from);
  const rankOf = ({ id }: ChainNode): number => (endAt(scenario, id) === 'to' ? 1e3 : (away.get(id) ?? 1e2));
  const [from, to] = pair.toSorted((a, b) => rankOf(a) - rankOf(b)) as typeof pair;
  const fresh = defaultHop(mode, from, to, partsOf(scenario), kind);
  const placed = (like: Hop, id = fresh.id): Hop[] => {
    const after = scenario.hops.findLastIndex((hop) => hop.from === from.id);
    return scenario.hops.toSpliced(after < 0 ? Infinity : after + 1, 0, {
      ...like,
      id,
      from: from.id,
      to: to.id,
    });
  };
  if (mode === 'planned' && fresh.kind === 'radio' && stationCount === 0) {
    const [{ hop, radio }, id] = [newCrosslink(scenario, fresh), freeId('backup', partsOf(scenario))];
    const nodes = scenario.nodes.map((node) =>
      node.kind === 'platform' && pair.includes(node) ? withRadioFor(node, id, radio) : node,
    );
    return reshaped(scenario, { nodes, hops: placed(hop, id) });
  }
  const alike = mode === 'planned' && fresh.kind === 'radio' ? groundRadioHops(scenario) : scenario.hops;
  return reshaped(scenario, {
    hops: placed(alike.find((hop) => hop.kind === fresh.kind && hop.mode === mode) ?? fresh),
  });
}

export function addRadioBackup(scenario: Scenario, laserId: string): Scenario {
  const laser = scenario.hops.find(({ id }) => id === laserId);
  if (laser?.kind !== 'optical') throw new InputError('Only a laser can have a radio backup.');
  return joinNodes(scenario, laser.from, laser.to, 'radio');
}

export const hasRadioBackup = (scenario: Scenario, { from, to }: Hop): boolean =>
  hopsBetween(scenario, from, to).some(({ kind }) => kind === 'radio');

/** Gives a platform a terminal for one hop alone, as a copy of its usual one, or takes that away again. */
export function withOwnTerminal(scenario: Scenario, nodeId: string, hopId: string, isOwn: boolean): Scenario {
  const node = scenario.nodes.find(({ id }) => id === nodeId);
  const hop = hopsAt(scenario, nodeId).find(({ id }) => id === hopId);
  if (node?.kind !== 'platform' || hop?.mode !== 'planned')
    throw new InputError(
      'Only a platform can have a terminal for one hop, and only for a planned hop that ends at it.',
    );
  if (isOwn === (ownTerminal(node, hop.kind, hopId) !== undefined)) return scenario;
  const others = Object.entries(node[`${hop.kind}For`] ?? {}).filter(([id]) => id !== hopId);
  const own = Object.fromEntries<unknown>(isOwn ? [...others, [hopId, node[hop.kind]]] : others);
  const changed = { ...node, [`${hop.kind}For`]: own };
  return reshaped(scenario, { nodes: scenario.nodes.with(scenario.nodes.indexOf(node), changed) });
}
