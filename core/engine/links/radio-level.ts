// The clear-sky budget of one direction of a planned radio hop, whether it reaches the ground or not.
import { angleBetweenDeg, lookAngles } from '../../geometry/look-angles.ts';
import type { Store } from '../../math/bounded-cache.ts';
import { toDb } from '../../math/units.ts';
import type { Modem } from '../../modem/modem.ts';
import { offAxisLossDb } from '../../radio/antenna.ts';
import { freeSpaceLossDb } from '../../radio/free-space.ts';
import { noisePowerDbm } from '../../radio/noise.ts';
import { antennaGainDbi, eirpDbmOf, systemTemperatureKOf } from '../../scenario/terminals.ts';
import type { RadioEnd, ResolvedCrosslink } from '../network.ts';
import { tuned } from './link.ts';
import { carrierOf, modemKey, modemOf } from './radio-modem.ts';

/** Of the far end from the axis of a platform's fixed beam; null where the antenna tracks it. */
export function offAxisDegOf({ kind, radio, position }: RadioEnd, far: RadioEnd): number | null {
  if (kind === 'ground' || radio.steering === 'tracking') return null;
  const aim = { elevationDeg: radio.aimOffNadirDeg - 90, azimuthDeg: radio.aimAzimuthDeg };
  return angleBetweenDeg(lookAngles(position, far.position), aim);
}

function offAxisDbOf(end: RadioEnd, far: RadioEnd): number {
  const offAxisDeg = offAxisDegOf(end, far);
  return offAxisDeg === null ? 0 : offAxisLossDb(offAxisDeg, end.radio.beamwidthDeg);
}

interface Way {
  readonly from: RadioEnd;
  readonly to: RadioEnd;
  /** Which of the hop's inputs hold. Between platforms, the way out counts as the uplink. */
  readonly isUplink: boolean;
  readonly frequencyGhz: number;
  readonly rangeKm: number;
  readonly gasDb: number;
  /** Null at a platform. */
  readonly groundSystemTemperatureK: number | null;
}

export type RadioLevel = Readonly<ReturnType<typeof radioLevel>>;

export function radioLevel(
  { hop, requiredRateMbps }: Pick<ResolvedCrosslink, 'hop' | 'requiredRateMbps'>,
  { from, to, isUplink, frequencyGhz, rangeKm, gasDb, groundSystemTemperatureK }: Way,
  modems: Store<Modem>,
) {
  const [transmitter, receiver] = [from.radio, to.radio];
  const transmitGainDbi = antennaGainDbi(transmitter, frequencyGhz);
  const receiveGainDbi = antennaGainDbi(receiver, frequencyGhz);
  const [transmitOffAxisDb, receiveOffAxisDb] = [offAxisDbOf(from, to), offAxisDbOf(to, from)];
  const offAxisDb = transmitOffAxisDb + receiveOffAxisDb;
  const freeSpaceDb = freeSpaceLossDb(frequencyGhz, rangeKm);
  const { bandwidthMhz, polarisationCount } = carrierOf(hop, isUplink);
  const powerSplitDb = toDb(polarisationCount);
  const eirpDbm = eirpDbmOf(transmitter, transmitGainDbi);
  const aimLossDb = offAxisDb + transmitter.pointingLossDb + receiver.pointingLossDb;
  const lossesDb = powerSplitDb + aimLossDb + freeSpaceDb + gasDb + receiver.radioLossDb;
  const receivedDbm = eirpDbm + receiveGainDbi - lossesDb;
  const systemTemperatureK = groundSystemTemperatureK ?? systemTemperatureKOf(receiver, receiveGainDbi, null);
  const noiseDbm = noisePowerDbm(systemTemperatureK, bandwidthMhz);
  return {
    levelDb: receivedDbm - noiseDbm,
    ...tuned(
      modems(modemKey(hop, isUplink), () => modemOf(hop, isUplink)),
      requiredRateMbps,
    ),
    isUplink,
    frequencyGhz,
    transmitter,
    receiver,
    /** On the antenna's axis, and of all polarisations together. */
    eirpDbm,
    transmitGainDbi,
    receiveGainDbi,
    bandwidthMhz,
    powerSplitDb,
    transmitOffAxisDb,
    receiveOffAxisDb,
    offAxisDb,
    freeSpaceDb,
    gasDb,
    receivedDbm,
    systemTemperatureK,
    noiseDbm,
  };
}
