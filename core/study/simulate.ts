import { type ScenarioFile, hopName } from '../scenario/scenario.ts';
import { outageOf } from '../engine/transitional.ts';
import { estimateOf, type Estimate } from './simulate/estimate.ts';
import { chainModel, type ChainModel } from './simulate/model.ts';
import type { Batch, Counts } from './simulate/sample.ts';

/** What to draw from, and what the formulas expect. */
export interface Experiment {
  readonly model: ChainModel;
  readonly exact: number;
  readonly safeBound: number;
  readonly hops: readonly { readonly id: string; readonly name: string; readonly exact: number }[];
}

export interface Simulation extends Estimate {
  readonly samples: number;
  readonly seed: number;
  /** What verdicts use. It counts weather that the models cannot describe, so it cannot be sampled. */
  readonly safeBound: number;
  readonly hops: readonly (Estimate & { readonly id: string; readonly name: string })[];
}

/** Part of what a seed means: another size would give other samples. */
const BATCH_SAMPLES = 250_000;

export function experimentOn(file: ScenarioFile): Experiment {
  const { scenario, soundings } = file;
  const { estimate, bound, hops } = outageOf(scenario, soundings);
  return {
    model: chainModel(file),
    exact: estimate,
    safeBound: bound,
    hops: scenario.hops.map(({ id }, index) => ({
      id,
      name: hopName(scenario, scenario.hops[index]!),
      exact: hops[index]!.estimate,
    })),
  };
}

export function batchesOf({ model }: Experiment, samples: number, seed: number): Batch[] {
  return Array.from({ length: Math.ceil(samples / BATCH_SAMPLES) }, (_, index) => ({
    model,
    seed,
    index,
    samples: Math.min(BATCH_SAMPLES, samples - index * BATCH_SAMPLES),
  }));
}

export function simulationOf(
  experiment: Experiment,
  counts: readonly Counts[],
  samples: number,
  seed: number,
): Simulation {
  const total = (countIn: (batch: Counts) => number): number =>
    counts.reduce((sum, batch) => sum + countIn(batch), 0);
  return {
    ...estimateOf(
      total(({ chain }) => chain),
      samples,
      experiment.exact,
    ),
    samples,
    seed,
    safeBound: experiment.safeBound,
    hops: experiment.hops.map(({ id, name, exact }, index) => ({
      id,
      name,
      ...estimateOf(
        total(({ hops }) => hops[index]!),
        samples,
        exact,
      ),
    })),
  };
}
