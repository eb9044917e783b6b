import { FONT_SIZE, LINE_HEIGHT } from './text.ts';

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface PathShape {
  /** SVG path data, in pixels. */
  readonly path: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
  /** Cut off at the edge of the plot. */
  readonly clipped?: boolean;
}

export interface TextShape {
  readonly text: string;
  /** On the baseline. */
  readonly at: Point;
  readonly fill: string;
  readonly size: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
  /** Reads from bottom to top. */
  readonly upright?: boolean;
}

/** All that a canvas or an SVG has to be able to draw. */
export type Shape = PathShape | TextShape;

export const roundPixel = (value: number): number => Math.round(value * 100) / 100;

/** From a plot's own coordinates, 0 to 1 rightwards and upwards, to pixels. */
export function toPixels(frame: Box, [across, up]: Point): Point {
  return [frame.left + across * frame.width, frame.top + (1 - up) * frame.height];
}

export function boxBetween(frame: Box, corner: Point, opposite: Point): Box {
  const [x0, y0] = toPixels(frame, corner);
  const [x1, y1] = toPixels(frame, opposite);
  return {
    left: Math.min(x0, x1),
    top: Math.min(y0, y1),
    width: Math.abs(x1 - x0),
    height: Math.abs(y1 - y0),
  };
}

export function boxPath({ left, top, width, height }: Box): string {
  return `M${roundPixel(left)} ${roundPixel(top)}h${roundPixel(width)}v${roundPixel(height)}h${roundPixel(-width)}z`;
}

export function boxAround([x, y]: Point, width: number, height = width): Box {
  return { left: x - width / 2, top: y - height / 2, width, height };
}

export function roundedBoxPath({ left, top, width, height }: Box, radius: number): string {
  const [across, down] = [roundPixel(width - 2 * radius), roundPixel(height - 2 * radius)];
  const corner = (x: number, y: number) => `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}`;
  const sides = `h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}`;
  return `M${roundPixel(left + radius)} ${roundPixel(top)}${sides}z`;
}

export function holds({ left, top, width, height }: Box, [x, y]: Point): boolean {
  return x >= left && x <= left + width && y >= top && y <= top + height;
}

export function circlePath([x, y]: Point, radius: number): string {
  const half = (direction: number) => `a${radius} ${radius} 0 1 0 ${2 * radius * direction} 0`;
  return `M${roundPixel(x - radius)} ${roundPixel(y)}${half(1)}${half(-1)}z`;
}

export function linePath(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${roundPixel(x)} ${roundPixel(y)}`).join('L')}`;
}

export const levelPath = ([x, y]: Point, length: number): string =>
  `M${roundPixel(x)} ${roundPixel(y)}h${length}`;

/** A line through points in the plot's own coordinates. */
export function plotPath(frame: Box, ...points: Point[]): string {
  return linePath(points.map((point) => toPixels(frame, point)));
}

/** Lines of text whose block is centred on `y`, or on `x` when upright. */
export function textBlock(
  lines: readonly string[],
  [x, y]: Point,
  style: Omit<TextShape, 'text' | 'at' | 'size'> & { readonly size?: number },
): TextShape[] {
  const size = style.size ?? FONT_SIZE;
  return lines.map((text, index) => {
    const offset = ((index - (lines.length - 1) / 2) * LINE_HEIGHT * size) / FONT_SIZE + 0.35 * size;
    return { ...style, size, text, at: style.upright ? [x + offset, y] : [x, y + offset] };
  });
}
