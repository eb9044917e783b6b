import { anyOut } from '../../core/math/figure.ts';
import { fromDb } from '../../core/math/units.ts';
import { opticalOutage } from '../../core/optical/fading.ts';
import { MIN_SPOT_APERTURE_RADII } from '../../core/optical/pointing.ts';
import {
  analyseStatedPath,
  MAX_CLOSED_FORM_ERROR,
  statedPathCaveats,
} from '../../core/optical/stated-path.ts';
import { ricianOutage } from '../../core/radio/rician.ts';
import {
  APERTURE,
  BEAM_RADIUS,
  DISTANCE,
  numberInput,
  RICIAN_K,
  SMALL_SPOT_WARNING,
  WAVELENGTH,
  WIND,
  defineModel,
} from './model.ts';

export const tripleHopModel = defineModel({
  name: 'triple-hop',
  summary: 'The radio, optical, radio chain of Michailidis et al. 2018',
  inputs: [
    numberInput('rf_snr_db', -300, 300, 'Mean SNR of each radio hop'),
    RICIAN_K,
    numberInput(
      'optical_snr_db',
      -300,
      300,
      'Electrical SNR of the optical hop before extinction and geometric loss',
    ),
    numberInput('threshold_db', -300, 300, 'SNR under which any hop is out'),
    DISTANCE,
    numberInput('altitude_km', 0, 50, 'Altitude of both platforms'),
    WIND,
    numberInput('attenuation_db_per_km', 0, 100, 'Extinction along the optical hop'),
    WAVELENGTH,
    BEAM_RADIUS,
    numberInput('theta0', 0, 1e6, 'Curvature of the beam: 0 focused on the receiver, 1 collimated'),
    APERTURE,
    numberInput('spot_radius_m', 1e-3, 10_000, 'Radius of the spot at the receiver'),
    numberInput('jitter_m', 0, 1000, "Standard deviation of the spot's position on each axis"),
  ],
  outputs: [
    'cn2',
    'rytov_variance',
    'alpha',
    'beta',
    'scintillation_index',
    'rf_outage',
    'optical_outage',
    'outage',
  ],
  compute(row, warn) {
    const path = {
      distanceKm: row.distance_km,
      altitudeKm: row.altitude_km,
      windMps: row.wind_mps,
      attenuationDbPerKm: row.attenuation_db_per_km,
      wavelengthNm: row.wavelength_nm,
      beamRadiusM: row.beam_radius_m,
      theta0: row.theta0,
      apertureDiameterM: row.aperture_diameter_m,
      spotRadiusM: row.spot_radius_m,
      jitterM: row.jitter_m,
      boresightM: 0,
    };
    const analysis = analyseStatedPath(path);
    const { isPastSaturationPeak, closedFormError } = statedPathCaveats(path, analysis);
    if (isPastSaturationPeak)
      warn('Scintillation is past its peak, where the formulas say that more turbulence fades less.');
    if (Math.abs(closedFormError) > MAX_CLOSED_FORM_ERROR) {
      warn(
        `The closed form of the beam's Rytov variance is more than ${100 * MAX_CLOSED_FORM_ERROR} % off its integral.`,
      );
    }
    if (analysis.pointing.spotApertureRadii < MIN_SPOT_APERTURE_RADII) warn(SMALL_SPOT_WARNING);

    // With direct detection the SNR goes as the square of the optical power.
    const opticalMarginDb = (row.optical_snr_db - row.threshold_db) / 2 - analysis.pathLossDb;
    const optical = opticalOutage(analysis.fading, opticalMarginDb);
    const radio = ricianOutage(fromDb(row.k_db), row.rf_snr_db - row.threshold_db);
    return {
      cn2: analysis.cn2,
      rytov_variance: analysis.turbulence.rytovVariance,
      alpha: analysis.scintillation.alpha,
      beta: analysis.scintillation.beta,
      scintillation_index: analysis.scintillation.scintillationIndex,
      rf_outage: radio,
      optical_outage: optical,
      outage: anyOut([radio, optical, radio]),
    };
  },
});
