import { formatNumber } from '../../notation/display.ts';
import type { PathAnalysis } from '../../optical/path-analysis.ts';
import { MIN_SPOT_APERTURE_RADII } from '../../optical/pointing.ts';
import { scintillationIndexAt } from '../../optical/wave/fast-law.ts';
import type { WavePath } from '../../optical/wave/layered-air.ts';
import type { NamedValue } from '../result.ts';
import { named, warnIf, type HopWarning } from './explanation.ts';

const NOT_USED = ' (Gamma-Gamma, not used)';

const waveValues = (wave: WavePath): NamedValue[] => [
  named('sphericalRytovVariance', 'Rytov variance of a spherical wave', wave.rytovVariance, '', 'β₀²'),
  named('apertureRatio', 'Aperture over the Fresnel scale', wave.apertureRatio, '', 'D/F'),
  named('innerScaleRatio', 'Inner scale over the Fresnel scale', wave.innerScaleRatio, '', 'l₀/f'),
];

/** What stated and planned optical hops both show. */
export function opticalValues({
  beam,
  turbulence,
  scintillation,
  pointing,
  wave,
}: PathAnalysis): NamedValue[] {
  const index = wave ? scintillationIndexAt(wave) : scintillation.scintillationIndex;
  return [
    named('rytovVariance', 'Rytov variance', turbulence.rytovVariance, '', 'σR²'),
    named('beamRytovVariance', 'Rytov variance of the beam', turbulence.beamRytovVariance, '', 'σB²'),
    named('beamRadiusAtReceiverM', 'Beam radius in vacuum', beam.receiverRadiusM, 'm', 'w'),
    named('longTermRadiusM', 'Long-term beam radius', turbulence.longTermRadiusM, 'm', 'wLT'),
    named('wanderVarianceM2', 'Beam-wander variance', turbulence.wanderVarianceM2, 'm²', 'σpe²'),
    named('alpha', `Large-scale shape${wave ? NOT_USED : ''}`, scintillation.alpha, '', 'α'),
    named('beta', `Small-scale shape${wave ? NOT_USED : ''}`, scintillation.beta, '', 'β'),
    ...(wave ? waveValues(wave) : []),
    named('scintillationIndex', 'Scintillation index', index, '', 'σI²'),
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
