// The paper's chain. A row becomes the engine's own links, so its figures are those of a scenario.
import { Engine } from '../../core/engine/engine.ts';
import type { StatedOpticalLink, StatedRadioLink } from '../../core/engine/links/stated.ts';
import { linkOutage, seriesOutage } from '../../core/engine/outage.ts';
import { amplifiedOutage, chainBitErrorRate, chainCapacityBpsHz } from '../../core/engine/stated-chain.ts';
import { MIN_SPOT_APERTURE_RADII } from '../../core/optical/pointing.ts';
import { MAX_CLOSED_FORM_ERROR, statedPathCaveats } from '../../core/optical/stated-path.ts';
import { STATED_CHAIN, STATED_OPTICAL_HOP } from '../../core/scenario/catalogue/stated.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import type { StatedOpticalHop, StatedRadioHop } from '../../core/scenario/scenario.ts';
import { defineModel, numberInput, RICIAN_K } from './model.ts';
import { APERTURE, BEAM_RADIUS, DISTANCE, SMALL_SPOT_WARNING, WAVELENGTH, WIND } from './optical.ts';

const INPUTS = [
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
];

const DETECTIONS = ['direct', 'heterodyne'] as const;
const NODE = { id: 'node', kind: 'platform', name: 'Node' } as const;

function linksOf(
  row: Readonly<Record<(typeof INPUTS)[number]['column'], number>>,
  detection: StatedOpticalHop['detection'],
  warn: (message: string) => void,
) {
  // A stated hop takes nothing from its ends.
  const shared = { mode: 'stated', from: NODE.id, to: NODE.id, thresholdDb: row.threshold_db } as const;
  const radioHop: StatedRadioHop = {
    ...shared,
    id: 'radio',
    kind: 'radio',
    rfSnrDb: row.rf_snr_db,
    kDb: row.k_db,
  };
  const laserHop: StatedOpticalHop = {
    ...defaultsOf(STATED_OPTICAL_HOP),
    ...shared,
    id: 'laser',
    kind: 'optical',
    opticalSnrDb: row.optical_snr_db,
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
    detection,
  };
  const chain = {
    nodes: [NODE],
    hops: [radioHop, laserHop],
    requiredRateMbps: null,
    targetPeriod: 'year' as const,
  };
  const [radio, laser] = new Engine().links(chain) as [StatedRadioLink, StatedOpticalLink];

  const { analysis } = laser.channel;
  const { isPastSaturationPeak, closedFormError } = statedPathCaveats(laserHop, analysis);
  if (isPastSaturationPeak)
    warn('Scintillation is past its peak, where the formulas say that more turbulence fades less.');
  if (Math.abs(closedFormError) > MAX_CLOSED_FORM_ERROR) {
    warn(
      `The closed form of the beam's Rytov variance is more than ${100 * MAX_CLOSED_FORM_ERROR} % off its integral.`,
    );
  }
  if (analysis.pointing.spotApertureRadii < MIN_SPOT_APERTURE_RADII) warn(SMALL_SPOT_WARNING);
  const links = [radio, laser, radio];
  return { radio, laser, links, outage: seriesOutage(links.map((link) => linkOutage(link))).estimate };
}

export const tripleHopModel = defineModel({
  name: 'triple-hop',
  summary: 'The radio, optical, radio chain of Michailidis et al. 2018',
  inputs: INPUTS,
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
    const { radio, laser, outage } = linksOf(row, 'direct', warn);
    const { cn2, turbulence, scintillation } = laser.channel.analysis;
    return {
      cn2,
      rytov_variance: turbulence.rytovVariance,
      alpha: scintillation.alpha,
      beta: scintillation.beta,
      scintillation_index: scintillation.scintillationIndex,
      rf_outage: linkOutage(radio).estimate,
      optical_outage: linkOutage(laser).estimate,
      outage,
    };
  },
});

export const chainMetricsModel = defineModel({
  name: 'chain-metrics',
  summary:
    'Bit error rate and ergodic capacity of that chain, and its outage with relays that decode or amplify',
  inputs: [...INPUTS, { column: 'detection', help: 'Of the optical receiver', choices: DETECTIONS }],
  outputs: ['ber_bpsk', 'capacity_bps_hz', 'outage', 'outage_af'],
  compute(row, warn) {
    const { links, outage } = linksOf(row, DETECTIONS[row.detection]!, warn);
    const chain = defaultsOf(STATED_CHAIN);
    return {
      ber_bpsk: chainBitErrorRate(links, chain),
      capacity_bps_hz: chainCapacityBpsHz(links, chain),
      outage,
      outage_af: amplifiedOutage(links),
    };
  },
});
