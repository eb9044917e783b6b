// Draws moments of the year and counts those in which the link is out. It uses none of the outage formulas.
import { fromDb } from '../../math/units.ts';
import { SIN_OBLIQUITY } from '../../optical/sun.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import type { RadioDirection } from '../../engine/links/link.ts';
import { Dice } from './dice.ts';
import type { Beam, ChainModel, HopModel, LaserModel } from './model.ts';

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
  dice: Dice,
): (percent: number) => boolean {
  const marginDb = levelDb - thresholdDb;
  const steady = Math.sqrt(kLinear / (kLinear + 1));
  const scatter = Math.sqrt(0.5 / (kLinear + 1));
  const dropDb = fadePath === null ? () => 0 : weatherFade(fadePath).dropDb;
  const enoughUsually = fromDb(dropDb(COMMON_PERCENT) - marginDb);
  return (percent) => {
    const inPhase = steady + scatter * dice.normal();
    const quadrature = scatter * dice.normal();
    const power = inPhase * inPhase + quadrature * quadrature;
    if (percent > COMMON_PERCENT && power >= enoughUsually) return false;
    return power < fromDb(dropDb(percent) - marginDb);
  };
}

/** Large and small eddies, and a Gaussian beam whose centre misses by jitter and boresight, in units of the jitter. */
function beamDraw({ alpha, beta, gamma2, boresightSigmas, leastGain }: Beam, dice: Dice): () => boolean {
  return () => {
    const across = boresightSigmas + dice.normal();
    const up = dice.normal();
    const aim = Math.exp(-(across * across + up * up) / (2 * gamma2));
    return dice.unitGamma(alpha) * dice.unitGamma(beta) * aim < leastGain;
  };
}

/** The Sun at any time of the year and of the day, on a circular orbit. */
function sunDraw(receivers: LaserModel['receivers'], dice: Dice): () => boolean {
  if (receivers.length === 0) return () => false;
  return () => {
    const z = SIN_OBLIQUITY * Math.sin(Math.PI * (dice.uniform() - 0.5));
    const radius = Math.sqrt(1 - z * z);
    const hourAngle = 2 * Math.PI * dice.uniform();
    for (const { sight, cosKeepOut } of receivers) {
      // On most days the Sun's circle passes nowhere near the line of sight, whatever the hour.
      if (radius * Math.sqrt(1 - sight.z * sight.z) + z * sight.z <= cosKeepOut) continue;
      const level = Math.cos(hourAngle) * sight.x + Math.sin(hourAngle) * sight.y;
      if (radius * level + z * sight.z > cosKeepOut) return true;
    }
    return false;
  };
}

function hopDraw(hop: HopModel, dice: Dice): HopDraw {
  if (hop.kind === 'blocked') return () => true;
  if (hop.kind === 'radio') {
    const directions = hop.directions.map((direction) => radioDraw(direction, dice));
    return () => {
      const percent = 100 * dice.uniform();
      for (const isOut of directions) if (isOut(percent)) return true;
      return false;
    };
  }
  const isBlinded = sunDraw(hop.receivers, dice);
  const states = hop.states.map(({ cloudShare, beams }) => ({
    cloudShare,
    beams: beams.map((beam) => beamDraw(beam, dice)),
  }));
  return (state, cloudDraw) => {
    const { cloudShare, beams } = states[states.length > 1 ? state : 0]!;
    if (cloudDraw < cloudShare || isBlinded()) return true;
    for (const isOut of beams) if (isOut()) return true;
    return false;
  };
}

function stateDraw(shares: readonly number[], dice: Dice): () => number {
  let sum = 0;
  const ends = shares.map((share) => (sum += share));
  return () => {
    const draw = sum * dice.uniform();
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
  const dice = new Dice(seed, index);
  const nextState = stateDraw(model.stateShares, dice);
  const draws = model.hops.map((hop) => hopDraw(hop, dice));
  const hops = draws.map(() => 0);
  let chain = 0;
  for (let sample = 0; sample < samples; sample++) {
    const state = nextState();
    const cloudDraw = dice.uniform();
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
