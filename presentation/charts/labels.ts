import {
  boxAround,
  holds,
  linePath,
  roundedBoxPath,
  textBlock,
  type Box,
  type Point,
  type Shape,
} from './shapes.ts';
import { FONT_SIZE, LINE_HEIGHT, textWidth, wrapText } from './text.ts';

interface LabelStyle {
  readonly ink: string;
  /** Without it, the text stands bare. */
  readonly paper?: string;
  readonly edge?: string;
  readonly size?: number;
  readonly bold?: boolean;
  /** Longer text is broken into lines. */
  readonly mostWidth?: number;
  /** It covers others rather than be left out, so its paper is cut close. */
  readonly isRequired?: boolean;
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
/** Tried only to keep a required label off the others. */
const LAST_RESORT_GAPS = [45, 60, 80];
const LINE_SAMPLE_PIXELS = 6;
/** For each square pixel, against 1 for each sample of a line that a label covers. */
const COST = { overlap: 1e4, outside: 1e6 };

function sharedArea(a: Box, b: Box): number {
  const width = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const height = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(0, width) * Math.max(0, height);
}

/** Finds each label a free place, first come first served. One that has none is left out, unless it is required. */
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

  /** Whether nothing has been put there yet, in the frame or out of it. */
  isFree(box: Box): boolean {
    return this.#taken.every((other) => sharedArea(box, other) === 0);
  }

  /** Labels keep off this line where they can. */
  avoid(line: readonly Point[]): void {
    let travelled = 0;
    line.slice(1).forEach(([x, y], index) => {
      const [fromX, fromY] = line[index]!;
      const length = Math.hypot(x - fromX, y - fromY);
      for (; travelled < length; travelled += LINE_SAMPLE_PIXELS)
        this.#linePoints.push([
          fromX + ((x - fromX) * travelled) / length,
          fromY + ((y - fromY) * travelled) / length,
        ]);
      travelled -= length;
    });
  }

  /** `gap` pixels from one of these points: the first, and on the preferred side, if that is free. */
  beside(
    text: string,
    points: readonly Point[],
    gap: number,
    style: LabelStyle,
    preferred = ABOVE,
  ): Label | undefined {
    const { lines, width, height } = measure(text, style);
    const agreement = ([x, y]: Side) => (x * preferred[0] + y * preferred[1]) / Math.hypot(x, y);
    const sides = SIDES.toSorted((a, b) => agreement(b) - agreement(a));
    const placesAt = (extra: number) =>
      points.flatMap((at) =>
        sides.map(([x, y]) => {
          const out = (pixels: number): Point => [
            at[0] + (x * pixels) / Math.hypot(x, y),
            at[1] + (y * pixels) / Math.hypot(x, y),
          ];
          const near = out(gap + extra);
          const box = boxAround([near[0] + (x * width) / 2, near[1] + (y * height) / 2], width, height);
          return { box, leader: extra > 0 ? [out(gap - 3), near] : undefined };
        }),
      );
    const places = EXTRA_GAPS.flatMap(placesAt);
    let best = this.#cheapest(places, COST.overlap);
    if (style.isRequired)
      best ??= this.#cheapest([...places, ...LAST_RESORT_GAPS.flatMap(placesAt)], Infinity);
    return best && this.#write(lines, best.box, style, best.leader);
  }

  /** Centred on one of these points, the first that is free. Some labels are better left out than crossed by a line. */
  on(text: string, points: readonly Point[], style: LabelStyle, mayBeCrossed = true): Label | undefined {
    const { lines, width, height } = measure(text, style);
    const box = points
      .map((point) => boxAround(point, width, height))
      .find((one) => this.#cost(one) < (mayBeCrossed ? COST.overlap : 1));
    return box && this.#write(lines, box, style);
  }

  #cheapest<Place extends { box: Box }>(places: readonly Place[], under: number): Place | undefined {
    let [best, least]: [Place | undefined, number] = [undefined, under];
    for (const place of places) {
      const cost = this.#cost(place.box);
      if (cost === 0) return place;
      if (cost < least) [best, least] = [place, cost];
    }
    return best;
  }

  #cost(box: Box): number {
    const spaced = { left: box.left - 1, top: box.top - 1, width: box.width + 2, height: box.height + 2 };
    const outside = Math.round(box.width * box.height - sharedArea(box, this.#frame));
    const covered = Math.ceil(this.#taken.reduce((sum, other) => sum + sharedArea(spaced, other), 0));
    return (
      COST.outside * outside + COST.overlap * covered ||
      this.#linePoints.filter((point) => holds(box, point)).length
    );
  }

  #write(
    lines: readonly string[],
    box: Box,
    { ink, paper, edge, size, bold }: LabelStyle,
    leader?: Point[],
  ): Label {
    this.reserve(box);
    const centre: Point = [box.left + box.width / 2, box.top + box.height / 2];
    const shapes = [
      ...(leader ? [{ path: linePath(leader), stroke: edge ?? ink, opacity: 0.6 }] : []),
      ...(paper
        ? [{ path: roundedBoxPath(box, 4), fill: paper, stroke: edge, opacity: edge ? 1 : 0.8 }]
        : []),
      ...textBlock(lines, centre, { fill: ink, size, bold, anchor: 'middle' }),
    ];
    return { box, shapes };
  }
}

function measure(text: string, { paper, size = FONT_SIZE, bold, mostWidth, isRequired }: LabelStyle) {
  const [padWidth, padHeight] = !paper ? [0, 2] : isRequired ? [4, 3] : [8, 7];
  const lines = mostWidth === undefined ? [text] : wrapText(text, mostWidth, size);
  return {
    lines,
    width: Math.max(...lines.map((line) => textWidth(line, size))) * (bold ? 1.1 : 1) + padWidth,
    height: (lines.length - 1) * LINE_HEIGHT + size + padHeight,
  };
}
