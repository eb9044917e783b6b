import type { Problem } from '../errors.ts';
import { listOf } from '../notation/display.ts';
import { closestName, looseName } from '../suggest.ts';
import {
  endsOf,
  isCrosslink,
  MAX_NETWORK_HOPS,
  MAX_NETWORK_STATIONS,
  UPPER_AIR_ID,
  type ChainNode,
  type Hop,
  type Scenario,
  type UpperAir,
  crossesUpperAir,
} from './scenario.ts';
import { terminalOn } from './terminals.ts';
import { endIdsOf, endNodes, hopsAt, hopsAway, isChain, joinsEnds, type End } from './topology.ts';

function repeatedIds(ids: readonly string[], path: string): Problem[] {
  const loose = ids.map(looseName);
  return ids
    .filter((_, index) => loose.indexOf(loose[index]!) !== index)
    .map((id) => ({
      path,
      message: `The id "${id}" is taken, ignoring case and underscores; give each its own.`,
    }));
}

export function repeatedStateIds(air: UpperAir | undefined, path: string): Problem[] {
  return repeatedIds(air?.source === 'states' ? air.states.map(({ id }) => id) : [], `${path}.states`);
}

function unknownNodes({ nodes }: Scenario, path: string, wanted: readonly string[]): Problem[] {
  const ids = nodes.map(({ id }) => id);
  return wanted
    .filter((id) => !ids.includes(id))
    .map((id) => {
      const closest = closestName(id, ids);
      return { path, message: `There is no node "${id}".${closest ? ` Did you mean "${closest}"?` : ''}` };
    });
}

function missingParts(hop: Hop, node: ChainNode): Problem[] {
  const needed = {
    position: node.position,
    [hop.kind]: terminalOn(node, hop.kind, hop.id),
    ...(node.kind === 'ground' && { climate: node.climate }),
  };
  return Object.entries(needed)
    .filter(([, part]) => part === undefined)
    .map(([key]) => ({
      path: `${node.id}.${key}`,
      message: `Missing; the planned hop "${hop.id}" needs it.`,
    }));
}

function hopProblems(scenario: Scenario, hop: Hop): Problem[] {
  const unknown = unknownNodes(scenario, hop.id, [hop.from, hop.to]);
  if (unknown.length > 0) return unknown;
  const refused = (message: string): Problem[] => [{ path: hop.id, message }];
  const [from, to] = endsOf(scenario, hop);
  if (from === to) return refused(`It goes from "${from.id}" to itself. A hop joins two different nodes.`);
  if (hop.mode === 'stated') return [];
  const stationCount = [from, to].filter(({ kind }) => kind === 'ground').length;
  if (hop.kind === 'optical' && stationCount > 0)
    return refused('A planned optical hop joins two platforms.');
  if (stationCount === 2)
    return refused('A planned radio hop joins a platform to a ground station or to another platform.');
  if (hop.kind === 'radio' && hop.kSource === '3gpp' && isCrosslink(scenario, hop))
    return refused('3GPP’s Rician factors are for a terminal on the ground. Between platforms, give kDb.');
  return [...missingParts(hop, from), ...missingParts(hop, to)];
}

function ownTerminalProblems(scenario: Scenario, node: ChainNode): Problem[] {
  if (node.kind !== 'platform') return [];
  return (['radio', 'optical'] as const).flatMap((kind) =>
    Object.keys(node[`${kind}For`] ?? {})
      .filter((hopId) => !hopsAt(scenario, node.id).some((hop) => hop.id === hopId && hop.kind === kind))
      .map((hopId) => ({
        path: `${node.id}.${kind}For`,
        message: `No ${kind} hop "${hopId}" ends at this platform.`,
      })),
  );
}

function endProblems(scenario: Scenario): Problem[] {
  const { from, to } = endIdsOf(scenario);
  const ids = [...from, ...to];
  const repeated = new Set(ids.filter((id, index) => ids.indexOf(id) !== index));
  return [
    ...unknownNodes(scenario, 'ends', ids),
    ...[...repeated].map((id) => ({
      path: 'ends',
      message: `"${id}" is listed twice; a node is at one end at most.`,
    })),
  ];
}

/** Of a network whose hops and ends all name nodes that it has. */
function networkProblems(scenario: Scenario): Problem[] {
  const { nodes, hops, ends } = scenario;
  const refused = (message: string): Problem[] => [{ path: 'hops', message }];
  if (!joinsEnds(scenario)) {
    const nameOf = (end: End) =>
      listOf(
        endNodes(scenario, end).map(({ name }) => `“${name}”`),
        'or',
      );
    const farthestId = [...hopsAway(scenario, endIdsOf(scenario).from).keys()].at(-1);
    const farthest = nodes.find(({ id }) => id === farthestId)!.name;
    const which = ends ? '' : ' The ends are the first node and the last, unless "ends" names others.';
    return refused(
      `The ends are not connected: no hops lead from ${nameOf('from')} to ${nameOf('to')}, only as far as “${farthest}”.${which}`,
    );
  }
  const tooMany = (most: number, things: string, count: number): Problem[] =>
    count > most
      ? refused(
          `A network has at most ${most} ${things}, and this one has ${count}. Only a plain chain, with its hops in the order of its nodes, may have more.`,
        )
      : [];
  return [
    ...tooMany(MAX_NETWORK_HOPS, 'hops', hops.length),
    ...tooMany(MAX_NETWORK_STATIONS, 'ground stations', nodes.filter(({ kind }) => kind === 'ground').length),
  ];
}

/** What keeps nodes and hops from forming a chain or a network. No change of a number can cause these. */
export function structureProblems(scenario: Scenario): Problem[] {
  const { nodes, hops, upperAir } = scenario;
  const problems = [
    ...repeatedIds([UPPER_AIR_ID, ...[...nodes, ...hops].map(({ id }) => id)], 'nodes and hops'),
    ...repeatedStateIds(upperAir, UPPER_AIR_ID),
    ...(scenario.ends ? endProblems(scenario) : []),
    ...hops.flatMap((hop) => hopProblems(scenario, hop)),
    ...nodes.flatMap((node) => ownTerminalProblems(scenario, node)),
    ...(crossesUpperAir({ hops }) && !upperAir
      ? [{ path: 'upperAir', message: 'Missing; a planned optical hop needs it.' }]
      : []),
  ];
  return problems.length > 0 || isChain(scenario) ? problems : networkProblems(scenario);
}
