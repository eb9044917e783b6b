// The optical hop as Michailidis et al. 2018 state it: constant Cn², a point receiver for scintillation, a given spot.
import { sphericalRay } from '../geometry/ray.ts';
import { hufnagelValleyCn2 } from '../weather/turbulence-presets.ts';
import { gaussianBeam } from './beam.ts';
import { fadingOf, type PathAnalysis } from './path-analysis.ts';
import { pathRule, weightedSum } from './path-rule.ts';
import { analysePointing, type Aim } from './pointing.ts';
import {
  analyseScintillation,
  beamRytovKernel,
  closedFormBeamRytovRatio,
  longTermRadiusM,
  rytovScale,
  rytovVariance,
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
  /** In place of the Hufnagel-Valley value for the altitude and the wind. */
  readonly cn2?: number | null;
  /** What keeps the angle that it has at the reference distance. The paper holds all sizes fixed. */
  readonly spotGrowth?: 'none' | 'spot' | 'spot-and-aim';
  readonly referenceDistanceKm?: number;
}

export interface StatedPathAnalysis extends PathAnalysis {
  readonly cn2: number;
  /** At the path's own distance. */
  readonly aim: Aim;
}

/** A `closedFormError` beyond this, either way, deserves a warning. */
export const MAX_CLOSED_FORM_ERROR = 0.05;

const RULE = pathRule();
const UNIT_CN2 = new Float64Array(RULE.fractions.length).fill(1);

function aimAtReceiver(path: StatedPath): Aim {
  const { distanceKm, spotGrowth = 'none', referenceDistanceKm = distanceKm } = path;
  const spotScale = spotGrowth === 'none' ? 1 : distanceKm / referenceDistanceKm;
  const aimScale = spotGrowth === 'spot-and-aim' ? spotScale : 1;
  return {
    apertureDiameterM: path.apertureDiameterM,
    spotRadiusM: spotScale * path.spotRadiusM,
    jitterM: aimScale * path.jitterM,
    boresightM: aimScale * path.boresightM,
  };
}

export function analyseStatedPath(path: StatedPath): StatedPathAnalysis {
  const cn2 = path.cn2 ?? hufnagelValleyCn2(path.altitudeKm, path.windMps);
  const beam = gaussianBeam(1000 * path.distanceKm, path.wavelengthNm, path.beamRadiusM, path.theta0);
  const planeRytov = rytovVariance(beam, cn2);
  const turbulence = {
    rytovVariance: planeRytov,
    beamRytovVariance: planeRytov * closedFormBeamRytovRatio(beam),
    longTermRadiusM: longTermRadiusM(beam, cn2),
    wanderVarianceM2: cn2 * wanderVarianceM2(beam, wanderWeights(beam, RULE, RULE.fractions), UNIT_CN2, cn2),
  };
  const scintillation = analyseScintillation(beam, turbulence, 0);
  const aim = aimAtReceiver(path);
  const pointing = analysePointing(aim);
  const extinctionDb = path.attenuationDbPerKm * path.distanceKm;
  return {
    fading: fadingOf(scintillation, pointing),
    pathLossDb: extinctionDb + pointing.fixedLossDb,
    extinctionDb,
    cn2,
    aim,
    beam,
    turbulence,
    scintillation,
    pointing,
  };
}

/** How far the paper's idealisations are from the physical path. Apart, so that a sweep need not pay for it. */
export function statedPathCaveats(path: StatedPath, analysis: StatedPathAnalysis) {
  const { aim, beam, pointing, scintillation } = analysis;
  const kernel = RULE.fractions.map((x) => beamRytovKernel(beam, x));
  const integralRatio = (rytovScale(beam) * weightedSum(RULE.weights, kernel)) / rytovVariance(beam, 1);
  const diffracted = analysePointing({ ...aim, spotRadiusM: beam.receiverRadiusM });
  return {
    isPastSaturationPeak: scintillation.saturated !== null,
    /** The closed form of σB² over its integral, less 1. */
    closedFormError: closedFormBeamRytovRatio(beam) / integralRatio - 1,
    /** What the stated spot collects beyond the beam that diffraction gives; negative for a wider spot. */
    betterThanDiffractionDb: diffracted.collectionLossDb - pointing.collectionLossDb,
    /** The lowest point of the straight ray, which the paper keeps at the platforms' altitude. */
    lowestAltitudeKm: sphericalRay(path.distanceKm, path.altitudeKm, path.altitudeKm).lowestAltitudeKm,
  };
}
