// Rician outage averaged over the year's weather. Time is counted in percent of the year, worst weather first,
// so every channel's outage only falls along it: the value at the start of a span bounds the whole span.
import { eitherOut, type Figure } from '../math/figure.ts';
import { integrate } from '../math/quadrature.ts';
import { findRoot } from '../math/search.ts';
import { fromDb, toDb } from '../math/units.ts';
import { RAIN_PERCENT_RANGE } from './rain.ts';
import { ricianOutage } from './rician.ts';
import { SCINTILLATION_MAX_PERCENT } from './scintillation.ts';
import type { WeatherFade } from './weather-fade.ts';

/** One direction of a radio hop. */
export interface WeatheredDirection {
  /** Over the required SNR in clear sky, with the gases already taken off. */
  readonly marginDb: number;
  /** Infinity leaves out fast fading. */
  readonly kLinear: number;
  readonly fade: WeatherFade;
}

type Channels = readonly WeatheredDirection[];

/** A share of the total that may be left out. */
const NEGLIGIBLE = 1e-7;
/** Asked of the integrator's error estimate, which is far above its true error on these smooth spans. */
const TOLERANCE = 1e-4;
const LOG_PERCENT_TOLERANCE = 1e-9;
/** Steps off the start of a span, where a fade may jump. */
const JUST_ABOVE = 1 + 1e-12;
/** Rician outage goes from all to nothing within this many standard deviations of the threshold. */
const STEP_HALF_WIDTH = 5;

/** The rain fit has a kink at 1 %; rain and scintillation each end with a jump. */
export const FADE_BREAKS_PERCENT = [
  RAIN_PERCENT_RANGE.min,
  1,
  RAIN_PERCENT_RANGE.max,
  SCINTILLATION_MAX_PERCENT,
];

/** The rain model says nothing of weather rarer than this, for one of the channels at least. */
export const peakPercentOf = (channels: Channels): number =>
  Math.max(RAIN_PERCENT_RANGE.min, ...channels.map(({ fade }) => fade.peakPercent));

const breaksPercentOf = (channels: Channels): number[] =>
  [...new Set([...FADE_BREAKS_PERCENT, ...channels.map(({ fade }) => fade.peakPercent)])].sort(
    (a, b) => a - b,
  );

/** Wherever the channels' outage jumps, bends or falls steeply, in no order. Between these it is smooth. */
export function cutsPercentOf(channels: Channels): number[] {
  const breaks = breaksPercentOf(channels);
  const steps = breaks
    .slice(1)
    .flatMap((to, span) =>
      channels.flatMap((channel) => stepCutsPercent(channel, breaks[span]! * JUST_ABOVE, to)),
    );
  return [...breaks, ...steps];
}

/**
 * The share of the year in which any of the channels is out. They see the same weather and fade fast independently.
 * For weather rarer than the rain model reaches, the estimate holds the fade constant and the bound counts it all as outage.
 */
export function annualOutage(channels: Channels): Figure {
  const peakPercent = peakPercentOf(channels);
  const breaks = breaksPercentOf(channels);

  let estimate = RAIN_PERCENT_RANGE.min * outageAt(channels, RAIN_PERCENT_RANGE.min);
  let bound = peakPercent;
  for (let i = 1; i < breaks.length; i++) {
    const share = smoothSpanPercent(channels, breaks[i - 1]! * JUST_ABOVE, breaks[i]!, estimate);
    estimate += share;
    if (breaks[i]! > peakPercent) bound += share;
  }
  const calmShare = (100 - SCINTILLATION_MAX_PERCENT) * outageAt(channels, 100);
  estimate += calmShare;
  bound = channels.some(({ fade }) => fade.hasRain) ? Math.max(estimate, bound + calmShare) : estimate;
  return { estimate: toProbability(estimate), bound: toProbability(bound) };
}

/** The steps between spans leave a hair of the year uncounted, which must not make a dead link look alive. */
function toProbability(percent: number): number {
  return percent * JUST_ABOVE >= 100 ? 1 : percent / 100;
}

function channelOutageAt({ marginDb, kLinear, fade }: WeatheredDirection, percent: number): number {
  return ricianOutage(kLinear, marginDb - fade.dropDb(percent));
}

/** In the weather that is exceeded for this share of the year; at 100, the fairest. */
export function outageAt(channels: Channels, percent: number): number {
  let outage = 0;
  for (const channel of channels) outage = eitherOut(outage, channelOutageAt(channel, percent));
  return outage;
}

/** The time out within a span where no fade jumps. `earlier` is the time out before it, which sets what is negligible. */
function smoothSpanPercent(channels: Channels, from: number, to: number, earlier: number): number {
  const mattering = channelsThatMatter(channels, from, to, earlier);
  if (mattering.length === 0) return 0;
  const cuts = mattering.flatMap((channel) => stepCutsPercent(channel, from, to)).sort((a, b) => a - b);
  let total = 0;
  let start = from;
  for (const end of [...cuts, to]) {
    total += piecePercent(mattering, start, end, earlier + total);
    start = end;
  }
  return total;
}

function channelsThatMatter(channels: Channels, from: number, to: number, earlier: number): Channels {
  return channels.filter((channel) => channelOutageAt(channel, from) * (to - from) > NEGLIGIBLE * earlier);
}

function piecePercent(channels: Channels, from: number, to: number, earlier: number): number {
  const mattering = channelsThatMatter(channels, from, to, earlier);
  if (mattering.length === 0) return 0;
  if (outageAt(mattering, to) === 1) return to - from;
  const integrand = (logPercent: number): number => {
    const percent = Math.exp(logPercent);
    return percent * outageAt(mattering, percent);
  };
  return integrate(integrand, Math.log(from), Math.log(to), {
    relativeTolerance: TOLERANCE,
    absoluteTolerance: (TOLERANCE / 10) * earlier,
  });
}

/**
 * Where the channel's outage starts to fall, passes one half and has died away. At high K that is nearly a step,
 * which an integrator could miss. The signal's amplitude is then close to normal, with a mean of 1.
 */
function stepCutsPercent(
  { marginDb, kLinear, fade }: WeatheredDirection,
  from: number,
  to: number,
): number[] {
  const deepestDb = fade.dropDb(from);
  const lightestDb = fade.dropDb(to);
  const halfWidth = STEP_HALF_WIDTH / Math.sqrt(2 * kLinear);
  const leastHeadroom = Math.max(0, 1 - fromDb((deepestDb - marginDb) / 2));
  const thresholdAmplitudes =
    kLinear === Infinity ? [1] : [1 + halfWidth, 1, 1 - Math.hypot(leastHeadroom, halfWidth)];
  return thresholdAmplitudes
    .filter((amplitude) => amplitude > 0)
    .map((amplitude) => marginDb + 2 * toDb(amplitude))
    .filter((dropDb) => dropDb > lightestDb && dropDb < deepestDb)
    .map((dropDb) => percentExceeded(fade, dropDb, from, to));
}

function percentExceeded(fade: WeatherFade, dropDb: number, from: number, to: number): number {
  // Rounding in exp(log(to)) must not carry the search over the jump at the span's end.
  const toPercent = (logPercent: number): number => Math.min(Math.exp(logPercent), to);
  const excessDb = (logPercent: number): number => fade.dropDb(toPercent(logPercent)) - dropDb;
  const low = Math.log(from);
  const high = Math.log(to);
  if (excessDb(low) <= 0) return from;
  if (excessDb(high) >= 0) return to;
  return toPercent(findRoot(excessDb, low, high, LOG_PERCENT_TOLERANCE));
}
