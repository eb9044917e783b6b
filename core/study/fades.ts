// One laser's fades by the wave-optics simulator: their depths, the power against time, and what an interleaver repairs.
import { FIELDS_PER_BATCH, scintillationIndexOf, type FadeTally } from '../optical/wave/fade-tally.ts';
import { FRAMES_PER_RUN, SPECKLE_PIXELS, type Frame, type FrameRange } from '../optical/wave/moving-air.ts';
import {
  BATCHES_PER_ROUND,
  settledFades,
  type GriddedAir,
  type JobRunner,
  type SimulatedFades,
  type TallyJob,
} from '../optical/wave/settled-fades.ts';
import type { OnProgress } from '../progress.ts';
import { BlockLossTally, depthsMsFor, interleaverCost, leastDepth } from './fades/interleaving.ts';
import {
  receivedDbmOf,
  SeriesJoiner,
  seriesPlanOf,
  type SeriesPlan,
  type SeriesRequest,
  type Stretch,
} from './fades/series.ts';
import type { FadeSubject } from './fades/subject.ts';

export type FramesJob = GriddedAir & FrameRange;

/** Runs the simulator's two kinds of job, wherever that may be. */
export interface WaveRunner {
  readonly tallies: JobRunner<TallyJob, FadeTally[]>;
  readonly frames: JobRunner<FramesJob, Frame[]>;
}

export interface FadeRequest extends SeriesRequest {
  readonly repairableShare: number;
  /** Of the blocks. */
  readonly target: number;
}

const FRAMES_PER_JOB = 16;
/** A batch is this many frames' work. */
const FRAMES_PER_BATCH = FIELDS_PER_BATCH + 2;

export const SETTLED = { share: 1e-3, withinDb: 0.5 };

/** On the smallest grid, enough to see a small aperture's fade at 1e-5. */
const leastBatchesOn = ({ grid }: GriddedAir): number => BATCHES_PER_ROUND * (grid.size > 512 ? 1 : 3);

/** The stretches of each run in turn, with the frames that they came from. */
export async function* seriesRuns(
  subject: FadeSubject,
  { seed, jitterBandwidthHz }: SeriesRequest,
  { runs, stretches, stepS }: SeriesPlan,
  runFrames: WaveRunner['frames'],
): AsyncGenerator<{ stretches: Stretch[]; frames: Frame[] }> {
  const { air, grid, apertureDiameterM } = subject;
  const joiner = new SeriesJoiner(subject, stepS, jitterBandwidthHz, seed);
  let left = stretches;
  for (let run = 0; run < runs; run++) {
    const jobs = Array.from({ length: FRAMES_PER_RUN / FRAMES_PER_JOB }, (_, job) => {
      const from = job * FRAMES_PER_JOB;
      return {
        air,
        grid,
        apertureDiameterM,
        seed,
        run,
        from,
        to: from + FRAMES_PER_JOB,
        withSpeckle: run === 0,
      };
    });
    const frames: Frame[] = [];
    for await (const some of runFrames(jobs)) frames.push(...some);
    const made = joiner.stretchesOf(frames, left);
    left -= made.length;
    yield { stretches: made, frames };
  }
}

/** Tells of each job's work as it is done, in frames. More batches than expected raise the total. */
export function withProgress(runner: WaveRunner, total: number, onProgress: OnProgress): WaveRunner {
  let done = 0;
  onProgress({ done, total });
  const counted = <Job, Answer>(run: JobRunner<Job, Answer>, frames: number): JobRunner<Job, Answer> =>
    async function* (jobs) {
      for await (const answer of run(jobs)) {
        done += frames;
        onProgress({ done, total: Math.max(total, done) });
        yield answer;
      }
    };
  return {
    tallies: counted(runner.tallies, FRAMES_PER_BATCH),
    frames: counted(runner.frames, FRAMES_PER_JOB),
  };
}

async function simulateDepths(subject: FadeSubject, seed: number, run: WaveRunner['tallies']) {
  const { air, grid, apertureDiameterM, laws } = subject;
  const isSettled = ([fades]: readonly SimulatedFades[]): boolean => {
    const fade = fades?.at(SETTLED.share);
    return Boolean(fade?.isKnown && fade.uncertaintyDb <= SETTLED.withinDb);
  };
  const all = await settledFades(
    { air, grid, apertureDiametersM: [apertureDiameterM], seed },
    run,
    (fades, batches) => batches >= leastBatchesOn(subject) && isSettled(fades),
  );
  const fades = all[0]!;
  return {
    fields: fades.total.deepest.length,
    isSettled: isSettled(all),
    scintillationIndex: scintillationIndexOf(fades.total),
    depths: laws.map((law) => {
      const simulated = fades.at(law.share);
      return { ...law, simulated: simulated?.isKnown ? simulated : null };
    }),
  };
}

async function simulateSeries(
  subject: FadeSubject,
  request: FadeRequest,
  plan: SeriesPlan,
  run: WaveRunner['frames'],
) {
  const { unfadedDbm, sensitivityDbm } = subject;
  const tally = new BlockLossTally(depthsMsFor(plan.stepS, plan.stretchS), plan, request.repairableShare);
  const speckle = new Uint8Array(FRAMES_PER_RUN * SPECKLE_PIXELS ** 2);
  let firstDbm: Float64Array | undefined;
  let deepest = { lowestDbm: Infinity, powersDbm: [] as number[] };
  for await (const { stretches, frames } of seriesRuns(subject, request, plan, run)) {
    frames.forEach((frame, index) => speckle.set(frame.speckle, index * SPECKLE_PIXELS ** 2));
    for (const stretch of stretches) {
      const powersDbm = receivedDbmOf(stretch, unfadedDbm);
      const lowestDbm = Math.min(...powersDbm);
      firstDbm ??= powersDbm;
      if (lowestDbm < deepest.lowestDbm) deepest = { lowestDbm, powersDbm: [...powersDbm] };
      tally.add(powersDbm.map((powerDbm) => powerDbm - sensitivityDbm));
    }
  }
  return {
    speckle,
    firstDbm: [...(firstDbm ?? [])],
    deepestDbm: deepest.powersDbm,
    losses: tally.losses(subject.outage.estimate),
  };
}

export async function studyFades(
  subject: FadeSubject,
  request: FadeRequest,
  given: WaveRunner,
  onProgress: OnProgress,
) {
  const plan = seriesPlanOf(subject, request);
  const frames = leastBatchesOn(subject) * FRAMES_PER_BATCH + plan.runs * FRAMES_PER_RUN;
  const runner = withProgress(given, frames, onProgress);
  const { depths, fields, isSettled, scintillationIndex } = await simulateDepths(
    subject,
    request.seed,
    runner.tallies,
  );
  const { speckle, firstDbm, deepestDbm, losses } = await simulateSeries(
    subject,
    request,
    plan,
    runner.frames,
  );
  const { air, grid, aim, laws, ...described } = subject;
  const { seed, jitterBandwidthHz, repairableShare, target } = request;
  const { seconds, stepS, stretches, mostSeconds } = plan;
  return {
    ...described,
    seed,
    rytovVariance: air.rytovVariance,
    innerScaleM: air.innerScaleM,
    grid,
    fields,
    isSettled,
    scintillationIndex: { ...subject.scintillationIndex, simulated: scintillationIndex },
    depths,
    series: { seconds, mostSeconds, stepS, stretches, jitterBandwidthHz, firstDbm, deepestDbm },
    /** The frames of the first stretch, one after another. */
    speckle: { widthM: plan.speckleWidthM, frames: speckle },
    interleaving: {
      target,
      repairableShare,
      answer: leastDepth(losses, subject.outage.bound, target, plan),
      losses: losses.map((loss) => ({ ...loss, ...interleaverCost(loss.depthMs, subject.lineRateMbps) })),
    },
  };
}

export type FadeStudy = Awaited<ReturnType<typeof studyFades>>;
