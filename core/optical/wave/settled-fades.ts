// Runs batches of the simulator until the fades that are asked for are known well enough.
import { DB_PER_E_FOLD } from '../../math/units.ts';
import type { OnProgress } from '../../progress.ts';
import {
  depthExceededFor,
  depthUncertainty,
  fadeLengthM,
  rarestKnownShare,
  totalTally,
  type FadeTally,
} from './fade-tally.ts';
import type { Grid } from './grid.ts';
import type { LayeredAir } from './layered-air.ts';

export interface GriddedAir {
  readonly air: LayeredAir;
  readonly grid: Grid;
}

export interface TallyJob extends GriddedAir {
  readonly apertureDiametersM: readonly number[];
  readonly seed: number;
  readonly batch: number;
}

/** Yields each job's answer in order, however many cores there are. */
export type JobRunner<Job, Answer> = (jobs: readonly Job[]) => AsyncIterable<Answer>;

export interface SimulatedFade {
  readonly share: number;
  /** Under the mean power. */
  readonly fadeDb: number;
  /** Half the width of its 95 % interval. */
  readonly uncertaintyDb: number;
  /** It was seen in enough fields for that interval to hold. */
  readonly isKnown: boolean;
  readonly fadeLengthM: number | null;
}

/** What the batches so far show of one aperture. */
export class SimulatedFades {
  readonly total: FadeTally;
  readonly #batches: readonly FadeTally[];

  constructor(batches: readonly FadeTally[]) {
    this.#batches = batches;
    this.total = totalTally(batches);
  }

  /** Null for a fade that was seen in one field at most. */
  at(share: number): SimulatedFade | null {
    const { total } = this;
    if (share < rarestKnownShare(total, 2)) return null;
    return {
      share,
      fadeDb: DB_PER_E_FOLD * depthExceededFor(total, share),
      uncertaintyDb: DB_PER_E_FOLD * depthUncertainty(total, this.#batches, share),
      isKnown: share >= rarestKnownShare(total),
      fadeLengthM: fadeLengthM(total, share),
    };
  }
}

export const BATCHES_PER_ROUND = 8;

/** A batch's time goes as the grid's area. */
const mostBatchesOn = ({ size }: Grid): number => Math.max(2 * BATCHES_PER_ROUND, 2 ** 15 / size);

/** One for each aperture. Whole rounds are run, so the answer depends on the seed alone. */
export async function settledFades(
  job: Omit<TallyJob, 'batch'>,
  run: JobRunner<TallyJob, FadeTally[]>,
  isSettled: (fades: readonly SimulatedFades[], batches: number) => boolean,
): Promise<SimulatedFades[]> {
  const batches: FadeTally[][] = [];
  for (;;) {
    const jobs = Array.from({ length: BATCHES_PER_ROUND }, (_, index) => ({
      ...job,
      batch: batches.length + index,
    }));
    for await (const tallies of run(jobs)) batches.push(tallies);
    const fades = job.apertureDiametersM.map(
      (_, index) => new SimulatedFades(batches.map((tallies) => tallies[index]!)),
    );
    if (batches.length >= mostBatchesOn(job.grid) || isSettled(fades, batches.length)) return fades;
  }
}

export interface FadeQuestion extends GriddedAir {
  readonly seed: number;
  readonly apertureDiameterM: number;
  readonly share: number;
}

/** A table's fade is settled within the lesser of these. */
const SETTLED_WITHIN = { db: 0.5, share: 0.05 };
/** Each aperture has a table of its own in every thread. */
const MOST_APERTURES = 8;

const airKeyOf = ({ air, grid, seed }: FadeQuestion): string => JSON.stringify([air, grid, seed]);

/** Questions of the same air share its fields. Resolves to the means to look each answer up. */
export async function answerTogether(
  questions: readonly FadeQuestion[],
  run: JobRunner<TallyJob, FadeTally[]>,
  onProgress: OnProgress,
): Promise<(question: FadeQuestion) => SimulatedFades | undefined> {
  const answers = new Map<string, SimulatedFades>();
  const keyOf = (question: FadeQuestion) => airKeyOf(question) + String(question.apertureDiameterM);
  const total = new Set(questions.map(keyOf)).size;
  for (const ofAir of Map.groupBy(questions, airKeyOf).values()) {
    const apertures = [...Map.groupBy(ofAir, ({ apertureDiameterM }) => apertureDiameterM).values()];
    while (apertures.length > 0) {
      const asked = apertures.splice(0, MOST_APERTURES);
      const firsts = asked.map(([first]) => first!);
      const isSettled = (fades: SimulatedFades, index: number) =>
        asked[index]!.every(({ share }) => {
          const fade = fades.at(share);
          const allowedDb = Math.min(SETTLED_WITHIN.db, SETTLED_WITHIN.share * Math.abs(fade?.fadeDb ?? 0));
          return fade?.isKnown && fade.uncertaintyDb <= allowedDb;
        });
      const { air, grid, seed } = firsts[0]!;
      const apertureDiametersM = firsts.map(({ apertureDiameterM }) => apertureDiameterM);
      const found = await settledFades({ air, grid, seed, apertureDiametersM }, run, (all) =>
        all.every(isSettled),
      );
      firsts.forEach((question, index) => answers.set(keyOf(question), found[index]!));
      onProgress({ done: answers.size, total });
    }
  }
  return (question) => answers.get(keyOf(question));
}
