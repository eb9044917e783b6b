// Step 4: a question that is put to the channels. Studies know no more of a figure than this.
import { InputError } from '../errors.ts';
import { either, exactly, type Figure } from '../math/figure.ts';
import { ROUGH_SHARE, within } from '../radio/joint-rain/storms.ts';
import { hasPlannedHop, type Hop, type Scenario } from '../scenario/scenario.ts';
import { isChain, isStatedChain } from '../scenario/topology.ts';
import type { Link } from './links/link-cache.ts';
import { modemInputsOf } from './links/radio-modem.ts';
import { linkOutage, SeriesOutage, seriesOutage } from './outage.ts';
import { equipmentOutage } from './paths/equipment.ts';
import { join } from './paths/join.ts';
import { Mesh } from './paths/mesh.ts';
import { RateDistribution } from './rate.ts';
import type { Verdict } from './outage-result.ts';
import {
  amplifiedLinks,
  amplifiedOutage,
  chainBitErrorRate,
  chainCapacityBpsHz,
  NOT_ALL_STATED,
} from './stated-chain.ts';

/** From end to end, and for each hop in the scenario's order. */
export interface Measurement extends Figure {
  readonly hops: readonly Figure[];
}

export interface Metric {
  /** Names its columns in a stored sweep. */
  readonly id: string;
  /** Names them in CSV, with the unit, if that is not the id. */
  readonly column?: string;
  readonly label: string;
  /** Empty for a probability or a pure number. */
  readonly unit: string;
  readonly scale: 'probability' | 'linear';
  readonly better: 'lower' | 'higher';
  /** It may keep to a modem's modes, so that it is level between jumps. */
  readonly hasSteps?: boolean;
  /** Why it means nothing for a scenario, or undefined if it applies. */
  obstacle?(scenario: Scenario): string | undefined;
  /** What the scenario asks of it; null if nothing. */
  target(scenario: Scenario): number | null;
  /** What that is called, if not "Target". */
  readonly targetLabel?: string;
  /** Whether these hops give only a figure that real equipment stays under. */
  isCeiling?(hops: readonly Hop[]): boolean;
  /** Combines the links' channels over the network and the weather. A hop whose link is not given is never out. */
  measure(links: readonly Link[], scenario: Scenario): Measurement;
  /** `measure` after each of several changes to every transmitter's power, where that can be done in less memory. */
  atPowerChanges?(links: readonly Link[], changesDb: readonly number[], scenario: Scenario): Measurement[];
}

/** `decoded` is that of the hops in series. */
function chainOutage(links: readonly Link[], chain: Scenario, decoded: Figure, powerChangeDb = 0): Figure {
  const amplified = amplifiedLinks(links, chain);
  const ofHops = amplified ? exactly(amplifiedOutage(amplified, powerChangeDb)) : decoded;
  const failed = equipmentOutage(chain);
  return failed === 0 ? ofHops : either(ofHops, exactly(failed));
}

export const OUTAGE: Metric = {
  id: 'outage',
  label: 'Outage',
  unit: '',
  scale: 'probability',
  better: 'lower',
  target: ({ targetOutage }) => targetOutage,
  measure(links, scenario) {
    const hops = links.map((link) => linkOutage(link));
    const { estimate, bound } = isChain(scenario)
      ? chainOutage(links, scenario, seriesOutage(hops))
      : new Mesh(links, scenario).outage();
    return { estimate, bound, hops };
  },
  atPowerChanges(links, changesDb, scenario) {
    const chains = changesDb.map(() => ({ series: new SeriesOutage(), hops: new Array<Figure>() }));
    for (const link of links) {
      chains.forEach(({ series, hops }, index) => {
        const outage = linkOutage(link, { extraMarginDb: changesDb[index] });
        series.add(outage);
        hops.push({ estimate: outage.estimate, bound: outage.bound });
      });
    }
    return chains.map(({ series, hops }, index) => {
      const extraMarginDb = changesDb[index];
      const { estimate, bound } = isChain(scenario)
        ? chainOutage(links, scenario, series.figure, extraMarginDb)
        : new Mesh(links, scenario).outage({ extraMarginDb, precision: within(ROUGH_SHARE / 3) });
      return { estimate, bound, hops };
    });
  },
};

const lacksModem = (hop: Hop): boolean =>
  hop.mode === 'stated' ||
  (hop.kind === 'radio' && [true, false].some((isUplink) => modemInputsOf(hop, isUplink).modem === 'snr'));

function rateMetric(
  described: Pick<Metric, 'id' | 'column' | 'label' | 'hasSteps'>,
  rateOf: (rates: RateDistribution, scenario: Scenario) => Figure,
): Metric {
  return {
    ...described,
    unit: 'Mbit/s',
    scale: 'linear',
    better: 'higher',
    obstacle: (scenario) =>
      hasPlannedHop(scenario) ? undefined : 'Stated hops have no bandwidth, and so no rate.',
    target: ({ requiredRateMbps }) => requiredRateMbps,
    targetLabel: 'Required rate',
    isCeiling: (hops) => hops.some(lacksModem),
    measure(links, scenario) {
      const chain = new RateDistribution(join(links, scenario));
      return {
        ...rateOf(chain, scenario),
        // They cost more than the chain's, and a search never asks for them.
        get hops() {
          return links.map((link) =>
            rateOf(RateDistribution.ofHop(link, undefined, chain.topMbps), scenario),
          );
        },
      };
    },
  };
}

export const RATE_AT_TARGET = rateMetric(
  { id: 'rateAtTarget', column: 'rate_at_target_mbps', label: 'Rate at the target', hasSteps: true },
  (rates, { targetOutage }) => rates.atOutageMbps(targetOutage),
);
export const MEAN_RATE = rateMetric(
  { id: 'meanRate', column: 'mean_rate_mbps', label: 'Mean rate' },
  (rates) => rates.meanMbps(),
);

/** A hop's figure is that of a chain of it alone. */
function statedMetric(
  described: Pick<Metric, 'id' | 'label' | 'unit' | 'scale' | 'better'>,
  valueOf: (links: readonly Link[], scenario: Scenario) => number,
): Metric {
  return {
    ...described,
    obstacle: (scenario) => (isStatedChain(scenario) ? undefined : NOT_ALL_STATED),
    target: () => null,
    measure: (links, scenario) => ({
      ...exactly(valueOf(links, scenario)),
      hops: links.map((link) => exactly(valueOf([link], scenario))),
    }),
  };
}

export const BIT_ERROR_RATE = statedMetric(
  { id: 'ber', label: 'Bit error rate', unit: '', scale: 'probability', better: 'lower' },
  chainBitErrorRate,
);
export const CAPACITY = statedMetric(
  { id: 'capacity', label: 'Ergodic capacity', unit: 'bit/s/Hz', scale: 'linear', better: 'higher' },
  chainCapacityBpsHz,
);

/** Those that workers and stored sweeps can name. */
export const METRICS = {
  outage: OUTAGE,
  rateAtTarget: RATE_AT_TARGET,
  meanRate: MEAN_RATE,
  ber: BIT_ERROR_RATE,
  capacity: CAPACITY,
} as const satisfies Record<string, Metric>;

export type MetricId = keyof typeof METRICS;

export const METRIC_IDS = Object.keys(METRICS) as MetricId[];

/** Those that mean something for a scenario. */
export function metricIdsFor(scenario: Scenario): MetricId[] {
  return METRIC_IDS.filter((id) => METRICS[id].obstacle?.(scenario) === undefined);
}

export function requireApplicable(metric: Metric, scenario: Scenario): void {
  const obstacle = metric.obstacle?.(scenario);
  if (obstacle !== undefined) throw new InputError(`${metric.label} does not apply here. ${obstacle}`);
}

/** For a study that cannot do without one. */
export function requireTarget(metric: Metric, scenario: Scenario): number {
  const target = metric.target(scenario);
  if (target === null) throw new InputError(`${metric.label} has no target in this scenario.`);
  return target;
}

export function meets({ better }: Metric, value: number, target: number): boolean {
  return better === 'lower' ? value <= target : value >= target;
}

/** A target between the estimate and its bound is neither met nor missed. */
export function verdictOf(metric: Metric, { estimate, bound }: Figure, target: number): Verdict {
  if (meets(metric, bound, target)) return 'met';
  return meets(metric, estimate, target) ? 'cannot-be-shown' : 'missed';
}
