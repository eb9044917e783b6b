import { BoundedCache } from '../../math/memo.ts';
import type {
  ChainNode,
  GroundNode,
  Hop,
  PlannedRadioHop,
  PlatformNode,
  Scenario,
  Soundings,
} from '../../scenario/scenario.ts';
import { plannedOpticalLink, type PlannedOpticalLink } from './planned-optical.ts';
import { plannedRadioLink, type PlannedRadioLink } from './planned-radio.ts';
import {
  statedOpticalLink,
  statedRadioLink,
  type StatedOpticalLink,
  type StatedRadioLink,
} from './stated.ts';

/** A link with the workings that led to it. */
export type HopLink = StatedRadioLink | StatedOpticalLink | PlannedRadioLink | PlannedOpticalLink;

const radioLinks = new BoundedCache<string, PlannedRadioLink>(2048);

/** Kept by value, so that a change to a platform's laser leaves its radio hop alone. */
function cachedRadioLink(hop: PlannedRadioHop, from: ChainNode, to: ChainNode): PlannedRadioLink {
  const [station, platform] = (from.kind === 'ground' ? [from, to] : [to, from]) as [
    GroundNode,
    PlatformNode,
  ];
  const key = JSON.stringify([hop, station, platform.name, platform.position, platform.radio]);
  return radioLinks.get(key, () => plannedRadioLink(hop, station, platform));
}

/** A link, and what it was built from. */
interface Built {
  readonly hop: Hop;
  readonly from: ChainNode;
  readonly to: ChainNode;
  readonly air: Scenario['upperAir'];
  readonly link: HopLink;
}

/** The last link at each place in the chain. An edit shares what it leaves alone, so identity shows what is unchanged. */
const latest: Built[] = [];

/** Whether a planned hop sees a node as it was. A platform's radio is nothing to its laser, nor its laser to its radio. */
function looksTheSame(node: ChainNode, was: ChainNode, { kind }: Hop): boolean {
  if (node === was) return true;
  if (node.kind !== 'platform' || was.kind !== 'platform') return false;
  return node.name === was.name && node.position === was.position && node[kind] === was[kind];
}

function isUnchanged(last: Built, hop: Hop, from: ChainNode, to: ChainNode, air: Built['air']): boolean {
  if (last.hop !== hop) return false;
  if (hop.mode === 'stated') return true;
  if (hop.kind === 'optical' && last.air !== air) return false;
  return looksTheSame(from, last.from, hop) && looksTheSame(to, last.to, hop);
}

function buildLink(scenario: Scenario, hopIndex: number, soundings: Soundings): HopLink {
  const hop = scenario.hops[hopIndex]!;
  if (hop.mode === 'stated') {
    if (hop.kind === 'radio') return statedRadioLink(hop);
    const last = latest[hopIndex]?.link;
    return statedOpticalLink(hop, last?.kind === 'optical' && last.mode === 'stated' ? last : undefined);
  }
  const [from, to] = [scenario.nodes[hopIndex]!, scenario.nodes[hopIndex + 1]!];
  if (hop.kind === 'radio') return cachedRadioLink(hop, from, to);
  return plannedOpticalLink(hop, from as PlatformNode, to as PlatformNode, scenario.upperAir!, soundings);
}

/** The scenario must have passed `parseScenario`, which vouches for the parts that each hop needs. */
export function linkOf(scenario: Scenario, hopIndex: number, soundings: Soundings): HopLink {
  const hop = scenario.hops[hopIndex]!;
  const from = scenario.nodes[hopIndex]!;
  const to = scenario.nodes[hopIndex + 1]!;
  const air = scenario.upperAir;
  const last = latest[hopIndex];
  if (last !== undefined && isUnchanged(last, hop, from, to, air)) return last.link;
  const link = buildLink(scenario, hopIndex, soundings);
  latest[hopIndex] = { hop, from, to, air, link };
  return link;
}

export function linksOf(scenario: Scenario, soundings: Soundings): HopLink[] {
  return scenario.hops.map((_, index) => linkOf(scenario, index, soundings));
}
