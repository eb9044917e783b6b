import { METRICS, type MetricId } from '../../core/engine/metric.ts';
import type { OnProgress } from '../../core/progress.ts';
import type { Scenario, ScenarioFile } from '../../core/scenario/scenario.ts';
import { checkPresent, checkRemedy, exploreOptions } from '../../core/study/advice.ts';
import { exploreBarred } from '../../core/study/advice/barred.ts';
import { layoutOfCount, splitStated } from '../../core/study/place.ts';
import { tryLayout } from '../../core/study/place/layout.ts';
import type { Job } from '../../core/study/search/jobs.ts';
import { reviewDesign } from '../../core/study/search/review.ts';
import { separationPoint } from '../../core/study/separation.ts';
import { experimentOn } from '../../core/study/simulate.ts';
import { sampleBatch } from '../../core/study/simulate/sample.ts';
import { refineSolution, tryPlace } from '../../core/study/solve.ts';
import { openSoundings, threadEngine, type SharedSoundings } from './thread.ts';

/** The jobs that studies yield. A function cannot be sent to a worker, so its place here is. */
export const STUDY_JOBS: readonly Job[] = [
  ...[exploreOptions, exploreBarred, checkPresent, checkRemedy, tryPlace, refineSolution],
  ...[splitStated, layoutOfCount, tryLayout, reviewDesign, separationPoint],
];

interface JobRequest {
  readonly scenario: Scenario;
  readonly soundings: SharedSoundings;
  readonly metric: MetricId;
  readonly jobIndex: number;
  readonly input: unknown;
}

function studyJob(
  { scenario, soundings, metric, jobIndex, input }: JobRequest,
  onProgress: OnProgress,
): unknown {
  const context = {
    engine: threadEngine,
    metric: METRICS[metric],
    scenario,
    soundings: openSoundings(soundings),
  };
  const job = STUDY_JOBS[jobIndex];
  if (!job) throw new Error('A study yielded a job that is not in STUDY_JOBS.');
  return job(context, input as never, (done) => onProgress({ done, total: Infinity }));
}

export const studyTasks = {
  studyJob,
  experimentOn: (file: ScenarioFile) => experimentOn(threadEngine, file),
  sampleBatch,
};
