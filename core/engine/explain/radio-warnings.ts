import { maskElevationDeg } from '../../geometry/skyline.ts';
import { isBound } from '../../math/figure.ts';
import { formatDb, formatNumber, formatOutage } from '../../notation/display.ts';
import { farFieldKm, gainFromBeamwidthDbi, leastDiameterM, SIDE_LOBE_FLOOR_DB } from '../../radio/antenna.ts';
import { radioMethodWarnings } from '../../radio/method-limits.ts';
import { REFERENCE_TEMPERATURE_K } from '../../radio/noise.ts';
import { skyTemperatureK, weatherFade } from '../../radio/weather-fade.ts';
import type { PlannedRadioLink } from '../links/planned-radio.ts';
import type { RadioLevel } from '../links/radio-level.ts';
import { linkOutage } from '../outage.ts';
import { warnIf, type HopWarning } from './explanation.ts';

/** A ground receiver with more than this hardly notices rain's noise. It is a noise figure of about 8 dB. */
const MOST_USUAL_GROUND_K = 2000;
/** An antenna with less gain than this sees much of the ground. */
const LEAST_DIRECTIVE_GAIN_DBI = 10;
const MAX_VAPOUR_DENSITY_GM3 = 30;
/** No yearly mean on Earth is warmer, when it is brought to sea level at the standard lapse rate. */
const WARMEST_SEA_LEVEL_C = 35;
const LAPSE_RATE_K_PER_KM = 6.5;

function rainBoundWarning(link: PlannedRadioLink): HopWarning[] {
  const outage = linkOutage(link, link.targetPeriod === 'year' ? undefined : { period: 'year' });
  const peakPercent = Math.max(...link.directions.map(({ fadePath }) => weatherFade(fadePath).peakPercent));
  return warnIf(
    isBound(outage),
    'rain-model-bound',
    `The rain model says nothing of weather rarer than ${formatNumber(peakPercent, 3)} % of the year, so all of that time counts as outage: at most ${formatOutage(outage.bound)}, and ${formatOutage(outage.estimate)} if the fade grew no deeper.`,
  );
}

function fixedBeamWarnings({ station, platform, directions, offAxisDeg }: PlannedRadioLink): HopWarning[] {
  const { beamwidthDeg } = platform.radio;
  const gainDbi = Math.max(
    ...directions.map((way) => (way.isUplink ? way.receiveGainDbi : way.transmitGainDbi)),
  );
  const possibleDbi = gainFromBeamwidthDbi(beamwidthDeg, 1);
  return [
    ...warnIf(
      offAxisDeg !== null && gainDbi > possibleDbi,
      'gain-beyond-beamwidth',
      `${platform.name} has ${formatDb(gainDbi, 1)} dBi, but a beam ${beamwidthDeg}° wide gives at most about ${formatDb(possibleDbi, 1)} dBi.`,
    ),
    ...warnIf(
      directions[0]!.offAxisDb >= SIDE_LOBE_FLOOR_DB,
      'side-lobe',
      `${station.name} is outside the fixed beam’s main lobe. The loss is taken as ${SIDE_LOBE_FLOOR_DB} dB; real nulls are deeper.`,
    ),
    ...warnIf(
      station.radio.steering === 'fixed',
      'fixed-ground-beam',
      `The terminal at ${station.name} is set up as a fixed platform beam; on the ground it is taken to point at its platform.`,
    ),
  ];
}

function tableWarnings({ directions }: PlannedRadioLink): HopWarning[] {
  const rows = directions.flatMap(({ tabulated }) => tabulated ?? []);
  if (rows[0] === undefined) return [];
  const percent = formatNumber(100 * rows[0].lineOfSightProbability, 3);
  return [
    {
      code: '3gpp-line-of-sight',
      message: `The 3GPP table is for low, wide-beam terminals. Such a terminal has line of sight in ${percent} % of places here; this result takes it as given, with the mean K and no shadowing.`,
    },
    ...warnIf(
      rows.some(({ isWithinTable }) => !isWithinTable),
      '3gpp-range',
      'The 3GPP table covers 2–4 and 20–40 GHz from 10° up; its nearest row is used.',
    ),
  ];
}

export function nearFieldWarning(rangeKm: number, directions: readonly RadioLevel[]): HopWarning[] {
  const neededKm = Math.max(
    ...directions.flatMap(({ transmitter, receiver, frequencyGhz }) =>
      [transmitter, receiver].map(({ antenna, dishDiameterM, gainDbi }) =>
        farFieldKm(antenna === 'dish' ? dishDiameterM : leastDiameterM(gainDbi, frequencyGhz), frequencyGhz),
      ),
    ),
  );
  return warnIf(
    rangeKm < neededKm,
    'near-field',
    `An antenna this large has its full gain only beyond ${formatNumber(neededKm, 3)} km. The hop is ${formatNumber(rangeKm, 3)} km long, so the margin is overstated.`,
  );
}

/** The temperature that must hold all that the antenna sees. A G/T only implies it, so its warning says how. */
function statedNoise({ receiver, systemTemperatureK, receiveGainDbi }: RadioLevel) {
  const { receiveGivenAs, antennaTemperatureK, gOverTDbK } = receiver;
  if (receiveGivenAs === 'noise-figure')
    return { what: 'antenna temperature', temperatureK: antennaTemperatureK ?? Infinity, origin: '' };
  const origin =
    receiveGivenAs === 'g-over-t'
      ? ` Its G/T of ${gOverTDbK} dB/K with an antenna of ${formatDb(receiveGainDbi, 1)} dBi stands for ${formatNumber(systemTemperatureK, 3)} K: check the two against each other.`
      : '';
  return { what: 'system noise temperature', temperatureK: systemTemperatureK, origin };
}

export function coldPlatformWarning(name: string, direction: RadioLevel): HopWarning[] {
  const { what, temperatureK, origin } = statedNoise(direction);
  return warnIf(
    temperatureK < REFERENCE_TEMPERATURE_K,
    'cold-platform-receiver',
    `${name} looks at the warm Earth, so its ${what} cannot be under about ${REFERENCE_TEMPERATURE_K} K.${origin}`,
  );
}

function noiseWarnings({ station, platform, directions }: PlannedRadioLink): HopWarning[] {
  const down = directions.find(({ isUplink }) => !isUplink)!;
  const ground = statedNoise(down);
  const clearSkyK = skyTemperatureK(down.fadePath.gasDb);
  const { receiveGivenAs, antennaTemperatureK } = station.radio;
  return [
    ...coldPlatformWarning(
      platform.name,
      directions.find(({ isUplink }) => isUplink)!,
    ),
    ...warnIf(
      ground.temperatureK < clearSkyK,
      'cold-ground-receiver',
      `The clear sky alone gives ${station.name} ${formatNumber(clearSkyK, 3)} K at this frequency and elevation, more than its ${ground.what}, which must include that.${ground.origin}`,
    ),
    ...warnIf(
      receiveGivenAs === 'g-over-t' && ground.temperatureK > MOST_USUAL_GROUND_K,
      'hot-ground-receiver',
      `${station.name} comes out so noisy that rain adds almost nothing to it, which may overstate the margin.${ground.origin}`,
    ),
    ...warnIf(
      receiveGivenAs === 'noise-figure' &&
        antennaTemperatureK === null &&
        down.receiveGainDbi < LEAST_DIRECTIVE_GAIN_DBI,
      'wide-beam-sees-ground',
      `The antenna of ${station.name} is taken to see little but the sky. With ${formatDb(down.receiveGainDbi, 1)} dBi it sees the ground too: give its temperature, which is about ${REFERENCE_TEMPERATURE_K} K for a handheld.`,
    ),
  ];
}

function climateWarnings({ station }: PlannedRadioLink): HopWarning[] {
  const { rainRateMmH, rainHeightKm, temperatureC, vapourDensityGM3, seaLevelVapourDensityGM3 } =
    station.climate;
  const { altitudeKm } = station.position;
  // The air under a humid highland is only a figure: no path runs through it.
  const isTooWarm = temperatureC + LAPSE_RATE_K_PER_KM * altitudeKm > WARMEST_SEA_LEVEL_C;
  return [
    ...warnIf(
      rainRateMmH > 0 && altitudeKm >= rainHeightKm,
      'above-rain',
      `${station.name} is at or above the rain height of ${formatNumber(rainHeightKm, 3)} km, so its ${rainRateMmH} mm/h of rain costs nothing here. If it does rain there, enter a greater rain height.`,
    ),
    ...warnIf(
      (isTooWarm ? seaLevelVapourDensityGM3 : vapourDensityGM3) > MAX_VAPOUR_DENSITY_GM3,
      'very-humid',
      `The climate of ${station.name} stands for ${formatNumber(seaLevelVapourDensityGM3, 3)} g/m³ of vapour at sea level, beyond the gas model’s ${MAX_VAPOUR_DENSITY_GM3}. Is it as warm as that at the station’s height?`,
    ),
    ...warnIf(altitudeKm < 0, 'below-sea-level', `The gas loss takes ${station.name} to be at sea level.`),
  ];
}

function obstructionWarning({ station, platform, look, obstruction }: PlannedRadioLink): HopWarning {
  const { leastElevationDeg, mask } = station.skyline;
  const angle = (deg: number): string => `${formatNumber(deg, 3)}°`;
  const seen = `${platform.name} is ${angle(look.elevationDeg)} up`;
  if (obstruction === 'low-elevation')
    return {
      code: 'below-least-elevation',
      message: `${seen}, under the least elevation of ${leastElevationDeg}° at ${station.name}.`,
    };
  if (obstruction === 'ridge' && mask && look.azimuthDeg !== null) {
    const ridge = angle(maskElevationDeg(mask, look.azimuthDeg));
    return {
      code: 'behind-ridge',
      message: `${seen} at an azimuth of ${angle(look.azimuthDeg)}, where the horizon of ${station.name} is ${ridge} high.`,
    };
  }
  return {
    code: 'below-horizon',
    message: `${platform.name} is ${angle(-look.elevationDeg)} below the horizon of ${station.name}.`,
  };
}

export function radioWarnings(link: PlannedRadioLink): HopWarning[] {
  const { directions } = link;
  if (!link.hasLineOfSight) return [obstructionWarning(link)];
  const outsideMethods = new Set(directions.flatMap(({ fadePath }) => radioMethodWarnings(fadePath)));
  return [
    ...rainBoundWarning(link),
    ...[...outsideMethods].map((message) => ({ code: 'outside-radio-method', message })),
    ...fixedBeamWarnings(link),
    ...nearFieldWarning(link.look.rangeKm, directions),
    ...tableWarnings(link),
    ...noiseWarnings(link),
    ...climateWarnings(link),
  ];
}
