// What lies behind the chain in the side view: sky, weather, the Earth and the axes.
import { linePath, textBlock, type Point, type Shape } from '../charts/shapes.ts';
import { roundValues } from '../charts/scale.ts';
import { formatNumber } from '../../core/notation/display.ts';
import { defaultRainHeightKm } from '../../core/weather/rain-climate.ts';
import type { Colours } from './colours.ts';
import type { LabelPlacer } from '../charts/labels.ts';
import type { HeightRange, RouteAir } from './route-air.ts';
import type { VerticalSection, SectionScale } from './section.ts';

/** What the layers of one side view share. */
export interface SideSheet {
  readonly section: VerticalSection;
  readonly scale: SectionScale;
  readonly placer: LabelPlacer;
  readonly colours: Colours;
}

export const GROUND_DEPTH = 25;
export const SMALL_TEXT = 10;
const SKY_LAYERS = 12;
const RAIN_HALF_WIDTH_PIXELS = 28;

const bandPath = (lower: readonly Point[], upper: readonly Point[]): string =>
  `${linePath([...lower, ...upper.toReversed()])}z`;

export function skyShapes({ section: { topKm }, scale, colours }: SideSheet): Shape[] {
  const layers = Array.from({ length: SKY_LAYERS }, (_, layer) => ({
    path: bandPath(scale.level(0), scale.level((1.15 * topKm * (layer + 1)) / SKY_LAYERS)),
    fill: colours.sky,
    opacity: 0.018,
    clipped: true,
  }));
  const count = Math.max(2, (topKm * scale.upPixelsPerKm) / 26);
  const grid = roundValues(0, topKm + 10 / scale.upPixelsPerKm, count, false).flatMap(([heightKm, text]) => {
    const curve = scale.level(heightKm);
    const [x, y] = curve[0]!;
    return [
      { path: linePath(curve), stroke: colours.graticule, strokeWidth: 0.6, opacity: 0.3, clipped: true },
      ...textBlock([`${text} km`], [x - 5, y], { fill: colours.muted, size: SMALL_TEXT, anchor: 'end' }),
    ];
  });
  return [...layers, ...grid];
}

export function earthShapes({ scale, colours }: SideSheet): Shape[] {
  const { left, top, width, height } = scale.frame;
  const bottom = top + height + GROUND_DEPTH;
  const surface = scale.level(0);
  const base: Point[] = [
    [left, bottom],
    [left + width, bottom],
  ];
  return [
    { path: bandPath(base, surface), fill: colours.earth },
    { path: linePath(surface), stroke: colours.earthEdge, strokeWidth: 1.2 },
  ];
}

export function distanceShapes({ section: { lengthKm }, scale, colours }: SideSheet): Shape[] {
  const { top, height } = scale.frame;
  const y = top + height + GROUND_DEPTH;
  const count = Math.max(1, (lengthKm * scale.acrossPixelsPerKm) / 90);
  return roundValues(0, lengthKm, count, false).flatMap(([alongKm, text]) => {
    const [x] = scale.pixelOf(alongKm, 0);
    return [
      { path: `M${x.toFixed(1)} ${y}v3`, stroke: colours.earthEdge },
      ...textBlock([`${text} km`], [x, y + 10], { fill: colours.muted, size: SMALL_TEXT, anchor: 'middle' }),
    ];
  });
}

function rangeText([lowKm, highKm]: HeightRange): string {
  return `${[...new Set([lowKm, highKm].map((km) => formatNumber(km, 3)))].join('–')} km`;
}

export function cloudShapes(air: RouteAir, { scale, placer, colours }: SideSheet): Shape[] {
  const layers = [
    { name: 'Cloud top', range: air.cloudTops, dash: undefined },
    { name: 'Tropopause', range: air.tropopauses, dash: [5, 4] },
  ];
  return layers.flatMap(({ name, range, dash }) => {
    if (!range) return [];
    const [lowKm, highKm] = range;
    const depthsPixels = dash ? [0] : [0, 3, 6, 9, 12, 15];
    const top = scale.level(highKm);
    const veils = depthsPixels.map((depth) => ({
      path: bandPath(scale.level(Math.max(0, lowKm - depth / scale.upPixelsPerKm)), top),
      fill: colours.cloud,
      opacity: 0.06,
      clipped: true,
    }));
    const spots = [9, 22].flatMap((drop) =>
      [0.5, 0.3, 0.7, 0.2, 0.8].map((share): Point => {
        const [x, y] = scale.pixelOf(scale.alongKmAt(share), (lowKm + highKm) / 2);
        return [x, y + drop];
      }),
    );
    const label = placer.on(`${name} ${rangeText(range)}`, spots, { ink: colours.muted, size: SMALL_TEXT });
    const edge = { path: linePath(top), stroke: colours.cloud, dash, opacity: 0.8, clipped: true };
    return [...veils, edge, ...(label?.shapes ?? [])];
  });
}

/** A shower over each station, up to its rain height. */
export function rainShapes({ section, scale, placer, colours }: SideSheet): Shape[] {
  const labelled = new Set<string>();
  return section.drawnNodes.flatMap(({ node, alongKm, heightKm }) => {
    if (node.kind !== 'ground' || !node.climate || !node.position) return [];
    const rainKm = node.climate.rainHeightKm ?? defaultRainHeightKm(node.position.latitudeDeg);
    if (rainKm <= heightKm) return [];
    const halfKm = RAIN_HALF_WIDTH_PIXELS / scale.acrossPixelsPerKm;
    const across = (km: number) => scale.level(km, alongKm - halfKm, alongKm + halfKm);
    const [ground, top] = [across(0), across(rainKm)];
    const streaks = top.flatMap((point, index) =>
      index % 4 === 2 ? [linePath([point, ground[index - 2]!])] : [],
    );
    const inwards = alongKm < scale.alongKmAt(0.5) ? 1 : -1;
    const text = `Rain to ${formatNumber(rainKm, 2)} km`;
    // The gateways of one end share a label where they can.
    const isRepeated = labelled.has(`${inwards} ${text}`);
    labelled.add(`${inwards} ${text}`);
    const label = isRepeated
      ? undefined
      : placer.beside(
          text,
          inwards > 0 ? top.slice(-1) : top.slice(0, 1),
          4,
          { ink: colours.radio, size: SMALL_TEXT },
          [inwards, 0],
        );
    return [
      { path: bandPath(ground, top), fill: colours.rain, opacity: 0.12 },
      { path: streaks.join(''), stroke: colours.rain, strokeWidth: 0.8, dash: [3, 2], opacity: 0.5 },
      { path: linePath(top), stroke: colours.rain, opacity: 0.7 },
      ...(label?.shapes ?? []),
    ];
  });
}
