import { lookAngles, type LookAngles } from '../../geometry/look-angles.ts';
import { traceRay, type Ray } from '../../geometry/ray.ts';
import type { Position } from '../../geometry/wgs84.ts';
import { BoundedCache } from '../../math/memo.ts';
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
import { airConditions, weatherSampler, type AirCondition } from '../air-conditions.ts';
import {
  toPosition,
  type OpticalTerminal,
  type PlannedOpticalHop,
  type PlatformNode,
  type Soundings,
  type UpperAir,
} from '../../scenario/scenario.ts';
import { opticalChannel, type OpticalDirection, type OpticalLink, type OpticalState } from './link.ts';

export interface PlannedOpticalState extends OpticalState<PlannedPathAnalysis> {
  readonly condition: AirCondition;
}

export interface PlannedOpticalDirection extends OpticalDirection {
  readonly transmitter: OpticalTerminal;
  readonly receiver: OpticalTerminal;
  /** At the data rate and wavelength in use. */
  readonly sensitivityDbm: number;
}

/** All that does not depend on power, losses or sensitivity. */
interface OpticalPath {
  readonly ray: Ray;
  /** From each end towards the other. */
  readonly looks: readonly [LookAngles, LookAngles];
  readonly hasLineOfSight: boolean;
  readonly states: readonly PlannedOpticalState[];
}

export interface PlannedOpticalLink extends Omit<OpticalLink, 'states'>, OpticalPath {
  readonly mode: 'planned';
  readonly hop: PlannedOpticalHop;
  /** Halfway between those of its ends. */
  readonly latitudeDeg: number;
  readonly directions: readonly PlannedOpticalDirection[];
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
    const { share, cloudTopKm, cloudProbability } = condition;
    const weather = sampleOut(condition);
    const channels = [
      opticalChannel(analysePlannedPath(beamOut, weather)),
      opticalChannel(analysePlannedPath(beamBack, sampleBack?.(condition) ?? weather)),
    ];
    const isUnderCloud = cloudTopKm !== null && ray.lowestAltitudeKm < cloudTopKm;
    return { condition, share, cloudShare: isUnderCloud ? cloudProbability : 0, channels };
  });
}

/** Room for one worst-case search of a long chain. A path through a year of soundings takes megabytes. */
const paths = {
  states: new BoundedCache<string, OpticalPath>(512),
  soundings: new BoundedCache<string, OpticalPath>(8),
};

function pathBetween(
  from: Position,
  to: Position,
  optics: readonly [Optics, Optics],
  air: UpperAir,
  soundings: Soundings,
): OpticalPath {
  return paths[air.source].get(JSON.stringify([from, to, optics, air]), () => {
    const ray = traceRay(from, to);
    const hasLineOfSight = ray.lowestAltitudeKm > 0;
    const states = hasLineOfSight ? statesAlong(ray, optics, airConditions(air, soundings)) : [];
    return { ray, looks: [lookAngles(from, to), lookAngles(to, from)], hasLineOfSight, states };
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
  const sensitivityDbm = receiver.sensitivityDbm + toDb(photonRatio);
  const terminalLossDb = transmitter.opticsLossDb + receiver.opticsLossDb + receiver.couplingLossDb;
  return {
    allowedLossDb: transmitter.laserPowerDbm - terminalLossDb - sensitivityDbm,
    sunShare: sunOutageShare(sight.declinationDeg, receiver.sunKeepOutDeg),
    transmitter,
    receiver,
    sensitivityDbm,
  };
}

export function plannedOpticalLink(
  hop: PlannedOpticalHop,
  from: PlatformNode,
  to: PlatformNode,
  air: UpperAir,
  soundings: Soundings,
): PlannedOpticalLink {
  const [near, far] = [from.optical!, to.optical!];
  const optics = [opticsOf(near, far), opticsOf(far, near)] as const;
  const path = pathBetween(toPosition(from.position!), toPosition(to.position!), optics, air, soundings);
  const directions = path.hasLineOfSight
    ? [directionOf(hop, near, far, path.looks[1]), directionOf(hop, far, near, path.looks[0])]
    : [];
  const latitudeDeg = (from.position!.latitudeDeg + to.position!.latitudeDeg) / 2;
  return { kind: 'optical', mode: 'planned', hop, latitudeDeg, followsUpperAir: true, directions, ...path };
}
