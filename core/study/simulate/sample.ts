// Draws moments of the year and counts those in which the link is out. It uses none of the outage formulas.
import { fromDb } from '../../math/units.ts';
import { SIN_OBLIQUITY } from '../../optical/sun.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import type { RadioDirection } from '../../engine/links/link.ts';
import { RandomSource } from './random.ts';
import type { Beam, ChainModel, HopModel, Receiver } from './model.ts';

export interface Batch {
  readonly model: ChainModel;
  readonly seed: number;
  /** Each batch has a random stream of its own, so the result does not depend on who runs which. */
  readonly index: number;
  readonly samples: number;
}

export interface Counts {
  readonly chain: number;
  readonly hops: readonly number[];
}

/** Whether a hop is out, given what all lasers share: the state of the air, and a uniform draw for its cloud. */
type HopDraw = (state: number, cloudDraw: number) => boolean;

/** The fade at this share of the year bounds all commoner weather, which spares most draws the fade's formula. */
const COMMON_PERCENT = 1;

/** A steady signal plus a complex Gaussian, of mean power 1, against the fade at a percentile of the weather. */
function radioDraw(
  { levelDb, thresholdDb, kLinear, fadePath }: RadioDirection,
  random: RandomSource,
): (percent: number) => boolean {
  const marginDb = levelDb - thresholdDb;
  const steady = Math.sqrt(kLinear / (kLinear + 1));
  const scatter = Math.sqrt(0.5 / (kLinear + 1));
  const dropDb = fadePath === null ? () => 0 : weatherFade(fadePath).dropDb;
  const enoughUsually = fromDb(dropDb(COMMON_PERCENT) - marginDb);
  return (percent) => {
    const inPhase = steady + scatter * random.normal();
    const quadrature = scatter * random.normal();
    const power = inPhase * inPhase + quadrature * quadrature;
    if (percent > COMMON_PERCENT && power >= enoughUsually) return false;
    return power < fromDb(dropDb(percent) - marginDb);
  };
}

/** Large and small eddies, and a Gaussian beam whose centre misses by jitter and boresight, in units of the jitter. */
function beamDraw({ alpha, beta, gamma2, boresightSigmas, leastGain }: Beam, random: RandomSource) {
  return (state: number): boolean => {
    const across = boresightSigmas[state]! + random.normal();
    const up = random.normal();
    const aim = Math.exp(-(across * across + up * up) / (2 * gamma2[state]!));
    return random.unitGamma(alpha[state]!) * random.unitGamma(beta[state]!) * aim < leastGain[state]!;
  };
}

/** The Sun at any time of the year and of the day, on a circular orbit. */
function sunDraw(receivers: readonly Receiver[], random: RandomSource): () => boolean {
  if (receivers.length === 0) return () => false;
  return () => {
    const z = SIN_OBLIQUITY * Math.sin(Math.PI * (random.uniform() - 0.5));
    const radius = Math.sqrt(1 - z * z);
    const hourAngle = 2 * Math.PI * random.uniform();
    for (const { sight, cosKeepOut } of receivers) {
      // On most days the Sun's circle passes nowhere near the line of sight, whatever the hour.
      if (radius * Math.sqrt(1 - sight.z * sight.z) + z * sight.z <= cosKeepOut) continue;
      const level = Math.cos(hourAngle) * sight.x + Math.sin(hourAngle) * sight.y;
      if (radius * level + z * sight.z > cosKeepOut) return true;
    }
    return false;
  };
}

function hopDraw(hop: HopModel, random: RandomSource): HopDraw {
  if (hop.kind === 'blocked') return () => true;
  if (hop.kind === 'radio') {
    const directions = hop.directions.map((direction) => radioDraw(direction, random));
    return () => {
      const percent = 100 * random.uniform();
      for (const isOut of directions) if (isOut(percent)) return true;
      return false;
    };
  }
  const isBlinded = sunDraw(hop.receivers, random);
  const beams = hop.beams.map((beam) => beamDraw(beam, random));
  return (airState, cloudDraw) => {
    const state = hop.cloudShare.length > 1 ? airState : 0;
    if (cloudDraw < hop.cloudShare[state]! || isBlinded()) return true;
    for (const isOut of beams) if (isOut(state)) return true;
    return false;
  };
}

function stateDraw(shares: Float64Array, random: RandomSource): () => number {
  let sum = 0;
  const ends = shares.map((share) => (sum += share));
  return () => {
    const draw = sum * random.uniform();
    let low = 0;
    let high = ends.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (draw < ends[middle]!) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

export function sampleBatch({ model, seed, index, samples }: Batch): Counts {
  const random = new RandomSource(seed, index);
  const nextState = stateDraw(model.stateShares, random);
  const draws = model.hops.map((hop) => hopDraw(hop, random));
  const hops = draws.map(() => 0);
  let chain = 0;
  for (let sample = 0; sample < samples; sample++) {
    const state = nextState();
    const cloudDraw = random.uniform();
    let isOut = false;
    for (let hop = 0; hop < draws.length; hop++) {
      if (!draws[hop]!(state, cloudDraw)) continue;
      hops[hop]!++;
      isOut = true;
    }
    if (isOut) chain++;
  }
  return { chain, hops };
}
