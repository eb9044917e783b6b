// The colours of a figure on the map, and their key.
import { colourStrip } from '../charts/heat-plot.ts';
import { textBlock, toPixels, type Box, type Shape, roundedBoxPath } from '../charts/shapes.ts';
import type { Metric } from '../../core/engine/metric.ts';
import { formatProbability, formatRate, formatRequiredRate } from '../../core/notation/display.ts';
import { metricName } from '../views/metric.ts';
import type { MapSheet } from './map-view.ts';

interface ColourKey {
  readonly caption: string;
  readonly width: number;
  /** From the bottom up. */
  readonly colours: readonly string[];
  /** This and the ticks are at shares of the height. */
  readonly targetAt: number | undefined;
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
}

export interface KeyedLayer {
  readonly title: string;
  readonly key: ColourKey;
  /** Faded, since the scenario has changed. */
  readonly isStale?: boolean;
}

const KEY = { outageWidth: 100, rateWidth: 136, height: 108 };
/** Blue where the target is met, and yellow to red where it is missed, however great or small the outages are. */
export const BANDS = [
  ...['#1d5fa8', '#2a78b8', '#3a92c4', '#52abcb', '#74c2d0', '#9fd8d6'],
  ...['#fbd872', '#f9b556', '#f39043', '#e56a3a', '#cd4538', '#a82638'],
];
const BANDS_A_DECADE = 3;
export const TARGET_BAND = BANDS.length / 2;
/** Keeps an outage of nothing finite, and far enough out to leave the contours where they are. */
const LEAST_RATIO = 1e-30;
/** Under every step. */
export const LEAST_STEP = BANDS_A_DECADE * Math.log10(LEAST_RATIO);

/** Keeps a value at the worse end of a range of bands within it. */
const NEARLY_ALL = 1 - 1e-6;

/** Each point's place among the bands, counted from the best. */
export interface Shading {
  readonly steps: number[];
  readonly key: ColourKey;
}

export function outageShading(outages: readonly number[], targetOutage: number): Shading {
  const stepAt = (decades: number): number => TARGET_BAND + BANDS_A_DECADE * decades;
  const ticks = [-1, 0, 1].flatMap((decades) => {
    const outage = targetOutage * 10 ** decades;
    const text = formatProbability(outage, 2) + (decades === 0 ? ' target' : '');
    return outage > 1 ? [] : { at: stepAt(decades) / BANDS.length, text };
  });
  return {
    steps: outages.map((outage) => stepAt(Math.log10(Math.max(LEAST_RATIO, outage / targetOutage)))),
    key: { caption: 'outage', width: KEY.outageWidth, colours: BANDS, targetAt: 0.5, ticks },
  };
}

/** Blue runs evenly from the best rate down to the required one, or to the least where none is, and red on to nothing. */
export function rateShading(
  rates: readonly number[],
  metric: Metric,
  target: number | null,
  isCeiling: boolean,
): Shading {
  const best = rates.reduce((a, b) => Math.max(a, b));
  const pivot = target ?? 0;
  const stepOf = (rate: number): number => {
    if (rate >= pivot && rate > 0)
      return NEARLY_ALL * TARGET_BAND * (best > pivot ? (best - rate) / (best - pivot) : 1);
    return TARGET_BAND * (1 + NEARLY_ALL * (pivot > 0 ? 1 - rate / pivot : 1));
  };
  const blues = BANDS.slice(0, TARGET_BAND).toReversed();
  const [colours, pivotAt] =
    target === null ? [[BANDS.at(-1)!, ...blues], 1 / (TARGET_BAND + 1)] : [BANDS.toReversed(), 0.5];
  const ticks = [
    { at: 0.04, text: target === null ? 'Nothing' : '0' },
    ...(target === null
      ? best > 0
        ? [{ at: (1 + pivotAt) / 2, text: formatRate(best / 2) }]
        : []
      : [{ at: pivotAt, text: `${formatRequiredRate(target)} required` }]),
    ...(best > pivot ? [{ at: 0.96, text: formatRate(best) }] : []),
  ];
  const caption = metricName(metric) + (isCeiling ? ', at most' : '');
  const targetAt = target === null ? undefined : pivotAt;
  return { steps: rates.map(stepOf), key: { caption, width: KEY.rateWidth, colours, targetAt, ticks } };
}

const ELEVATION_STEP_DEG = 90 / TARGET_BAND;

/** Blue, from the palest at the horizon to the deepest overhead, and red under the horizon. */
export function elevationShading(elevationsDeg: readonly number[]): Shading {
  const colours = [...BANDS.slice(-1), ...BANDS.slice(0, TARGET_BAND).toReversed()];
  const ticks = [0, 30, 60, 90].map((deg) => ({
    at: (1 + deg / ELEVATION_STEP_DEG) / colours.length,
    text: `${deg}°`,
  }));
  return {
    steps: elevationsDeg.map((deg) =>
      deg < 0 ? BANDS.length - 1 : (NEARLY_ALL * (90 - deg)) / ELEVATION_STEP_DEG,
    ),
    key: { caption: 'elevation', width: KEY.outageWidth, colours, targetAt: undefined, ticks },
  };
}

/** Upright at the left edge, above the scale bar, where it keeps clear of the coverage on a small map too. */
export function colourKeyShapes(layer: KeyedLayer, { globe, placer, colours }: MapSheet, left = 10): Shape[] {
  const { title, key, isStale } = layer;
  const { height } = KEY;
  const card: Box = { left, top: globe.size.height - height - 28, width: key.width, height };
  const bar: Box = { left: card.left + 9, top: card.top + 36, width: 10, height: height - 44 };
  const small = { fill: colours.muted, size: 10 };
  placer.reserve(card);
  return [
    { path: roundedBoxPath(card, 6), fill: colours.background, stroke: colours.axis },
    ...textBlock([title, isStale ? 'Out of date' : key.caption], [card.left + 9, card.top + 18], {
      ...small,
      fill: colours.strong,
    }),
    ...colourStrip(bar, key.colours, key.targetAt),
    ...key.ticks.flatMap(({ at, text }) => textBlock([text], toPixels(bar, [1.6, at]), small)),
  ];
}
