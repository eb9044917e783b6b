// The physical quantities that the sampler draws from, as plain data that workers can share.
import type { Link } from '../../engine/links/link-cache.ts';
import type { RadioDirection } from '../../engine/links/link.ts';
import type { LaserEnd } from '../../engine/network.ts';
import { norm, subtract, toEarthCentredKm, type Vector } from '../../geometry/wgs84.ts';
import { fromDb, toRadians } from '../../math/units.ts';
import type { PathAnalysis } from '../../optical/path-analysis.ts';

/** One direction of a laser. Each array has a value for each state of the upper air, or just one if stated. */
export interface Beam extends Record<'alpha' | 'beta' | 'gamma2' | 'boresightSigmas', Float64Array> {
  /** The share of the unfaded light under which the receiver is out. */
  readonly leastGain: Float64Array;
}

/** Its unit line of sight in Earth-fixed axes, and the cosine of its keep-out angle. */
export interface Receiver {
  readonly sight: Vector;
  readonly cosKeepOut: number;
}

export type HopModel =
  | { readonly kind: 'blocked' }
  | { readonly kind: 'radio'; readonly directions: readonly RadioDirection[] }
  | {
      readonly kind: 'optical';
      readonly cloudShare: Float64Array;
      readonly beams: readonly Beam[];
      readonly receivers: readonly Receiver[];
    };

export interface ChainModel {
  /** The share of the year of each state of the upper air. */
  readonly stateShares: Float64Array;
  readonly hops: readonly HopModel[];
}

/** In shared memory, so that a year of soundings is not copied for every batch. */
function sharedArray(values: readonly number[]): Float64Array {
  const array = new Float64Array(new SharedArrayBuffer(values.length * Float64Array.BYTES_PER_ELEMENT));
  array.set(values);
  return array;
}

function receiverAt({ position, optical }: LaserEnd, far: LaserEnd): Receiver {
  const rayKm = subtract(toEarthCentredKm(far.position), toEarthCentredKm(position));
  const lengthKm = norm(rayKm);
  const sight = { x: rayKm.x / lengthKm, y: rayKm.y / lengthKm, z: rayKm.z / lengthKm };
  return { sight, cosKeepOut: Math.cos(toRadians(optical.sunKeepOutDeg)) };
}

export function hopModel(link: Link): HopModel {
  if (!link.hasLineOfSight || link.directions.some(({ isTooSlow }) => isTooSlow)) return { kind: 'blocked' };
  if (link.kind === 'radio') return { kind: 'radio', directions: link.directions };
  const states = link.states();
  const beams = link.directions.map(({ levelDb, thresholdDb }, way) => {
    const each = (valueOf: (path: PathAnalysis) => number) =>
      sharedArray(states.map(({ channels }) => valueOf(channels[way]!.analysis)));
    return {
      alpha: each(({ fading }) => fading.alpha),
      beta: each(({ fading }) => fading.beta),
      gamma2: each(({ fading }) => fading.gamma2),
      boresightSigmas: each(({ fading }) => fading.boresightSigmas),
      leastGain: each(({ pathLossDb }) => fromDb(pathLossDb - (levelDb - thresholdDb))),
    };
  });
  const receivers =
    link.mode === 'planned' ? [receiverAt(link.from, link.to), receiverAt(link.to, link.from)] : [];
  return {
    kind: 'optical',
    cloudShare: sharedArray(states.map(({ cloudShare }) => cloudShare)),
    beams,
    receivers,
  };
}

export function stateSharesOf(links: readonly Link[]): Float64Array {
  const inAir = links.find((link) => link.kind === 'optical' && link.mode === 'planned');
  return sharedArray(inAir?.conditions.map(({ share }) => share) ?? [1]);
}
