// The outage metric: the one place where channels meet their thresholds.
import { either, eitherOut, exactly, type Figure } from '../math/figure.ts';
import { modeFor } from '../modem/modem.ts';
import { annualOutage, outageAt, type WeatheredDirection } from '../radio/annual-outage.ts';
import { rainResponses, steadyResponse } from '../radio/joint-rain/response.ts';
import { ricianOutage } from '../radio/rician.ts';
import { inWorstMonth } from '../radio/variability.ts';
import { weatherFade } from '../radio/weather-fade.ts';
import type { TargetPeriod } from '../scenario/scenario.ts';
import type { OpticalChannel } from './channel.ts';
import type {
  AirOutages,
  Direction,
  LinkOutage,
  OpticalLink,
  RadioDirection,
  RadioLink,
} from './links/link.ts';
import type { PlannedRadioLink, RainResponses } from './links/planned-radio.ts';
import type { Cause } from './outage-result.ts';

/** With nothing set it is the real outage: either direction, every cause. */
export interface OutageQuery {
  /** 0 from the hop's start, 1 back. A one-way link answers for its one direction. */
  readonly direction?: number;
  readonly without?: Cause | 'fast-fading';
  /** In dB of SNR for radio, and of light for a laser. */
  readonly extraMarginDb?: number;
  /** In place of the required rate. */
  readonly rateMbps?: number;
  /** In place of the target's. */
  readonly period?: TargetPeriod;
  /** For a caller that places the Sun itself. */
  readonly isInShade?: boolean;
}

const REAL: OutageQuery = {};
const ALWAYS_OUT: LinkOutage = { estimate: 1, bound: 1, inAir: null };

/** One direction, or all. A one-way link answers for its one. */
export function askedOf<Way>(
  { directions }: { directions: readonly Way[] },
  direction?: number,
): readonly Way[] {
  return direction === undefined || directions.length < 2 ? directions : [directions[direction]!];
}

/** The Sun is never at both ends at once, so their shares add. */
function sunShareOf(ways: readonly Direction[], { without, isInShade }: OutageQuery): number {
  let share = 0;
  if (without !== 'sun' && !isInShade) for (const { sunShare } of ways) share += sunShare;
  return Math.min(1, share);
}

/** Infinite where no level carries the rate. */
function thresholdAtRateDb({ modem, thresholdDb, isTooSlow }: Direction, rateMbps?: number): number {
  if (rateMbps === undefined || modem === undefined) return isTooSlow ? Infinity : thresholdDb;
  return modeFor(modem, rateMbps)?.thresholdDb ?? Infinity;
}

function bearableLossDb(direction: Direction, { rateMbps, extraMarginDb = 0 }: OutageQuery): number {
  return direction.levelDb - thresholdAtRateDb(direction, rateMbps) + extraMarginDb;
}

const kLinearOf = ({ kLinear }: RadioDirection, { without }: OutageQuery): number =>
  without === 'fast-fading' || without === 'multipath' ? Infinity : kLinear;

function weathered(direction: RadioDirection, query: OutageQuery): WeatheredDirection {
  const { without } = query;
  const cause =
    without === 'rain' || without === 'cloud' || without === 'scintillation' ? without : undefined;
  const fade = weatherFade(direction.fadePath!, cause);
  return { marginDb: bearableLossDb(direction, query), kLinear: kLinearOf(direction, query), fade };
}

/** On the ground it is the mean over the station's rain, by an adaptive integral: quicker than a sum, and exact at a step. */
function radioOutage(link: RadioLink, query: OutageQuery): LinkOutage {
  const ways = askedOf(link, query.direction);
  let calm = sunShareOf(ways, query);
  for (const way of ways) {
    const marginDb = bearableLossDb(way, query);
    if (marginDb === -Infinity) return ALWAYS_OUT;
    if (way.fadePath === null) calm = eitherOut(calm, ricianOutage(kLinearOf(way, query), marginDb));
  }
  if (link.weatherId === null) return { estimate: calm, bound: calm, inAir: null };
  const channels = ways.map((way) => weathered(way, query));
  const whole = annualOutage(channels);
  if ((query.period ?? link.targetPeriod) === 'year')
    return { estimate: whole.estimate, bound: whole.bound, inAir: null };
  const inFairWeather = exactly(outageAt(channels, 100));
  return { ...inWorstMonth(whole, inFairWeather), inAir: null, inYear: { whole, inFairWeather } };
}

const NEVER_UP: RainResponses = { estimate: steadyResponse(1), bound: steadyResponse(1) };

/** A ground hop's outage, both ways, against the weather at its station. */
export function rainResponsesOf(link: PlannedRadioLink, query: OutageQuery): RainResponses {
  const marginsDb = link.directions.map((way) => bearableLossDb(way, query));
  if (!link.hasLineOfSight || marginsDb.includes(-Infinity)) return NEVER_UP;
  return link.responses(`${marginsDb.join()} ${query.without}`, () =>
    rainResponses(link.directions.map((way) => weathered(way, query))),
  );
}

function channelOutage(channel: OpticalChannel, lossDb: number, { without }: OutageQuery): Figure {
  if (lossDb === -Infinity) return exactly(1);
  if (without === 'fast-fading') return exactly(channel.steadyLossDb > lossDb ? 1 : 0);
  const isOfChannel = without === 'extinction' || without === 'turbulence' || without === 'pointing';
  return isOfChannel ? channel.exceedsWithout(without, lossDb) : channel.exceeds(lossDb);
}

function noAirOutages(count: number): AirOutages {
  const zeros = () => new Float64Array(count);
  return { share: zeros(), cloudShare: zeros(), estimate: zeros(), bound: zeros() };
}

/** Adds to a running total within each state, where one cloud blocks all that are under it. */
function joinedInAir(total: AirOutages | null, added: AirOutages): AirOutages {
  const joined = total ?? { ...noAirOutages(added.share.length), share: added.share };
  for (let state = 0; state < added.share.length; state++) {
    joined.cloudShare[state] = Math.max(joined.cloudShare[state]!, added.cloudShare[state]!);
    joined.estimate[state] = eitherOut(joined.estimate[state]!, added.estimate[state]!);
    joined.bound[state] = eitherOut(joined.bound[state]!, added.bound[state]!);
  }
  return joined;
}

/** One direction's fading in each state of the upper air. */
function fadeOutages(link: OpticalLink, way: number, lossDb: number, query: OutageQuery): AirOutages {
  const states = link.states();
  const inAir = noAirOutages(states.length);
  states.forEach(({ share, cloudShare, channels }, state) => {
    const { estimate, bound } = channelOutage(channels[way]!, lossDb, query);
    inAir.share[state] = share;
    inAir.cloudShare[state] = cloudShare;
    inAir.estimate[state] = estimate;
    inAir.bound[state] = bound;
  });
  return inAir;
}

function laserOutage(link: OpticalLink, query: OutageQuery): LinkOutage {
  const { without } = query;
  if (link.weatherId === null) {
    const lossDb = bearableLossDb(link.directions[0]!, query);
    const { estimate, bound } = channelOutage(link.states()[0]!.channels[0]!, lossDb, query);
    return { estimate, bound, inAir: null };
  }
  const ofChannel = without === 'sun' || without === 'high-cloud' ? undefined : without;
  let inAir: AirOutages | null = null;
  const ways = askedOf(link, query.direction);
  const sunShare = sunShareOf(ways, query);
  for (const direction of ways) {
    const way = link.directions.indexOf(direction);
    const lossDb = bearableLossDb(direction, query);
    const compute = () => fadeOutages(link, way, lossDb, query);
    inAir = joinedInAir(inAir, link.kept?.(way, `${lossDb} ${ofChannel}`, compute) ?? compute());
  }
  if (inAir === null) return ALWAYS_OUT;
  if (without === 'high-cloud') inAir.cloudShare.fill(0);
  for (let state = 0; state < inAir.share.length; state++) {
    inAir.estimate[state] = eitherOut(sunShare, inAir.estimate[state]!);
    inAir.bound[state] = eitherOut(sunShare, inAir.bound[state]!);
  }
  return { ...meanOverAir(inAir), inAir };
}

export function linkOutage(link: RadioLink | OpticalLink, query?: OutageQuery): LinkOutage {
  if (!link.hasLineOfSight) return ALWAYS_OUT;
  if (query === undefined) return (link.outage ??= linkOutage(link, REAL));
  return link.kind === 'radio' ? radioOutage(link, query) : laserOutage(link, query);
}

const OUTAGES_KEPT_BY_A_LINK = 256;

export const thresholdsKey = (ways: readonly Direction[], rateMbps?: number): string =>
  ways.map((way) => thresholdAtRateDb(way, rateMbps)).join();

/**
 * `linkOutage` one way or at another rate, kept by the link: many rates share a threshold, and an edit leaves most
 * hops as they were. A laser's answer has a value for each state of the air, so it keeps only those at its own rate.
 */
export function keptOutage(link: RadioLink | OpticalLink, direction?: number, rateMbps?: number): LinkOutage {
  const ways = askedOf<Direction>(link, direction);
  const thresholds = thresholdsKey(ways, rateMbps);
  const isOwnRate = thresholds === thresholdsKey(ways);
  if (isOwnRate && direction === undefined) return linkOutage(link);
  if (!isOwnRate && link.kind === 'optical') return linkOutage(link, { rateMbps, direction });
  const kept = (link.outagesByThreshold ??= new Map<string, LinkOutage>());
  const key = `${direction} ${thresholds}`;
  if (kept.size >= OUTAGES_KEPT_BY_A_LINK && !kept.has(key)) kept.clear();
  const outage = kept.get(key) ?? linkOutage(link, { rateMbps, direction });
  kept.set(key, outage);
  return outage;
}

/** In one state, cloud included, as if it lasted all year. */
export function outageInState({ cloudShare, estimate, bound }: AirOutages, state: number): Figure {
  const cloud = cloudShare[state]!;
  return { estimate: eitherOut(cloud, estimate[state]!), bound: eitherOut(cloud, bound[state]!) };
}

/** Over some states or all, as if they were the whole year. */
export function meanOverAir(outages: AirOutages, states?: readonly number[]): Figure {
  let [shares, estimate, bound] = [0, 0, 0];
  for (let index = 0; index < (states ?? outages.share).length; index++) {
    const state = states?.[index] ?? index;
    const share = outages.share[state]!;
    const outage = outageInState(outages, state);
    shares += share;
    estimate += share * outage.estimate;
    bound += share * outage.bound;
  }
  return { estimate: estimate / shares, bound: bound / shares };
}

/**
 * Hops in series, added one at a time so that none need be kept. Lasers are joined within each state of the upper
 * air, where one cloud blocks all that are under it. Rain at each station is independent of all else.
 */
export class SeriesOutage {
  #estimate: number;
  #bound: number;
  #inAir: AirOutages | null = null;
  #inYear: LinkOutage['inYear'];

  constructor(equipmentOutage = 0) {
    this.#estimate = this.#bound = equipmentOutage;
  }

  add({ estimate, bound, inAir, inYear }: LinkOutage): this {
    if (inAir !== null) this.#inAir = joinedInAir(this.#inAir, inAir);
    else if (inYear !== undefined) {
      const before = this.#inYear;
      this.#inYear = before
        ? {
            whole: either(before.whole, inYear.whole),
            inFairWeather: either(before.inFairWeather, inYear.inFairWeather),
          }
        : inYear;
    } else {
      this.#estimate = eitherOut(this.#estimate, estimate);
      this.#bound = eitherOut(this.#bound, bound);
    }
    return this;
  }

  /** Of the hops that follow the upper air; null if none does. */
  get inAir(): AirOutages | null {
    return this.#inAir;
  }

  get figure(): Figure {
    let figure: Figure = { estimate: this.#estimate, bound: this.#bound };
    if (this.#inYear) figure = either(figure, inWorstMonth(this.#inYear.whole, this.#inYear.inFairWeather));
    return this.#inAir === null ? figure : either(figure, meanOverAir(this.#inAir));
  }
}

export function seriesOutage(outages: readonly LinkOutage[], equipmentOutage = 0): Figure {
  const series = new SeriesOutage(equipmentOutage);
  for (const outage of outages) series.add(outage);
  return series.figure;
}
