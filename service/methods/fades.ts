import { z } from 'zod';
import { FADE_STUDY } from '../../core/scenario/catalogue/fades.ts';
import { GOAL } from '../../core/scenario/catalogue/goal.ts';
import { valueProblem, type NumberParameter } from '../../core/scenario/parameter.ts';
import { FRAMES_PER_RUN } from '../../core/optical/wave/moving-air.ts';
import { seriesRuns, studyFades, withProgress } from '../../core/study/fades.ts';
import { seriesPlanOf } from '../../core/study/fades/series.ts';
import { DEFAULT_SEED, MAX_SEED } from '../../core/study/simulate.ts';
import { csvWriter } from '../../formats/csv-writer.ts';
import { safeFileName } from '../../formats/text.ts';
import { seriesRows, SERIES_HEADER } from '../../presentation/views/fades.ts';
import type { Context } from '../context/context.ts';
import type { OutputFile } from '../files/output-file.ts';
import type { Call } from '../pool/call.ts';
import { waveRunner } from '../pool/run-study.ts';
import { csvChoice, method } from './method.ts';
import { loadScenario, scenarioSource } from './scenario-source.ts';

const within = (parameter: NumberParameter) =>
  z.number().superRefine((value, context) => {
    const message = valueProblem(parameter, value);
    if (message !== undefined) context.addIssue({ code: 'custom', message });
  });

const series = z.object({
  source: scenarioSource,
  hopId: z.string().optional(),
  from: z.string().optional(),
  state: z.string().optional(),
  seed: z.int().min(0).max(MAX_SEED).default(DEFAULT_SEED),
  seconds: within(FADE_STUDY.seconds).optional(),
  jitterBandwidthHz: within(FADE_STUDY.jitterBandwidthHz).default(FADE_STUDY.jitterBandwidthHz.default),
});

async function loadSubject(
  context: Context,
  { source, hopId, from, state }: z.output<typeof series>,
  { signal }: Call,
) {
  const file = await loadScenario(context, source);
  const subject = await context.pool.run(
    'fadeSubject',
    { ...file, choice: { hopId, from, state } },
    { signal },
  );
  return { scenario: file.scenario, subject };
}

export const fadeMethods = {
  /** One laser's fades by the wave-optics simulator. */
  fades: method({
    args: series.extend({
      repairableShare: within(FADE_STUDY.repairableShare).default(FADE_STUDY.repairableShare.default),
      targetOutage: within(GOAL.targetOutage).optional(),
    }),
    async run(context, args, call) {
      const { scenario, subject } = await loadSubject(context, args, call);
      const target = args.targetOutage ?? scenario.targetOutage;
      return studyFades(subject, { ...args, target }, waveRunner(context.pool, call), call.onProgress);
    },
  }),

  /** The series that `fades` studies with the same arguments, as CSV. */
  exportFadeSeries: method({
    args: series.extend({ csv: csvChoice }),
    async run(context, args, call): Promise<OutputFile> {
      const { scenario, subject } = await loadSubject(context, args, call);
      const plan = seriesPlanOf(subject, args);
      const { frames } = withProgress(
        waveRunner(context.pool, call),
        plan.runs * FRAMES_PER_RUN,
        call.onProgress,
      );
      async function* content(): AsyncGenerator<string, void> {
        const { start, line } = csvWriter(args.csv);
        yield start + line(SERIES_HEADER);
        let index = 0;
        for await (const { stretches } of seriesRuns(subject, args, plan, frames))
          for (const stretch of stretches)
            yield seriesRows(subject, plan.stepS, stretch, index++).map(line).join('');
      }
      return {
        name: `${safeFileName(`${scenario.name}, received power`)}.csv`,
        type: 'text/csv',
        content: content(),
      };
    },
  }),
};
