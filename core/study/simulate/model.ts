// The physical quantities that the sampler draws from, as plain data that workers can share.
import type { Link } from '../../engine/links/link-cache.ts';
import type { Direction, RadioDirection } from '../../engine/links/link.ts';
import { sightLine, type Vector } from '../../geometry/wgs84.ts';
import { fromDb, toRadians } from '../../math/units.ts';
import type { PathAnalysis } from '../../optical/path-analysis.ts';
import { turbulenceFades } from '../../optical/wave/fast-law.ts';
import type { StatedOpticalHop } from '../../scenario/scenario.ts';
import type { Layout } from './layout.ts';

/** One direction of a laser. Each array has a value for each state of the upper air, or just one if stated. */
export interface Beam
  extends
    Pick<Direction, 'thresholdDb' | 'modem'>,
    Record<'alpha' | 'beta' | 'gamma2' | 'boresightSigmas', Float64Array> {
  /** The share of the unfaded light under which the receiver is out. */
  readonly leastGain: Float64Array;
  /** By wave optics, in place of the shapes: each state's depths of fade at the table's knots, one state after another. */
  readonly depths: Float64Array | null;
}

/** Its unit line of sight in Earth-fixed axes, and the cosine of its keep-out angle. */
export interface Receiver {
  readonly sight: Vector;
  readonly cosKeepOut: number;
}

interface InSight {
  readonly isStated: boolean;
  /** It never carries the required rate, though it may carry less. */
  readonly isTooSlow: boolean;
}

export interface RadioModel extends InSight {
  readonly kind: 'radio';
  readonly directions: readonly RadioDirection[];
  /** Only between platforms. */
  readonly receivers: readonly Receiver[];
}

export interface LaserModel extends InSight {
  readonly kind: 'optical';
  readonly cloudShare: Float64Array;
  readonly beams: readonly Beam[];
  readonly receivers: readonly Receiver[];
}

export type HopModel = { readonly kind: 'blocked' } | RadioModel | LaserModel;

export interface ChainModel {
  /** The share of the year of each state of the upper air. */
  readonly stateShares: Float64Array;
  readonly hops: readonly HopModel[];
  readonly layout: Layout;
  /** What a path of stated hops is credited with. Null where all are stated, and there is no rate. */
  readonly topMbps: number | null;
}

/** In shared memory, so that a year of soundings is not copied for every batch. */
function sharedArray(values: readonly number[]): Float64Array {
  const array = new Float64Array(new SharedArrayBuffer(values.length * Float64Array.BYTES_PER_ELEMENT));
  array.set(values);
  return array;
}

/** At the hop's start, then at its far end. */
function receiversOf(link: Link): Receiver[] {
  if (!('ray' in link)) return [];
  const ends = [link.from.position, link.to.position];
  return ends.map((position, end) => ({
    sight: sightLine(position, ends[1 - end]!),
    cosKeepOut: Math.cos(toRadians(link.directions[1 - end]!.sunKeepOutDeg)),
  }));
}

/** In dB of light, from the hop's own inputs: a photodiode's SNR goes as the square of the light. */
function statedMarginDb({ opticalSnrDb, thresholdDb, detection }: StatedOpticalHop): number {
  return (opticalSnrDb - thresholdDb) / (detection === 'direct' ? 2 : 1);
}

export function hopModel(link: Link): HopModel {
  if (!link.hasLineOfSight) return { kind: 'blocked' };
  const isStated = link.mode === 'stated';
  const isTooSlow = link.directions.some((direction) => direction.isTooSlow);
  const receivers = receiversOf(link);
  if (link.kind === 'radio')
    return { kind: 'radio', isStated, isTooSlow, directions: link.directions, receivers };
  const states = link.states();
  const beams = link.directions.map(({ levelDb, thresholdDb, modem }: Direction, way) => {
    const marginDb = link.mode === 'stated' ? statedMarginDb(link.hop) : levelDb - thresholdDb;
    const each = (valueOf: (path: PathAnalysis) => number) =>
      sharedArray(states.map(({ channels }) => valueOf(channels[way]!.analysis)));
    const waves = states.flatMap(({ channels }) => channels[way]!.analysis.wave ?? []);
    return {
      thresholdDb,
      modem,
      alpha: each(({ fading }) => fading.alpha),
      beta: each(({ fading }) => fading.beta),
      gamma2: each(({ fading }) => fading.gamma2),
      boresightSigmas: each(({ fading }) => fading.boresightSigmas),
      depths:
        waves.length < states.length
          ? null
          : sharedArray(waves.flatMap((wave) => turbulenceFades(wave).plain.depths)),
      leastGain: each(({ pathLossDb }) => fromDb(pathLossDb - marginDb)),
    };
  });
  return {
    kind: 'optical',
    isStated,
    isTooSlow,
    cloudShare: sharedArray(states.map(({ cloudShare }) => cloudShare)),
    beams,
    receivers,
  };
}

export function stateSharesOf(links: readonly Link[]): Float64Array {
  const inAir = links.find((link) => link.kind === 'optical' && link.mode === 'planned');
  return sharedArray(inAir?.conditions.map(({ share }) => share) ?? [1]);
}
