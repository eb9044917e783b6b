// What follows from the distribution of an SNR: docs/models/paper.md. Throughout, t is the natural logarithm of an SNR.
import { integrate } from '../math/quadrature.ts';
import { TabulatedLaw } from '../math/tabulated-law.ts';

/** A law's table, and the gain that places it. One table so serves a channel at every level. */
export interface FadedSnr {
  readonly law: TabulatedLaw;
  readonly logGain: number;
}

const below = ({ law, logGain }: FadedSnr, t: number): number => law.below(t - logGain);
const topOf = ({ law, logGain }: FadedSnr): number => law.limits.top + logGain;
const knotsAbove = ({ law, logGain }: FadedSnr, t: number): number[] =>
  law.knotsAbove(t - logGain).map((knot) => knot + logGain);

/** ln(1 + e^w) and its inverse, neither of which overflows. */
const softPlus = (w: number): number => Math.max(w, 0) + Math.log1p(Math.exp(-Math.abs(w)));
const inverseSoftPlus = (u: number): number => u + Math.log(-Math.expm1(-u));

/** Of Gauss's rule against Kronrod's, whose own error is some digits less. */
const QUADRATURE_TOLERANCE = 1e-7;

/** Fading moves an SNR by less than this factor of e, or else leaves none that a double can hold. */
const WIDEST_FADE = 1500;
const CERTAIN = 1 - 1e-13;

/** One channel's table, from the chance that its fading leaves less than e^t of the SNR. */
export function tabulateFading(chanceBelow: (t: number) => number): TabulatedLaw {
  let [low, top] = [-WIDEST_FADE, WIDEST_FADE];
  while (top - low > 1e-6 && (top - low > 1 || chanceBelow(low) < 0.999)) {
    const middle = (low + top) / 2;
    if (chanceBelow(middle) < CERTAIN) low = middle;
    else top = middle;
  }
  return new TabulatedLaw(chanceBelow, { top, negligible: 1e-290, tolerance: 1e-11 });
}

/**
 * The chance that a hop and the chain before it give less than e^t through a relay of variable gain, where
 * snr = a b / (a + b + 1). That is under x where a < x or (a - x) (b - x) < x (x + 1), so the integral over the hop's
 * SNR a is taken in w = ln(a / x - 1). Every term is positive, and tiny chances keep their digits.
 */
export function amplifiedBelow(before: FadedSnr, hop: FadedSnr, t: number): number {
  if (t >= Math.min(topOf(before), topOf(hop))) return 1;
  const logProduct = softPlus(-t);
  const atHop = (knot: number): number => inverseSoftPlus(knot - t);
  const atBefore = (knot: number): number => logProduct - atHop(knot);
  const [from, to] = [atBefore(topOf(before)), atHop(topOf(hop))];
  if (from >= to) return 1;
  const certainlyOut = below(hop, t + softPlus(from));
  const integrand = (w: number): number => {
    const excess = softPlus(w);
    const density = hop.law.density(t + excess - hop.logGain) * Math.exp(w - excess);
    return density * below(before, t + softPlus(logProduct - w));
  };
  const rest = integrate(integrand, from, to, {
    breaks: [0, logProduct, ...knotsAbove(hop, t).map(atHop), ...knotsAbove(before, t).map(atBefore)],
    relativeTolerance: QUADRATURE_TOLERANCE,
    absoluteTolerance: Math.max(QUADRATURE_TOLERANCE * certainlyOut, before.law.limits.negligible),
  });
  return Math.min(1, Math.max(0, certainlyOut + rest));
}

/** The table of `amplifiedBelow`, to which the next hop can be joined. */
export function tabulateAmplified(before: FadedSnr, hop: FadedSnr): TabulatedLaw {
  const [least, most] = [Math.min(topOf(before), topOf(hop)), Math.max(topOf(before), topOf(hop))];
  return new TabulatedLaw((t) => amplifiedBelow(before, hop, t), {
    top: least - softPlus(softPlus(least) - most),
    // It must end before what the tables under it leave out can show.
    negligible: 1e12 * before.law.limits.negligible,
    tolerance: 1e-8,
  });
}

/** Uncoded, each errs with the chance Γ(p, q snr) / (2 Γ(p)). */
const MODULATIONS = {
  bpsk: { p: 0.5, q: 1, gammaOfP: Math.sqrt(Math.PI) },
  dpsk: { p: 1, q: 1, gammaOfP: 1 },
  ook: { p: 0.5, q: 0.5, gammaOfP: Math.sqrt(Math.PI) },
};

export type Modulation = keyof typeof MODULATIONS;

/** In ln(q snr): under the first the weight is lost beside its peak, and over the last it underflows. */
const ERROR_BREAKS = [-56, -24, -8, -2, 1, 3, 5, 6.6];

export function bitErrorRate(snr: FadedSnr, modulation: Modulation): number {
  const { p, q, gammaOfP } = MODULATIONS[modulation];
  const logQ = Math.log(q);
  const breaks = ERROR_BREAKS.map((place) => place - logQ);
  const [from, to] = [breaks[0]!, breaks.at(-1)!];
  const integrand = (t: number): number => Math.exp(p * (t + logQ) - q * Math.exp(t)) * below(snr, t);
  const integral = integrate(integrand, from, to, {
    breaks: [...breaks, ...knotsAbove(snr, from)],
    relativeTolerance: QUADRATURE_TOLERANCE,
    absoluteTolerance: snr.law.limits.negligible,
  });
  return Math.min(0.5, integral / (2 * gammaOfP));
}

/** Through relays that decode, a bit arrives wrong after an odd number of errors. */
export function decodedBitErrorRate(rates: readonly number[]): number {
  return rates.reduce((before, rate) => before + rate * (1 - 2 * before), 0);
}

/** Below the lesser of an SNR of 1 and the top, the integrand falls as e^t. */
const CAPACITY_BREAKS = [-50, -20, -6, 0];
const UNDERFLOW = -700;

/** The mean of log2(1 + the least of some independent SNRs). */
export function ergodicCapacityBpsHz(snrs: readonly FadedSnr[]): number {
  const top = Math.min(...snrs.map(topOf));
  if (top < UNDERFLOW) return 0;
  const breaks = CAPACITY_BREAKS.map((place) => place + Math.min(0, top));
  const from = breaks[0]!;
  const integrand = (t: number): number =>
    snrs.reduce((product, snr) => product * (1 - below(snr, t)), 1 / (1 + Math.exp(-t)));
  const integral = integrate(integrand, from, top, {
    breaks: [...breaks, ...snrs.flatMap((snr) => knotsAbove(snr, from))],
    relativeTolerance: QUADRATURE_TOLERANCE,
    absoluteTolerance: (1 - CERTAIN) * softPlus(top),
  });
  return integral / Math.LN2;
}
