// A study is a generator that yields batches of independent jobs. It does no heavy work itself, so the same study
// runs in place or on any number of workers, and gives the same answer.
import type { Engine } from '../../engine/engine.ts';
import type { Metric } from '../../engine/metric.ts';
import type { Progress } from '../../progress.ts';
import type { ScenarioFile } from '../../scenario/scenario.ts';

export interface StudyContext extends ScenarioFile {
  readonly engine: Engine;
  readonly metric: Metric;
}

/** What a study knows outside its jobs. */
export type Goal = Pick<StudyContext, 'metric' | 'scenario'>;

/** Its input and output must survive structuredClone. A long job that runs alone may count its own work. */
export type Job<Input = never, Output = unknown> = (
  context: StudyContext,
  input: Input,
  onDone?: (done: number) => void,
) => Output;

export interface Batch<Input = unknown, Output = unknown> {
  readonly job: Job<Input, Output>;
  readonly inputs: readonly Input[];
  /** Asked of each output in order. The batch ends with the first that is enough. */
  readonly isEnough?: (output: Output, soFar: readonly Output[]) => boolean;
  /** How far the study has come with this much of the batch done. */
  readonly progress?: (done: number) => Progress;
}

export type Study<Answer> = Generator<Batch, Answer, unknown[]>;

export function* runJobs<Input, Output>(batch: Batch<Input, Output>): Study<Output[]> {
  return (yield batch as Batch) as Output[];
}

export function* runJob<Input, Output>(
  job: Job<Input, Output>,
  input: Input,
  progress?: Batch['progress'],
): Study<Output> {
  return (yield* runJobs({ job, inputs: [input], progress }))[0]!;
}

export function runInPlace<Answer>(context: StudyContext, study: Study<Answer>): Answer {
  let step = study.next();
  while (!step.done) {
    const { job, inputs, isEnough } = step.value;
    const outputs = [];
    for (const input of inputs) {
      outputs.push(job(context, input));
      if (isEnough?.(outputs.at(-1), outputs)) break;
    }
    step = study.next(outputs);
  }
  return step.value;
}
