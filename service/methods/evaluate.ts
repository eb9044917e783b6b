import { z } from 'zod';
import { listParameters } from '../../core/scenario/input-choices.ts';
import type { EvaluationName } from '../../presentation/evaluations.ts';
import { method } from './method.ts';
import { loadScenario, scenarioSource } from './scenario-source.ts';

const args = z.object({ source: scenarioSource });

const evaluation = <Name extends EvaluationName>(name: Name) =>
  method({
    args,
    run: async (context, { source }, { signal }) =>
      context.evaluator.run(name, await loadScenario(context, source), signal),
  });

export const evaluateMethods = {
  evaluate: evaluation('result'),
  /** The two halves of `evaluate`, for a window that draws the first without waiting for the second. */
  nominalResult: evaluation('nominalResult'),
  worstCase: evaluation('worstCase'),
  /** For each hop, its outage against signal level; null for one with no line of sight. */
  outageCurves: evaluation('outageCurves'),
  /** Rate against availability, and the time in each mode; null for a chain of stated hops. */
  rateCurves: evaluation('rateCurves'),
  /** Bands, flux density and eye hazard; null for a chain of stated hops. */
  spectrum: evaluation('spectrum'),

  /** What failures cost, and the worst month, the spread between years and the length of outages. */
  resilience: evaluation('resilience'),

  /** The inputs that studies can vary. */
  parameters: method({
    args,
    run: async (context, { source }) => listParameters((await loadScenario(context, source)).scenario),
  }),
};
