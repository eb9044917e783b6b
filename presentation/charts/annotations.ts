import { DASHES, type Palette } from './palette.ts';
import {
  boxPath,
  circlePath,
  plotPath,
  textBlock,
  toPixels,
  type Box,
  type Point,
  type Shape,
} from './shapes.ts';
import { LINE_HEIGHT, widest, wrapText } from './text.ts';

export interface Label {
  readonly text: string;
  readonly colour: string;
  /** Points to set the label beside, the best first. */
  readonly anchors: readonly Point[];
}

const GAP = 5;
const PADDING = 2;
/** Pixels between the points at which a line is tested against a label. */
const SAMPLE_SPACING = 6;

export function ruleShape(frame: Box, ends: readonly Point[], palette: Palette): Shape {
  return { path: plotPath(frame, ends), stroke: palette.muted, strokeWidth: 1.25, dash: DASHES.dashed };
}

export function dotShape(frame: Box, point: Point, colour: string, palette: Palette): Shape {
  return {
    path: circlePath(toPixels(frame, point), 4.5),
    fill: colour,
    stroke: palette.background,
    strokeWidth: 1.5,
  };
}

function sharedArea(a: Box, b: Box): number {
  const width = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const height = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(0, width) * Math.max(0, height);
}

function squareAround([x, y]: Point, reach: number): Box {
  return { left: x - reach, top: y - reach, width: 2 * reach, height: 2 * reach };
}

/** Small squares at even spacing along the part of a line that is near the frame. */
function squaresAlong(frame: Box, line: readonly Point[]): Box[] {
  const pixels = line
    .filter((point) => point.every((at) => Math.abs(at) < 2))
    .map((point) => toPixels(frame, point));
  const squares: Box[] = [];
  let travelled = 0;
  pixels.slice(1).forEach(([x, y], index) => {
    const [fromX, fromY] = pixels[index]!;
    const length = Math.hypot(x - fromX, y - fromY);
    for (; travelled < length; travelled += SAMPLE_SPACING) {
      const share = travelled / length;
      squares.push(squareAround([fromX + share * (x - fromX), fromY + share * (y - fromY)], 1));
    }
    travelled -= length;
  });
  return squares;
}

/** Sets each label inside the frame, where it covers least of the dots, the lines and the labels before it. */
export function labelShapes(
  frame: Box,
  labels: readonly Label[],
  { dots, lines }: { dots: readonly Point[]; lines: readonly (readonly Point[])[] },
  palette: Palette,
): Shape[] {
  if (labels.length === 0) return [];
  const taken = [
    ...dots.map((dot) => squareAround(toPixels(frame, dot), GAP)),
    ...lines.flatMap((line) => squaresAlong(frame, line)),
  ];
  return labels.flatMap(({ text, colour, anchors }) => {
    const rows = wrapText(text, frame.width * 0.6);
    if (rows.length === 0) return [];
    const [width, height] = [widest(rows) + 2 * PADDING, rows.length * LINE_HEIGHT];
    const places = [0, 1, 2].flatMap((shift) =>
      anchors.flatMap((anchor) => {
        const [x, y] = toPixels(frame, anchor);
        const reach = GAP + shift * height;
        return [y - reach - height, y + reach].flatMap((top) =>
          [x + GAP, x - GAP - width].map((left) => {
            const box = { left, top, width, height };
            const outside = width * height - sharedArea(box, frame);
            const covered = taken.reduce((sum, other) => sum + sharedArea(box, other), 0);
            // A label that strays from its anchor misleads more than one that crosses a line.
            return { box, cost: Math.round(100 * outside + covered + shift * width) };
          }),
        );
      }),
    );
    const { box } = places.reduce((best, place) => (place.cost < best.cost ? place : best));
    taken.push(box);
    return [
      { path: boxPath(box), fill: palette.background, opacity: 0.75 },
      ...textBlock(rows, [box.left + width / 2, box.top + height / 2], { fill: colour, anchor: 'middle' }),
    ];
  });
}
