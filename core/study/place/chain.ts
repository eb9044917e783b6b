import { InputError } from '../../errors.ts';
import { clamp } from '../../math/interpolate.ts';
import { equipped, freeId } from '../../scenario/edit-chain.ts';
import { limitOn, withLimitsFollowing, type Owner } from '../../scenario/limits.ts';
import {
  endsOf,
  type ChainNode,
  type Hop,
  type PlatformNode,
  type Scenario,
} from '../../scenario/scenario.ts';
import { isChain } from '../../scenario/topology.ts';

/** The part of a chain that placing replaces: its platforms, and the lasers between them. */
export interface Span {
  readonly scenario: Scenario;
  readonly firstIndex: number;
  readonly platforms: readonly PlatformNode[];
  readonly lasers: readonly Hop[];
}

const LETTERED_NAME = /^HAP [A-Z]+$/;

export const CHAINS_ONLY =
  'Placing works only on a plain chain, and this is a network. Place the platforms first, and add second gateways, backups and spares afterwards.';

export function spanOf(scenario: Scenario): Span {
  const { nodes, hops } = scenario;
  if (!isChain(scenario)) throw new InputError(CHAINS_ONLY);
  const platforms = nodes.filter((node) => node.kind === 'platform');
  const firstIndex = nodes.findIndex(({ kind }) => kind === 'platform');
  const between = nodes.slice(firstIndex, firstIndex + platforms.length);
  if (platforms.length === 0 || between.some(({ kind }) => kind === 'ground')) {
    throw new InputError('Placing needs one run of platforms, with no ground station among them.');
  }
  const lasers = hops.filter((hop) => endsOf(scenario, hop).every(({ kind }) => kind === 'platform'));
  if (lasers.some(({ kind, mode }) => kind !== 'optical' || mode !== lasers[0]!.mode)) {
    throw new InputError('Placing needs the platforms to be joined by lasers, all stated or all planned.');
  }
  return { scenario, firstIndex, platforms, lasers };
}

/** The ends stay the ends. Those between follow the present relays, or the first platform. */
function modelOf({ platforms }: Span, index: number, count: number): PlatformNode {
  if (index === 0 || index === count - 1) return platforms.at(index === 0 ? 0 : -1)!;
  const relays = platforms.slice(1, -1);
  return relays[index - 1] ?? relays.at(-1) ?? platforms[0]!;
}

/** Its own, or the nearest that the user's bounds allow. */
function allowedAltitudeKm(scenario: Scenario, owner: Owner, altitudeKm: number): number {
  const { min = -Infinity, max = Infinity, isLocked } = limitOn(scenario, owner, 'altitudeKm');
  return isLocked ? altitudeKm : clamp(altitudeKm, min, max);
}

export function withAllowedAltitudes(scenario: Scenario): Scenario {
  const nodes = scenario.nodes.map((node) => {
    if (node.kind === 'ground' || !node.position) return node;
    const altitudeKm = allowedAltitudeKm(scenario, node, node.position.altitudeKm);
    return { ...node, position: { ...node.position, altitudeKm } };
  });
  const hops = scenario.hops.map((hop) =>
    hop.kind === 'optical' && hop.mode === 'stated'
      ? { ...hop, altitudeKm: allowedAltitudeKm(scenario, hop, hop.altitudeKm) }
      : hop,
  );
  return { ...scenario, nodes, hops };
}

/** Only the ends keep a radio. */
function platformsFor(span: Span, count: number, taken: readonly { id: string }[]): PlatformNode[] {
  const made: PlatformNode[] = [];
  for (let index = 0; index < count; index++) {
    const isEnd = index === 0 || index === count - 1;
    const model = modelOf(span, index, count);
    const { origin, radio, ...parts } = model;
    const id = freeId('hap', [...taken, ...made]);
    const keepsName = !LETTERED_NAME.test(model.name) && !made.some(({ name }) => name === model.name);
    const name = keepsName ? model.name : `HAP ${id.slice('hap'.length)}`;
    made.push({ ...parts, id, name, ...(isEnd && radio && { radio }) });
  }
  return made;
}

/** The scenario with this many platforms, lettered in order and joined by copies of one laser. */
export function withPlatformCount(span: Span, count: number, laser: Hop): Scenario {
  const { scenario, firstIndex, platforms, lasers } = span;
  const keptNodes = scenario.nodes.toSpliced(firstIndex, platforms.length);
  const keptHops = scenario.hops.toSpliced(firstIndex, lasers.length);
  const taken = [...keptNodes, ...keptHops];
  const copies: Hop[] = [];
  while (copies.length < count - 1) copies.push({ ...laser, id: freeId('laser', [...taken, ...copies]) });
  const made = platformsFor(span, count, taken);
  const nodes: ChainNode[] = keptNodes.toSpliced(firstIndex, 0, ...made);
  const hops = keptHops
    .toSpliced(firstIndex, 0, ...copies)
    .map((hop, index) => ({ ...hop, from: nodes[index]!.id, to: nodes[index + 1]!.id }));
  const { ends, ...chain } = scenario;
  const models = Object.fromEntries([
    ...made.map(({ id }, index) => [id, modelOf(span, index, count).id] as const),
    ...copies.map(({ id }) => [id, laser.id] as const),
  ]);
  return withLimitsFollowing(equipped({ ...chain, nodes, hops }, models), models);
}
