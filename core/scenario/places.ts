// What the map, the side view and the KML all need to know about a route.
import { InputError } from '../errors.ts';
import { lookAngles } from '../geometry/look-angles.ts';
import { traceRay, type Ray } from '../geometry/ray.ts';
import { moveBy, pointBetween } from '../geometry/geodesic.ts';
import { obstructionOf, type Obstruction } from '../geometry/skyline.ts';
import type { Position } from '../geometry/wgs84.ts';
import { defaultRainHeightKm } from '../weather/rain-climate.ts';
import { endsOf, toPosition, type ChainNode, type Hop, type Scenario } from './scenario.ts';
import { skylineOf } from './site-values.ts';

export interface PlacedNode {
  readonly node: ChainNode;
  readonly position: Position;
}

export interface PlacedHop {
  readonly hop: Hop;
  readonly index: number;
  readonly from: Position;
  readonly to: Position;
  readonly ray: Ray;
  readonly obstruction: Obstruction | null;
  readonly isBlocked: boolean;
}

const RING_POINTS = 72;

/** Stated hops have no places, so a chain made only of them has no map. */
export const hasPlaces = ({ hops }: Scenario): boolean => hops.some(({ mode }) => mode === 'planned');

export function requirePlaces(scenario: Scenario, product: string): void {
  if (hasPlaces(scenario)) return;
  throw new InputError(
    `"${scenario.name}" has only stated hops, which have no places, so there is no ${product}. Plan a route from stations and platforms to get one.`,
  );
}

export function placedNodes({ nodes }: Scenario): PlacedNode[] {
  return nodes.flatMap((node) => (node.position ? [{ node, position: toPosition(node.position) }] : []));
}

/** Where a ray is lowest. A radio between platforms is taken to be out if it dips under this. */
export const rainHeightUnderKm = (from: Position, to: Position, { lowestFraction }: Ray): number =>
  defaultRainHeightKm(pointBetween(from, to, lowestFraction).latitudeDeg);

export function placedHops(scenario: Scenario): PlacedHop[] {
  return scenario.hops.flatMap((hop, index) => {
    if (hop.mode === 'stated') return [];
    const [start, end] = endsOf(scenario, hop);
    const [from, to] = [toPosition(start.position!), toPosition(end.position!)];
    const ray = traceRay(from, to);
    const station = [start, end].find((node) => node.kind === 'ground')?.position;
    const fromStation = start.kind === 'ground' ? lookAngles(from, to) : lookAngles(to, from);
    const belowGround = ray.lowestAltitudeKm <= 0 ? 'horizon' : null;
    const obstruction = station ? obstructionOf(skylineOf(station), fromStation) : belowGround;
    const isInRain =
      hop.kind === 'radio' && !station && ray.lowestAltitudeKm <= rainHeightUnderKm(from, to, ray);
    return [{ hop, index, from, to, ray, obstruction, isBlocked: obstruction !== null || isInRain }];
  });
}

/** A closed ring at one ground distance from a position. */
export function ringAround(centre: Position, radiusKm: number): Position[] {
  return Array.from({ length: RING_POINTS + 1 }, (_, step) =>
    moveBy(centre, (360 * (step % RING_POINTS)) / RING_POINTS, radiusKm),
  );
}

export function stationKeepingKm(node: ChainNode): number {
  return node.kind === 'platform' ? (node.position?.stationKeepingKm ?? 0) : 0;
}
