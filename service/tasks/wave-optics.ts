import { tallyBatch } from '../../core/optical/wave/fade-tally.ts';
import { framesOf } from '../../core/optical/wave/moving-air.ts';
import type { GriddedAir, TallyJob } from '../../core/optical/wave/settled-fades.ts';
import { SplitStep } from '../../core/optical/wave/split-step.ts';
import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import type { FramesJob } from '../../core/study/fades.ts';
import { fadeSubjectOf, type LaserChoice } from '../../core/study/fades/subject.ts';
import { threadEngine } from './thread.ts';

/** A thread keeps its last simulator, whose tables take a batch's time to make, until the thread is let go. */
let last: { readonly key: string; readonly wave: SplitStep } | undefined;

async function simulatorFor({ air, grid }: GriddedAir): Promise<SplitStep> {
  const key = JSON.stringify([air, grid]);
  if (last?.key !== key) {
    last = undefined;
    last = { key, wave: await SplitStep.create(air, grid) };
  }
  return last.wave;
}

export const waveOpticsTasks = {
  fadeSubject: ({ choice, ...file }: ScenarioFile & { choice: LaserChoice }) =>
    fadeSubjectOf(threadEngine, file, choice),
  waveTallies: async (job: TallyJob) =>
    tallyBatch(await simulatorFor(job), job.apertureDiametersM, job.seed, job.batch),
  waveFrames: async (job: FramesJob) => framesOf(await simulatorFor(job), job),
};
