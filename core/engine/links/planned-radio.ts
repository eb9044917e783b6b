import { angleBetweenDeg, lookAngles, type LookAngles } from '../../geometry/look-angles.ts';
import { fromDb, toDb } from '../../math/units.ts';
import { dishGainDbi, offAxisLossDb } from '../../radio/antenna.ts';
import { cloudLossDb } from '../../radio/cloud.ts';
import { freeSpaceLossDb } from '../../radio/free-space.ts';
import type { SlantGas } from '../../radio/gas.ts';
import { ntnChannel } from '../../radio/ntn-channel.ts';
import type { FadePath } from '../../radio/weather-fade.ts';
import type { RadioTerminal } from '../../scenario/scenario.ts';
import type { ResolvedPlannedRadio } from '../network.ts';
import { tuned, weatheredStates, type RadioLink } from './link.ts';
import { carrierOf, modemOf } from './radio-modem.ts';

const BOLTZMANN_MW_PER_HZ_K = 1.380649e-20;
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

export interface PlannedRadioLink extends RadioLink, RadioPath {
  readonly directions: readonly PlannedRadioDirection[];
}

function stationOffAxisDeg({ station, platform }: ResolvedPlannedRadio): number | null {
  const { steering, aimOffNadirDeg, aimAzimuthDeg } = platform.radio;
  if (steering === 'tracking') return null;
  const toStation = lookAngles(platform.position, station.position);
  return angleBetweenDeg(toStation, { elevationDeg: aimOffNadirDeg - 90, azimuthDeg: aimAzimuthDeg });
}

function gainDbi(terminal: RadioTerminal, frequencyGhz: number): number {
  return terminal.antenna === 'dish'
    ? dishGainDbi(terminal.dishDiameterM, terminal.dishEfficiency, frequencyGhz)
    : terminal.gainDbi;
}

function fadePathOf({ hop, station, platform, look }: RadioPath, isUplink: boolean, gas: SlantGas): FadePath {
  const { latitudeDeg, altitudeKm: stationAltitudeKm } = station.position;
  const { antenna, dishDiameterM, dishEfficiency, systemTemperatureK } = station.radio;
  const { rainRateMmH, rainHeightKm, wetRefractivity, seaLevelVapourDensityGM3 } = station.climate;
  const frequencyGhz = isUplink ? hop.uplinkFrequencyGhz : hop.downlinkFrequencyGhz;
  const { elevationDeg } = look;
  const platformAltitudeKm = platform.position.altitudeKm;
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
    gasDb: gas.lossDb({
      frequencyGhz,
      elevationDeg,
      stationAltitudeKm,
      platformAltitudeKm,
      seaLevelVapourDensityGM3,
    }),
    cloudDb: cloudLossDb({ frequencyGhz, elevationDeg, liquidWaterKgM2: station.climate.cloudWaterKgM2 }),
    groundSystemTemperatureK: isUplink ? null : systemTemperatureK,
  };
}

function directionOf(path: RadioPath, isUplink: boolean, gas: SlantGas) {
  const { hop, station, platform, look, offAxisDeg } = path;
  const [transmitter, receiver] = isUplink
    ? [station.radio, platform.radio]
    : [platform.radio, station.radio];
  const fadePath = fadePathOf(path, isUplink, gas);
  const { frequencyGhz, gasDb } = fadePath;
  const transmitGainDbi = gainDbi(transmitter, frequencyGhz);
  const receiveGainDbi = gainDbi(receiver, frequencyGhz);
  const offAxisDb = offAxisDeg === null ? 0 : offAxisLossDb(offAxisDeg, platform.radio.beamwidthDeg);
  const freeSpaceDb = freeSpaceLossDb(frequencyGhz, look.rangeKm);
  const { bandwidthMhz, polarisationCount } = carrierOf(hop, isUplink);
  const powerSplitDb = toDb(polarisationCount);
  const eirpDbm = transmitter.radioPowerDbm - transmitter.radioLossDb + transmitGainDbi;
  const lossesDb = powerSplitDb + offAxisDb + freeSpaceDb + gasDb + receiver.radioLossDb;
  const receivedDbm = eirpDbm + receiveGainDbi - lossesDb;
  const noiseDbm = toDb(BOLTZMANN_MW_PER_HZ_K * receiver.systemTemperatureK * bandwidthMhz * 1e6);
  const tabulated =
    hop.kSource === '3gpp' ? ntnChannel(hop.environment, frequencyGhz, look.elevationDeg) : null;
  return {
    levelDb: receivedDbm - noiseDbm,
    ...tuned(modemOf(hop, isUplink), path.requiredRateMbps),
    kLinear: fromDb(tabulated?.kDb ?? hop.kDb),
    fadePath,
    isUplink,
    transmitter,
    receiver,
    /** On the antenna's axis, and of all polarisations together. */
    eirpDbm,
    transmitGainDbi,
    receiveGainDbi,
    bandwidthMhz,
    powerSplitDb,
    offAxisDb,
    freeSpaceDb,
    receivedDbm,
    noiseDbm,
    tabulated,
  };
}

export function plannedRadioLink(resolved: ResolvedPlannedRadio, gas: SlantGas): PlannedRadioLink {
  const { from, station, platform } = resolved;
  const look = lookAngles(station.position, platform.position);
  const path = { ...resolved, look, offAxisDeg: stationOffAxisDeg(resolved) };
  const hasLineOfSight = look.elevationDeg >= 0;
  const upFirst = from.id === station.id;
  const directions = hasLineOfSight
    ? [directionOf(path, upFirst, gas), directionOf(path, !upFirst, gas)]
    : [];
  const states = () => weatheredStates(directions);
  return { ...path, hasLineOfSight, directions, weatherId: station.id, states, outage: null };
}
