import { formatDb, formatNumber, formatOutage, countOf } from '../../notation/display.ts';
import { interpolateLinear } from '../../math/interpolate.ts';
import { fromDb, toDb } from '../../math/units.ts';
import { diffractionLimitRad, fullDivergence } from '../../optical/beam.ts';
import type { PlannedPathAnalysis } from '../../optical/planned-path.ts';
import { clippedSpread } from '../../optical/truncation.ts';
import { truncationRatioOf } from '../../scenario/terminals.ts';
import { AEROSOL_HEIGHT_RANGE_KM, AEROSOL_WAVELENGTH_RANGE_NM } from '../../weather/extinction.ts';
import type { PlannedOpticalLink } from '../links/planned-optical.ts';
import type { LaserEnd } from '../network.ts';
import { linkOutage } from '../outage.ts';
import { warnIf, type HopWarning } from './explanation.ts';
import { waveOpticsWarnings } from './fading-law.ts';
import { smallSpotWarning } from './optical-values.ts';
import { SOUNDING_NOTE_TEXTS } from '../../weather/sounding-notes.ts';
import type { SoundingProfile } from '../../weather/sounding-profile.ts';

/** Terminals this close in wavelength share a band, as the two directions of one link do. */
const SAME_BAND_RATIO = 1.05;

/** Roughly how high cloud reaches, in the tropics and from mid-latitudes on. It only decides a warning. */
const CLOUD_CEILING = { latitudesDeg: [25, 45], heightsKm: [16.5, 12] };

/** Planck's constant times the speed of light: the energy of a photon times its wavelength. */
const PHOTON_MJ_NM = 1.98645e-13;

const percentOf = (share: number): string => `${formatNumber(100 * share, 3)} %`;

function cloudWarnings(link: PlannedOpticalLink): HopWarning[] {
  const { ray, from, to } = link;
  const states = link.states();
  const latitudeDeg = (from.position.latitudeDeg + to.position.latitudeDeg) / 2;
  const lowest = `${formatNumber(ray.lowestAltitudeKm, 3)} km`;
  const blockedShare = states.reduce((sum, { share, cloudShare }) => sum + share * cloudShare, 0);
  const isPreset = states[0]!.condition.measured === null;
  const { latitudesDeg, heightsKm } = CLOUD_CEILING;
  const ceilingKm = interpolateLinear(latitudesDeg, heightsKm, Math.abs(latitudeDeg));
  return [
    ...warnIf(
      blockedShare > 0,
      'under-cloud',
      `The ray dips to ${lowest}, under the cloud top for ${percentOf(blockedShare)} of the year.`,
    ),
    ...warnIf(
      isPreset && blockedShare === 0 && ray.lowestAltitudeKm < ceilingKm,
      'no-cloud-set',
      `The ray dips to ${lowest}, and at this latitude cloud reaches about ${formatNumber(ceilingKm, 3)} km, but no state of the upper air has cloud as high as the ray.`,
    ),
  ];
}

function turbulenceWarnings(link: PlannedOpticalLink): HopWarning[] {
  const { estimate, bound } = linkOutage(link);
  const shareWhere = (applies: (analysis: PlannedPathAnalysis, way: number) => boolean): number =>
    link
      .states()
      .filter(({ channels }) => channels.some(({ analysis }, way) => applies(analysis, way)))
      .reduce((sum, { share }) => sum + share, 0);
  const saturatedShare = shareWhere(({ saturatedFading, wave }) => Boolean(saturatedFading) && !wave);
  const incoherentShare = shareWhere(
    ({ coherenceDiameterM }, way) => link.directions[way]!.receiver.apertureDiameterM > coherenceDiameterM,
  );
  return [
    ...warnIf(
      saturatedShare > 0,
      'past-saturation',
      `Scintillation is past its peak for ${percentOf(saturatedShare)} of the year, where the formulas say that more turbulence helps. The outage holds it at the peak: ${formatOutage(bound)}, against ${formatOutage(estimate)} by the plain formulas.`,
    ),
    ...warnIf(
      incoherentShare > 0,
      'aperture-beyond-coherence',
      `The aperture is wider than the coherence diameter for ${percentOf(incoherentShare)} of the year. A single-mode fibre would take only part of the light: allow for that in the coupling loss.`,
    ),
  ];
}

function rangeWarnings({ ray, directions }: PlannedOpticalLink): HopWarning[] {
  const wavelengthsNm = directions.map(({ transmitter }) => transmitter.wavelengthNm);
  const [shortestNm, longestNm] = [Math.min(...wavelengthsNm), Math.max(...wavelengthsNm)];
  const { min, max } = AEROSOL_WAVELENGTH_RANGE_NM;
  return [
    ...warnIf(
      ray.lowestAltitudeKm < AEROSOL_HEIGHT_RANGE_KM.min,
      'low-ray',
      `The ray dips under ${AEROSOL_HEIGHT_RANGE_KM.min} km, where the aerosol tables end: extinction is extrapolated, and haze, water vapour and terrain are not modelled.`,
    ),
    ...warnIf(
      shortestNm < min || longestNm > max,
      'outside-aerosol-wavelengths',
      `The aerosol tables cover ${min} to ${max} nm; extinction is extrapolated, and absorption by gases is not modelled.`,
    ),
    ...warnIf(
      longestNm > SAME_BAND_RATIO * shortestNm,
      'unlike-wavelengths',
      `The terminals work at ${shortestNm} and ${longestNm} nm. Each is taken to detect the other’s light with the same photons a bit.`,
    ),
  ];
}

function beamWarnings({ name, optical }: LaserEnd): HopWarning[] {
  const { beamGivenAs, beamRadiusM, apertureDiameterM, divergenceUrad, divergenceConvention } = optical;
  const [what, widthM] =
    beamGivenAs === 'aperture' ? ['transmit aperture', optical.transmitApertureM] : ['beam', 2 * beamRadiusM];
  const limitUrad = 1e6 * diffractionLimitRad(optical.wavelengthNm, beamRadiusM);
  const tooNarrowBy =
    (limitUrad * clippedSpread(truncationRatioOf(optical))) /
    fullDivergence(divergenceUrad, divergenceConvention);
  return [
    ...warnIf(
      widthM > apertureDiameterM,
      'beam-wider-than-terminal',
      `The ${what} of ${name} is ${formatNumber(widthM)} m across, wider than its ${apertureDiameterM} m telescope. Unless it has larger optics to send through, the beam would be clipped and spread, and the margin is overstated.`,
    ),
    ...warnIf(
      beamGivenAs === 'aperture' && tooNarrowBy > 1,
      'clipped-beam-spreads',
      `The transmit aperture of ${name} clips its beam, which spreads it to about ${formatNumber(divergenceUrad * tooNarrowBy, 3)} µrad at best. At ${divergenceUrad} µrad the light on the axis is overstated by ${formatDb(2 * toDb(tooNarrowBy), 1)} dB.`,
    ),
  ];
}

function sensitivityWarning({ directions }: PlannedOpticalLink): HopWarning[] {
  const photonsPerBit = Math.min(
    ...directions.map(
      ({ thresholdDb: sensitivityDbm, transmitter, mode }) =>
        (fromDb(sensitivityDbm) * transmitter.wavelengthNm) / (PHOTON_MJ_NM * 1e6 * mode.rateMbps),
    ),
  );
  return warnIf(
    photonsPerBit < 1,
    'under-one-photon',
    `The sensitivity stands for ${formatNumber(photonsPerBit, 2)} photons a bit, which is beyond ordinary receivers. Is its reference data rate right?`,
  );
}

export function opticalWarnings(link: PlannedOpticalLink): HopWarning[] {
  if (!link.hasLineOfSight) {
    const message = `The Earth is in the way: the ray passes ${formatNumber(-link.ray.lowestAltitudeKm, 3)} km under sea level. Add a platform.`;
    return [{ code: 'below-horizon', message }];
  }
  const narrowestSpot = link
    .states()
    .flatMap(({ channels }) => channels)
    .reduce((least, { analysis }) => Math.min(least, analysis.pointing.spotApertureRadii), Infinity);
  return [
    ...cloudWarnings(link),
    ...turbulenceWarnings(link),
    ...waveOpticsWarnings(link),
    ...smallSpotWarning(narrowestSpot),
    ...rangeWarnings(link),
    ...[link.from, link.to].flatMap(beamWarnings),
    ...sensitivityWarning(link),
    ...soundingWarnings(link),
  ];
}

const km = (heightKm: number): string => `${formatNumber(heightKm, 3)} km`;

function span(heightsKm: readonly number[]): string {
  const sorted = heightsKm.toSorted((a, b) => a - b);
  const [lowest, highest] = [km(sorted[0]!), km(sorted.at(-1)!)];
  return lowest === highest ? lowest : `${lowest} to ${highest}`;
}

/** Where the soundings fall short in the band of heights that this ray crosses. */
function soundingWarnings({ ray, conditions }: PlannedOpticalLink): HopWarning[] {
  const profiles = conditions.flatMap(({ measured }) => measured?.profile ?? []);
  if (profiles.length === 0) return [];
  const lowKm = ray.lowestAltitudeKm;
  const highKm = Math.max(ray.heightKmAt(0), ray.heightKmAt(1));
  const hasCloud = conditions[0]!.cloudTopKm !== null;
  const warnOf = (
    code: string,
    applies: (profile: SoundingProfile) => boolean,
    say: (found: SoundingProfile[]) => string,
  ): HopWarning[] => {
    const found = profiles.filter(applies);
    if (found.length === 0) return [];
    return [
      { code, message: `In ${found.length} of ${countOf(profiles.length, 'sounding')}: ${say(found)}` },
    ];
  };

  return [
    ...warnOf(
      'under-tropopause',
      ({ tropopauseKm }) => !hasCloud && tropopauseKm !== null && lowKm < tropopauseKm,
      () =>
        `the ray, at ${km(lowKm)}, goes under the tropopause, and no cloud is set. A sounding does not measure cloud; give its chance.`,
    ),
    ...warnOf(
      'unknown-tropopause',
      ({ tropopauseKm }) => hasCloud && tropopauseKm === null,
      () =>
        'no tropopause was found, so the cloud top follows the highest one of the set, or a tropical one if there is none.',
    ),
    ...warnOf(
      'sounding-ends-below-ray',
      ({ cn2Range }) => cn2Range !== null && cn2Range.topKm < highKm,
      (found) =>
        `the data end below the ray’s top at ${km(highKm)}, and the preset is used from ${span(found.map(({ cn2Range }) => cn2Range!.topKm))} up.`,
    ),
    ...warnOf(
      'sounding-starts-above-ray',
      ({ cn2Range }) => cn2Range !== null && cn2Range.bottomKm > lowKm,
      (found) =>
        `the data start above the ray’s lowest point, and the preset is used from ${span(found.map(({ cn2Range }) => cn2Range!.bottomKm))} down.`,
    ),
    ...Object.entries(SOUNDING_NOTE_TEXTS).flatMap(([kind, text]) =>
      warnOf(
        `sounding-${kind}`,
        ({ notes, cn2Range }) =>
          notes.some(
            (note) =>
              note.kind === kind && (cn2Range === null || (note.bottomKm < highKm && note.topKm > lowKm)),
          ),
        (found) =>
          `${text[0]!.toLowerCase()}${text.slice(1)}${found[0]?.cn2Range === null ? ' The preset is used at every height.' : ''}`,
      ),
    ),
  ];
}
