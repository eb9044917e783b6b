import { z } from 'zod';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { batchesOf, simulationOf, MAX_SAMPLES, MAX_SEED } from '../../core/study/simulate.ts';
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
    run: async (context, args, call) => context.pool.run('advise', await loadAimed(context, args), call),
  }),

  solve: method({
    args: aimed.extend({
      name: z.string(),
      minimise: z.boolean().optional(),
      from: z.number().optional(),
      to: z.number().optional(),
    }),
    async run(context, args, call) {
      const { name, minimise, from, to } = args;
      return context.pool.run(
        'solve',
        { ...(await loadAimed(context, args)), name, minimise, from, to },
        call,
      );
    },
  }),

  /** With `asFile`, `fileText` is the placed scenario as a file, with its soundings. */
  place: method({
    args: aimed.extend({ asFile: z.boolean().optional() }),
    async run(context, args, call) {
      const file = await loadAimed(context, args);
      const placement = await context.pool.run('place', file, call);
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
