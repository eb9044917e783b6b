import { InputError } from '../../core/errors.ts';
import { sphericalRay } from '../../core/geometry/ray.ts';
import { DB_PER_E_FOLD } from '../../core/math/units.ts';
import { opticalOutage } from '../../core/optical/fading.ts';
import { analysePlannedPath, prepareBeam, samplePath } from '../../core/optical/planned-path.ts';
import { MIN_SPOT_APERTURE_RADII } from '../../core/optical/pointing.ts';
import { hufnagelValleyCn2 } from '../../core/weather/turbulence-presets.ts';
import {
  APERTURE,
  BEAM_RADIUS,
  DISTANCE,
  numberInput,
  SMALL_SPOT_WARNING,
  WAVELENGTH,
  WIND,
  defineModel,
} from './model.ts';

const EXTINCTION_HEIGHT_KM = 20;

/** No light arrives, so the beam has no properties. */
const BLOCKED = {
  extinction_db: null,
  rytov_variance: null,
  beam_rytov_variance: null,
  long_term_radius_m: null,
  wander_variance_m2: null,
  alpha: null,
  beta: null,
  scintillation_index: null,
  received_dbm: null,
  outage: 1,
  outage_at_most: 1,
};

export const opticalPathModel = defineModel({
  name: 'optical-path',
  summary: 'One direction of an optical hop along its dipping ray, without Sun or cloud',
  inputs: [
    DISTANCE,
    numberInput('tx_altitude_km', 0, 50, 'Altitude of the transmitter'),
    numberInput('rx_altitude_km', 0, 50, 'Altitude of the receiver'),
    WIND,
    numberInput('extinction_20km_db_per_km', 0, 10, 'Extinction at a height of 20 km'),
    numberInput('scale_height_km', 0.5, 1000, 'Height over which the extinction falls by a factor of e'),
    WAVELENGTH,
    numberInput('tx_power_dbm', -100, 100, 'Transmitted power'),
    BEAM_RADIUS,
    numberInput('divergence_urad', 0.1, 100_000, 'Full divergence at 1/e²'),
    numberInput('jitter_urad', 0, 10_000, 'Standard deviation of the aim on each axis'),
    APERTURE,
    numberInput('optics_loss_db', 0, 100, 'Loss in the optics of both terminals'),
    numberInput('sensitivity_dbm', -150, 50, 'Least power that the receiver needs'),
  ],
  outputs: ['lowest_altitude_km', ...(Object.keys(BLOCKED) as (keyof typeof BLOCKED)[])],
  compute(row, warn) {
    const climbKm = Math.abs(row.rx_altitude_km - row.tx_altitude_km);
    if (row.distance_km < climbKm) {
      throw new InputError(
        `distance_km is ${row.distance_km}, but cannot be less than the difference between the altitudes, ${row.tx_altitude_km} and ${row.rx_altitude_km} km.`,
      );
    }
    const ray = sphericalRay(row.distance_km, row.tx_altitude_km, row.rx_altitude_km);
    if (ray.lowestAltitudeKm < 0) {
      warn("The ray passes under the Earth's surface, so the hop is always out.");
      return { lowest_altitude_km: ray.lowestAltitudeKm, ...BLOCKED };
    }

    const optics = {
      wavelengthNm: row.wavelength_nm,
      beamRadiusM: row.beam_radius_m,
      divergenceRad: row.divergence_urad * 1e-6,
      apertureDiameterM: row.aperture_diameter_m,
      jitterRad: row.jitter_urad * 1e-6,
      boresightRad: 0,
    };
    const path = samplePath(ray);
    const perKm = row.extinction_20km_db_per_km / DB_PER_E_FOLD;
    const analysis = analysePlannedPath(prepareBeam(optics, path, false), {
      cn2: path.heightsKm.map((km) => hufnagelValleyCn2(km, row.wind_mps)),
      extinctionPerKm: path.heightsKm.map(
        (km) => perKm * Math.exp((EXTINCTION_HEIGHT_KM - km) / row.scale_height_km),
      ),
    });
    const { turbulence, scintillation, saturatedFading } = analysis;
    if (saturatedFading)
      warn('Scintillation is past its peak, where the model estimate is too hopeful. Use outage_at_most.');
    if (analysis.pointing.spotApertureRadii < MIN_SPOT_APERTURE_RADII) warn(SMALL_SPOT_WARNING);

    const receivedDbm = row.tx_power_dbm - row.optics_loss_db - analysis.pathLossDb;
    const marginDb = receivedDbm - row.sensitivity_dbm;
    const outage = opticalOutage(analysis.fading, marginDb);
    return {
      lowest_altitude_km: ray.lowestAltitudeKm,
      extinction_db: analysis.extinctionDb,
      rytov_variance: turbulence.rytovVariance,
      beam_rytov_variance: turbulence.beamRytovVariance,
      long_term_radius_m: turbulence.longTermRadiusM,
      wander_variance_m2: turbulence.wanderVarianceM2,
      alpha: scintillation.alpha,
      beta: scintillation.beta,
      scintillation_index: scintillation.scintillationIndex,
      received_dbm: receivedDbm,
      outage,
      outage_at_most: saturatedFading ? Math.max(outage, opticalOutage(saturatedFading, marginDb)) : outage,
    };
  },
});
