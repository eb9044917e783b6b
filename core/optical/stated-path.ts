// The optical hop as Michailidis et al. 2018 state it: constant Cn², a point receiver for scintillation, a given spot.
import { sphericalRay } from '../geometry/ray.ts';
import { hufnagelValleyCn2 } from '../weather/turbulence-presets.ts';
import { gaussianBeam, type GaussianBeam } from './beam.ts';
import type { OpticalFading } from './fading.ts';
import { pathRule, weightedSum } from './path-rule.ts';
import { analysePointing, fadingOf, type Aim, type Pointing } from './pointing.ts';
import {
  analyseScintillation,
  beamRytovKernel,
  closedFormBeamRytovRatio,
  longTermRadiusM,
  rytovScale,
  rytovVariance,
  type Scintillation,
  type TurbulenceStrength,
  wanderVarianceM2,
  wanderWeights,
} from './turbulence.ts';

export interface StatedPath extends Aim {
  readonly distanceKm: number;
  readonly altitudeKm: number;
  readonly windMps: number;
  readonly attenuationDbPerKm: number;
  readonly wavelengthNm: number;
  readonly beamRadiusM: number;
  /** 0 or more: 0 is focused on the receiver, 1 collimated. */
  readonly theta0: number;
}

export interface StatedPathAnalysis {
  readonly fading: OpticalFading;
  /** Every loss that the fading law leaves out, in optical dB. */
  readonly pathLossDb: number;
  readonly extinctionDb: number;
  readonly cn2: number;
  readonly beam: GaussianBeam;
  readonly turbulence: TurbulenceStrength;
  readonly scintillation: Scintillation;
  readonly pointing: Pointing;
}

/** How far the paper's idealisations are from the physical path. */
export interface StatedPathCaveats {
  readonly isPastSaturationPeak: boolean;
  /** The closed form of σB² over its integral, less 1. */
  readonly closedFormError: number;
  /** What the stated spot collects beyond the beam that diffraction gives; negative for a wider spot. */
  readonly betterThanDiffractionDb: number;
  /** The lowest point of the straight ray, which the paper keeps at the platforms' altitude. */
  readonly lowestAltitudeKm: number;
}

/** A `closedFormError` beyond this, either way, deserves a warning. */
export const MAX_CLOSED_FORM_ERROR = 0.05;

const RULE = pathRule();
const UNIT_CN2 = new Float64Array(RULE.fractions.length).fill(1);

export function analyseStatedPath(path: StatedPath): StatedPathAnalysis {
  const cn2 = hufnagelValleyCn2(path.altitudeKm, path.windMps);
  const beam = gaussianBeam(1000 * path.distanceKm, path.wavelengthNm, path.beamRadiusM, path.theta0);
  const planeRytov = rytovVariance(beam, cn2);
  const turbulence = {
    rytovVariance: planeRytov,
    beamRytovVariance: planeRytov * closedFormBeamRytovRatio(beam),
    longTermRadiusM: longTermRadiusM(beam, cn2),
    wanderVarianceM2: cn2 * wanderVarianceM2(beam, wanderWeights(beam, RULE, RULE.fractions), UNIT_CN2, cn2),
  };
  const scintillation = analyseScintillation(beam, turbulence, 0);
  const pointing = analysePointing(path);
  const extinctionDb = path.attenuationDbPerKm * path.distanceKm;
  return {
    fading: fadingOf(scintillation, pointing),
    pathLossDb: extinctionDb + pointing.fixedLossDb,
    extinctionDb,
    cn2,
    beam,
    turbulence,
    scintillation,
    pointing,
  };
}

/** Apart from the analysis, so that a sweep need not pay for it. */
export function statedPathCaveats(path: StatedPath, analysis: StatedPathAnalysis): StatedPathCaveats {
  const { beam, pointing, scintillation } = analysis;
  const kernel = RULE.fractions.map((x) => beamRytovKernel(beam, x));
  const integralRatio = (rytovScale(beam) * weightedSum(RULE.weights, kernel)) / rytovVariance(beam, 1);
  const diffracted = analysePointing({ ...path, spotRadiusM: beam.receiverRadiusM });
  return {
    isPastSaturationPeak: scintillation.saturated !== null,
    closedFormError: closedFormBeamRytovRatio(beam) / integralRatio - 1,
    betterThanDiffractionDb: diffracted.collectionLossDb - pointing.collectionLossDb,
    lowestAltitudeKm: sphericalRay(path.distanceKm, path.altitudeKm, path.altitudeKm).lowestAltitudeKm,
  };
}
