// The air along a ray as thin layers, and the scales that follow from them. docs/models/wave-optics.md has the method.
import { jinc } from '../../math/bessel.ts';
import type { PathRule } from '../path-rule.ts';
import { fiveSixthsPower, rytovScale } from '../turbulence.ts';
import type { FadeNumbers } from './table-axes.ts';

/** Each layer holds an equal share of the Rytov variance. */
export interface LayeredAir {
  /** √(L / k). */
  readonly fresnelLengthM: number;
  /** Of a spherical wave. */
  readonly rytovVariance: number;
  readonly innerScaleM: number;
  /** Where each layer lies, as a rising fraction of the way from the transmitter. */
  readonly fractions: readonly number[];
}

const LAYER_COUNT = 14;

/** Times k^(7/6) L^(11/6), the weight of Cn² at a fraction of the path in a spherical wave's Rytov variance. */
export const sphericalRytovKernel = (fraction: number): number =>
  2.25 * fiveSixthsPower(fraction * (1 - fraction));

type Wave = Readonly<Record<'lengthM' | 'wavenumberPerM' | 'innerScaleM', number>>;

/** `cn2` is at the rule's nodes, from the transmitter on. */
function rytovParts({ weights, fractions }: PathRule, cn2: Float64Array, { lengthM, wavenumberPerM }: Wave) {
  const scale = rytovScale({ lengthM, wavenumberPerM });
  const parts = cn2.map(
    (value, node) => scale * value * weights[node]! * sphericalRytovKernel(fractions[node]!),
  );
  return {
    parts,
    total: parts.reduce((sum, part) => sum + part, 0),
    fresnelLengthM: Math.sqrt(lengthM / wavenumberPerM),
  };
}

export function layeredAir(rule: PathRule, cn2: Float64Array, wave: Wave): LayeredAir {
  const { parts, total, fresnelLengthM } = rytovParts(rule, cn2, wave);
  // A node on the border of two layers is shared between them.
  const fractions = Array.from({ length: total > 0 ? LAYER_COUNT : 0 }, (_, layer) => {
    let [before, mean] = [0, 0];
    parts.forEach((part, node) => {
      const after = before + (LAYER_COUNT * part) / total;
      mean += Math.max(0, Math.min(after, layer + 1) - Math.max(before, layer)) * rule.fractions[node]!;
      before = after;
    });
    return mean;
  });
  return { fresnelLengthM, rytovVariance: total, innerScaleM: wave.innerScaleM, fractions };
}

/** The two Fresnel scales of the eddies that cause the fading. */
export interface FresnelScales {
  /** F: the size of their shadows at the receiver. */
  readonly shadowM: number;
  /** f: their own size. */
  readonly eddyM: number;
  /** About the variance of ln(u / (1 − u)): 0 for one thin layer, and 1.2 for uniform air. */
  readonly spread: number;
}

/** From the means of ln u and ln(1 − u), weighted by each stretch's share of the Rytov variance. */
export function fresnelScales(fresnelLengthM: number, logBefore: number, logAfter: number): FresnelScales {
  const before = Math.exp(logBefore);
  const after = Math.exp(logAfter);
  const sum = before + after;
  return {
    shadowM: fresnelLengthM * Math.sqrt(after / before),
    eddyM: fresnelLengthM * Math.sqrt(after * before),
    // The two geometric means of one thin layer add up to 1.
    spread: (-2 * Math.log(sum) * sum * sum) / (before * after),
  };
}

/** All of a path that its fades depend on. */
export interface WavePath extends FadeNumbers, Omit<FresnelScales, 'shadowM'> {}

export function wavePathOf(
  rytovVariance: number,
  { shadowM, eddyM, spread }: FresnelScales,
  innerScaleM: number,
  apertureDiameterM: number,
): WavePath {
  return {
    rytovVariance,
    innerScaleRatio: innerScaleM / eddyM,
    apertureRatio: apertureDiameterM / shadowM,
    eddyM,
    spread,
  };
}

/** A scenario takes the same means for all its states in one pass: see `pathMeans`. */
export function wavePathAlong(
  rule: PathRule,
  cn2: Float64Array,
  wave: Wave,
  apertureDiameterM: number,
): WavePath {
  const { parts, total, fresnelLengthM } = rytovParts(rule, cn2, wave);
  const meanLog = (of: (fraction: number) => number) =>
    parts.reduce((sum, part, node) => sum + part * Math.log(of(rule.fractions[node]!)), 0) / total;
  const scales = fresnelScales(
    fresnelLengthM,
    meanLog((fraction) => fraction),
    meanLog((fraction) => 1 - fraction),
  );
  return wavePathOf(total, scales, wave.innerScaleM, apertureDiameterM);
}

const meanOver = ({ fractions }: LayeredAir, value: (fraction: number) => number): number =>
  fractions.reduce((sum, fraction) => sum + value(fraction), 0) / fractions.length;

export const scalesOf = (air: LayeredAir): FresnelScales =>
  fresnelScales(
    air.fresnelLengthM,
    meanOver(air, Math.log),
    meanOver(air, (fraction) => Math.log(1 - fraction)),
  );

/** k² times the integral of Cn² that all the layers would have, were they like the one at this fraction. */
const strengthAt = ({ rytovVariance, fresnelLengthM }: LayeredAir, fraction: number): number =>
  rytovVariance / (sphericalRytovKernel(fraction) * fresnelLengthM ** (5 / 3));

/** Of the wave at the receiver, with no inner scale. */
export const coherenceRadiusM = (air: LayeredAir): number =>
  (1.46 * meanOver(air, (fraction) => strengthAt(air, fraction) * fraction ** (5 / 3))) ** (-3 / 5);

/** Of a plane wave: how far the air must move for the wave at the receiver to be a new one. */
export const coherenceDriftM = (air: LayeredAir): number =>
  (1.46 * meanOver(air, (fraction) => strengthAt(air, fraction))) ** (-3 / 5);

/**
 * The spectrum of one layer's phase against the wavenumber, both in the receiver's metres. Kolmogorov's law, with the
 * bump and the cut-off of the inner scale in Andrews' form (1992).
 */
export function phaseSpectrum(air: LayeredAir, fraction: number): (wavenumberPerM: number) => number {
  const level =
    (2 * Math.PI * 0.033 * strengthAt(air, fraction) * fraction ** (5 / 3)) / air.fractions.length;
  const innerM = air.innerScaleM / (3.3 * fraction);
  return (wavenumberPerM) => {
    const x = wavenumberPerM * innerM;
    const bump = Math.max(0, 1 + 1.802 * x - 0.254 * x ** (7 / 6)) * Math.exp(-x * x);
    return level * bump * wavenumberPerM ** (-11 / 3);
  };
}

const NODES_PER_E_FOLD = 40;
/** Past this phase the sine turns faster than the nodes can follow, and its square counts as a half. */
const MOST_FOLLOWED_RAD = 6.25 * Math.PI;

/** The scintillation index behind an aperture by first-order (Rytov) theory, from the eddies in a band of wavenumbers. */
export function firstOrderIndex(
  air: LayeredAir,
  apertureDiameterM: number,
  [fromPerM, toPerM] = [1e-5 / air.fresnelLengthM, 1e5 / air.fresnelLengthM],
): number {
  const nodes = Math.ceil(NODES_PER_E_FOLD * Math.log(toPerM / fromPerM));
  const step = Math.log(toPerM / fromPerM) / nodes;
  let sum = 0;
  for (const fraction of air.fractions) {
    const spectrum = phaseSpectrum(air, fraction);
    for (let node = 0; node < nodes; node++) {
      const wavenumberPerM = fromPerM * Math.exp((node + 0.5) * step);
      const phaseRad = ((wavenumberPerM * air.fresnelLengthM) ** 2 * (1 / fraction - 1)) / 2;
      const focusing = phaseRad < MOST_FOLLOWED_RAD ? Math.sin(phaseRad) ** 2 : 0.5;
      const averaging = jinc((wavenumberPerM * apertureDiameterM) / 2) ** 2;
      sum += spectrum(wavenumberPerM) * focusing * averaging * wavenumberPerM ** 2;
    }
  }
  return 8 * Math.PI * step * sum;
}
