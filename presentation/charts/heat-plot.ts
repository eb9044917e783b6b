import { formatProbability } from '../../core/notation/display.ts';
import type { Axis, HeatMapChart } from './chart.ts';
import { targetContour } from './contour.ts';
import { PALETTES, type Palette } from './palette.ts';
import { clampIndex, inputText, valueText, type LegendEntry, type Plot, type Probe } from './plot.ts';
import { gridAxis, ticksFor, extent, fitScale, floorUnder, probabilityDecades, type Scale } from './scale.ts';
import {
  boxBetween,
  boxPath,
  linePath,
  plotPath,
  textBlock,
  toPixels,
  type Box,
  type Point,
  type Shape,
} from './shapes.ts';
import { scaleLinear } from 'd3-scale';

/** Along each side. Finer cells would not be seen, and would swell an SVG or PDF. */
const MOST_CELLS = 250;

const OUTAGE_AXIS: Axis = { label: 'Outage', scale: 'probability' };

interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly outages: Float64Array;
}

/** Each merged cell takes the worst of its points, and is invalid if any is, so that nothing bad is hidden. */
function coarsen({ x, y, outages, value }: HeatMapChart): Grid {
  const [width, height] = [x.values.length, y.values.length];
  const [columns, rows] = [Math.min(width, MOST_CELLS), Math.min(height, MOST_CELLS)];
  const [worse, best] = value?.better === 'higher' ? [Math.min, Infinity] : [Math.max, -Infinity];
  const worst = new Float64Array(columns * rows).fill(best);
  for (let row = 0; row < height; row++) {
    const start = Math.floor(((row + 0.5) * rows) / height) * columns;
    for (let column = 0; column < width; column++) {
      const cell = start + Math.floor(((column + 0.5) * columns) / width);
      worst[cell] = worse(worst[cell]!, outages[row * width + column] ?? NaN);
    }
  }
  return { columns, rows, outages: worst };
}

/** One rectangle for each run of chosen cells along a row. */
function cellsPath(frame: Box, { columns, rows }: Grid, isChosen: (cell: number) => boolean): string {
  let path = '';
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const start = column;
      while (column < columns && isChosen(row * columns + column)) column++;
      if (column === start) continue;
      // Shared edges are rounded alike, or a hairline would show between rows.
      const [left, bottom] = toPixels(frame, [start / columns, row / rows]).map((pixel) => pixel.toFixed(1));
      const [right, top] = toPixels(frame, [column / columns, (row + 1) / rows]).map((pixel) =>
        pixel.toFixed(1),
      );
      path += `M${left!} ${top!}H${right!}V${bottom!}H${left!}z`;
    }
  }
  return path;
}

/** A dark line in a light casing shows on every colour of the scale. */
export function casedLine(path: string): Shape[] {
  return [
    { path, stroke: PALETTES.light.background, strokeWidth: 3.5 },
    { path, stroke: PALETTES.light.strong, strokeWidth: 1.5 },
  ];
}

/** Colours from the bottom up, with the target marked at a share of the height. */
export function colourStrip(bar: Box, colours: readonly string[], targetAt?: number): Shape[] {
  return [
    ...colours.map((fill, step) => ({
      path: boxPath(boxBetween(bar, [0, step / colours.length], [1, 1])),
      fill,
    })),
    ...(targetAt === undefined ? [] : casedLine(plotPath(bar, [-0.1, targetAt], [1.1, targetAt]))),
  ];
}

function colourBar(frame: Box, scale: OutageScale, target: number | undefined, palette: Palette): Shape[] {
  const bar = { ...frame, left: frame.left + frame.width + 12, width: 12 };
  return [
    ...colourStrip(bar, scale.colours, target && scale.place(target)),
    ...ticksFor(scale, 'up', bar.height).flatMap(({ at, lines }) =>
      textBlock(lines, toPixels(bar, [1.4, at]), { fill: palette.muted }),
    ),
    ...textBlock([scale.title], toPixels(bar, [5.2, 0.5]), {
      fill: palette.muted,
      anchor: 'middle',
      upright: true,
    }),
  ];
}

function heatProbe(
  { x, y, outages, isBound, notes, value = OUTAGE_AXIS }: HeatMapChart,
  scale: OutageScale,
): Probe {
  const [columns, rows] = [x.values.length, y.values.length];
  const spot = (column: number, row: number) => ({
    series: 0,
    index: clampIndex(row, rows) * columns + clampIndex(column, columns),
  });
  return {
    nearest: ([across, up]) => spot(across * columns, up * rows),
    step: ({ index }, right, up) => spot((index % columns) + right, Math.floor(index / columns) + up),
    read({ index }) {
      const [column, row] = [index % columns, Math.floor(index / columns)];
      const [xValue, yValue, outage] = [x.values[column], y.values[row], outages[index] ?? NaN];
      if (xValue === undefined || yValue === undefined) return undefined;
      return {
        pick: { series: 0, index, x: xValue, y: yValue },
        heading: `${inputText(xValue, x)}\n${inputText(yValue, y)}`,
        rows: [
          {
            label: scale.title,
            text: valueText(outage, { ...value, isBound: Boolean(isBound?.[index]) }),
            colour: scale.colourOf(outage),
            chosen: true,
          },
        ],
        note: notes?.texts[notes.indexes[index]!] || undefined,
        region: [
          [column / columns, row / rows],
          [(column + 1) / columns, (row + 1) / rows],
        ],
      };
    },
  };
}

export function heatPlot(chart: HeatMapChart, palette: Palette): Plot {
  const { x, y, outages, target, targetLabel = 'Target', value = OUTAGE_AXIS } = chart;
  const isLinear = value.scale !== 'probability';
  const scale = outageScale(outages, target, value);
  const grid = coarsen(chart);
  const steps = grid.outages.map(scale.stepOf);
  const contour = target === undefined ? [] : targetContour(outages, x.values.length, target, isLinear);

  const legend: LegendEntry[] = [];
  if (target !== undefined)
    legend.push({
      label: `${targetLabel}: ${isLinear ? valueText(target, { unit: value.unit }) : formatProbability(target)}`,
      colour: palette.strong,
    });
  if (steps.some(Number.isNaN))
    legend.push({ label: 'Invalid or blocked', colour: INVALID_COLOUR, filled: true });
  const merged =
    grid.outages.length < outages.length
      ? 'Where points share a cell, it shows the worst of them.'
      : undefined;
  const bounds = chart.isBound?.includes(1) ? `${value.label} is at the safe bound.` : undefined;

  return {
    across: gridAxis(x),
    up: gridAxis(y),
    curves: [],
    legend,
    footnotes: [bounds, scale.footnote, merged, ...(chart.footnotes ?? [])].filter(
      (note) => note !== undefined,
    ),
    rightMargin: 84,
    // Each colour also lies under all the darker ones, so that no background shows at their joins.
    under: (frame) => [
      ...[...new Set(steps.toSorted())]
        .filter((step) => !Number.isNaN(step))
        .map((step) => ({
          path: cellsPath(frame, grid, (cell) => steps[cell]! >= step),
          fill: scale.colours[step],
        })),
      { path: cellsPath(frame, grid, (cell) => Number.isNaN(steps[cell])), fill: INVALID_COLOUR },
    ],
    over(frame) {
      const inFrame = ([column, row]: Point) =>
        toPixels(frame, [column / x.values.length, row / y.values.length]);
      return [
        ...casedLine(contour.map((line) => linePath(line.map(inFrame))).join('')),
        ...colourBar(frame, scale, target, palette),
      ];
    },
    probe: heatProbe(chart, scale),
  };
}

/** Viridis (van der Walt and Smith, CC0), reversed so that more outage is darker. Colour-blind readers can order it. */
const RAMP = [
  '#fde725',
  '#b5de2b',
  '#6ece58',
  '#35b779',
  '#1f9e89',
  '#26828e',
  '#31688e',
  '#3e4989',
  '#482878',
  '#440154',
];
const MOST_STEPS = 24;

/** Grey, which the ramp never is. */
export const INVALID_COLOUR = '#9a9da3';

export interface OutageScale extends Scale {
  /** Equal steps in the logarithm of outage, from the least to the most. */
  readonly colours: readonly string[];
  /** An index into `colours`, or NaN for NaN. */
  readonly stepOf: (outage: number) => number;
  readonly colourOf: (outage: number) => string;
}

/** A colour scale that takes in the values and the target: for a probability, over whole decades. Worse is darker. */
export function outageScale(outages: Iterable<number>, target?: number, axis = OUTAGE_AXIS): OutageScale {
  const targets = target === undefined ? [] : [target];
  const range = extent([outages, targets]);
  const scale = fitScale(axis, [range], { targets });
  const [from, to] = probabilityDecades(...range, floorUnder(targets));
  const spans = axis.scale === 'probability' ? to - from : 1;
  const steps = spans * Math.max(1, Math.floor(MOST_STEPS / spans));
  const ramp = scaleLinear(
    RAMP.map((_, index) => index / (RAMP.length - 1)),
    axis.better === 'higher' ? RAMP.toReversed() : RAMP,
  );
  const colours = Array.from({ length: steps }, (_, step) => ramp(step / (steps - 1)));
  const stepOf = (outage: number) => Math.min(steps - 1, Math.floor(scale.place(outage) * steps));
  return { ...scale, colours, stepOf, colourOf: (outage) => colours[stepOf(outage)] ?? INVALID_COLOUR };
}
