// Radio between two platforms: the laser's straight ray, with gas and the Sun but no weather.
import { lookAngles, type LookAngles } from '../../geometry/look-angles.ts';
import { traceRay, type Ray } from '../../geometry/ray.ts';
import type { Store } from '../../math/bounded-cache.ts';
import { fromDb } from '../../math/units.ts';
import type { Modem } from '../../modem/modem.ts';
import { sunOutageShare } from '../../optical/sun.ts';
import { rayGasLossDb } from '../../radio/gas.ts';
import { rainHeightUnderKm } from '../../scenario/places.ts';
import { beamwidthDegOf } from '../../scenario/terminals.ts';
import { radioChannel } from '../channel.ts';
import type { ResolvedCrosslink } from '../network.ts';
import type { RadioLink } from './link.ts';
import { radioLevel } from './radio-level.ts';

const SUN_RADIUS_DEG = 0.27;

export type CrosslinkDirection = Readonly<ReturnType<typeof directionOf>>;

export interface Crosslink extends RadioLink, ResolvedCrosslink {
  readonly ray: Ray;
  /** From each end towards the other. */
  readonly looks: readonly [LookAngles, LookAngles];
  /** A ray that dips under it counts as out. */
  readonly rainHeightKm: number;
  readonly directions: readonly CrosslinkDirection[];
}

function directionOf(
  resolved: ResolvedCrosslink,
  ray: Ray,
  isOutward: boolean,
  sight: LookAngles,
  modems: Store<Modem>,
) {
  const { hop } = resolved;
  const [from, to] = isOutward ? [resolved.from, resolved.to] : [resolved.to, resolved.from];
  const frequencyGhz = isOutward ? hop.uplinkFrequencyGhz : hop.downlinkFrequencyGhz;
  const path = {
    rangeKm: ray.lengthKm,
    gasDb: rayGasLossDb(ray, frequencyGhz),
    groundSystemTemperatureK: null,
  };
  const level = radioLevel(resolved, { from, to, isUplink: isOutward, frequencyGhz, ...path }, modems);
  const sunKeepOutDeg = Math.min(90, beamwidthDegOf(to.radio, level.receiveGainDbi) / 2 + SUN_RADIUS_DEG);
  const sunShare = sunOutageShare(sight.declinationDeg, sunKeepOutDeg);
  return { ...level, kLinear: fromDb(hop.kDb), fadePath: null, sunKeepOutDeg, sunShare };
}

export function crosslink(resolved: ResolvedCrosslink, modems: Store<Modem>): Crosslink {
  const [from, to] = [resolved.from.position, resolved.to.position];
  const ray = traceRay(from, to);
  const looks = [lookAngles(from, to), lookAngles(to, from)] as const;
  const rainHeightKm = rainHeightUnderKm(from, to, ray);
  const hasLineOfSight = ray.lowestAltitudeKm > rainHeightKm;
  const directions = hasLineOfSight
    ? [
        directionOf(resolved, ray, true, looks[1], modems),
        directionOf(resolved, ray, false, looks[0], modems),
      ]
    : [];
  const channels = directions.map(({ kLinear }) => radioChannel(kLinear, 0));
  const states = () => (hasLineOfSight ? [{ share: 1, cloudShare: 0, channels }] : []);
  return {
    ...resolved,
    ray,
    looks,
    rainHeightKm,
    hasLineOfSight,
    directions,
    weatherId: null,
    states,
    outage: null,
  };
}
