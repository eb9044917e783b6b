import { DB_PER_E_FOLD } from '../../core/math/units.ts';
import { opticalOutage } from '../../core/optical/fading.ts';
import { numberInput, defineModel, type NumberInput } from './model.ts';
import { InputError } from '../../core/errors.ts';
import { sphericalRay, type Ray } from '../../core/geometry/ray.ts';
import { analysePlannedPath, pathMeans, prepareBeam, samplePath } from '../../core/optical/planned-path.ts';
import { MIN_SPOT_APERTURE_RADII } from '../../core/optical/pointing.ts';
import { hufnagelValleyCn2 } from '../../core/weather/turbulence-presets.ts';

/** An infinite shape is no fading of that kind. */
function shapeInput<Column extends string>(column: Column, help: string): NumberInput<Column> {
  return { column, help, range: [1e-4, 1e15], allowsInfinity: true };
}

const BORESIGHT: NumberInput<'boresight_sigmas'> = {
  column: 'boresight_sigmas',
  help: 'Fixed aiming error, in standard deviations of the jitter',
  range: [0, 1000],
  default: 0,
};

export const opticalFadingModel = defineModel({
  name: 'optical-fading',
  summary: 'Outage under Gamma-Gamma turbulence with pointing error',
  inputs: [
    shapeInput('alpha', 'Shape of the large-scale fading'),
    shapeInput('beta', 'Shape of the small-scale fading'),
    shapeInput('gamma2', 'Shape of the pointing fade: (equivalent beam radius / twice the jitter)²'),
    BORESIGHT,
    numberInput('margin_db', -3000, 3000, 'Received power with no fading over the sensitivity'),
  ],
  outputs: ['outage'],
  compute: ({ alpha, beta, gamma2, boresight_sigmas, margin_db }) => ({
    outage: opticalOutage({ alpha, beta, gamma2, boresightSigmas: boresight_sigmas }, margin_db),
  }),
});

export const DISTANCE = numberInput('distance_km', 0.1, 2000, 'Straight-line length of the optical hop');
export const WIND = numberInput('wind_mps', 0, 150, 'Rms wind of the Hufnagel-Valley profile');
export const WAVELENGTH = numberInput('wavelength_nm', 300, 12_000, 'Wavelength');
export const BEAM_RADIUS = numberInput(
  'beam_radius_m',
  1e-4,
  2,
  'Radius of the beam at the transmitter, at 1/e²',
);
export const APERTURE = numberInput('aperture_diameter_m', 1e-3, 10, "Diameter of the receiver's aperture");

export const SMALL_SPOT_WARNING = `The spot's radius is under ${MIN_SPOT_APERTURE_RADII} aperture radii, where the pointing model is only approximate.`;

export const BLOCKED_WARNING = "The ray passes under the Earth's surface, so the hop is always out.";

export const RAY = [
  DISTANCE,
  numberInput('tx_altitude_km', 0, 50, 'Altitude of the transmitter'),
  numberInput('rx_altitude_km', 0, 50, 'Altitude of the receiver'),
] as const;

export function rayOf(row: Readonly<Record<(typeof RAY)[number]['column'], number>>): Ray {
  const { distance_km, tx_altitude_km, rx_altitude_km } = row;
  if (distance_km < Math.abs(rx_altitude_km - tx_altitude_km)) {
    throw new InputError(
      `distance_km is ${distance_km}, but cannot be less than the difference between the altitudes, ${tx_altitude_km} and ${rx_altitude_km} km.`,
    );
  }
  return sphericalRay(distance_km, tx_altitude_km, rx_altitude_km);
}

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
    ...RAY,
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
    const ray = rayOf(row);
    if (ray.lowestAltitudeKm < 0) {
      warn(BLOCKED_WARNING);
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
    const prepared = prepareBeam(optics, path, false);
    const analysis = analysePlannedPath(
      prepared,
      pathMeans(prepared, {
        cn2: path.heightsKm.map((km) => hufnagelValleyCn2(km, row.wind_mps)),
        extinctionPerKm: path.heightsKm.map(
          (km) => perKm * Math.exp((EXTINCTION_HEIGHT_KM - km) / row.scale_height_km),
        ),
      }),
    );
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
