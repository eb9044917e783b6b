// A Monte Carlo cross-check of the formulas for outage and rate.
import type { Engine } from '../engine/engine.ts';
import { ratesOf } from '../engine/explain/rate.ts';
import { estimateNotes } from '../engine/explain/sites.ts';
import { OUTAGE } from '../engine/metric.ts';
import { nameOf } from '../engine/network.ts';
import { linkOutage } from '../engine/outage.ts';
import { join } from '../engine/paths/join.ts';
import { RateDistribution } from '../engine/rate.ts';
import { amplifiedLinks } from '../engine/stated-chain.ts';
import { hasPlannedHop, periodOf, type ScenarioFile } from '../scenario/scenario.ts';
import { isChain } from '../scenario/topology.ts';
import { amplifiedHop } from './simulate/amplified.ts';
import {
  sampledMeanRate,
  sampledOutage,
  sampledRateAtOutage,
  type SampledOutage,
  type SampledRate,
} from './simulate/interval.ts';
import { layoutOf } from './simulate/layout.ts';
import { hopModel, stateSharesOf } from './simulate/model.ts';
import { addTally, noRates } from './simulate/rate-tally.ts';
import type { Batch, Counts } from './simulate/sample.ts';

export const MAX_SAMPLES = 1e10;
export const DEFAULT_SAMPLES = 2e6;
export const MAX_SEED = Number.MAX_SAFE_INTEGER;
export const DEFAULT_SEED = 1;

/** Part of what a seed means: another size would give other samples. */
const BATCH_SAMPLES = 250_000;

const OF_THE_YEAR =
  'The sampled and exact figures are of the average year. The verdict’s are of the worst month, which follows from them by ITU-R P.841.';

type Experiment = ReturnType<typeof experimentOn>;

/** From end to end, both ways at once. */
export interface SimulatedRate {
  readonly mean: SampledRate;
  readonly atTarget: SampledRate;
  readonly targetOutage: number;
  /** A radio has one required SNR in place of a modem, so all of these are ceilings. */
  readonly isCeiling: boolean;
  /** What verdicts use in place of the exact rate at the target. */
  readonly safeAtTargetMbps: number;
}

export interface Simulation extends SampledOutage {
  readonly samples: number;
  readonly seed: number;
  /** What verdicts use. It counts weather that the models cannot describe, so it cannot be sampled. */
  readonly safeBound: number;
  readonly hops: readonly (SampledOutage & { readonly id: string; readonly name: string })[];
  /** Null for a chain of stated hops. */
  readonly rate: SimulatedRate | null;
  /** The samples and the formulas take the same site values, so their agreeing says nothing of an estimate. */
  readonly estimateNotes: readonly string[];
}

/** What to draw from, and what the formulas expect. */
export function experimentOn(engine: Engine, { scenario: given, soundings }: ScenarioFile) {
  // The worst month is converted from the year by a formula, so there is nothing of it to draw.
  const scenario = { ...given, targetPeriod: 'year' as const };
  const links = engine.links(scenario, soundings);
  const hops = [];
  const models = [];
  // In one pass, while the engine still holds each link's states.
  for (const link of links) {
    hops.push({ id: link.hop.id, name: nameOf(link), exact: linkOutage(link).estimate });
    models.push(hopModel(link));
  }
  const { targetOutage } = scenario;
  const rates = hasPlannedHop(scenario)
    ? ratesOf(new RateDistribution(join(links, scenario)), targetOutage)
    : null;
  const outage = OUTAGE.measure(links, scenario);
  const isOfYear = periodOf(given) === 'year';
  const verdict = isOfYear ? { outage: outage.bound, rate: rates } : engine.nominalResult(given, soundings);
  return {
    model: {
      stateShares: stateSharesOf(links),
      hops: models,
      layout: layoutOf(scenario),
      topMbps: rates?.topMbps ?? null,
    },
    amplified: (isChain(scenario) && amplifiedLinks(links, scenario)?.map(amplifiedHop)) || null,
    outage: { estimate: outage.estimate, bound: verdict.outage },
    hops,
    rates: rates && { ...rates, atTargetMbps: verdict.rate!.atTargetMbps, targetOutage },
    estimateNotes: [...estimateNotes(scenario), ...(isOfYear ? [] : [OF_THE_YEAR])],
  };
}

export function batchesOf({ model, amplified }: Experiment, samples: number, seed: number): Batch[] {
  return Array.from({ length: Math.ceil(samples / BATCH_SAMPLES) }, (_, index) => ({
    model,
    amplified,
    seed,
    index,
    samples: Math.min(BATCH_SAMPLES, samples - index * BATCH_SAMPLES),
  }));
}

/** Several batches as one. A batch's rates can take a megabyte, so a long run adds them up as it goes. */
export function totalOf(counts: readonly Counts[]): Counts {
  const sum = (countIn: (batch: Counts) => number): number =>
    counts.reduce((total, batch) => total + countIn(batch), 0);
  const rates = noRates();
  for (const batch of counts) addTally(rates, batch.rates);
  return {
    chain: sum(({ chain }) => chain),
    hops: (counts[0]?.hops ?? []).map((_, index) => sum(({ hops }) => hops[index]!)),
    rates,
  };
}

function simulatedRate(
  { rates }: Experiment,
  { rates: tally }: Counts,
  samples: number,
): SimulatedRate | null {
  if (rates === null) return null;
  const { targetOutage, isCeiling, topMbps } = rates;
  const drawn = { tally, samples, topMbps };
  return {
    mean: sampledMeanRate(drawn, rates.plainMeanMbps),
    atTarget: sampledRateAtOutage(drawn, targetOutage, rates.plainAtTargetMbps),
    targetOutage,
    isCeiling,
    safeAtTargetMbps: rates.atTargetMbps,
  };
}

export function simulationOf(
  experiment: Experiment,
  counts: readonly Counts[],
  samples: number,
  seed: number,
): Simulation {
  const { outage, hops } = experiment;
  const total = totalOf(counts);
  return {
    ...sampledOutage(total.chain, samples, outage.estimate),
    samples,
    seed,
    safeBound: outage.bound,
    hops: hops.map(({ exact, ...hop }, index) => ({
      ...hop,
      ...sampledOutage(total.hops[index]!, samples, exact),
    })),
    rate: simulatedRate(experiment, total, samples),
    estimateNotes: experiment.estimateNotes,
  };
}
