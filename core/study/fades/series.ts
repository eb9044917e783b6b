// Received power against time: the receivers' short records, joined end to end, with the pointing error added.
import { InputError } from '../../errors.ts';
import { RandomSource } from '../../math/random.ts';
import { DB_PER_E_FOLD, toDb } from '../../math/units.ts';
import { formatCount } from '../../notation/display.ts';
import { LEAST_POWER } from '../../optical/wave/fade-tally.ts';
import {
  frameLayoutOf,
  FRAMES_PER_CHANGE,
  FRAMES_PER_RUN,
  type Frame,
} from '../../optical/wave/moving-air.ts';
import type { FadeSubject } from './subject.ts';

export interface SeriesRequest {
  readonly seed: number;
  readonly seconds?: number;
  readonly jitterBandwidthHz: number;
}

const MOST_RUNS = 40;
/** Past this the jitter takes under 0.05 dB on average, and its slowness does not count. */
const STEADY_GAMMA2 = 100;

/** How long a series is, in stretches of one receiver's record. Past the limit it is refused. */
export function seriesPlanOf(
  { air, grid, apertureDiameterM, crosswindMps, aim }: FadeSubject,
  { seconds, jitterBandwidthHz }: SeriesRequest,
) {
  const { frameDriftM, receiversPerSide, speckleWidthM } = frameLayoutOf(air, grid, apertureDiameterM);
  const stepS = frameDriftM / crosswindMps;
  const stretchS = FRAMES_PER_RUN * stepS;
  const perRun = receiversPerSide ** 2;
  const mostSeconds = Math.floor(MOST_RUNS * perRun * stretchS);
  if (seconds !== undefined && seconds > mostSeconds)
    throw new InputError(
      `A series of this laser may be up to ${formatCount(mostSeconds)} s long, not ${formatCount(seconds)} s.`,
    );
  const stretches = seconds === undefined ? perRun : Math.ceil(seconds / stretchS);
  const isSteady = aim.gamma2 > STEADY_GAMMA2 * (1 + aim.boresightSigmas);
  const memoryS = Math.max(FRAMES_PER_CHANGE * stepS, isSteady ? 0 : 1 / (2 * Math.PI * jitterBandwidthHz));
  return {
    seconds: stretches * stretchS,
    memoryS,
    stepS,
    stretchS,
    stretches,
    runs: Math.ceil(stretches / perRun),
    mostSeconds,
    speckleWidthM,
  };
}

export type SeriesPlan = ReturnType<typeof seriesPlanOf>;

/** One receiver's record: what each cause does to the power, in dB. */
export type Stretch = Readonly<Record<'turbulenceDb' | 'pointingDb', Float32Array>>;

/** How far a record is from going on where another ends, in level and in slope. */
function mismatch(before: Float32Array, after: Float32Array): number {
  const last = before[FRAMES_PER_RUN - 1]!;
  const slope = last - before[FRAMES_PER_RUN - 2]!;
  return (after[0]! - last - slope) ** 2 + (after[1]! - last - 2 * slope) ** 2;
}

/** Takes out the step that even the best match leaves, over the time in which the power changes anyway. */
function easeJoin(before: Float32Array, after: Float32Array): void {
  const stepDb = before[FRAMES_PER_RUN - 1]! - (2 * after[0]! - after[1]!);
  for (let frame = 0; frame < FRAMES_PER_CHANGE; frame++)
    after[frame]! += stepDb * (1 - (frame + 1) / FRAMES_PER_CHANGE);
}

/** Makes the stretches of one run after another, each picking up where the last left off. */
export class SeriesJoiner {
  readonly #random: RandomSource;
  readonly #aim: FadeSubject['aim'];
  /** The share of the jitter that lasts from one frame to the next. */
  readonly #memory: number;
  /** In units of the jitter. */
  readonly #miss: [across: number, up: number];
  #last: Float32Array | undefined;

  constructor({ aim }: FadeSubject, stepS: number, jitterBandwidthHz: number, seed: number) {
    this.#random = new RandomSource(seed, Infinity);
    this.#aim = aim;
    this.#memory = Math.exp(-2 * Math.PI * jitterBandwidthHz * stepS);
    this.#miss = [this.#random.normal(), this.#random.normal()];
  }

  /** Up to `count` of a run's receivers. The very first is the one in the speckle's centre. */
  stretchesOf(frames: readonly Frame[], count: number): Stretch[] {
    const left = Array.from(frames[0]!.powers, (_, receiver) =>
      Float32Array.from(frames, ({ powers }) => toDb(Math.max(powers[receiver]!, LEAST_POWER))),
    );
    return Array.from({ length: Math.min(count, left.length) }, () => {
      const last = this.#last;
      let [best, least] = [0, Infinity];
      for (let index = 0; last && index < left.length; index++) {
        const gap = mismatch(last, left[index]!);
        if (gap < least) [best, least] = [index, gap];
      }
      const turbulenceDb = (this.#last = left.splice(best, 1)[0]!);
      if (last) easeJoin(last, turbulenceDb);
      return { turbulenceDb, pointingDb: turbulenceDb.map(() => this.#nextPointingDb()) };
    });
  }

  /** The jitter is a first-order Gauss-Markov process on each axis. */
  #nextPointingDb(): number {
    const miss = this.#miss;
    const fresh = Math.sqrt(1 - this.#memory ** 2);
    miss[0] = this.#memory * miss[0] + fresh * this.#random.normal();
    miss[1] = this.#memory * miss[1] + fresh * this.#random.normal();
    return (
      (-DB_PER_E_FOLD * ((this.#aim.boresightSigmas + miss[0]) ** 2 + miss[1] ** 2)) / (2 * this.#aim.gamma2)
    );
  }
}

export const receivedDbmOf = ({ turbulenceDb, pointingDb }: Stretch, unfadedDbm: number): Float64Array =>
  Float64Array.from(turbulenceDb, (db, frame) => unfadedDbm + db + pointingDb[frame]!);
