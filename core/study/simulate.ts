// A Monte Carlo cross-check of the outage formulas.
import type { Engine } from '../engine/engine.ts';
import { nameOf } from '../engine/network.ts';
import { linkOutage, SeriesOutage } from '../engine/outage.ts';
import type { ScenarioFile } from '../scenario/scenario.ts';
import { sampledOutage, type SampledOutage } from './simulate/interval.ts';
import { hopModel, stateSharesOf } from './simulate/model.ts';
import type { Batch, Counts } from './simulate/sample.ts';

export const MAX_SAMPLES = 1e10;
export const DEFAULT_SAMPLES = 2e6;
export const MAX_SEED = Number.MAX_SAFE_INTEGER;
export const DEFAULT_SEED = 1;

/** Part of what a seed means: another size would give other samples. */
const BATCH_SAMPLES = 250_000;

type Experiment = ReturnType<typeof experimentOn>;

export interface Simulation extends SampledOutage {
  readonly samples: number;
  readonly seed: number;
  /** What verdicts use. It counts weather that the models cannot describe, so it cannot be sampled. */
  readonly safeBound: number;
  readonly hops: readonly (SampledOutage & { readonly id: string; readonly name: string })[];
}

/** What to draw from, and what the formulas expect. */
export function experimentOn(engine: Engine, { scenario, soundings }: ScenarioFile) {
  const links = engine.links(scenario, soundings);
  const series = new SeriesOutage();
  const hops = [];
  const models = [];
  // In one pass, while the engine still holds each link's states.
  for (const link of links) {
    series.add(linkOutage(link));
    hops.push({ id: link.hop.id, name: nameOf(link), exact: linkOutage(link).estimate });
    models.push(hopModel(link));
  }
  return { model: { stateShares: stateSharesOf(links), hops: models }, outage: series.figure, hops };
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
  { outage, hops }: Experiment,
  counts: readonly Counts[],
  samples: number,
  seed: number,
): Simulation {
  const sampled = (exact: number, countIn: (batch: Counts) => number): SampledOutage => {
    const seen = counts.reduce((sum, batch) => sum + countIn(batch), 0);
    return sampledOutage(seen, samples, exact);
  };
  return {
    ...sampled(outage.estimate, ({ chain }) => chain),
    samples,
    seed,
    safeBound: outage.bound,
    hops: hops.map(({ exact, ...hop }, index) => ({
      ...hop,
      ...sampled(exact, (batch) => batch.hops[index]!),
    })),
  };
}
