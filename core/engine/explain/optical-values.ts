import { formatNumber } from '../../notation/display.ts';
import type { PathAnalysis } from '../../optical/path-analysis.ts';
import { MIN_SPOT_APERTURE_RADII } from '../../optical/pointing.ts';
import type { NamedValue } from '../result.ts';
import { named, warnIf, type HopWarning } from './explanation.ts';

/** What stated and planned optical hops both show. */
export function opticalValues({ beam, turbulence, scintillation, pointing }: PathAnalysis): NamedValue[] {
  return [
    named('rytovVariance', 'Rytov variance', turbulence.rytovVariance, '', 'σR²'),
    named('beamRytovVariance', 'Rytov variance of the beam', turbulence.beamRytovVariance, '', 'σB²'),
    named('beamRadiusAtReceiverM', 'Beam radius in vacuum', beam.receiverRadiusM, 'm', 'w'),
    named('longTermRadiusM', 'Long-term beam radius', turbulence.longTermRadiusM, 'm', 'wLT'),
    named('wanderVarianceM2', 'Beam-wander variance', turbulence.wanderVarianceM2, 'm²', 'σpe²'),
    named('alpha', 'Large-scale shape', scintillation.alpha, '', 'α'),
    named('beta', 'Small-scale shape', scintillation.beta, '', 'β'),
    named('scintillationIndex', 'Scintillation index', scintillation.scintillationIndex, '', 'σI²'),
    named('collectedShare', 'Share collected with perfect aim', pointing.collectedShare, '', 'A₀'),
    named('equivalentRadiusM', 'Equivalent beam radius', pointing.equivalentRadiusM, 'm', 'weq'),
    named('gamma2', 'Pointing ratio', pointing.gamma2, '', 'γ²'),
  ];
}

export function smallSpotWarning(spotApertureRadii: number): HopWarning[] {
  return warnIf(
    spotApertureRadii < MIN_SPOT_APERTURE_RADII,
    'small-spot',
    `The spot is ${formatNumber(spotApertureRadii, 2)} aperture radii wide; the pointing model is a close fit only from ${MIN_SPOT_APERTURE_RADII}, and under that it understates the loss from a miss.`,
  );
}
