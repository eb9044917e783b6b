import type { Problem } from '../errors.ts';
import { looseName } from '../suggest.ts';
import {
  UPPER_AIR_ID,
  type ChainNode,
  type Hop,
  type Scenario,
  type UpperAir,
  crossesUpperAir,
} from './scenario.ts';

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

function missingParts(hop: Hop, node: ChainNode): Problem[] {
  const needed = ['position', hop.kind, ...(node.kind === 'ground' ? ['climate'] : [])];
  return needed
    .filter((part) => Reflect.get(node, part) === undefined)
    .map((part) => ({
      path: `${node.id}.${part}`,
      message: `Missing; the planned hop "${hop.id}" needs it.`,
    }));
}

function hopProblems(hop: Hop, from: ChainNode, to: ChainNode): Problem[] {
  const path = hop.id;
  if (hop.from !== from.id || hop.to !== to.id) {
    const message = `It goes from "${hop.from}" to "${hop.to}", but its place in the chain is from "${from.id}" to "${to.id}".`;
    return [{ path, message }];
  }
  if (hop.mode === 'stated') return [];
  if (hop.kind === 'radio' && from.kind === to.kind) {
    return [{ path, message: 'A planned radio hop joins a ground station and a platform.' }];
  }
  if (hop.kind === 'optical' && (from.kind === 'ground' || to.kind === 'ground')) {
    return [{ path, message: 'A planned optical hop joins two platforms.' }];
  }
  return [...missingParts(hop, from), ...missingParts(hop, to)];
}

/** What keeps nodes and hops from forming one chain. No change of a number can cause these. */
export function chainProblems({ nodes, hops, upperAir }: Scenario): Problem[] {
  if (hops.length !== nodes.length - 1) {
    const message = `Found ${hops.length}; a chain of ${nodes.length} nodes has ${nodes.length - 1}.`;
    return [{ path: 'hops', message }];
  }
  return [
    ...repeatedIds([UPPER_AIR_ID, ...[...nodes, ...hops].map(({ id }) => id)], 'nodes and hops'),
    ...repeatedStateIds(upperAir, UPPER_AIR_ID),
    ...hops.flatMap((hop, index) => hopProblems(hop, nodes[index]!, nodes[index + 1]!)),
    ...(crossesUpperAir({ hops }) && !upperAir
      ? [{ path: 'upperAir', message: 'Missing; a planned optical hop needs it.' }]
      : []),
  ];
}
