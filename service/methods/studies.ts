import { z } from 'zod';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { batchesOf, simulationOf, MAX_SAMPLES, MAX_SEED } from '../../core/study/simulate.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { adviceStudy } from '../../core/study/advice.ts';
import { placementStudy } from '../../core/study/place.ts';
import { runJob } from '../../core/study/search/jobs.ts';
import { reviewDesign } from '../../core/study/search/review.ts';
import { solveStudy } from '../../core/study/solve.ts';
import { adviceAnswer } from '../../presentation/views/advice.ts';
import { placeAnswer } from '../../presentation/views/placement.ts';
import { solveAnswer } from '../../presentation/views/solution.ts';
import { studyRunner } from '../pool/run-study.ts';
import type { Context } from '../context/context.ts';
import { method } from './method.ts';
import { loadScenario, scenarioSource } from './scenario-source.ts';

/** A scenario, and a target to use in place of its own. */
const aimed = z.object({ source: scenarioSource, targetOutage: z.number().optional() });

async function loadAimed(
  context: Context,
  { source, targetOutage }: z.infer<typeof aimed>,
): Promise<ScenarioFile> {
  const file = await loadScenario(context, source);
  return targetOutage === undefined
    ? file
    : { ...file, scenario: parseScenario({ ...file.scenario, targetOutage }) };
}

export const studyMethods = {
  advise: method({
    args: aimed,
    async run(context, args, call) {
      const file = await loadAimed(context, args);
      const run = studyRunner(context.pool, 'outage', file, call);
      return adviceAnswer(file.scenario, await run(adviceStudy({ metric: OUTAGE, scenario: file.scenario })));
    },
  }),

  solve: method({
    args: aimed.extend({
      name: z.string(),
      minimise: z.boolean().optional(),
      from: z.number().optional(),
      to: z.number().optional(),
    }),
    async run(context, args, call) {
      const { name, minimise: optimise, from, to } = args;
      const file = await loadAimed(context, args);
      const run = studyRunner(context.pool, 'outage', file, call);
      const solution = await run(solveStudy(file.scenario, { name, optimise, from, to }));
      return solveAnswer(name, solution, await run(runJob(reviewDesign, solution.scenario)));
    },
  }),

  /** With `asFile`, `fileText` is the placed scenario as a file, with its soundings. */
  place: method({
    args: aimed.extend({ asFile: z.boolean().optional() }),
    async run(context, args, call) {
      const file = await loadAimed(context, args);
      const run = studyRunner(context.pool, 'outage', file, call);
      const found = await run(placementStudy(file.scenario));
      const placement = placeAnswer(found, await run(runJob(reviewDesign, found.scenario)));
      const fileText = args.asFile ? writeScenarioFile({ ...file, scenario: placement.scenario }) : '';
      return { ...placement, fileText };
    },
  }),

  simulate: method({
    args: z.object({
      source: scenarioSource,
      samples: z.int().min(1).max(MAX_SAMPLES),
      seed: z.int().min(0).max(MAX_SEED),
    }),
    async run(context, { source, samples, seed }, { signal, onProgress }) {
      const experiment = await context.pool.run('experimentOn', await loadScenario(context, source), {
        signal,
      });
      const batches = batchesOf(experiment, samples, seed);
      const counts = [];
      for await (const batch of context.pool.stream('sampleBatch', batches, { signal })) {
        counts.push(batch);
        onProgress({ done: counts.length, total: batches.length });
      }
      return simulationOf(experiment, counts, samples, seed);
    },
  }),
};
