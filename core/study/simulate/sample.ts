// Draws moments of the year, and counts those in which the link is out and the rates that it carries. It uses none of
// the outage formulas.
import type { RadioDirection } from '../../engine/links/link.ts';
import { fromDb, toDb } from '../../math/units.ts';
import { rateAtLevelMbps, topMode } from '../../modem/modem.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import { sampleAmplified, type AmplifiedHop } from './amplified.ts';
import { gainDraw, powerDraw, stateDraw, sunDraw } from './draws.ts';
import type { Beam, ChainModel, HopModel } from './model.ts';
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

/** Of a hop, given what all lasers share: the state of the air, and a uniform draw for its cloud. */
type HopDraw<Outcome> = (state: number, cloudDraw: number) => Outcome;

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

function outageDraw(hop: HopModel, random: RandomSource): HopDraw<boolean> {
  if (hop.kind === 'blocked' || hop.isTooSlow) return () => true;
  if (hop.kind === 'radio') {
    const directions = hop.directions.map((direction) => radioDraw(direction, random));
    return () => {
      const percent = 100 * random.uniform();
      for (const isOut of directions) if (isOut(percent)) return true;
      return false;
    };
  }
  const isBlinded = sunDraw(hop.receivers, random);
  const beams = hop.beams.map((beam) => beamDraw(beam, random));
  return (airState, cloudDraw) => {
    const state = hop.cloudShare.length > 1 ? airState : 0;
    if (cloudDraw < hop.cloudShare[state]! || isBlinded()) return true;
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
function rateDraw(hop: HopModel, random: RandomSource): HopDraw<number> {
  if (hop.kind === 'blocked' || hop.isStated) {
    const isOut = outageDraw(hop, random);
    return (state, cloudDraw) => (isOut(state, cloudDraw) ? 0 : Infinity);
  }
  if (hop.kind === 'radio') {
    const directions = hop.directions.map((direction) => radioRateDraw(direction, random));
    return () => slowestMbps(directions, 100 * random.uniform());
  }
  const isBlinded = sunDraw(hop.receivers, random);
  const beams = hop.beams.map((beam) => beamRateDraw(beam, random));
  return (state, cloudDraw) =>
    cloudDraw < hop.cloudShare[state]! || isBlinded() ? 0 : slowestMbps(beams, state);
}

function sampleOutages({ model, amplified, seed, index, samples }: Batch): Omit<Counts, 'rates'> {
  const random = new RandomSource(seed, index);
  if (amplified) return sampleAmplified(amplified, random, samples);
  const nextState = stateDraw(model.stateShares, random);
  const draws = model.hops.map((hop) => outageDraw(hop, random));
  const hops = draws.map(() => 0);
  let chain = 0;
  for (let sample = 0; sample < samples; sample++) {
    const state = nextState();
    const cloudDraw = random.uniform();
    let isOut = false;
    for (let hop = 0; hop < draws.length; hop++) {
      if (!draws[hop]!(state, cloudDraw)) continue;
      hops[hop]!++;
      isOut = true;
    }
    if (isOut) chain++;
  }
  return { chain, hops };
}

/** From a stream apart from the outages', which stop drawing at a hop's first fade and are part of what a seed means. */
function sampleRates({ model, seed, index, samples }: Batch): RateTally {
  const random = new RandomSource(seed, -1 - index);
  const nextState = stateDraw(model.stateShares, random);
  const draws = model.hops.map((hop) => rateDraw(hop, random));
  const tally = noRates();
  for (let sample = 0; sample < samples; sample++) {
    const state = nextState();
    const cloudDraw = random.uniform();
    let rateMbps = Infinity;
    for (const rateIn of draws) rateMbps = Math.min(rateMbps, rateIn(state, cloudDraw));
    addRate(tally, rateMbps);
  }
  return tally;
}

export function sampleBatch(batch: Batch): Counts {
  return { ...sampleOutages(batch), rates: batch.model.hasRate ? sampleRates(batch) : noRates() };
}
