// The rate from end to end. A path runs at its slowest hop's rate, nothing is buffered, and the fastest path is used.
import { memoised } from '../math/bounded-cache.ts';
import { eachFigure, type Figure } from '../math/figure.ts';
import { gaussLegendre, integrate } from '../math/quadrature.ts';
import { findRoot } from '../math/search.ts';
import { isShannonLimit, rateAtLevelMbps, topMode } from '../modem/modem.ts';
import { FINE_SHARE, ROUGH_SHARE, within, type Precision } from '../radio/joint-rain/storms.ts';
import { weatherFade } from '../radio/weather-fade.ts';
import type { Link } from './links/link-cache.ts';
import type { Direction, RadioDirection } from './links/link.ts';
import { askedOf } from './outage.ts';
import type { Joined } from './paths/joined.ts';
import { Series } from './paths/series.ts';

/** Of a mean over a continuous modem's range. It is the integrator's estimate, far above the true error. */
const MEAN_TOLERANCE = 1e-4;
const RATE_TOLERANCE = 1e-9;
/** A network's outage may be sampled, which an adaptive rule would chase for ever. */
const NETWORK_RULE = gaussLegendre(16);

/** What a network samples needs to be known only this well for a curve, and for a mean. */
const FOR_CURVE = within(ROUGH_SHARE / 3);
const FOR_MEAN = within(0, 1e-3);
const CLEAR_ERRORS = 6;

/** As well as for a verdict, unless it is clear sooner on which side of an outage it lies. */
const beside =
  (outage: number): Precision =>
  (sofar) =>
    within(FINE_SHARE)(sofar) ||
    (within(0.2)(sofar) && Math.abs(sofar.value - outage) > CLEAR_ERRORS * sofar.standardError);

/** Where a continuous modem spends most of the year. Its outage is nearly a step there, which an integrator could miss. */
function fairWeatherRatesMbps(link: Link, direction?: number): number[] {
  if (link.kind !== 'radio') return [];
  return askedOf<RadioDirection>(link, direction).flatMap(({ modem, levelDb, fadePath }) =>
    modem?.curve ? rateAtLevelMbps(modem, levelDb - (fadePath ? weatherFade(fadePath).dropDb(100) : 0)) : [],
  );
}

/** The rate that some hops carry together, one way or both, over the year. */
export class RateDistribution {
  /** The most that the equipment can carry. */
  readonly topMbps: number;
  /** Ascending, up to the top: every rate at which some hop changes mode. */
  readonly stepsMbps: readonly number[];
  /** The rates past which a modem that is not continuous needs a higher level, so that the outage jumps. */
  readonly jumpsMbps: readonly number[];
  /** Some modem offers every rate between the steps too. */
  readonly isContinuous: boolean;
  /** Some hop is credited with the most that it could carry: a stated one, or a radio with only a required SNR. */
  readonly isCeiling: boolean;
  readonly #joined: Joined;
  readonly #direction: number | undefined;
  readonly #outages = new Map<number, Figure>();

  /** Stated hops carry any rate, so alone they need `mostMbps`. */
  constructor(joined: Joined, direction?: number, mostMbps = Infinity) {
    const { links } = joined;
    const modemsOf = (link: Link) => askedOf<Direction>(link, direction).flatMap(({ modem }) => modem ?? []);
    const modems = links.flatMap(modemsOf);
    const topMbps = joined.widest((link) =>
      link.hasLineOfSight ? Math.min(...modemsOf(link).map((modem) => topMode(modem).rateMbps)) : 0,
    );
    // A path of stated hops alone is credited with the most that any modem beside it carries, or that is required.
    const fastestMbps =
      modems.length > 0 ? Math.max(...modems.map((modem) => topMode(modem).rateMbps)) : mostMbps;
    this.topMbps = topMbps < Infinity ? topMbps : Math.max(fastestMbps, joined.requiredMbps ?? 0);
    const ratesMbps = [
      this.topMbps,
      ...modems.flatMap(({ modes }) => modes.map(({ rateMbps }) => rateMbps)),
      ...links.flatMap((link) => fairWeatherRatesMbps(link, direction)),
    ];
    this.stepsMbps = [...new Set(ratesMbps)]
      .filter((rate) => rate > 0 && rate <= this.topMbps)
      .sort((a, b) => a - b);
    this.jumpsMbps = modems.flatMap(({ modes, curve }) =>
      curve ? [] : modes.map(({ rateMbps }) => rateMbps),
    );
    this.isContinuous = modems.some(({ curve }) => curve);
    this.isCeiling =
      modems.some(isShannonLimit) || links.some(({ directions }) => directions.some(({ modem }) => !modem));
    this.#joined = joined;
    this.#direction = direction;
  }

  static ofHop(link: Link, direction?: number, mostMbps?: number): RateDistribution {
    return new RateDistribution(new Series([link]), direction, mostMbps);
  }

  /** The share of the time with less than this rate. */
  outageAt(rateMbps: number, precision = FOR_CURVE): Figure {
    const known = this.#outages.get(rateMbps);
    if (known) return known;
    const outage = this.#joined.outage({ direction: this.#direction, rateMbps, precision });
    if (this.#joined instanceof Series) this.#outages.set(rateMbps, outage);
    return outage;
  }

  /** With ideal adaptation, and outage counted as no rate: the integral of the availability over the rate. */
  meanMbps(): Figure {
    const outageAt = memoised((rateMbps: number) => this.outageAt(rateMbps, FOR_MEAN));
    return eachFigure((part) => this.#meanMbps((rateMbps) => 1 - outageAt(rateMbps)[part]));
  }

  /** The most that is carried with no more than this outage; 0 if nothing is. */
  atOutageMbps(outage: number): Figure {
    const precision = beside(outage);
    const outageAt = memoised((rateMbps: number) => this.outageAt(rateMbps, precision));
    return eachFigure((part) => this.#atOutageMbps((rateMbps) => outageAt(rateMbps)[part], outage));
  }

  #integral(f: (rateMbps: number) => number, fromMbps: number, toMbps: number, earlier: number): number {
    if (this.#joined instanceof Series)
      return integrate(f, fromMbps, toMbps, {
        relativeTolerance: MEAN_TOLERANCE,
        absoluteTolerance: MEAN_TOLERANCE * earlier,
      });
    const { nodes, weights } = NETWORK_RULE;
    const spanMbps = toMbps - fromMbps;
    return spanMbps * nodes.reduce((sum, node, at) => sum + weights[at]! * f(fromMbps + spanMbps * node), 0);
  }

  #meanMbps(availabilityAt: (rateMbps: number) => number): number {
    let [meanMbps, fromMbps, before] = [0, 0, 1];
    for (const toMbps of this.stepsMbps) {
      if (before === 0) break;
      const after = availabilityAt(toMbps);
      meanMbps +=
        this.isContinuous && fromMbps > 0 && after < before
          ? this.#integral(availabilityAt, fromMbps, toMbps, meanMbps)
          : (toMbps - fromMbps) * after;
      [fromMbps, before] = [toMbps, after];
    }
    return meanMbps;
  }

  #atOutageMbps(outageAt: (rateMbps: number) => number, outage: number): number {
    const steps = this.stepsMbps;
    const isCarried = (rateMbps: number): boolean => outageAt(rateMbps) <= outage;
    let [carried, lost] = [-1, steps.length];
    while (lost - carried > 1) {
      const middle = (carried + lost) >> 1;
      if (isCarried(steps[middle]!)) carried = middle;
      else lost = middle;
    }
    const [lowMbps, highMbps] = [steps[carried], steps[lost]];
    if (lowMbps === undefined || highMbps === undefined || !this.isContinuous) return lowMbps ?? 0;
    const toleranceMbps = RATE_TOLERANCE * highMbps;
    // Another hop's mode may end at the step itself.
    if (!isCarried(lowMbps + toleranceMbps)) return lowMbps;
    const excess = (rateMbps: number): number => Math.log(outageAt(rateMbps) / outage);
    const edgeMbps = findRoot(excess, lowMbps + toleranceMbps, highMbps, toleranceMbps);
    return isCarried(edgeMbps) ? edgeMbps : Math.max(lowMbps, edgeMbps - 2 * toleranceMbps);
  }
}
