import { formatDb, formatNumber } from '../../notation/display.ts';
import { fromDb } from '../../math/units.ts';
import { MAX_CLOSED_FORM_ERROR, statedPathCaveats } from '../../optical/stated-path.ts';
import { detectionOrder, type StatedOpticalLink, type StatedRadioLink } from '../links/stated.ts';
import { Budget, named, warnIf, type Explanation, type HopWarning } from './explanation.ts';
import { opticalValues, smallSpotWarning } from './optical-values.ts';

/** Smaller idealisations than these are not worth a warning. */
const NOTABLE_GAIN_DB = 0.5;
const NOTABLE_DIP_KM = 0.25;

export function explainStatedRadio({ hop }: StatedRadioLink): Explanation {
  const budget = new Budget('Mean SNR', hop.rfSnrDb, 'dB').against('Threshold', hop.thresholdDb, 'Margin');
  const values = [
    named('kLinear', 'Rician factor as a ratio', fromDb(hop.kDb), '', 'K'),
    named('thresholdOverMean', 'Threshold over mean SNR', fromDb(hop.thresholdDb - hop.rfSnrDb), '', 'x'),
  ];
  return { directions: [{ budget, values }], values: [] };
}

export function idealisationWarnings({
  hop,
  channel: { analysis, steadyLossDb },
}: StatedOpticalLink): HopWarning[] {
  const { isPastSaturationPeak, closedFormError, betterThanDiffractionDb, lowestAltitudeKm } =
    statedPathCaveats(hop, analysis);
  const dipKm = hop.altitudeKm - lowestAltitudeKm;
  const lowest =
    lowestAltitudeKm > 0 ? `dips to ${formatNumber(lowestAltitudeKm, 4)} km` : 'passes through the Earth';
  // With Cn² given the hop has no altitude, and the depth of the dip hardly depends on one.
  const dip = hop.cn2 === null ? lowest : `dips by about ${formatNumber(dipKm, 2)} km`;
  return [
    ...warnIf(
      isPastSaturationPeak,
      'past-saturation',
      `Scintillation is past its peak (σB² is ${formatNumber(analysis.turbulence.beamRytovVariance, 3)}), where the formulas say that more turbulence helps. Do not lean on these figures.`,
    ),
    ...warnIf(
      Math.abs(closedFormError) > MAX_CLOSED_FORM_ERROR,
      'closed-form-drift',
      `The paper’s closed form for σB² is ${formatNumber(100 * Math.abs(closedFormError), 2)} % ${closedFormError > 0 ? 'over' : 'under'} the integral for this beam.`,
    ),
    ...smallSpotWarning(analysis.pointing.spotApertureRadii),
    ...warnIf(
      betterThanDiffractionDb > NOTABLE_GAIN_DB,
      'beats-diffraction',
      `The ${formatNumber(analysis.aim.spotRadiusM)} m spot collects ${formatDb(betterThanDiffractionDb, 1)} dB more light than diffraction allows: this beam spreads to ${formatNumber(analysis.beam.receiverRadiusM, 3)} m.`,
    ),
    ...warnIf(
      dipKm > NOTABLE_DIP_KM,
      'flat-earth',
      `A stated hop ignores the Earth’s curve: over ${formatNumber(hop.distanceKm)} km the real ray ${dip}. A planned hop follows it.`,
    ),
    ...warnIf(
      hop.detection === 'heterodyne',
      'unlike-receivers',
      `Equal SNR before losses is no fair comparison of receivers: the losses take ${formatDb(steadyLossDb, 1)} dB from this heterodyne SNR, and would take ${formatDb(2 * steadyLossDb, 1)} dB from a direct one.`,
    ),
  ];
}

export function explainStatedOptical({ hop, channel: { analysis } }: StatedOpticalLink): Explanation {
  // The budget is in electrical dB.
  const order = detectionOrder(hop);
  const [twiceInFull, twice] = order === 2 ? [' (twice the optical dB)', ' (twice)'] : ['', ''];
  const { spotRadiusM, jitterM, boresightM } = analysis.aim;
  const budget = new Budget('SNR before losses', hop.opticalSnrDb, 'dB')
    .loss(`Extinction${twiceInFull}`, order * analysis.extinctionDb)
    .loss(`Light outside the aperture${twice}`, order * analysis.pointing.collectionLossDb)
    .lossIfAny(`Boresight error${twice}`, order * analysis.pointing.boresightLossDb)
    .subtotal('SNR with no fading')
    .against('Threshold', hop.thresholdDb, 'Margin (electrical)');
  const values = [
    named('cn2', 'Turbulence strength', analysis.cn2, 'm^(-2/3)', 'Cn²'),
    named('extinctionDb', 'Extinction of the light', analysis.extinctionDb, 'dB'),
    ...opticalValues(analysis),
    ...(hop.spotGrowth === 'none'
      ? []
      : [named('spotRadiusM', 'Spot radius at the receiver', spotRadiusM, 'm', 'wz')]),
    ...(hop.spotGrowth === 'spot-and-aim'
      ? [
          named('jitterM', 'Jitter at the receiver', jitterM, 'm', 'σs'),
          named('boresightM', 'Boresight error at the receiver', boresightM, 'm'),
        ]
      : []),
  ];
  return { directions: [{ budget, values }], values: [] };
}
