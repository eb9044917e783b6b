// The chain unrolled into one vertical plane, and that plane's place on the page.
import { apartKm } from '../../core/scenario/hop-length.ts';
import type { Box, Point } from '../charts/shapes.ts';
import { groundDistanceKm } from '../../core/geometry/geodesic.ts';
import { sphericalRay, type Ray } from '../../core/geometry/ray.ts';
import { MEAN_EARTH_RADIUS_KM } from '../../core/geometry/wgs84.ts';
import { PLATFORM_POSITION } from '../../core/scenario/catalogue/sites.ts';
import { endsOf, toPosition, type ChainNode, type Hop, type Scenario } from '../../core/scenario/scenario.ts';
import { placedHops } from '../../core/scenario/places.ts';
import { endNode, isChain, twinsBefore } from '../../core/scenario/topology.ts';
import { TWIN_GAP_PIXELS } from './markers.ts';
import type { Obstruction } from '../../core/geometry/skyline.ts';

export interface DrawnNode {
  readonly node: ChainNode;
  readonly alongKm: number;
  readonly heightKm: number;
}

export interface DrawnHop {
  readonly hop: Hop;
  readonly from: DrawnNode;
  readonly to: DrawnNode;
  /** A stated radio hop has none. */
  readonly ray: Ray | undefined;
  readonly obstruction: Obstruction | null;
  /** Earlier hops between the same two nodes, which it is drawn beside. */
  readonly twinsBefore: number;
}

export interface VerticalSection {
  readonly drawnNodes: readonly DrawnNode[];
  readonly spans: readonly DrawnHop[];
  readonly lengthKm: number;
  readonly topKm: number;
  /** A network, seen square to the line between its ends. */
  readonly isProjected: boolean;
}

/** A stated radio hop has no length; it is given this share of the rest. */
const SCHEMATIC_SHARE = 0.07;
const LEAST_WIDTH_KM = 20;
const SIDE_ROOM_PIXELS = 34;
const HEADROOM_PIXELS = 27;
/** The Earth may bulge by this share of the heights shown; more would squash them. */
const MOST_BULGE = 0.5;
const CURVE_POINTS = 48;

/** Of the route's length: nodes of a network that are nearer along it are moved this far apart. */
const LEAST_GAP_SHARE = 0.035;

/** A chain is unrolled. A network needs places, and rays that its hops really follow. */
export const hasSection = (scenario: Scenario): boolean =>
  isChain(scenario) ||
  (scenario.nodes.every(({ position }) => position) &&
    !scenario.hops.some(({ kind, mode }) => kind === 'optical' && mode === 'stated'));

/** How far each node of a network is along the line between its ends, from the first. */
function projectedKm(scenario: Scenario): number[] {
  const [start, finish] = [endNode(scenario, 'from'), endNode(scenario, 'to')];
  const lengthKm = Math.max(1, apartKm(start, finish));
  const places = scenario.nodes.map((node) => ({
    kind: node.kind,
    km: (apartKm(start, node) ** 2 - apartKm(finish, node) ** 2 + lengthKm ** 2) / (2 * lengthKm),
  }));
  const gapKm = LEAST_GAP_SHARE * Math.max(lengthKm, LEAST_WIDTH_KM);
  for (const alike of Map.groupBy(places, ({ kind }) => kind).values()) {
    alike
      .sort((a, b) => a.km - b.km)
      .reduce((before, place) => Object.assign(place, { km: Math.max(place.km, before.km + gapKm) }));
  }
  const firstKm = Math.min(...places.map(({ km }) => km));
  return places.map(({ km }) => km - firstKm);
}

export function sectionOf(scenario: Scenario): VerticalSection {
  const { nodes, hops } = scenario;
  const projected = isChain(scenario) ? undefined : projectedKm(scenario);
  const placed = new Map(placedHops(scenario).map((one) => [one.hop, one]));
  const paths = hops.map((hop) => {
    const planned = placed.get(hop);
    if (planned) return { ...planned, widthKm: groundDistanceKm(planned.from, planned.to) };
    if (hop.mode !== 'stated' || hop.kind === 'radio') return undefined;
    const ray = sphericalRay(hop.distanceKm, hop.altitudeKm, hop.altitudeKm);
    return { ray, obstruction: null, widthKm: hop.distanceKm };
  });
  const knownKm = paths.reduce((sum, path) => sum + (path?.widthKm ?? 0), 0);
  const schematicKm = Math.max(LEAST_WIDTH_KM, SCHEMATIC_SHARE * knownKm);

  let alongKm = 0;
  const drawnNodes = nodes.map((node, index): DrawnNode => {
    if (projected)
      return { node, alongKm: projected[index]!, heightKm: toPosition(node.position!).altitudeKm };
    if (index > 0) alongKm += paths[index - 1]?.widthKm ?? schematicKm;
    const heightKm =
      paths[index]?.ray.heightKmAt(0) ??
      paths[index - 1]?.ray.heightKmAt(1) ??
      (node.position && toPosition(node.position).altitudeKm) ??
      (node.kind === 'ground' ? 0 : PLATFORM_POSITION.altitudeKm.default);
    return { node, alongKm, heightKm };
  });
  const spans = hops.map((hop, index) => {
    const { ray, obstruction = null } = paths[index] ?? {};
    const [from, to] = endsOf(scenario, hop).map((end) => drawnNodes.find(({ node }) => node === end));
    return { hop, from: from!, to: to!, ray, obstruction, twinsBefore: twinsBefore(scenario, hop) };
  });
  const tops = drawnNodes.map(
    ({ node, heightKm }) => heightKm + (node.kind === 'platform' ? (node.position?.climbKm ?? 0) : 0),
  );
  return {
    drawnNodes,
    spans,
    lengthKm: Math.max(alongKm, ...(projected ?? [])),
    isProjected: projected !== undefined,
    topKm: Math.max(1, ...tops),
  };
}

export const fractions = (steps = CURVE_POINTS): number[] =>
  Array.from({ length: steps + 1 }, (_, step) => step / steps);

/** Heights stand upright on a parabola, the Earth's curve stretched vertically, so straight rays stay straight. */
export class SectionScale {
  readonly frame: Box;
  readonly acrossPixelsPerKm: number;
  readonly upPixelsPerKm: number;
  /** Of the Earth's true curvature: under 1 where a long chain would not fit. */
  readonly curvatureShare: number;
  readonly #middleKm: number;
  readonly #bulgeKm: number;

  constructor({ lengthKm, topKm }: VerticalSection, frame: Box) {
    this.frame = frame;
    this.acrossPixelsPerKm = (frame.width - 2 * SIDE_ROOM_PIXELS) / Math.max(lengthKm, LEAST_WIDTH_KM);
    const trueBulgeKm = (frame.width / 2 / this.acrossPixelsPerKm) ** 2 / (2 * MEAN_EARTH_RADIUS_KM);
    this.#middleKm = lengthKm / 2;
    this.#bulgeKm = Math.min(trueBulgeKm, MOST_BULGE * topKm);
    this.curvatureShare = this.#bulgeKm / trueBulgeKm;
    this.upPixelsPerKm = (frame.height - HEADROOM_PIXELS) / (topKm + this.#bulgeKm);
  }

  pixelOf(alongKm: number, heightKm: number): Point {
    const { left, top, width, height } = this.frame;
    const offset = (alongKm - this.#middleKm) * this.acrossPixelsPerKm;
    const groundKm = this.#bulgeKm * (1 - (offset / (width / 2)) ** 2);
    return [left + width / 2 + offset, top + height - (groundKm + heightKm) * this.upPixelsPerKm];
  }

  /** The distance along the chain at a share of the frame's width. */
  alongKmAt(share: number): number {
    return this.#middleKm + ((share - 0.5) * this.frame.width) / this.acrossPixelsPerKm;
  }

  /** The curve of one height, by default right across the frame. */
  level(heightKm: number, fromKm = this.alongKmAt(0), toKm = this.alongKmAt(1)): Point[] {
    return fractions().map((share) => this.pixelOf(fromKm + share * (toKm - fromKm), heightKm));
  }

  onSpan({ from, to, ray, twinsBefore }: DrawnHop, fraction: number): Point {
    const heightKm = ray?.heightKmAt(fraction) ?? from.heightKm + fraction * (to.heightKm - from.heightKm);
    const [x, y] = this.pixelOf(from.alongKm + fraction * (to.alongKm - from.alongKm), heightKm);
    return [x, y + TWIN_GAP_PIXELS * twinsBefore];
  }
}
