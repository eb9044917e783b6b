import { lookAngles, type LookAngles } from '../../geometry/look-angles.ts';
import { traceRay, type Ray } from '../../geometry/ray.ts';
import type { Store } from '../../math/bounded-cache.ts';
import { toDb } from '../../math/units.ts';
import { fullDivergence } from '../../optical/beam.ts';
import {
  analysePlannedPath,
  prepareBeam,
  samplePath,
  type Optics,
  type PlannedPathAnalysis,
} from '../../optical/planned-path.ts';
import { sunOutageShare } from '../../optical/sun.ts';
import { UPPER_AIR_ID, type OpticalTerminal, type PlannedOpticalHop } from '../../scenario/scenario.ts';
import { OpticalChannel } from '../channel.ts';
import { weatherSampler, type Air, type AirCondition } from '../environment.ts';
import type { ResolvedPlannedOptical } from '../network.ts';
import type { AirOutages, LinkState, OpticalDirection, OpticalLink } from './link.ts';

export interface PlannedOpticalState extends LinkState<OpticalChannel<PlannedPathAnalysis>> {
  readonly condition: AirCondition;
}

/** Its threshold is the sensitivity at the data rate and wavelength in use. */
export interface PlannedOpticalDirection extends OpticalDirection {
  readonly transmitter: OpticalTerminal;
  readonly receiver: OpticalTerminal;
}

export interface PlannedOpticalLink extends OpticalLink, ResolvedPlannedOptical {
  readonly ray: Ray;
  /** From each end towards the other. */
  readonly looks: readonly [LookAngles, LookAngles];
  readonly conditions: readonly AirCondition[];
  readonly directions: readonly PlannedOpticalDirection[];
  states(): readonly PlannedOpticalState[];
}

function opticsOf(transmitter: OpticalTerminal, receiver: OpticalTerminal): Optics {
  const { wavelengthNm, beamRadiusM, divergenceUrad, divergenceConvention, jitterUrad } = transmitter;
  return {
    wavelengthNm,
    beamRadiusM,
    divergenceRad: 1e-6 * fullDivergence(divergenceUrad, divergenceConvention),
    apertureDiameterM: receiver.apertureDiameterM,
    jitterRad: 1e-6 * (transmitter.jitterConvention === 'radial' ? jitterUrad / Math.SQRT2 : jitterUrad),
    boresightRad: 1e-6 * transmitter.boresightUrad,
  };
}

export function cloudShareOf(ray: Ray, { cloudTopKm, cloudProbability }: AirCondition): number {
  return cloudTopKm !== null && ray.lowestAltitudeKm < cloudTopKm ? cloudProbability : 0;
}

function statesAlong(
  ray: Ray,
  [out, back]: readonly [Optics, Optics],
  conditions: readonly AirCondition[],
): PlannedOpticalState[] {
  const path = samplePath(ray);
  const beamOut = prepareBeam(out, path, false);
  const beamBack = prepareBeam(back, path, true);
  const sampleOut = weatherSampler(path.heightsKm, out.wavelengthNm);
  const sampleBack =
    back.wavelengthNm === out.wavelengthNm ? null : weatherSampler(path.heightsKm, back.wavelengthNm);
  return conditions.map((condition) => {
    const weather = sampleOut(condition);
    const channels = [
      new OpticalChannel(analysePlannedPath(beamOut, weather)),
      new OpticalChannel(analysePlannedPath(beamBack, sampleBack?.(condition) ?? weather)),
    ];
    return { condition, share: condition.share, cloudShare: cloudShareOf(ray, condition), channels };
  });
}

function directionOf(
  hop: PlannedOpticalHop,
  transmitter: OpticalTerminal,
  receiver: OpticalTerminal,
  sight: LookAngles,
): PlannedOpticalDirection {
  // At constant photons a bit, power goes as the rate and as the energy of a photon.
  const photonRatio =
    (hop.dataRateGbps / receiver.referenceRateGbps) * (receiver.wavelengthNm / transmitter.wavelengthNm);
  const terminalLossDb = transmitter.opticsLossDb + receiver.opticsLossDb + receiver.couplingLossDb;
  return {
    levelDb: transmitter.laserPowerDbm - terminalLossDb,
    thresholdDb: receiver.sensitivityDbm + toDb(photonRatio),
    sunShare: sunOutageShare(sight.declinationDeg, receiver.sunKeepOutDeg),
    transmitter,
    receiver,
  };
}

export function plannedOpticalLink(
  resolved: ResolvedPlannedOptical,
  { key: airKey, conditions }: Air,
  stored: Store<readonly PlannedOpticalState[]>,
  storedOutages?: Store<AirOutages>,
): PlannedOpticalLink {
  const { hop, from, to } = resolved;
  const ray = traceRay(from.position, to.position);
  const looks = [lookAngles(from.position, to.position), lookAngles(to.position, from.position)] as const;
  const hasLineOfSight = ray.lowestAltitudeKm > 0;
  const directions = hasLineOfSight
    ? [
        directionOf(hop, from.optical, to.optical, looks[1]),
        directionOf(hop, to.optical, from.optical, looks[0]),
      ]
    : [];
  // Power, losses and sensitivity are no part of the key, so a change to them keeps the channels.
  const optics = [opticsOf(from.optical, to.optical), opticsOf(to.optical, from.optical)] as const;
  const pathKey = JSON.stringify([from.position, to.position]) + airKey;
  const key = pathKey + JSON.stringify(optics);
  const states = () => (hasLineOfSight ? stored(key, () => statesAlong(ray, optics, conditions)) : []);
  return {
    ...resolved,
    ray,
    looks,
    hasLineOfSight,
    directions,
    weatherId: UPPER_AIR_ID,
    conditions,
    states,
    kept:
      storedOutages &&
      ((way, question, compute) =>
        storedOutages(pathKey + JSON.stringify([way, optics[way], question]), compute)),
    outage: null,
  };
}
