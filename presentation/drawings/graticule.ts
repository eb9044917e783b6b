import { linePath, textBlock, type Point, type Shape, roundedBoxPath } from '../charts/shapes.ts';
import { textWidth } from '../charts/text.ts';
import { formatNumber } from '../../core/notation/display.ts';
import { toDegrees, toRadians } from '../../core/math/units.ts';
import type { Colours } from './colours.ts';
import type { Globe, MapSheet } from './map-view.ts';

const STEPS_DEG = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30];
const LEAST_SPACING_PIXELS = 75;
const SAMPLES = 72;
const LABEL_SIZE = 10;
const LONGEST_SCALE_BAR = 110;

function roundAngles(fromDeg: number, toDeg: number, pixelsPerDeg: number): number[] {
  const step = STEPS_DEG.find((deg) => deg * pixelsPerDeg >= LEAST_SPACING_PIXELS) ?? STEPS_DEG.at(-1)!;
  const first = Math.ceil(fromDeg / step);
  return Array.from({ length: Math.ceil(toDeg / step) - first }, (_, index) => (first + index) * step);
}

function angleText(degrees: number, positive: string, negative: string): string {
  const size = formatNumber(Math.abs(degrees), 7);
  return size === '0' || size === '180' ? `${size}°` : `${size}°${degrees > 0 ? positive : negative}`;
}

/** Meridians and parallels, each named where it comes nearest the top or the left. */
function traceGraticule(globe: Globe): { path: string; names: { text: string; at: Point }[] } {
  const { latitudeDeg, longitudeDeg } = globe.view.centre;
  const reachDeg = toDegrees(globe.reachRad);
  const [south, north] = [Math.max(-90, latitudeDeg - reachDeg), Math.min(90, latitudeDeg + reachDeg)];
  const narrowing = Math.cos(toRadians(latitudeDeg));
  const halfWidthDeg =
    Math.abs(latitudeDeg) + reachDeg >= 90 ? 180 : toDegrees(Math.asin(Math.sin(globe.reachRad) / narrowing));
  const [west, east] = [longitudeDeg - halfWidthDeg, longitudeDeg + halfWidthDeg];
  const pixelsPerDeg = toRadians(globe.radiusPixels);
  const between = (from: number, to: number) =>
    Array.from({ length: SAMPLES + 1 }, (_, index) => from + ((to - from) * index) / SAMPLES);

  const meridians = roundAngles(west, east, pixelsPerDeg * narrowing).map((deg) => ({
    text: angleText(((deg + 540) % 360) - 180, 'E', 'W'),
    runs: globe.runsOf(between(south, north).map((along) => ({ latitudeDeg: along, longitudeDeg: deg }))),
    isMeridian: true,
  }));
  const parallels = roundAngles(south, north, pixelsPerDeg).map((deg) => ({
    text: angleText(deg, 'N', 'S'),
    runs: globe.runsOf(between(west, east).map((along) => ({ latitudeDeg: deg, longitudeDeg: along }))),
    isMeridian: false,
  }));

  const lines = [...parallels, ...meridians];
  const names = lines.flatMap(({ text, runs, isMeridian }) => {
    const axis = isMeridian ? 1 : 0;
    const end = runs.flat().sort((a, b) => a[axis] - b[axis])[0];
    if (!end || (isMeridian && end[1] > 0)) return [];
    // Near a pole a parallel is a ring, which need not reach the edge.
    const at: Point = isMeridian
      ? [end[0], 10]
      : [Math.max(0, end[0]) + textWidth(text, LABEL_SIZE) / 2 + 4, end[1] - 7];
    return { text, at };
  });
  return { path: lines.flatMap(({ runs }) => runs.map(linePath)).join(''), names };
}

const graticuleOf = (globe: Globe) => globe.once(traceGraticule, traceGraticule);

export function graticuleLines(globe: Globe, { graticule }: Colours): Shape {
  return { path: graticuleOf(globe).path, stroke: graticule, strokeWidth: 0.6, opacity: 0.25, clipped: true };
}

export function graticuleNames({ globe, placer, colours }: MapSheet): Shape[] {
  const style = { ink: colours.muted, size: LABEL_SIZE };
  return graticuleOf(globe).names.flatMap(({ text, at }) => placer.on(text, [at], style)?.shapes ?? []);
}

/** A round distance, true at the centre of the map, in the bottom left corner. */
export function scaleBarShapes({ globe: { view, size }, placer, colours }: MapSheet): Shape[] {
  const mostKm = LONGEST_SCALE_BAR / view.pixelsPerKm;
  const decade = 10 ** Math.floor(Math.log10(mostKm));
  const lengthKm = decade * ([5, 2].find((digit) => digit * decade <= mostKm) ?? 1);
  const [left, right, y] = [12, 12 + lengthKm * view.pixelsPerKm, size.height - 11];
  const text = `${formatNumber(lengthKm)} km`;
  const card = { left: 6, top: y - 12, width: right + 4 + textWidth(text, LABEL_SIZE), height: 18 };
  placer.reserve(card);
  return [
    { path: roundedBoxPath(card, 4), fill: colours.background, opacity: 0.8 },
    { path: `M${left} ${y - 5}V${y}H${right.toFixed(2)}V${y - 5}`, stroke: colours.strong, strokeWidth: 1.3 },
    ...textBlock([text], [right + 6, y - 3], { fill: colours.strong, size: LABEL_SIZE }),
  ];
}
