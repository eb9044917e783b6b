// The optical hop along its real ray. The work is staged by how often it changes: `samplePath` once for a hop,
// `prepareBeam` once for each direction, and `pathMeans` and `analysePlannedPath` for each weather state.
import type { Ray } from '../geometry/ray.ts';
import { DB_PER_E_FOLD } from '../math/units.ts';
import { gaussianBeam, theta0ForDivergence, type GaussianBeam } from './beam.ts';
import { fadingOf, type PathAnalysis } from './path-analysis.ts';
import { pathRule, type PathRule } from './path-rule.ts';
import { analysePointing } from './pointing.ts';
import {
  analyseScintillation,
  beamRytovKernel,
  fiveSixthsPower,
  longTermRadiusM,
  rytovScale,
  rytovVariance,
  wanderVarianceM2,
  wanderWeights,
} from './turbulence.ts';
import { beamGrowthOf, LEAST_BEAM_GROWTH } from './wave/fast-law.ts';
import { fresnelScales, sphericalRytovKernel, wavePathOf } from './wave/layered-air.ts';

export interface SampledPath extends PathRule {
  readonly lengthKm: number;
  readonly heightsKm: Float64Array;
  /** Of Cn² in a spherical wave's Rytov variance, alone and times the logarithm of the node's fraction. */
  readonly spherical: Readonly<Record<'weights' | 'logWeights', Float64Array>>;
}

/** The air at each of a sampled path's heights. */
export interface PathWeather {
  readonly cn2: Float64Array;
  /** In e-foldings per km, not dB. */
  readonly extinctionPerKm: Float64Array;
}

/** The transmitter at one end and the aperture at the other. */
export interface Optics {
  readonly wavelengthNm: number;
  readonly beamRadiusM: number;
  /** The full angle at 1/e². */
  readonly divergenceRad: number;
  readonly apertureDiameterM: number;
  /** The standard deviation on each axis. */
  readonly jitterRad: number;
  readonly boresightRad: number;
}

export interface PlannedPathAnalysis extends PathAnalysis {
  /** At the receiver; Infinity with no turbulence. A wider aperture couples poorly into a single-mode fibre. */
  readonly coherenceDiameterM: number;
}

/** The mean step in height between nodes where the ray is steepest. Cn² from a sounding has a corner every 100 m. */
const HEIGHT_STEP_KM = 0.06;

/** Reached only by rays that pass under the ground. */
const MAX_NODES_PER_PATH = 2000;

/** The heights at which to sample the weather. One sampling serves both directions. */
export function samplePath(ray: Ray): SampledPath {
  const rule = pathRule(Math.min(steepestClimbKm(ray) / HEIGHT_STEP_KM, MAX_NODES_PER_PATH));
  const heightsKm = rule.fractions.map((fraction) => ray.heightKmAt(fraction));
  const weights = rule.weights.map((weight, node) => weight * sphericalRytovKernel(rule.fractions[node]!));
  const logWeights = weights.map((weight, node) => weight * Math.log(rule.fractions[node]!));
  return { ...rule, lengthKm: ray.lengthKm, heightsKm, spherical: { weights, logWeights } };
}

/** The height that the ray would gain over its length at its steepest slope, which is at one of its ends. */
function steepestClimbKm(ray: Ray): number {
  const step = 0.01;
  const atStart = ray.heightKmAt(0) - ray.heightKmAt(step);
  const atEnd = ray.heightKmAt(1) - ray.heightKmAt(1 - step);
  return Math.max(atStart, atEnd, 0) / step;
}

/** The transmitter is at the start of the ray, or at its end if `reversed`. */
export function prepareBeam(optics: Optics, path: SampledPath, reversed: boolean) {
  const { wavelengthNm, beamRadiusM, divergenceRad } = optics;
  const lengthM = 1000 * path.lengthKm;
  const theta0 = theta0ForDivergence(lengthM, wavelengthNm, beamRadiusM, divergenceRad);
  const beam = gaussianBeam(lengthM, wavelengthNm, beamRadiusM, theta0);
  // The formulas' x runs from 1 at the transmitter to 0 at the receiver.
  const positions = reversed ? path.fractions : path.fractions.toReversed();
  const weighted = (kernel: (x: number) => number): Float64Array => {
    const products = path.weights.slice();
    for (let index = 0; index < products.length; index++) products[index]! *= kernel(positions[index]!);
    return products;
  };
  const spread = weighted((x) => (8 / 3) * x * Math.cbrt(x * x));
  const logWeights = [path.spherical.logWeights, path.spherical.logWeights.toReversed()] as const;
  // Each gives a path mean of Cn², weighted for one effect.
  const weights = {
    rytov: weighted((x) => (11 / 6) * fiveSixthsPower(x)),
    beamRytov: weighted((x) => beamRytovKernel(beam, x)),
    spread,
    coherence: spread.toReversed(),
    wander: wanderWeights(beam, path, positions),
    spherical: path.spherical.weights,
    logBefore: logWeights[reversed ? 1 : 0],
    logAfter: logWeights[reversed ? 0 : 1],
  };
  return { optics, path, beam, weights };
}

export type PreparedBeam = ReturnType<typeof prepareBeam>;

export const PATH_MEAN_COUNT = 9;

/** All that the weather contributes, in one pass. The receiver's aperture and the aim are no part of it. */
export function pathMeans(
  { path, beam, weights }: PreparedBeam,
  { cn2, extinctionPerKm }: PathWeather,
): number[] {
  const { rytov, beamRytov, spread, coherence, spherical, logBefore, logAfter } = weights;
  const shares = path.weights;
  let rytovCn2 = 0,
    beamRytovCn2 = 0,
    spreadCn2 = 0,
    coherenceCn2 = 0,
    sphericalCn2 = 0,
    logBeforeCn2 = 0,
    logAfterCn2 = 0,
    meanExtinctionPerKm = 0;
  for (let index = 0; index < cn2.length; index++) {
    const value = cn2[index]!;
    rytovCn2 += rytov[index]! * value;
    beamRytovCn2 += beamRytov[index]! * value;
    spreadCn2 += spread[index]! * value;
    coherenceCn2 += coherence[index]! * value;
    sphericalCn2 += spherical[index]! * value;
    logBeforeCn2 += logBefore[index]! * value;
    logAfterCn2 += logAfter[index]! * value;
    meanExtinctionPerKm += shares[index]! * extinctionPerKm[index]!;
  }
  const wanderM2 = wanderVarianceM2(beam, weights.wander, cn2, spreadCn2);
  return [
    rytovCn2,
    beamRytovCn2,
    spreadCn2,
    wanderM2,
    meanExtinctionPerKm,
    coherenceCn2,
    sphericalCn2,
    logBeforeCn2,
    logAfterCn2,
  ];
}

/** Null for a beam that has not spread, or air with no turbulence. */
function wavePathAt(
  { optics, beam }: PreparedBeam,
  means: ArrayLike<number>,
  at: number,
  innerScaleM: number,
) {
  const sphericalCn2 = means[at + 6]!;
  if (beamGrowthOf(beam) < LEAST_BEAM_GROWTH || sphericalCn2 === 0) return null;
  const fresnelLengthM = Math.sqrt(beam.lengthM / beam.wavenumberPerM);
  const scales = fresnelScales(fresnelLengthM, means[at + 7]! / sphericalCn2, means[at + 8]! / sphericalCn2);
  return wavePathOf(rytovScale(beam) * sphericalCn2, scales, innerScaleM, optics.apertureDiameterM);
}

/**
 * From the `pathMeans` of one state, which start at `at` in a table of many. With an inner scale the fading follows
 * wave optics, and otherwise Gamma-Gamma.
 */
export function analysePlannedPath(
  prepared: PreparedBeam,
  means: ArrayLike<number>,
  at = 0,
  innerScaleM?: number,
): PlannedPathAnalysis {
  const { optics, path, beam } = prepared;
  const wave = innerScaleM === undefined ? null : wavePathAt(prepared, means, at, innerScaleM);
  const turbulence = {
    rytovVariance: rytovVariance(beam, means[at]!),
    beamRytovVariance: rytovScale(beam) * means[at + 1]!,
    longTermRadiusM: longTermRadiusM(beam, means[at + 2]!),
    wanderVarianceM2: means[at + 3]!,
  };
  const scintillation = analyseScintillation(beam, turbulence, optics.apertureDiameterM);
  const jitterM = beam.lengthM * optics.jitterRad;
  const pointing = analysePointing({
    apertureDiameterM: optics.apertureDiameterM,
    spotRadiusM: turbulence.longTermRadiusM,
    // Gamma-Gamma has the beam's wander in α. A spherical wave has none, so there it joins the jitter.
    jitterM: wave ? Math.sqrt(jitterM * jitterM + turbulence.wanderVarianceM2 / 2) : jitterM,
    boresightM: beam.lengthM * optics.boresightRad,
  });
  const extinctionDb = DB_PER_E_FOLD * path.lengthKm * means[at + 4]!;
  return {
    fading: fadingOf(scintillation, pointing),
    saturatedFading: scintillation.saturated && fadingOf(scintillation.saturated, pointing),
    wave,
    pathLossDb: extinctionDb + pointing.fixedLossDb,
    extinctionDb,
    coherenceDiameterM: coherenceDiameterM(beam, means[at + 5]!),
    beam,
    turbulence,
    scintillation,
    pointing,
  };
}

/** Fried's parameter of a spherical wave; `coherenceCn2` is the path mean of Cn² weighted by (8/3) (1 - x)^(5/3). */
function coherenceDiameterM({ wavenumberPerM, lengthM }: GaussianBeam, coherenceCn2: number): number {
  return (0.423 * (3 / 8) * wavenumberPerM ** 2 * lengthM * coherenceCn2) ** (-3 / 5);
}
