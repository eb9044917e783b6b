import { z } from 'zod';
import { outageCurve } from '../../core/scenario/curves.ts';
import { evaluate } from '../../core/scenario/evaluate.ts';
import { listParameters } from '../../core/scenario/parameter-list.ts';
import { method } from '../method.ts';
import { loadScenario, scenarioSource } from '../scenario-source.ts';

export const evaluateMethods = {
  evaluate: method({
    args: z.object({ source: scenarioSource }),
    async run(context, { source }) {
      const { scenario, soundings } = await loadScenario(context, source);
      return evaluate(scenario, soundings);
    },
  }),

  /** The inputs that studies can vary. */
  parameters: method({
    args: z.object({ source: scenarioSource }),
    run: async (context, { source }) => listParameters((await loadScenario(context, source)).scenario),
  }),

  /** For each hop, its outage against signal level; null for one with no line of sight. */
  outageCurves: method({
    args: z.object({ source: scenarioSource }),
    async run(context, { source }) {
      const { scenario, soundings } = await loadScenario(context, source);
      return scenario.hops.map((_, index) => outageCurve(scenario, soundings, index));
    },
  }),
};
