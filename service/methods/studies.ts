import { z } from 'zod';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import { withLimitOptions } from '../../core/scenario/limit-options.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { batchesOf, simulationOf, totalOf, MAX_SAMPLES, MAX_SEED } from '../../core/study/simulate.ts';
import type { Counts } from '../../core/study/simulate/sample.ts';
import { METRICS, OUTAGE, type MetricId } from '../../core/engine/metric.ts';
import { adviceStudy } from '../../core/study/advice.ts';
import { placementStudy } from '../../core/study/place.ts';
import { runJob } from '../../core/study/search/jobs.ts';
import { reviewDesign } from '../../core/study/search/review.ts';
import { separationStudy } from '../../core/study/separation.ts';
import { reviewSolution, solveStudy } from '../../core/study/solve.ts';
import { adviceAnswer } from '../../presentation/views/advice.ts';
import { placeAnswer } from '../../presentation/views/placement.ts';
import { solveAnswer } from '../../presentation/views/solution.ts';
import type { Call } from '../pool/call.ts';
import { studyRunner } from '../pool/run-study.ts';
import type { Context } from '../context/context.ts';
import { method } from './method.ts';
import { metricChoice } from './metric-choice.ts';
import { loadScenario, scenarioSource } from './scenario-source.ts';

/** A scenario, and a target to use in place of its own. */
const aimed = z.object({ source: scenarioSource, targetOutage: z.number().optional() });

const names = z.array(z.string()).optional();

/** With limits over the scenario's own, as the command line writes them. */
const limited = aimed.extend({
  limits: z.strictObject({ bounds: names, lock: names, unlock: names }).optional(),
});

/** The scenario with that target and those limits, and a way to run studies of it on the pool. */
async function prepare(
  context: Context,
  { source, targetOutage, limits }: z.infer<typeof limited>,
  call: Call,
  metric: MetricId = 'outage',
) {
  const { scenario: given, soundings } = await loadScenario(context, source);
  const retargeted = targetOutage === undefined ? given : parseScenario({ ...given, targetOutage });
  const scenario = withLimitOptions(retargeted, limits);
  return { scenario, soundings, run: studyRunner(context.pool, metric, { scenario, soundings }, call) };
}

export const studyMethods = {
  advise: method({
    args: limited,
    async run(context, args, call) {
      const { scenario, run } = await prepare(context, args, call);
      return adviceAnswer(scenario, await run(adviceStudy({ metric: OUTAGE, scenario })));
    },
  }),

  solve: method({
    args: aimed.extend({
      name: z.string(),
      metric: metricChoice,
      /** Of another metric than outage, in place of the scenario's own. */
      target: z.number().optional(),
      /** Find the metric's best figure, whether that is its least or its most. */
      minimise: z.boolean().optional(),
      from: z.number().optional(),
      to: z.number().optional(),
    }),
    async run(context, args, call) {
      const { name, metric, minimise: optimise, from, to } = args;
      const [targetOutage, target] =
        metric === 'outage' ? [args.target ?? args.targetOutage] : [args.targetOutage, args.target];
      const { scenario, run } = await prepare(context, { ...args, targetOutage }, call, metric);
      const solution = await run(solveStudy(scenario, { name, target, optimise, from, to }, METRICS[metric]));
      return solveAnswer(name, solution, await run(reviewSolution(solution, METRICS[metric])), metric);
    },
  }),

  /** Of one second gateway, or of all together. */
  separation: method({
    args: aimed.extend({ gatewayId: z.string().optional() }),
    async run(context, args, call) {
      const { scenario, run } = await prepare(context, args, call);
      const { name, solution, ...curve } = await run(separationStudy(scenario, args.gatewayId));
      return { ...curve, ...solveAnswer(name, solution, await run(reviewSolution(solution, OUTAGE))) };
    },
  }),

  /** With `asFile`, `fileText` is the placed scenario as a file, with its soundings. */
  place: method({
    args: limited.extend({ asFile: z.boolean().optional() }),
    async run(context, args, call) {
      const { scenario, soundings, run } = await prepare(context, args, call);
      const found = await run(placementStudy(scenario));
      const placement = placeAnswer(found, await run(runJob(reviewDesign, found.scenario)));
      const fileText = args.asFile ? writeScenarioFile({ scenario: placement.scenario, soundings }) : '';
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
      const file = await loadScenario(context, source);
      const experiment = await context.pool.run('experimentOn', file, { signal });
      const batches = batchesOf(experiment, samples, seed);
      let counts: Counts[] = [];
      let done = 0;
      for await (const batch of context.pool.stream('sampleBatch', batches, { signal })) {
        counts = [totalOf([...counts, batch])];
        onProgress({ done: ++done, total: batches.length });
      }
      return simulationOf(experiment, counts, samples, seed);
    },
  }),
};
