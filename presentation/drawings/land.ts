import { geoPath } from 'd3-geo';
import { circlePath, linePath, type Point, type Shape } from '../charts/shapes.ts';
import { dot, type Vector } from '../../core/geometry/wgs84.ts';
import { toRadians } from '../../core/math/units.ts';
import { capsMeet, isRegional, unitVector, type Atlas, type Outline } from './atlas.ts';
import type { Colours } from './colours.ts';
import { toLonLat, type Globe, type Size } from './map-view.ts';

/** Finer steps along a coast cannot be seen. */
const LEAST_STEP_PIXELS = 0.9;
/** Puts the cut edges of the land out of sight. */
const MARGIN = 4;

/** The globe's projection as two dot products, many times quicker than its spherical clipping. */
function quickProjection({ view, size, radiusPixels }: Globe): (point: Vector) => Point {
  const [longitudeDeg, latitudeDeg] = toLonLat(view.centre);
  const up = unitVector([longitudeDeg, latitudeDeg]);
  const east = unitVector([longitudeDeg + 90, 0]);
  const north = unitVector([longitudeDeg, latitudeDeg + 90]);
  const [cos, sin] = [Math.cos(toRadians(view.turnDeg)), Math.sin(toRadians(view.turnDeg))];
  return (point) => {
    const x = dot(point, east);
    const y = dot(point, north);
    // The far side goes to the rim, or it would show through.
    const scale = dot(point, up) < 0 ? radiusPixels / Math.hypot(x, y) : radiusPixels;
    return [size.width / 2 + scale * (x * cos - y * sin), size.height / 2 - scale * (x * sin + y * cos)];
  };
}

/** A piece that is out of view is cut short to its ends, which leaves what is in view as it was. */
function traceOutlines(outlines: readonly Outline[], globe: Globe): Point[][] {
  const project = quickProjection(globe);
  const inView = { centre: unitVector(toLonLat(globe.view.centre)), radiusRad: globe.reachRad };
  return outlines
    .filter((outline) => capsMeet(outline, inView))
    .map(({ pieces }) => {
      const traced = [project(pieces[0]!.points[0]!)];
      for (const piece of pieces) {
        for (const vector of capsMeet(piece, inView) ? piece.points : piece.points.slice(-1)) {
          const point = project(vector);
          const last = traced.at(-1)!;
          if (Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) > LEAST_STEP_PIXELS)
            traced.push(point);
        }
      }
      return traced;
    });
}

/** One step of Sutherland and Hodgman's clipping: keeps where `depth` is positive. */
function cut(points: readonly Point[], isRing: boolean, depth: (point: Point) => number): Point[] {
  const kept: Point[] = [];
  let before = isRing ? points.at(-1) : undefined;
  for (const point of points) {
    if (before && depth(before) > 0 !== depth(point) > 0) {
      const share = depth(before) / (depth(before) - depth(point));
      kept.push([before[0] + share * (point[0] - before[0]), before[1] + share * (point[1] - before[1])]);
    }
    if (depth(point) > 0) kept.push(point);
    before = point;
  }
  return kept;
}

function pathInFrame(lines: readonly Point[][], isRing: boolean, { width, height }: Size): string {
  const edges = [
    (point: Point) => point[0] + MARGIN,
    (point: Point) => width + MARGIN - point[0],
    (point: Point) => point[1] + MARGIN,
    (point: Point) => height + MARGIN - point[1],
  ];
  return lines
    .map((line) => edges.reduce((points, depth) => cut(points, isRing, depth), line))
    .filter((points) => points.length > (isRing ? 2 : 1))
    .map((points) => linePath(points) + (isRing ? 'z' : ''))
    .join('');
}

/** Sea and land, and apart from them the coasts and borders. Until an atlas is at hand, only the sea. */
export function landShapes(
  globe: Globe,
  atlas: Atlas | undefined,
  colours: Colours,
): { areas: Shape[]; lines: Shape[] } {
  const { size, radiusPixels } = globe;
  const seaRadius = Math.min(radiusPixels, Math.hypot(size.width, size.height));
  const sea = {
    path: circlePath([size.width / 2, size.height / 2], seaRadius),
    fill: colours.sea,
    stroke: colours.coast,
    clipped: true,
  };
  if (!atlas) return { areas: [sea], lines: [] };
  const spherical = geoPath(globe.projection).digits(1);
  const [land, borders] = isRegional(globe)
    ? [
        pathInFrame(traceOutlines(atlas.coastOutlines, globe), true, size),
        pathInFrame(traceOutlines(atlas.borderOutlines, globe), false, size),
      ]
    : [spherical(atlas.land) ?? '', spherical(atlas.borders) ?? ''];
  const line = { strokeWidth: 0.8, clipped: true };
  return {
    areas: [sea, { path: land, fill: colours.land, clipped: true }],
    lines: [
      { ...line, path: land, stroke: colours.coast },
      { ...line, path: borders, stroke: colours.border },
    ],
  };
}
