import { z } from 'zod';
import { listParameters } from '../../core/scenario/input-choices.ts';
import { method } from './method.ts';
import { loadScenario, scenarioSource } from './scenario-source.ts';

export const evaluateMethods = {
  evaluate: method({
    args: z.object({ source: scenarioSource }),
    run: async (context, { source }, { signal }) =>
      context.evaluator.run('result', await loadScenario(context, source), signal),
  }),

  /** The inputs that studies can vary. */
  parameters: method({
    args: z.object({ source: scenarioSource }),
    run: async (context, { source }) => listParameters((await loadScenario(context, source)).scenario),
  }),

  /** For each hop, its outage against signal level; null for one with no line of sight. */
  outageCurves: method({
    args: z.object({ source: scenarioSource }),
    run: async (context, { source }, { signal }) =>
      context.evaluator.run('outageCurves', await loadScenario(context, source), signal),
  }),
};
