import { lookAngles, type LookAngles } from '../../geometry/look-angles.ts';
import { traceRay, type Ray } from '../../geometry/ray.ts';
import type { Store } from '../../math/bounded-cache.ts';
import { toDb } from '../../math/units.ts';
import { laserModem } from '../../modem/modem.ts';
import { fullDivergence } from '../../optical/beam.ts';
import {
  analysePlannedPath,
  PATH_MEAN_COUNT,
  pathMeans,
  prepareBeam,
  samplePath,
  type Optics,
  type PlannedPathAnalysis,
  type PreparedBeam,
} from '../../optical/planned-path.ts';
import { sunOutageShare } from '../../optical/sun.ts';
import { clippingLossDb } from '../../optical/truncation.ts';
import { UPPER_AIR_ID, type OpticalTerminal } from '../../scenario/scenario.ts';
import { truncationRatioOf } from '../../scenario/terminals.ts';
import { OpticalChannel } from '../channel.ts';
import { weatherSampler, type Air, type AirCondition } from '../environment.ts';
import type { ResolvedPlannedOptical } from '../network.ts';
import { tuned, type AirOutages, type LinkState, type OpticalLink, type TunedDirection } from './link.ts';

/** Its threshold is the sensitivity at the rate and wavelength in use. */
export interface PlannedOpticalDirection extends TunedDirection {
  readonly sunKeepOutDeg: number;
  readonly transmitter: OpticalTerminal;
  readonly receiver: OpticalTerminal;
  readonly clippingDb: number;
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

/** For each direction, the `pathMeans` of every state in turn. */
function meansAlong(beams: readonly PreparedBeam[], conditions: readonly AirCondition[]): Float64Array[] {
  const tables = beams.map(() => new Float64Array(PATH_MEAN_COUNT * conditions.length));
  for (const [wavelengthNm, ways] of Map.groupBy(beams.keys(), (way) => beams[way]!.optics.wavelengthNm)) {
    const sample = weatherSampler(beams[0]!.path.heightsKm, wavelengthNm);
    conditions.forEach((condition, state) => {
      const weather = sample(condition);
      for (const way of ways) tables[way]!.set(pathMeans(beams[way]!, weather), PATH_MEAN_COUNT * state);
    });
  }
  return tables;
}

/** With more states than this, channels are made as they are asked for and not kept: they weigh 30 times the means. */
const MOST_STATES_WITH_CHANNELS = 2000;

type Channels = readonly OpticalChannel<PlannedPathAnalysis>[];

export class PlannedOpticalState implements LinkState<Channels[number]> {
  readonly condition: AirCondition;
  readonly share: number;
  readonly cloudShare: number;
  readonly #channels: Channels | (() => Channels);

  constructor(ray: Ray, condition: AirCondition, channels: Channels | (() => Channels)) {
    this.condition = condition;
    this.share = condition.share;
    this.cloudShare = cloudShareOf(ray, condition);
    this.#channels = channels;
  }

  get channels(): Channels {
    return typeof this.#channels === 'function' ? this.#channels() : this.#channels;
  }
}

function statesAlong(
  ray: Ray,
  optics: readonly Optics[],
  conditions: readonly AirCondition[],
  followsWaveOptics: boolean,
  storedMeans: (compute: () => Float64Array[]) => Float64Array[],
): PlannedOpticalState[] {
  const path = samplePath(ray);
  const beams = optics.map((each, way) => prepareBeam(each, path, way === 1));
  const means = storedMeans(() => meansAlong(beams, conditions));
  return conditions.map((condition, state) => {
    const innerScaleM = followsWaveOptics ? condition.preset.innerScaleM : undefined;
    const channels = () =>
      beams.map(
        (beam, way) =>
          new OpticalChannel(() =>
            analysePlannedPath(beam, means[way]!, PATH_MEAN_COUNT * state, innerScaleM),
          ),
      );
    return new PlannedOpticalState(
      ray,
      condition,
      conditions.length > MOST_STATES_WITH_CHANNELS ? channels : channels(),
    );
  });
}

function directionOf(
  { hop, requiredRateMbps }: ResolvedPlannedOptical,
  transmitter: OpticalTerminal,
  receiver: OpticalTerminal,
  sight: LookAngles,
): PlannedOpticalDirection {
  // At constant photons a bit, power goes as the rate and as the energy of a photon.
  const sensitivityDbmAt = (rateGbps: number): number =>
    receiver.sensitivityDbm +
    toDb((rateGbps / receiver.referenceRateGbps) * (receiver.wavelengthNm / transmitter.wavelengthNm));
  const clippingDb = clippingLossDb(truncationRatioOf(transmitter));
  const terminalLossDb =
    transmitter.opticsLossDb + clippingDb + receiver.opticsLossDb + receiver.couplingLossDb;
  return {
    levelDb: transmitter.laserPowerDbm - terminalLossDb,
    ...tuned(laserModem([hop.dataRateGbps, ...hop.fallbackRatesGbps], sensitivityDbmAt), requiredRateMbps),
    sunShare: sunOutageShare(sight.declinationDeg, receiver.sunKeepOutDeg),
    sunKeepOutDeg: receiver.sunKeepOutDeg,
    transmitter,
    receiver,
    clippingDb,
  };
}

export function plannedOpticalLink(
  resolved: ResolvedPlannedOptical,
  { key: airKey, conditions }: Air,
  stored: Store<readonly PlannedOpticalState[]>,
  bulk?: { means: Store<Float64Array[]>; outages: Store<AirOutages> },
): PlannedOpticalLink {
  const { from, to } = resolved;
  const { fadingLaw } = resolved.hop;
  const ray = traceRay(from.position, to.position);
  const looks = [lookAngles(from.position, to.position), lookAngles(to.position, from.position)] as const;
  const hasLineOfSight = ray.lowestAltitudeKm > 0;
  const directions = hasLineOfSight
    ? [
        directionOf(resolved, from.optical, to.optical, looks[1]),
        directionOf(resolved, to.optical, from.optical, looks[0]),
      ]
    : [];
  // Power, losses and sensitivity are no part of the key, so a change to them keeps the channels.
  const optics = [opticsOf(from.optical, to.optical), opticsOf(to.optical, from.optical)] as const;
  const pathKey = JSON.stringify([from.position, to.position]) + airKey;
  const key = pathKey + fadingLaw + JSON.stringify(optics);
  // The aperture and the aim are no part of the means' key either. Whatever else a direction's optics hold is.
  const beamKey = () =>
    JSON.stringify(optics.map(({ apertureDiameterM, jitterRad, boresightRad, ...beam }) => beam));
  const means = (compute: () => Float64Array[]) => bulk?.means(pathKey + beamKey(), compute) ?? compute();
  const states = () =>
    hasLineOfSight
      ? stored(key, () => statesAlong(ray, optics, conditions, fadingLaw === 'wave-optics', means))
      : [];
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
      bulk &&
      ((way, question, compute) =>
        bulk.outages(pathKey + JSON.stringify([way, fadingLaw, optics[way], question]), compute)),
    outage: null,
  };
}
