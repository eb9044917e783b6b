// The physical quantities that the sampler draws from, as plain data that workers can share.
import { norm, subtract, type Vector, toEarthCentredKm } from '../../geometry/wgs84.ts';
import { fromDb, toRadians } from '../../math/units.ts';
import type { OpticalFading } from '../../optical/fading.ts';
import { type ScenarioFile, toPosition, type Scenario } from '../../scenario/scenario.ts';
import type { Link } from '../../engine/links/link-cache.ts';
import { linksOf } from '../../engine/transitional.ts';
import { allowedLossDb, type RadioDirection } from '../../engine/links/link.ts';

export interface Beam extends OpticalFading {
  /** The share of the unfaded light under which the receiver is out. */
  readonly leastGain: number;
}

export interface LaserModel {
  readonly kind: 'optical';
  /** One for each state of the upper air; a stated hop has just one. */
  readonly states: readonly { readonly cloudShare: number; readonly beams: readonly Beam[] }[];
  /** Each receiver's unit line of sight in Earth-fixed axes, and the cosine of its keep-out angle. */
  readonly receivers: readonly { readonly sight: Vector; readonly cosKeepOut: number }[];
}

export type HopModel =
  | { readonly kind: 'blocked' }
  | { readonly kind: 'radio'; readonly directions: readonly RadioDirection[] }
  | LaserModel;

export interface ChainModel {
  /** The share of the year of each state of the upper air. */
  readonly stateShares: readonly number[];
  readonly hops: readonly HopModel[];
}

function receiversOf({ nodes }: Scenario, hopIndex: number): LaserModel['receivers'] {
  const ends = nodes.slice(hopIndex, hopIndex + 2).filter((node) => node.kind === 'platform');
  const pointsKm = ends.map(({ position }) => toEarthCentredKm(toPosition(position!)));
  return ends.map(({ optical }, end) => {
    const rayKm = subtract(pointsKm[1 - end]!, pointsKm[end]!);
    const lengthKm = norm(rayKm);
    const sight = { x: rayKm.x / lengthKm, y: rayKm.y / lengthKm, z: rayKm.z / lengthKm };
    return { sight, cosKeepOut: Math.cos(toRadians(optical!.sunKeepOutDeg)) };
  });
}

function hopModel(scenario: Scenario, link: Link, hopIndex: number): HopModel {
  if (!link.hasLineOfSight) return { kind: 'blocked' };
  if (link.kind === 'radio') {
    const directions = link.directions.map(({ levelDb, thresholdDb, kLinear, fadePath }) => ({
      levelDb,
      thresholdDb,
      kLinear,
      fadePath,
    }));
    return { kind: 'radio', directions };
  }
  const states = link.states().map(({ cloudShare, channels }) => ({
    cloudShare,
    beams: channels.map(({ analysis: { fading, pathLossDb } }, direction) => ({
      ...fading,
      leastGain: fromDb(pathLossDb - allowedLossDb(link.directions[direction]!)),
    })),
  }));
  return {
    kind: 'optical',
    states,
    receivers: link.mode === 'planned' ? receiversOf(scenario, hopIndex) : [],
  };
}

export function chainModel({ scenario, soundings }: ScenarioFile): ChainModel {
  const links = linksOf(scenario, soundings);
  const lasers = links.filter((link) => link.kind === 'optical');
  const inAir = lasers.find(({ weatherId, hasLineOfSight }) => weatherId !== null && hasLineOfSight);
  return {
    stateShares: inAir?.states().map(({ share }) => share) ?? [1],
    hops: links.map((link, index) => hopModel(scenario, link, index)),
  };
}
