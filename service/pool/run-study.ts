import { setMaxListeners } from 'node:events';
import type { MetricId } from '../../core/engine/metric.ts';
import type { Progress } from '../../core/progress.ts';
import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import type { WaveRunner } from '../../core/study/fades.ts';
import type { Batch, Study } from '../../core/study/search/jobs.ts';
import type { Tasks } from '../tasks/index.ts';
import { STUDY_JOBS } from '../tasks/studies.ts';
import { shareSoundings } from '../tasks/thread.ts';
import type { Call } from './call.ts';
import type { WorkerPool } from './worker-pool.ts';

/** About what a thread takes to start. A study without soundings keeps to one until it has worked for this long. */
const ONE_THREAD_MS = 250;

/** As `runInPlace`, on every core. Outputs are taken in order, so the answer is the same on any number. */
export function studyRunner(
  pool: WorkerPool<Tasks>,
  metric: MetricId,
  file: ScenarioFile,
  { signal, onProgress }: Call,
) {
  const shared = { scenario: file.scenario, soundings: shareSoundings(file.soundings), metric };
  let allThreadsFromMs = file.soundings.size > 0 ? 0 : Infinity;

  async function runBatch({ job, inputs, isEnough, progress }: Batch): Promise<unknown[]> {
    const report = ({ done }: Pick<Progress, 'done'>) => progress && onProgress(progress(done));
    const options = { signal, ...(inputs.length === 1 && { onProgress: report }) };
    const [started, outputs]: [Promise<unknown>[], unknown[]] = [[], []];
    while (outputs.length < inputs.length) {
      // Jobs past the one that is enough are wasted, so no more of those are started than can run at once.
      const ahead = performance.now() < allThreadsFromMs ? 1 : isEnough ? pool.size : Infinity;
      for (const input of inputs.slice(started.length, outputs.length + ahead)) {
        const output = pool.run('studyJob', { ...shared, jobIndex: STUDY_JOBS.indexOf(job), input }, options);
        // A failure is thrown when its turn comes; until then it must not count as unhandled.
        output.catch(() => undefined);
        started.push(output);
      }
      outputs.push(await started[outputs.length]);
      allThreadsFromMs = Math.min(allThreadsFromMs, performance.now() + ONE_THREAD_MS);
      if (inputs.length > 1) report({ done: outputs.length });
      if (isEnough?.(outputs.at(-1), outputs)) break;
    }
    return outputs;
  }

  setMaxListeners(0, signal);
  return async <Answer>(study: Study<Answer>): Promise<Answer> => {
    let step = study.next();
    while (!step.done) step = study.next(await runBatch(step.value));
    return step.value;
  };
}

export const waveRunner = (pool: WorkerPool<Tasks>, { signal }: Call): WaveRunner => ({
  tallies: (jobs) => pool.stream('waveTallies', jobs, { signal }),
  frames: (jobs) => pool.stream('waveFrames', jobs, { signal }),
});
