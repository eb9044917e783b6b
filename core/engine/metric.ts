// Step 4: a question that is put to the channels. Studies know no more of a figure than this.
import type { Figure } from '../math/figure.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Link } from './links/link-cache.ts';
import { linkOutage, SeriesOutage, seriesOutage } from './outage.ts';
import type { Verdict } from './result.ts';

/** From end to end, and for each hop in the scenario's order. */
export interface Measurement extends Figure {
  readonly hops: readonly Figure[];
}

export interface Metric {
  /** Names its columns in a stored sweep. */
  readonly id: string;
  readonly label: string;
  /** Empty for a probability or a pure number. */
  readonly unit: string;
  readonly scale: 'probability' | 'linear';
  readonly better: 'lower' | 'higher';
  /** What the scenario asks of it. */
  target(scenario: Scenario): number;
  /** Asks the links' channels in each state of the weather, and combines them over the network and the year. */
  measure(links: readonly Link[]): Measurement;
  /** `measure` after each of several changes to every transmitter's power, where that can be done in less memory. */
  atPowerChanges?(links: readonly Link[], changesDb: readonly number[]): Measurement[];
}

export const OUTAGE: Metric = {
  id: 'outage',
  label: 'Outage',
  unit: '',
  scale: 'probability',
  better: 'lower',
  target: ({ targetOutage }) => targetOutage,
  measure(links) {
    const hops = links.map((link) => linkOutage(link));
    const { estimate, bound } = seriesOutage(hops);
    return { estimate, bound, hops };
  },
  atPowerChanges(links, changesDb) {
    const chains = changesDb.map(() => ({ series: new SeriesOutage(), hops: new Array<Figure>() }));
    for (const link of links) {
      chains.forEach(({ series, hops }, index) => {
        const outage = linkOutage(link, { extraMarginDb: changesDb[index] });
        series.add(outage);
        hops.push({ estimate: outage.estimate, bound: outage.bound });
      });
    }
    return chains.map(({ series, hops }) => ({ ...series.figure, hops }));
  },
};

/** Those that workers and stored sweeps can name. */
export const METRICS = { outage: OUTAGE } as const satisfies Record<string, Metric>;

export type MetricId = keyof typeof METRICS;

export function meets({ better }: Metric, value: number, target: number): boolean {
  return better === 'lower' ? value <= target : value >= target;
}

/** A target between the estimate and its bound is neither met nor missed. */
export function verdictOf(metric: Metric, { estimate, bound }: Figure, target: number): Verdict {
  if (meets(metric, bound, target)) return 'met';
  return meets(metric, estimate, target) ? 'cannot-be-shown' : 'missed';
}
