import { linePath, roundPixel, textBlock, type Box, type Point, type Shape } from '../charts/shapes.ts';
import { textWidth } from '../charts/text.ts';

export interface LabelStyle {
  readonly ink: string;
  /** Without it, the text stands bare. */
  readonly paper?: string;
  readonly edge?: string;
  readonly size?: number;
  readonly bold?: boolean;
}

export interface Label {
  readonly box: Box;
  readonly shapes: readonly Shape[];
}

/** A direction on the page, as a step of about one. */
type Side = Point;

export const ABOVE: Side = [0, -1];
export const BELOW: Side = [0, 1];
const SIDES: readonly Side[] = [ABOVE, BELOW, [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];
/** Further out than the first, a label gets a line to its place. */
const EXTRA_GAPS = [0, 14, 30];
const MOST_CHARACTERS = 28;
const LINE_SAMPLE_PIXELS = 6;

const graphemes = new Intl.Segmenter();

/** Cut in the middle, since names that start alike are told apart by their ends. */
export function shortName(name: string, most = MOST_CHARACTERS): string {
  if (name.length <= most) return name;
  const characters = Array.from(graphemes.segment(name), ({ segment }) => segment);
  if (characters.length <= most) return name;
  const tail = Math.floor(most / 3);
  return `${characters
    .slice(0, most - tail - 1)
    .join('')
    .trimEnd()}…${characters.slice(-tail).join('').trimStart()}`;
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

function overlap(a: Box, b: Box): boolean {
  const apart = (first: Box, second: Box) =>
    first.left + first.width + 1 < second.left || first.top + first.height + 1 < second.top;
  return !apart(a, b) && !apart(b, a);
}

export function holds({ left, top, width, height }: Box, [x, y]: Point): boolean {
  return x >= left && x <= left + width && y >= top && y <= top + height;
}

/** Finds each label a free place, first come first served. One that has none is left out. */
export class LabelPlacer {
  readonly #frame: Box;
  readonly #taken: Box[] = [];
  readonly #linePoints: Point[] = [];

  constructor(frame: Box) {
    this.#frame = frame;
  }

  reserve(box: Box): void {
    this.#taken.push(box);
  }

  /** Labels keep off this line where they can. */
  avoid(line: readonly Point[]): void {
    line.slice(1).forEach(([x, y], index) => {
      const [fromX, fromY] = line[index]!;
      const steps = Math.min(400, Math.ceil(Math.hypot(x - fromX, y - fromY) / LINE_SAMPLE_PIXELS));
      for (let step = 0; step < steps; step++)
        this.#linePoints.push([fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps]);
    });
  }

  /** Beside a point, `gap` pixels from it, on the preferred side if that is free. */
  beside(text: string, at: Point, gap: number, style: LabelStyle, preferred = ABOVE): Label | undefined {
    const { width, height } = measure(text, style);
    const agreement = ([x, y]: Side) => (x * preferred[0] + y * preferred[1]) / Math.hypot(x, y);
    const sides = SIDES.toSorted((a, b) => agreement(b) - agreement(a));
    const free = EXTRA_GAPS.flatMap((extra) =>
      sides.map(([x, y]) => {
        const reach = (gap + extra) / Math.hypot(x, y);
        const near: Point = [at[0] + x * reach, at[1] + y * reach];
        const centre: Point = [near[0] + (x * width) / 2, near[1] + (y * height) / 2];
        return { extra, near, box: boxAround(centre, width, height) };
      }),
    ).filter(({ box }) => this.#isFree(box));
    const best = free.find(({ box }) => !this.#isCrossed(box)) ?? free[0];
    if (!best) return undefined;
    const { box, shapes } = this.#write(text, best.box, style);
    const start = (axis: 0 | 1) => at[axis] + ((best.near[axis] - at[axis]) * (gap - 3)) / (gap + best.extra);
    const leader = { path: linePath([[start(0), start(1)], best.near]), stroke: style.edge ?? style.ink };
    return { box, shapes: best.extra > 0 ? [{ ...leader, opacity: 0.6 }, ...shapes] : shapes };
  }

  /** Centred on the first of these points that is free. */
  on(text: string, points: readonly Point[], style: LabelStyle): Label | undefined {
    const { width, height } = measure(text, style);
    const box = points.map((point) => boxAround(point, width, height)).find((one) => this.#isFree(one));
    return box && this.#write(text, box, style);
  }

  /** As `on`, for a label that is better left out than crossed by a line. */
  clearOfLines(text: string, points: readonly Point[], style: LabelStyle): Label | undefined {
    const { width, height } = measure(text, style);
    const box = points
      .map((point) => boxAround(point, width, height))
      .find((one) => this.#isFree(one) && !this.#isCrossed(one));
    return box && this.#write(text, box, style);
  }

  #isCrossed(box: Box): boolean {
    return this.#linePoints.some((point) => holds(box, point));
  }

  #isFree(box: Box): boolean {
    return (
      holds(this.#frame, [box.left, box.top]) &&
      holds(this.#frame, [box.left + box.width, box.top + box.height]) &&
      !this.#taken.some((other) => overlap(box, other))
    );
  }

  #write(text: string, box: Box, { ink, paper, edge, size, bold }: LabelStyle): Label {
    this.reserve(box);
    const centre: Point = [box.left + box.width / 2, box.top + box.height / 2];
    const card = { path: roundedBoxPath(box, 4), fill: paper, stroke: edge, opacity: edge ? 1 : 0.8 };
    const words = textBlock([text], centre, { fill: ink, size, bold, anchor: 'middle' });
    return { box, shapes: paper ? [card, ...words] : words };
  }
}

function measure(text: string, { paper, size = 11, bold }: LabelStyle): { width: number; height: number } {
  return {
    width: textWidth(text, size) * (bold ? 1.1 : 1) + (paper ? 8 : 0),
    height: size + (paper ? 7 : 2),
  };
}
