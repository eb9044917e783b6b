import { angleBetweenDeg, lookAngles, type LookAngles } from '../../geometry/look-angles.ts';
import { BoundedCache } from '../../math/memo.ts';
import { fromDb, toDb } from '../../math/units.ts';
import { dishGainDbi, offAxisLossDb } from '../../radio/antenna.ts';
import { cloudLossDb } from '../../radio/cloud.ts';
import { freeSpaceLossDb } from '../../radio/free-space.ts';
import { slantGasLossDb, type GasPath } from '../../radio/gas.ts';
import { ntnChannel, type NtnChannel } from '../../radio/ntn-channel.ts';
import type { FadePath } from '../../radio/weather-fade.ts';
import { surfaceHumidity, toSeaLevelVapourDensityGM3 } from '../../weather/humidity.ts';
import { defaultRainHeightKm, RAIN_ZONE_RATES_MM_H } from '../../weather/rain-climate.ts';
import { referenceAtmosphere } from '../../weather/reference-atmosphere.ts';
import {
  toPosition,
  type GroundNode,
  type PlannedRadioHop,
  type PlatformNode,
  type RadioTerminal,
} from '../../scenario/scenario.ts';
import type { RadioDirection, RadioLink } from './link.ts';

const BOLTZMANN_MW_PER_HZ_K = 1.380649e-20;
const TILTS_DEG = { horizontal: 0, circular: 45, vertical: 90 };

interface StationWeather {
  readonly rainRateMmH: number;
  readonly rainHeightKm: number;
  readonly wetRefractivity: number;
  readonly seaLevelVapourDensityGM3: number;
}

/** What the two directions share. */
export interface RadioPath {
  readonly hop: PlannedRadioHop;
  readonly station: GroundNode;
  readonly platform: PlatformNode;
  /** From the station. */
  readonly look: LookAngles;
  /** Of the station from a fixed beam's axis; null where the platform tracks it. */
  readonly offAxisDeg: number | null;
  readonly weather: StationWeather;
}

export interface PlannedRadioDirection extends RadioDirection {
  readonly isUplink: boolean;
  readonly transmitter: RadioTerminal;
  readonly receiver: RadioTerminal;
  readonly transmitGainDbi: number;
  readonly receiveGainDbi: number;
  readonly offAxisDb: number;
  readonly freeSpaceDb: number;
  readonly receivedDbm: number;
  readonly noiseDbm: number;
  readonly fadePath: FadePath;
  readonly tabulated: NtnChannel | null;
}

export interface PlannedRadioLink extends RadioLink, RadioPath {
  readonly mode: 'planned';
  readonly directions: readonly PlannedRadioDirection[];
}

function stationWeather(station: GroundNode): StationWeather {
  const climate = station.climate!;
  const { latitudeDeg, altitudeKm } = toPosition(station.position!);
  const { wetRefractivity, vapourDensityGM3 } = surfaceHumidity({
    temperatureC: climate.temperatureC,
    relativeHumidityPercent: climate.humidityPercent,
    pressureHpa: referenceAtmosphere(altitudeKm).pressureHpa,
  });
  return {
    rainRateMmH: climate.rainSource === 'zone' ? RAIN_ZONE_RATES_MM_H[climate.rainZone] : climate.rainRateMmH,
    rainHeightKm: climate.rainHeightKm ?? defaultRainHeightKm(latitudeDeg),
    wetRefractivity,
    seaLevelVapourDensityGM3: toSeaLevelVapourDensityGM3(vapourDensityGM3, altitudeKm),
  };
}

function stationOffAxisDeg(station: GroundNode, platform: PlatformNode): number | null {
  const { steering, aimOffNadirDeg, aimAzimuthDeg } = platform.radio!;
  if (steering === 'tracking') return null;
  const toStation = lookAngles(toPosition(platform.position!), toPosition(station.position!));
  return angleBetweenDeg(toStation, { elevationDeg: aimOffNadirDeg - 90, azimuthDeg: aimAzimuthDeg });
}

function gainDbi(terminal: RadioTerminal, frequencyGhz: number): number {
  return terminal.antenna === 'dish'
    ? dishGainDbi(terminal.dishDiameterM, terminal.dishEfficiency, frequencyGhz)
    : terminal.gainDbi;
}

const gasLosses = new BoundedCache<string, number>(256);

/** Tracing the ray is the costliest part of a budget, and no power or antenna changes it. */
function gasLossDb(path: GasPath): number {
  return gasLosses.get(Object.values(path).join(), () => slantGasLossDb(path));
}

function fadePathOf({ hop, station, platform, look, weather }: RadioPath, isUplink: boolean): FadePath {
  const { latitudeDeg, altitudeKm: stationAltitudeKm } = toPosition(station.position!);
  const { antenna, dishDiameterM, dishEfficiency, systemTemperatureK } = station.radio!;
  const { rainRateMmH, rainHeightKm, wetRefractivity, seaLevelVapourDensityGM3 } = weather;
  const frequencyGhz = isUplink ? hop.uplinkFrequencyGhz : hop.downlinkFrequencyGhz;
  const { elevationDeg } = look;
  const platformAltitudeKm = platform.position!.altitudeKm;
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
    gasDb: gasLossDb({
      frequencyGhz,
      elevationDeg,
      stationAltitudeKm,
      platformAltitudeKm,
      seaLevelVapourDensityGM3,
    }),
    cloudDb: cloudLossDb({ frequencyGhz, elevationDeg, liquidWaterKgM2: station.climate!.cloudWaterKgM2 }),
    groundSystemTemperatureK: isUplink ? null : systemTemperatureK,
  };
}

function directionOf(path: RadioPath, isUplink: boolean): PlannedRadioDirection {
  const { hop, station, platform, look, offAxisDeg } = path;
  const [transmitter, receiver] = isUplink
    ? [station.radio!, platform.radio!]
    : [platform.radio!, station.radio!];
  const fadePath = fadePathOf(path, isUplink);
  const { frequencyGhz, gasDb } = fadePath;
  const transmitGainDbi = gainDbi(transmitter, frequencyGhz);
  const receiveGainDbi = gainDbi(receiver, frequencyGhz);
  const offAxisDb = offAxisDeg === null ? 0 : offAxisLossDb(offAxisDeg, platform.radio!.beamwidthDeg);
  const freeSpaceDb = freeSpaceLossDb(frequencyGhz, look.rangeKm);
  const lossesDb = transmitter.radioLossDb + offAxisDb + freeSpaceDb + gasDb + receiver.radioLossDb;
  const receivedDbm = transmitter.radioPowerDbm + transmitGainDbi + receiveGainDbi - lossesDb;
  const noiseDbm = toDb(BOLTZMANN_MW_PER_HZ_K * receiver.systemTemperatureK * hop.bandwidthMhz * 1e6);
  const tabulated =
    hop.kSource === '3gpp' ? ntnChannel(hop.environment, frequencyGhz, look.elevationDeg) : null;
  return {
    marginDb: receivedDbm - noiseDbm - hop.requiredSnrDb,
    kLinear: fromDb(tabulated?.kDb ?? hop.kDb),
    fadePath,
    isUplink,
    transmitter,
    receiver,
    transmitGainDbi,
    receiveGainDbi,
    offAxisDb,
    freeSpaceDb,
    receivedDbm,
    noiseDbm,
    tabulated,
  };
}

export function plannedRadioLink(
  hop: PlannedRadioHop,
  station: GroundNode,
  platform: PlatformNode,
): PlannedRadioLink {
  const look = lookAngles(toPosition(station.position!), toPosition(platform.position!));
  const path = {
    hop,
    station,
    platform,
    look,
    offAxisDeg: stationOffAxisDeg(station, platform),
    weather: stationWeather(station),
  };
  const hasLineOfSight = look.elevationDeg >= 0;
  const upFirst = hop.from === station.id;
  const directions = hasLineOfSight ? [directionOf(path, upFirst), directionOf(path, !upFirst)] : [];
  return { kind: 'radio', mode: 'planned', hasLineOfSight, directions, ...path };
}
