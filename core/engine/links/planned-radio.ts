import { lookAngles, type LookAngles } from '../../geometry/look-angles.ts';
import { obstructionOf, type Obstruction } from '../../geometry/skyline.ts';
import type { Store } from '../../math/bounded-cache.ts';
import type { Figure } from '../../math/figure.ts';
import { fromDb } from '../../math/units.ts';
import type { Modem } from '../../modem/modem.ts';
import { cloudLossDb } from '../../radio/cloud.ts';
import type { SlantGas } from '../../radio/gas.ts';
import type { RainResponse } from '../../radio/joint-rain/response.ts';
import { ntnChannel } from '../../radio/ntn-channel.ts';
import { skyTemperatureK, type FadePath } from '../../radio/weather-fade.ts';
import { antennaGainDbi, systemTemperatureKOf } from '../../scenario/terminals.ts';
import type { ResolvedPlannedRadio } from '../network.ts';
import { weatheredStates, type RadioLink } from './link.ts';
import { offAxisDegOf, radioLevel } from './radio-level.ts';

/** Both of a linear pair are given the rain of the horizontal one, which has more. */
const TILTS_DEG = { horizontal: 0, circular: 45, vertical: 90, 'dual-circular': 45, 'dual-linear': 0 };

/** What the two directions share. */
interface RadioPath extends ResolvedPlannedRadio {
  /** From the station. */
  readonly look: LookAngles;
  /** Of the station from a fixed beam's axis; null where the platform tracks it. */
  readonly offAxisDeg: number | null;
}

export type PlannedRadioDirection = Readonly<ReturnType<typeof directionOf>>;

export type RainResponses = Readonly<Record<keyof Figure, RainResponse>>;

export interface PlannedRadioLink extends Omit<RadioLink, 'targetPeriod'>, RadioPath {
  readonly obstruction: Obstruction | null;
  readonly directions: readonly PlannedRadioDirection[];
  /** The engine's, under keys of this link's own. */
  readonly responses: Store<RainResponses>;
}

function fadePathOf({ hop, station, platform, look }: RadioPath, isUplink: boolean, gas: SlantGas): FadePath {
  const { latitudeDeg, altitudeKm: stationAltitudeKm } = station.position;
  const { antenna, dishDiameterM, dishEfficiency } = station.radio;
  const { rainRateMmH, rainHeightKm, wetRefractivity, seaLevelVapourDensityGM3 } = station.climate;
  const frequencyGhz = isUplink ? hop.uplinkFrequencyGhz : hop.downlinkFrequencyGhz;
  const { elevationDeg } = look;
  const platformAltitudeKm = platform.position.altitudeKm;
  const gasDb = gas.lossDb({
    frequencyGhz,
    elevationDeg,
    stationAltitudeKm,
    platformAltitudeKm,
    seaLevelVapourDensityGM3,
  });
  return {
    frequencyGhz,
    elevationDeg,
    latitudeDeg,
    stationAltitudeKm,
    rainRateMmH,
    rainHeightKm,
    wetRefractivity,
    tiltDeg: TILTS_DEG[hop.polarisation],
    dishDiameterM: antenna === 'dish' ? dishDiameterM : 0,
    dishEfficiency,
    gasDb,
    cloudDb: cloudLossDb({ frequencyGhz, elevationDeg, liquidWaterKgM2: station.climate.cloudWaterKgM2 }),
    groundSystemTemperatureK: isUplink
      ? null
      : systemTemperatureKOf(
          station.radio,
          antennaGainDbi(station.radio, frequencyGhz),
          skyTemperatureK(gasDb),
        ),
  };
}

function directionOf(path: RadioPath, isUplink: boolean, gas: SlantGas, modems: Store<Modem>) {
  const { hop, station, platform, look } = path;
  const [from, to] = isUplink ? [station, platform] : [platform, station];
  const fadePath = fadePathOf(path, isUplink, gas);
  const tabulated =
    hop.kSource === '3gpp' ? ntnChannel(hop.environment, fadePath.frequencyGhz, look.elevationDeg) : null;
  const { frequencyGhz, gasDb, groundSystemTemperatureK } = fadePath;
  const way = { from, to, isUplink, rangeKm: look.rangeKm, frequencyGhz, gasDb, groundSystemTemperatureK };
  const kLinear = fromDb(tabulated?.kDb ?? hop.kDb);
  return Object.assign(radioLevel(path, way, modems), { kLinear, sunShare: 0, fadePath, tabulated });
}

export function plannedRadioLink(
  resolved: ResolvedPlannedRadio,
  gas: SlantGas,
  modems: Store<Modem>,
  responses: Store<RainResponses>,
): PlannedRadioLink {
  const { from, station, platform } = resolved;
  const look = lookAngles(station.position, platform.position);
  const path = { ...resolved, look, offAxisDeg: offAxisDegOf(platform, station) };
  const obstruction = obstructionOf(station.skyline, look);
  const hasLineOfSight = obstruction === null;
  const upFirst = from.id === station.id;
  const directions = hasLineOfSight
    ? [directionOf(path, upFirst, gas, modems), directionOf(path, !upFirst, gas, modems)]
    : [];
  const states = () => weatheredStates(directions);
  return {
    ...path,
    obstruction,
    hasLineOfSight,
    directions,
    weatherId: station.id,
    states,
    responses,
    outage: null,
  };
}
