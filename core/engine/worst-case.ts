// Outage is neither smooth nor monotonic in position, so this is a search of each altitude band and of the rim of
// each station-keeping radius.
import { bearingDeg, moveBy } from '../geometry/geodesic.ts';
import { toCompassDeg } from '../geometry/look-angles.ts';
import { leastClearance } from '../geometry/skyline.ts';
import { toDegrees, toRadians } from '../math/units.ts';
import { boxOf } from '../scenario/horizon.ts';
import { physicalProblems } from '../scenario/physical-rules.ts';
import {
  endsOf,
  toPosition,
  type Hop,
  type PlatformNode,
  type PlatformPosition,
  type Scenario,
} from '../scenario/scenario.ts';
import { isChain } from '../scenario/topology.ts';
import { isGroundLink, type Link } from './links/link-cache.ts';
import { OUTAGE, verdictOf } from './metric.ts';
import { linkOutage } from './outage.ts';
import { outageFields } from './outage-result.ts';
import type { Displacement, WorstCase } from './result.ts';

/** The search runs on this many of the worst soundings for each hop; the answer is worked out on all. */
const SEARCHED_SOUNDINGS = 4;

/** A step of the search that raises the outage by more than this factor calls for another. */
const NOTABLE_RISE = 1.01;
const MAX_FINE_PASSES = 3;
const BAND_SHARES = [0, 0.25, 0.5, 0.75, 1];
const RIM_TURNS_DEG = [30, 90, 180, 270, 330];

/** A platform on a planned hop, with a station-keeping radius or an altitude band. */
interface DriftingPlatform {
  readonly node: PlatformNode;
  readonly position: PlatformPosition;
  /** For each of its planned hops, by id, the bearing that leads straight away from the other end. */
  readonly awayDeg: ReadonlyMap<string, number>;
}

type StationKeepingOffset = Pick<Displacement, 'offsetKm' | 'bearingDeg' | 'altitudeKm'>;

/** One for each drifting platform. */
type Offsets = readonly StationKeepingOffset[];

/** From the bottom of the band at 0 to its top at 1. */
function bandAltitudeKm({ altitudeKm, sinkKm, climbKm }: PlatformPosition, share: number): number {
  return altitudeKm - (1 - share) * sinkKm + share * climbKm;
}

const onStation = ({ position }: DriftingPlatform): StationKeepingOffset => ({
  offsetKm: 0,
  bearingDeg: 0,
  altitudeKm: position.altitudeKm,
});

export function driftingPlatforms(scenario: Scenario): DriftingPlatform[] {
  return scenario.nodes.flatMap((node) => {
    if (node.kind !== 'platform' || node.position === undefined) return [];
    const { position } = node;
    if (position.stationKeepingKm + position.sinkKm + position.climbKm === 0) return [];
    const awayDeg = new Map<string, number>();
    for (const hop of scenario.hops) {
      if (hop.mode === 'stated' || (hop.from !== node.id && hop.to !== node.id)) continue;
      const other = endsOf(scenario, hop)[hop.from === node.id ? 1 : 0].position;
      if (other) awayDeg.set(hop.id, (bearingDeg(toPosition(position), toPosition(other)) + 180) % 360);
    }
    return awayDeg.size === 0 ? [] : [{ node, position, awayDeg }];
  });
}

/** Moves the platforms of a scenario. Most keep their offset from one trial to the next, so each is placed once. */
function displacer(
  platforms: readonly DriftingPlatform[],
): (scenario: Scenario, offsets: Offsets) => Scenario {
  const order = new Map(platforms.map(({ node }, which) => [node.id, which]));
  const placed = new WeakMap<StationKeepingOffset, PlatformNode>();
  function place({ node, position }: DriftingPlatform, offset: StationKeepingOffset): PlatformNode {
    const { offsetKm, bearingDeg, altitudeKm } = offset;
    const moved = { ...moveBy(toPosition(position), bearingDeg, offsetKm), altitudeKm };
    const displaced = { ...node, position: { ...moved, sinkKm: 0, climbKm: 0, stationKeepingKm: 0 } };
    placed.set(offset, displaced);
    return displaced;
  }
  return (scenario, offsets) => ({
    ...scenario,
    nodes: scenario.nodes.map((node) => {
      const which = order.get(node.id);
      if (which === undefined) return node;
      return placed.get(offsets[which]!) ?? place(platforms[which]!, offsets[which]!);
    }),
  });
}

/** The same scenario on the few soundings that fade most or have the highest cloud. */
function withWorstSoundings(scenario: Scenario, links: readonly Link[]): Scenario {
  if (scenario.upperAir?.source !== 'soundings') return scenario;
  const ids = links.flatMap((link) => {
    if (link.kind !== 'optical' || link.mode !== 'planned') return [];
    const { inAir } = linkOutage(link);
    if (inAir === null) return [];
    const days = link.conditions.map(({ id, cloudTopKm }, state) => ({
      id,
      cloudTopKm,
      outage: inAir.bound[state]!,
    }));
    const cloudiest = days.toSorted((a, b) => (b.cloudTopKm ?? 0) - (a.cloudTopKm ?? 0)).slice(0, 1);
    const faded = days.toSorted((a, b) => b.outage - a.outage).slice(0, SEARCHED_SOUNDINGS);
    return [...cloudiest, ...faded].map(({ id }) => id);
  });
  return ids.length === 0
    ? scenario
    : { ...scenario, upperAir: { ...scenario.upperAir, soundingIds: [...new Set(ids)] } };
}

/** For each hop that it can be done for, puts its platform behind a ridge. A peak may be too narrow for a search to meet. */
function offsetsBehindRidges(platforms: readonly DriftingPlatform[], links: readonly Link[]): Offsets[] {
  return links.filter(isGroundLink).flatMap(({ station, platform }) => {
    const hidden = platforms.find(({ node }) => node.id === platform.id);
    if (hidden === undefined || station.skyline.mask === null) return [];
    const box = boxOf(hidden.position);
    const { clearanceDeg, bearingDeg } = leastClearance(station.position, station.skyline, box);
    const behind = { offsetKm: box.radiusKm, bearingDeg, altitudeKm: box.bottomKm };
    return clearanceDeg < 0 ? [platforms.map((each) => (each === hidden ? behind : onStation(each)))] : [];
  });
}

/** Tries offsets. Gives the worst that it met, and the worst of those that take a ray lowest. */
function searchOffsets(
  platforms: readonly DriftingPlatform[],
  { nodes, hops }: Scenario,
  starts: readonly Offsets[],
  outageAt: (offsets: Offsets) => number,
): Record<'worst' | 'lowest', Offsets> {
  let worstOutage = -1;
  let worst: Offsets = [];
  const altitudeOf = (which: number, share: number) => bandAltitudeKm(platforms[which]!.position, share);

  function consider(offsets: Offsets): number {
    const outage = outageAt(offsets);
    if (outage > worstOutage) [worstOutage, worst] = [outage, offsets];
    return outage;
  }

  /** Moves one platform from the worst positions so far. */
  function vary(which: number, change: Partial<StationKeepingOffset>): number {
    return consider(worst.with(which, { ...worst[which]!, ...change }));
  }

  /** Every platform low, and the two ends of one hop as far apart as they go: what takes its ray lowest. */
  function stretch({ id }: Hop): void {
    consider(
      platforms.map(({ position, awayDeg }) => ({
        offsetKm: position.stationKeepingKm,
        bearingDeg: awayDeg.get(id) ?? [...awayDeg.values()][0]!,
        altitudeKm: bandAltitudeKm(position, 0),
      })),
    );
  }

  /** A level ray loses most when it runs along a layer, and moving one end at a time would tilt it. */
  function raiseTogether(low: Offsets): void {
    for (const share of BAND_SHARES.slice(1))
      consider(low.map((offset, which) => ({ ...offset, altitudeKm: altitudeOf(which, share) })));
  }

  /** One end of a hop aloft goes as far as it can towards the Pole Star and the other away, which may bring the Sun into view. */
  function swing(laser: Hop): void {
    const start = worst;
    for (const risingId of [laser.from, laser.to]) {
      const swung = platforms.map(({ node, position, awayDeg }, which) => {
        const alongDeg = awayDeg.get(laser.id);
        if (alongDeg === undefined) return start[which]!;
        const rises = node.id === risingId;
        const sidewaysDeg = alongDeg + 90;
        const isNorthward = Math.cos(toRadians(sidewaysDeg)) > 0;
        return {
          offsetKm: position.stationKeepingKm,
          bearingDeg: (sidewaysDeg + (isNorthward === rises ? 0 : 180)) % 360,
          altitudeKm: bandAltitudeKm(position, position.latitudeDeg > 0 === rises ? 1 : 0),
        };
      });
      consider(swung);
    }
  }

  /** Enough where outage changes steadily across each radius and band. */
  function coarsePass(): void {
    platforms.forEach(({ position, awayDeg }, which) => {
      vary(which, { altitudeKm: bandAltitudeKm(position, 1) });
      if (position.stationKeepingKm === 0) return;
      const [north, east, south, west] = [0, 90, 180, 270].map((bearingDeg) => vary(which, { bearingDeg }));
      // Rounded, so that an edit elsewhere in the chain leads to the same trials, which are cached.
      const uphillDeg = toCompassDeg(Math.round(toDegrees(Math.atan2(east! - west!, north! - south!))));
      for (const bearingDeg of [uphillDeg, ...awayDeg.values()]) vary(which, { bearingDeg });
    });
  }

  /** For a peak between the edges, as when a ray skims a volcanic layer or lines up with the Sun at a solstice. */
  function finePass(): void {
    platforms.forEach(({ position }, which) => {
      if (position.sinkKm + position.climbKm > 0)
        for (const share of BAND_SHARES) vary(which, { altitudeKm: bandAltitudeKm(position, share) });
      if (position.stationKeepingKm === 0) return;
      const { bearingDeg } = worst[which]!;
      for (const turnDeg of RIM_TURNS_DEG) vary(which, { bearingDeg: (bearingDeg + turnDeg) % 360 });
    });
  }

  const stationIds = new Set(nodes.flatMap(({ id, kind }) => (kind === 'ground' ? id : [])));
  const isAloft = ({ from, to }: Hop): boolean => !stationIds.has(from) && !stationIds.has(to);
  hops.forEach(stretch);
  const lowest = worst;
  starts.forEach(consider);
  let before = worstOutage;
  raiseTogether(lowest);
  for (const hop of hops) if (hop.mode === 'planned' && isAloft(hop)) swing(hop);
  coarsePass();
  for (let pass = 0; pass < MAX_FINE_PASSES && worstOutage > NOTABLE_RISE * before; pass++) {
    before = worstOutage;
    finePass();
  }
  return { worst, lowest };
}

/** The worst outage found within the station-keeping radii and altitude bands, as if it lasted all year. */
export function findWorstCase(scenario: Scenario, linksOf: (trial: Scenario) => Link[]): WorstCase | null {
  const platforms = driftingPlatforms(scenario);
  if (platforms.length === 0) return null;
  const links = linksOf(scenario);
  const displace = displacer(platforms);
  const searched = withWorstSoundings(scenario, links);
  const behind = offsetsBehindRidges(platforms, links);
  // Nothing is worse for a chain than one hop lost.
  const found =
    behind[0] && isChain(scenario)
      ? { worst: behind[0], lowest: behind[0] }
      : searchOffsets(platforms, scenario, behind, (offsets) => {
          const trial = displace(searched, offsets);
          return physicalProblems(trial).length > 0 ? 0 : OUTAGE.measure(linksOf(trial), trial).bound;
        });
  // Once a ray is under the cloud of the few soundings, they cannot show that a lower one is under that of more.
  const hasCloud = scenario.upperAir?.source === 'soundings' && scenario.upperAir.cloudProbability > 0;
  let figure = OUTAGE.measure(links, scenario);
  let [worst, worstLinks]: [Offsets, Link[]] = [platforms.map(onStation), links];
  for (const offsets of hasCloud ? [found.worst, found.lowest] : [found.worst]) {
    const moved = linksOf(displace(scenario, offsets));
    const displaced = OUTAGE.measure(moved, scenario);
    if (displaced.bound > figure.bound) [figure, worst, worstLinks] = [displaced, offsets, moved];
  }
  return {
    ...outageFields(figure),
    verdict: verdictOf(OUTAGE, figure, scenario.targetOutage),
    platforms: platforms.map(({ node: { id, name } }, which) => ({
      nodeId: id,
      name,
      ...worst[which]!,
    })),
    obstruction:
      worstLinks.map((link) => ('obstruction' in link ? link.obstruction : null)).find(Boolean) ?? null,
  };
}
