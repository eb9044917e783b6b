// The rate of hops in series. Decode-and-forward runs at its slowest hop's rate, and nothing is buffered.
import { eitherOut, type Figure } from '../math/figure.ts';
import { integrate } from '../math/quadrature.ts';
import { findRoot } from '../math/search.ts';
import { isShannonLimit, rateAtLevelMbps, topMode } from '../modem/modem.ts';
import { weatherFade } from '../radio/weather-fade.ts';
import type { Direction, OpticalLink, RadioLink } from './links/link.ts';
import { askedOf, keptOutage, seriesOutage, thresholdsKey } from './outage.ts';

type AnyLink = RadioLink | OpticalLink;

/** Of a mean over a continuous modem's range. It is the integrator's estimate, far above the true error. */
const MEAN_TOLERANCE = 1e-4;
const RATE_TOLERANCE = 1e-9;

/** Where a continuous modem spends most of the year. Its outage is nearly a step there, which an integrator could miss. */
function fairWeatherRatesMbps(link: AnyLink, direction?: number): number[] {
  if (link.kind !== 'radio') return [];
  return askedOf(link, direction).flatMap(({ modem, levelDb, fadePath }) =>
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
  readonly #radios: readonly AnyLink[];
  readonly #lasers: readonly AnyLink[];
  readonly #direction: number | undefined;
  readonly #outages = new Map<number, Figure>();
  /** Lasers have few modes, and joining them over thousands of soundings is costly. */
  readonly #laserOutages = new Map<string, Figure>();

  /** Stated hops carry any rate, so alone they need `mostMbps`. */
  constructor(links: readonly AnyLink[], direction?: number, mostMbps = Infinity) {
    const modems = links.flatMap((link) =>
      askedOf<Direction>(link, direction).flatMap(({ modem }) => modem ?? []),
    );
    const topMbps =
      modems.length > 0 ? Math.min(...modems.map((modem) => topMode(modem).rateMbps)) : mostMbps;
    this.topMbps = links.every(({ hasLineOfSight }) => hasLineOfSight) ? topMbps : 0;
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
    this.#radios = links.filter(({ kind }) => kind === 'radio');
    this.#lasers = links.filter(({ kind }) => kind === 'optical');
    this.#direction = direction;
  }

  /** The share of the year with less than this rate. */
  outageAt(rateMbps: number): Figure {
    const known = this.#outages.get(rateMbps);
    if (known) return known;
    const direction = this.#direction;
    const ofLinks = (links: readonly AnyLink[]) =>
      seriesOutage(links.map((link) => keptOutage(link, direction, rateMbps)));
    const modes = this.#lasers
      .map((link) => thresholdsKey(askedOf<Direction>(link, direction), rateMbps))
      .join();
    const [radio, laser] = [ofLinks(this.#radios), this.#laserOutages.get(modes) ?? ofLinks(this.#lasers)];
    const outage = {
      estimate: eitherOut(radio.estimate, laser.estimate),
      bound: eitherOut(radio.bound, laser.bound),
    };
    this.#laserOutages.set(modes, laser);
    this.#outages.set(rateMbps, outage);
    return outage;
  }

  /** With ideal adaptation, and outage counted as no rate: the integral of the availability over the rate. */
  meanMbps(): Figure {
    return { estimate: this.#meanMbps('estimate'), bound: this.#meanMbps('bound') };
  }

  /** The most that is carried with no more than this outage; 0 if nothing is. */
  atOutageMbps(outage: number): Figure {
    return { estimate: this.#atOutageMbps('estimate', outage), bound: this.#atOutageMbps('bound', outage) };
  }

  #meanMbps(part: keyof Figure): number {
    const availabilityAt = (rateMbps: number): number => 1 - this.outageAt(rateMbps)[part];
    let [meanMbps, fromMbps, before] = [0, 0, 1];
    for (const toMbps of this.stepsMbps) {
      if (before === 0) break;
      const after = availabilityAt(toMbps);
      meanMbps +=
        this.isContinuous && fromMbps > 0 && after < before
          ? integrate(availabilityAt, fromMbps, toMbps, {
              relativeTolerance: MEAN_TOLERANCE,
              absoluteTolerance: MEAN_TOLERANCE * meanMbps,
            })
          : (toMbps - fromMbps) * after;
      [fromMbps, before] = [toMbps, after];
    }
    return meanMbps;
  }

  #atOutageMbps(part: keyof Figure, outage: number): number {
    const steps = this.stepsMbps;
    const isCarried = (rateMbps: number): boolean => this.outageAt(rateMbps)[part] <= outage;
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
    const excess = (rateMbps: number): number => Math.log(this.outageAt(rateMbps)[part] / outage);
    const edgeMbps = findRoot(excess, lowMbps + toleranceMbps, highMbps, toleranceMbps);
    return isCarried(edgeMbps) ? edgeMbps : Math.max(lowMbps, edgeMbps - 2 * toleranceMbps);
  }
}
