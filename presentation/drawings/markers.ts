import type { Drawing, DrawingOptions } from '../charts/drawing.ts';
import {
  circlePath,
  roundPixel,
  type Box,
  type Point,
  type Shape,
  boxAround,
  roundedBoxPath,
} from '../charts/shapes.ts';
import { clamp } from '../../core/math/interpolate.ts';
import type { NominalResult } from '../../core/engine/result.ts';
import type { ChainNode } from '../../core/scenario/scenario.ts';
import type { Colours } from './colours.ts';

export interface RouteOptions extends Pick<DrawingOptions, 'theme'> {
  /** Gives each hop its outage. */
  readonly result?: NominalResult;
  readonly selectedId?: string | null;
}

/** Where a node or a hop can be picked. */
export interface Targets {
  readonly nodes: readonly { readonly node: ChainNode; readonly at: Point }[];
  readonly hops: readonly {
    readonly id: string;
    readonly runs: readonly (readonly Point[])[];
    readonly label?: Box;
  }[];
}

export type RouteDrawing = Drawing & Targets;

export const MARKER_RADIUS = 10;
/** Between the lines of hops that join the same two nodes. */
export const TWIN_GAP_PIXELS = 6;

/** Relative paths that start from a marker's centre: a dish and an airship. */
const GLYPHS = {
  ground: 'm-4.5 -4.5a5 5 0 0 0 7.4 7.4zm3.7 3.7l4 -4m-5 8.6l-1 2h5',
  platform: 'm-6.4 -1.2a6.4 2.6 0 0 0 12.8 0a6.4 2.6 0 0 0 -12.8 0zm4.6 4.9v0.7h3.6v-0.7z',
};

export function markerShapes({ kind }: ChainNode, at: Point, isSelected: boolean, colours: Colours): Shape[] {
  const outline = (radius: number) =>
    kind === 'ground' ? roundedBoxPath(boxAround(at, 2 * radius - 1), radius / 2) : circlePath(at, radius);
  const ink = colours.background;
  const glyph = `M${roundPixel(at[0])} ${roundPixel(at[1])}${GLYPHS[kind]}`;
  return [
    ...(isSelected ? [{ path: outline(MARKER_RADIUS + 5), fill: colours.selection, opacity: 0.3 }] : []),
    {
      path: outline(MARKER_RADIUS),
      fill: isSelected ? colours.selection : colours.strong,
      stroke: ink,
      strokeWidth: 1.5,
    },
    { path: glyph, fill: ink, stroke: ink, strokeWidth: 1.1 },
  ];
}

export function nodeNear(
  { nodes }: Targets,
  [x, y]: Point,
  reach = 2 * MARKER_RADIUS,
): ChainNode | undefined {
  const distanceOf = ({ at }: Targets['nodes'][number]): number => Math.hypot(at[0] - x, at[1] - y);
  return nodes.filter((marker) => distanceOf(marker) < reach).sort((a, b) => distanceOf(a) - distanceOf(b))[0]
    ?.node;
}

/** The hop whose line passes nearest a point, if any comes within reach. */
export function hopNear({ hops }: Targets, [x, y]: Point, reach = 8): string | undefined {
  let nearest: { id?: string; distance: number } = { distance: reach };
  for (const { id, runs } of hops) {
    for (const run of runs) {
      run.slice(1).forEach(([toX, toY], index) => {
        const [fromX, fromY] = run[index]!;
        const [dx, dy] = [toX - fromX, toY - fromY];
        const share = clamp(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy), 0, 1);
        const distance = Math.hypot(fromX + share * dx - x, fromY + share * dy - y);
        if (distance < nearest.distance) nearest = { id, distance };
      });
    }
  }
  return nearest.id;
}
