import { angleBetweenDeg, lookAngles, type LookAngles } from '../../geometry/look-angles.ts';
import { obstructionOf, type Obstruction } from '../../geometry/skyline.ts';
import type { Store } from '../../math/bounded-cache.ts';
import { fromDb, toDb } from '../../math/units.ts';
import type { Modem } from '../../modem/modem.ts';
import { offAxisLossDb } from '../../radio/antenna.ts';
import { cloudLossDb } from '../../radio/cloud.ts';
import { freeSpaceLossDb } from '../../radio/free-space.ts';
import type { SlantGas } from '../../radio/gas.ts';
import { noisePowerDbm } from '../../radio/noise.ts';
import { ntnChannel } from '../../radio/ntn-channel.ts';
import { skyTemperatureK, type FadePath } from '../../radio/weather-fade.ts';
import { antennaGainDbi, eirpDbmOf, systemTemperatureKOf } from '../../scenario/terminals.ts';
import type { ResolvedPlannedRadio } from '../network.ts';
import { tuned, weatheredStates, type RadioLink } from './link.ts';
import { carrierOf, modemKey, modemOf } from './radio-modem.ts';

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
  readonly obstruction: Obstruction | null;
  readonly directions: readonly PlannedRadioDirection[];
}

function stationOffAxisDeg({ station, platform }: ResolvedPlannedRadio): number | null {
  const { steering, aimOffNadirDeg, aimAzimuthDeg } = platform.radio;
  if (steering === 'tracking') return null;
  const toStation = lookAngles(platform.position, station.position);
  return angleBetweenDeg(toStation, { elevationDeg: aimOffNadirDeg - 90, azimuthDeg: aimAzimuthDeg });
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
  const { hop, station, platform, look, offAxisDeg } = path;
  const [transmitter, receiver] = isUplink
    ? [station.radio, platform.radio]
    : [platform.radio, station.radio];
  const fadePath = fadePathOf(path, isUplink, gas);
  const { frequencyGhz, gasDb } = fadePath;
  const transmitGainDbi = antennaGainDbi(transmitter, frequencyGhz);
  const receiveGainDbi = antennaGainDbi(receiver, frequencyGhz);
  const offAxisDb = offAxisDeg === null ? 0 : offAxisLossDb(offAxisDeg, platform.radio.beamwidthDeg);
  const freeSpaceDb = freeSpaceLossDb(frequencyGhz, look.rangeKm);
  const { bandwidthMhz, polarisationCount } = carrierOf(hop, isUplink);
  const powerSplitDb = toDb(polarisationCount);
  const eirpDbm = eirpDbmOf(transmitter, transmitGainDbi);
  const aimLossDb = offAxisDb + transmitter.pointingLossDb + receiver.pointingLossDb;
  const lossesDb = powerSplitDb + aimLossDb + freeSpaceDb + gasDb + receiver.radioLossDb;
  const receivedDbm = eirpDbm + receiveGainDbi - lossesDb;
  const systemTemperatureK =
    fadePath.groundSystemTemperatureK ?? systemTemperatureKOf(receiver, receiveGainDbi, null);
  const noiseDbm = noisePowerDbm(systemTemperatureK, bandwidthMhz);
  const tabulated =
    hop.kSource === '3gpp' ? ntnChannel(hop.environment, frequencyGhz, look.elevationDeg) : null;
  return {
    levelDb: receivedDbm - noiseDbm,
    ...tuned(
      modems(modemKey(hop, isUplink), () => modemOf(hop, isUplink)),
      path.requiredRateMbps,
    ),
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
    systemTemperatureK,
    noiseDbm,
    tabulated,
  };
}

export function plannedRadioLink(
  resolved: ResolvedPlannedRadio,
  gas: SlantGas,
  modems: Store<Modem>,
): PlannedRadioLink {
  const { from, station, platform } = resolved;
  const look = lookAngles(station.position, platform.position);
  const path = { ...resolved, look, offAxisDeg: stationOffAxisDeg(resolved) };
  const obstruction = obstructionOf(station.skyline, look);
  const hasLineOfSight = obstruction === null;
  const upFirst = from.id === station.id;
  const directions = hasLineOfSight
    ? [directionOf(path, upFirst, gas, modems), directionOf(path, !upFirst, gas, modems)]
    : [];
  const states = () => weatheredStates(directions);
  return { ...path, obstruction, hasLineOfSight, directions, weatherId: station.id, states, outage: null };
}
