// Outage is neither smooth nor monotonic in position, so this is a search of the band and of the radius's rim.
import { bearingDeg, moveBy } from '../geometry/geodesic.ts';
import { toCompassDeg } from '../geometry/look-angles.ts';
import { toDegrees, toRadians } from '../math/units.ts';
import { linksOf } from './links/link-of.ts';
import { outageOf, outageOfLink } from './outage-of.ts';
import { physicalProblems } from '../scenario/physical-rules.ts';
import type { Displacement, WorstCase } from './result.ts';
import {
  toPosition,
  type ChainNode,
  type PlatformPosition,
  type Scenario,
  type Soundings,
} from '../scenario/scenario.ts';
import { figureOf, verdictOf } from './verdict.ts';

/** The search runs on this many of the worst soundings for each hop; the answer is worked out on all. */
const SEARCHED_SOUNDINGS = 4;

/** A step of the search that raises the outage by more than this factor calls for another. */
const NOTABLE_RISE = 1.01;
const MAX_FINE_PASSES = 3;
const BAND_SHARES = [0, 0.25, 0.5, 0.75, 1];
const RIM_TURNS_DEG = [30, 90, 180, 270, 330];

interface Roamer {
  readonly index: number;
  readonly position: PlatformPosition;
  /** Bearings that lead straight away from the node before and the node after. */
  readonly awayDeg: readonly [number | null, number | null];
}

type Stray = Pick<Displacement, 'offsetKm' | 'bearingDeg' | 'altitudeKm'>;

/** From the bottom of the band at 0 to its top at 1. */
function bandAltitudeKm({ altitudeKm, sinkKm, climbKm }: PlatformPosition, share: number): number {
  return altitudeKm - (1 - share) * sinkKm + share * climbKm;
}

function roamersOf({ nodes, hops }: Scenario): Roamer[] {
  return nodes.flatMap((node, index) => {
    const position = node.kind === 'platform' ? node.position : undefined;
    if (position === undefined || position.stationKeepingKm + position.sinkKm + position.climbKm === 0)
      return [];
    const away = (hopIndex: number, nodeIndex: number): number | null =>
      hops[hopIndex]?.mode === 'planned'
        ? (bearingDeg(toPosition(position), toPosition(nodes[nodeIndex]!.position!)) + 180) % 360
        : null;
    const awayDeg = [away(index - 1, index - 1), away(index, index + 1)] as const;
    return awayDeg.every((bearing) => bearing === null) ? [] : [{ index, position, awayDeg }];
  });
}

/** A platform that stays put from one trial to the next keeps its identity, so its hops are not worked out again. */
const strayedNodes = new WeakMap<Stray, ChainNode>();

function strayedNode(node: ChainNode, { position }: Roamer, stray: Stray): ChainNode {
  let strayed = strayedNodes.get(stray);
  if (strayed === undefined) {
    const { offsetKm, bearingDeg, altitudeKm } = stray;
    const moved = { ...moveBy(toPosition(position), bearingDeg, offsetKm), altitudeKm };
    strayed = {
      ...node,
      kind: 'platform',
      position: { ...moved, sinkKm: 0, climbKm: 0, stationKeepingKm: 0 },
    };
    strayedNodes.set(stray, strayed);
  }
  return strayed;
}

function displace(scenario: Scenario, roamers: readonly Roamer[], strays: readonly Stray[]): Scenario {
  const nodes = [...scenario.nodes];
  roamers.forEach((roamer, which) => {
    nodes[roamer.index] = strayedNode(nodes[roamer.index]!, roamer, strays[which]!);
  });
  return { ...scenario, nodes };
}

/** The same scenario on the few soundings that fade most or have the highest cloud. */
function withWorstSoundings(scenario: Scenario, soundings: Soundings): Scenario {
  if (scenario.upperAir?.source !== 'soundings') return scenario;
  const ids = linksOf(scenario, soundings).flatMap((link) => {
    if (link.kind !== 'optical' || link.mode !== 'planned') return [];
    const outages = outageOfLink(link).states ?? [];
    const days = link.states.map(({ condition }, index) => ({
      ...condition,
      outage: outages[index]!.atMost,
    }));
    const cloudiest = days.toSorted((a, b) => (b.cloudTopKm ?? 0) - (a.cloudTopKm ?? 0)).slice(0, 1);
    const faded = days.toSorted((a, b) => b.outage - a.outage).slice(0, SEARCHED_SOUNDINGS);
    return [...cloudiest, ...faded].map(({ measured }) => measured!.id);
  });
  return ids.length === 0
    ? scenario
    : { ...scenario, upperAir: { ...scenario.upperAir, soundingIds: [...new Set(ids)] } };
}

/** Every platform low, and the two ends of one hop as far apart as they go: what takes its ray lowest. */
function stretchedStarts(roamers: readonly Roamer[], hopCount: number): Stray[][] {
  return Array.from({ length: hopCount }, (_, hopIndex) =>
    roamers.map(({ index, position, awayDeg: [fromBefore, fromAfter] }) => ({
      offsetKm: position.stationKeepingKm,
      bearingDeg: (index === hopIndex ? (fromAfter ?? fromBefore) : (fromBefore ?? fromAfter))!,
      altitudeKm: bandAltitudeKm(position, 0),
    })),
  );
}

/** Tries positions, and keeps the worst so far. */
class StraySearch {
  outage = -1;
  strays: readonly Stray[] = [];
  readonly #outageAt: (strays: readonly Stray[]) => number;

  constructor(outageAt: (strays: readonly Stray[]) => number) {
    this.#outageAt = outageAt;
  }

  consider(strays: readonly Stray[]): number {
    const outage = this.#outageAt(strays);
    if (outage > this.outage) [this.outage, this.strays] = [outage, strays];
    return outage;
  }

  /** Moves one platform from the worst positions so far. */
  vary(which: number, change: Partial<Stray>): number {
    return this.consider(this.strays.with(which, { ...this.strays[which]!, ...change }));
  }
}

/** A level ray loses most when it runs along a layer, and moving one end at a time would tilt it. */
function raiseTogether(search: StraySearch, roamers: readonly Roamer[]): void {
  const low = search.strays;
  for (const share of BAND_SHARES.slice(1)) {
    search.consider(
      roamers.map(({ position }, which) => ({ ...low[which]!, altitudeKm: bandAltitudeKm(position, share) })),
    );
  }
}

/** One end of a laser goes as far as it can towards the Pole Star and the other away, which may bring the Sun into view. */
function swingLasers(search: StraySearch, roamers: readonly Roamer[], { hops }: Scenario): void {
  hops.forEach(({ kind, mode }, hopIndex) => {
    if (kind !== 'optical' || mode !== 'planned') return;
    const start = search.strays;
    for (const risingEnd of [0, 1]) {
      const swung = roamers.map(({ index, position, awayDeg }, which) => {
        const end = index - hopIndex;
        if (end !== 0 && end !== 1) return start[which]!;
        const rises = end === risingEnd;
        const sidewaysDeg = awayDeg[1 - end]! + 90;
        const isNorthward = Math.cos(toRadians(sidewaysDeg)) > 0;
        return {
          offsetKm: position.stationKeepingKm,
          bearingDeg: (sidewaysDeg + (isNorthward === rises ? 0 : 180)) % 360,
          altitudeKm: bandAltitudeKm(position, position.latitudeDeg > 0 === rises ? 1 : 0),
        };
      });
      search.consider(swung);
    }
  });
}

/** Enough where outage changes steadily across each radius and band. */
function coarsePass(search: StraySearch, roamers: readonly Roamer[]): void {
  roamers.forEach(({ position, awayDeg }, which) => {
    search.vary(which, { altitudeKm: bandAltitudeKm(position, 1) });
    if (position.stationKeepingKm === 0) return;
    const [north, east, south, west] = [0, 90, 180, 270].map((bearingDeg) =>
      search.vary(which, { bearingDeg }),
    );
    // Rounded, so that an edit elsewhere in the chain leads to the same trials, which are cached.
    const uphillDeg = toCompassDeg(Math.round(toDegrees(Math.atan2(east! - west!, north! - south!))));
    for (const bearingDeg of [uphillDeg, ...awayDeg])
      if (bearingDeg !== null) search.vary(which, { bearingDeg });
  });
}

/** For a peak between the edges, as when a ray skims a volcanic layer or lines up with the Sun at a solstice. */
function finePass(search: StraySearch, roamers: readonly Roamer[]): void {
  roamers.forEach(({ position }, which) => {
    if (position.sinkKm + position.climbKm > 0)
      for (const share of BAND_SHARES) search.vary(which, { altitudeKm: bandAltitudeKm(position, share) });
    if (position.stationKeepingKm === 0) return;
    const { bearingDeg } = search.strays[which]!;
    for (const turnDeg of RIM_TURNS_DEG) search.vary(which, { bearingDeg: (bearingDeg + turnDeg) % 360 });
  });
}

function searchStrays(
  scenario: Scenario,
  roamers: readonly Roamer[],
  soundings: Soundings,
): readonly Stray[] {
  const search = new StraySearch((strays) => {
    const displaced = displace(scenario, roamers, strays);
    return physicalProblems(displaced).length > 0 ? 0 : outageOf(displaced, soundings).atMost;
  });
  for (const strays of stretchedStarts(roamers, scenario.hops.length)) search.consider(strays);
  let before = search.outage;
  raiseTogether(search, roamers);
  swingLasers(search, roamers, scenario);
  coarsePass(search, roamers);
  for (let pass = 0; pass < MAX_FINE_PASSES && search.outage > NOTABLE_RISE * before; pass++) {
    before = search.outage;
    finePass(search, roamers);
  }
  return search.strays;
}

/** The worst outage found within the station-keeping radii and altitude bands, as if it lasted all year. */
export function worstCaseOf(scenario: Scenario, soundings: Soundings): WorstCase | null {
  const roamers = roamersOf(scenario);
  if (roamers.length === 0) return null;
  const nominal = outageOf(scenario, soundings);
  const strays = searchStrays(withWorstSoundings(scenario, soundings), roamers, soundings);
  const strayed = outageOf(displace(scenario, roamers, strays), soundings);
  const isWorse = strayed.atMost > nominal.atMost;
  const platforms = roamers.map(({ index, position }, which) => ({
    nodeId: scenario.nodes[index]!.id,
    name: scenario.nodes[index]!.name,
    ...(isWorse ? strays[which]! : { offsetKm: 0, bearingDeg: 0, altitudeKm: position.altitudeKm }),
  }));
  const bounds = isWorse ? strayed : nominal;
  return { ...figureOf(bounds), verdict: verdictOf(bounds, scenario.targetOutage), platforms };
}
