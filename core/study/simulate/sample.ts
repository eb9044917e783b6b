// Draws moments of the year, and counts those in which the link is out and the rates that it carries. It uses none of
// the outage formulas.
import type { RadioDirection } from '../../engine/links/link.ts';
import { fromDb, toDb } from '../../math/units.ts';
import { rateAtLevelMbps, topMode } from '../../modem/modem.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import { sampleAmplified, type AmplifiedHop } from './amplified.ts';
import { gainDraw, isBlinded, nextSun, powerDraw, stateDraw, type Sun } from './draws.ts';
import { failEquipment, jointRainDraw, pathFinder } from './layout.ts';
import type { Beam, ChainModel, HopModel, LaserModel, RadioModel } from './model.ts';
import { RandomSource } from '../../math/random.ts';
import { addRate, noRates, type RateTally } from './rate-tally.ts';

export interface Batch {
  readonly model: ChainModel;
  /** Null where the relays decode. */
  readonly amplified: readonly AmplifiedHop[] | null;
  readonly seed: number;
  /** Each batch has a random stream of its own, so the result does not depend on who runs which. */
  readonly index: number;
  readonly samples: number;
}

export interface Counts {
  readonly chain: number;
  readonly hops: readonly number[];
  /** Empty for a chain of stated hops. */
  readonly rates: RateTally;
}

/** What hops share at one moment. Those of a chain draw their own rain and Sun. */
interface Moment {
  readonly airState: number;
  /** Uniform: a laser is in cloud if this is under its share of it. */
  readonly cloudDraw: number;
  readonly percents?: Float64Array;
  readonly sun?: Sun;
}

type HopDraw<Outcome> = (moment: Moment) => Outcome;

function momentDraw({ stateShares, layout }: ChainModel, random: RandomSource): () => Moment {
  const nextState = stateDraw(stateShares, random);
  if (layout.isChain) return () => ({ airState: nextState(), cloudDraw: random.uniform() });
  const nextRain = jointRainDraw(layout, random);
  return () => ({
    airState: nextState(),
    cloudDraw: random.uniform(),
    percents: nextRain(),
    sun: nextSun(random),
  });
}

const sunDraw = ({ receivers }: RadioModel | LaserModel, random: RandomSource): HopDraw<boolean> =>
  receivers.length === 0 ? () => false : ({ sun }) => isBlinded(receivers, sun ?? nextSun(random));

const percentAt = ({ percents }: Moment, hop: number, random: RandomSource): number =>
  percents?.[hop] ?? 100 * random.uniform();

/** The fade at this share of the year bounds all commoner weather, which spares most draws the fade's formula. */
const COMMON_PERCENT = 1;

const dropDbOf = ({ fadePath }: RadioDirection): ((percent: number) => number) =>
  fadePath === null ? () => 0 : weatherFade(fadePath).dropDb;

/** Fast fading against the fade at a percentile of the weather. */
function radioDraw(direction: RadioDirection, random: RandomSource): (percent: number) => boolean {
  const marginDb = direction.levelDb - direction.thresholdDb;
  const nextPower = powerDraw(direction.kLinear, random);
  const dropDb = dropDbOf(direction);
  const enoughUsually = fromDb(dropDb(COMMON_PERCENT) - marginDb);
  return (percent) => {
    const power = nextPower();
    if (percent > COMMON_PERCENT && power >= enoughUsually) return false;
    return power < fromDb(dropDb(percent) - marginDb);
  };
}

function beamDraw(beam: Beam, random: RandomSource): (state: number) => boolean {
  const nextGain = gainDraw(beam, random);
  return (state) => nextGain(state) < beam.leastGain[state]!;
}

function outageDraw(hop: HopModel, place: number, random: RandomSource): HopDraw<boolean> {
  if (hop.kind === 'blocked' || hop.isTooSlow) return () => true;
  const isInSun = sunDraw(hop, random);
  if (hop.kind === 'radio') {
    const directions = hop.directions.map((direction) => radioDraw(direction, random));
    return (moment) => {
      const percent = percentAt(moment, place, random);
      for (const isOut of directions) if (isOut(percent)) return true;
      return isInSun(moment);
    };
  }
  const beams = hop.beams.map((beam) => beamDraw(beam, random));
  return (moment) => {
    const state = hop.cloudShare.length > 1 ? moment.airState : 0;
    if (moment.cloudDraw < hop.cloudShare[state]! || isInSun(moment)) return true;
    for (const isOut of beams) if (isOut(state)) return true;
    return false;
  };
}

function radioRateDraw(direction: RadioDirection, random: RandomSource): (percent: number) => number {
  const { modem, levelDb, kLinear } = direction;
  const nextPower = powerDraw(kLinear, random);
  const dropDb = dropDbOf(direction);
  const top = topMode(modem!);
  const enoughUsually = fromDb(top.thresholdDb + dropDb(COMMON_PERCENT) - levelDb);
  return (percent) => {
    const power = nextPower();
    if (percent > COMMON_PERCENT && power >= enoughUsually) return top.rateMbps;
    return rateAtLevelMbps(modem!, levelDb - dropDb(percent) + toDb(power));
  };
}

function beamRateDraw(beam: Beam, random: RandomSource): (state: number) => number {
  const { modem, thresholdDb, leastGain } = beam;
  const nextGain = gainDraw(beam, random);
  return (state) => rateAtLevelMbps(modem!, thresholdDb + toDb(nextGain(state) / leastGain[state]!));
}

function slowestMbps(directions: readonly ((weather: number) => number)[], weather: number): number {
  let rateMbps = Infinity;
  for (const rateIn of directions) rateMbps = Math.min(rateMbps, rateIn(weather));
  return rateMbps;
}

/** The rate of a hop's slower direction. A stated hop carries any rate while it is up. */
function rateDraw(hop: HopModel, place: number, random: RandomSource): HopDraw<number> {
  if (hop.kind === 'blocked' || hop.isStated) {
    const isOut = outageDraw(hop, place, random);
    return (moment) => (isOut(moment) ? 0 : Infinity);
  }
  const isInSun = sunDraw(hop, random);
  if (hop.kind === 'radio') {
    const directions = hop.directions.map((direction) => radioRateDraw(direction, random));
    return (moment) => (isInSun(moment) ? 0 : slowestMbps(directions, percentAt(moment, place, random)));
  }
  const beams = hop.beams.map((beam) => beamRateDraw(beam, random));
  return (moment) =>
    moment.cloudDraw < hop.cloudShare[moment.airState]! || isInSun(moment)
      ? 0
      : slowestMbps(beams, moment.airState);
}

function sampleOutages({ model, amplified, seed, index, samples }: Batch): Omit<Counts, 'rates'> {
  const random = new RandomSource(seed, index);
  const { layout } = model;
  const isUp = new Float64Array(model.hops.length);
  const isJoined = pathFinder(layout);
  function hasFailed(): boolean {
    failEquipment(layout, isUp.fill(1), random);
    return isUp.includes(0);
  }
  if (amplified) return sampleAmplified(amplified, random, samples, hasFailed);
  const nextMoment = momentDraw(model, random);
  const draws = model.hops.map((hop, place) => outageDraw(hop, place, random));
  const hops = draws.map(() => 0);
  let chain = 0;
  for (let sample = 0; sample < samples; sample++) {
    const moment = nextMoment();
    let isWhole = !hasFailed();
    for (let hop = 0; hop < draws.length; hop++) {
      if (!draws[hop]!(moment)) continue;
      hops[hop]!++;
      [isUp[hop], isWhole] = [0, false];
    }
    if (!isWhole && isJoined(isUp) === 0) chain++;
  }
  return { chain, hops };
}

/** From a stream apart from the outages', which stop drawing at a hop's first fade and are part of what a seed means. */
function sampleRates({ model, seed, index, samples }: Batch): RateTally {
  const random = new RandomSource(seed, -1 - index);
  const nextMoment = momentDraw(model, random);
  const draws = model.hops.map((hop, place) => rateDraw(hop, place, random));
  const [ratesMbps, bestMbps] = [new Float64Array(draws.length), pathFinder(model.layout)];
  const tally = noRates();
  for (let sample = 0; sample < samples; sample++) {
    const moment = nextMoment();
    for (let hop = 0; hop < draws.length; hop++) ratesMbps[hop] = draws[hop]!(moment);
    failEquipment(model.layout, ratesMbps, random);
    addRate(tally, Math.min(bestMbps(ratesMbps), model.topMbps ?? 0));
  }
  return tally;
}

export function sampleBatch(batch: Batch): Counts {
  return { ...sampleOutages(batch), rates: batch.model.topMbps !== null ? sampleRates(batch) : noRates() };
}
