import type { Chart } from './chart.ts';
import { PALETTES, type Palette, type ThemeName } from './palette.ts';
import type { LegendEntry, Plot } from './plot.ts';
import { ticksFor, type Tick } from './scale.ts';
import { boxPath, levelPath, plotPath, textBlock, toPixels, type Box, type Shape } from './shapes.ts';
import { BOLD_WIDTH, LINE_HEIGHT, widest, wrapText } from './text.ts';
import { heatPlot } from './heat-plot.ts';
import { linePlot } from './line-plot.ts';
import { barPlot, waterfallPlot } from './row-plot.ts';

export interface DrawingOptions {
  readonly width: number;
  /** The drawing grows beyond this if its labels need more. Rows of bars take the height that they need. */
  readonly height?: number;
  readonly theme?: ThemeName;
  readonly hideTitle?: boolean;
}

/** A whole chart, with its title, axes and legend, as shapes. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly clip: Box;
  readonly shapes: readonly Shape[];
}

const EDGE = 8;
const TITLE_SIZE = 13;
const KEY_WIDTH = 24;
const LEAST_FRAME_HEIGHT = 120;

/** Entries flow from left to right and wrap, starting at `top`. */
function legendBlock(
  entries: readonly LegendEntry[],
  width: number,
  top: number,
  palette: Palette,
): { shapes: Shape[]; bottom: number } {
  let [x, y, bottom] = [EDGE, top, top];
  const shapes = entries.flatMap(({ label, colour, dash, filled }): Shape[] => {
    const lines = wrapText(label, width - 2 * EDGE - KEY_WIDTH);
    const entryWidth = KEY_WIDTH + widest(lines);
    if (x > EDGE && x + entryWidth > width - EDGE) [x, y] = [EDGE, bottom];
    const [left, keyY, height] = [x, y + LINE_HEIGHT / 2, lines.length * LINE_HEIGHT];
    x += entryWidth + 14;
    bottom = Math.max(bottom, y + height + 3);
    return [
      {
        path: levelPath([left, keyY], KEY_WIDTH - 6),
        stroke: colour,
        strokeWidth: filled ? 10 : 2,
        dash,
      },
      ...textBlock(lines, [left + KEY_WIDTH, y + height / 2], { fill: palette.strong }),
    ];
  });
  return { shapes, bottom };
}

function axisShapes(
  plot: Plot,
  frame: Box,
  across: readonly Tick[],
  up: readonly Tick[],
  palette: Palette,
): Shape[] {
  const fill = palette.muted;
  const grid = [
    ...(plot.across.gridLines ? across.map(({ at }) => plotPath(frame, [at, 0], [at, 1])) : []),
    ...(plot.up.gridLines ? up.map(({ at }) => plotPath(frame, [0, at], [1, at])) : []),
  ];
  return [
    { path: grid.join(''), stroke: palette.grid },
    {
      path: plotPath(frame, [0, 1], [0, 0], [1, 0]),
      stroke: palette.axis,
    },
    ...across.flatMap(({ at, lines }) =>
      textBlock(lines, [toPixels(frame, [at, 0])[0], frame.top + frame.height + 13], {
        fill,
        anchor: 'middle',
      }),
    ),
    ...up.flatMap(({ at, lines }) =>
      textBlock(lines, [frame.left - 7, toPixels(frame, [0, at])[1]], { fill, anchor: 'end' }),
    ),
  ];
}

export function drawChart(
  chart: Chart,
  { width, height = width * 0.58, theme = 'light', hideTitle = false }: DrawingOptions,
): Drawing {
  const palette = PALETTES[theme];
  const plot = toPlot(chart, palette, () => width);
  const inner = width - 2 * EDGE;

  const title = hideTitle ? [] : wrapText(chart.title, inner, TITLE_SIZE * BOLD_WIDTH);
  const titleHeight = title.length * (TITLE_SIZE + 4);
  const legend = legendBlock(plot.legend, width, EDGE + titleHeight + (title.length > 0 ? 5 : 0), palette);
  const acrossTitle = wrapText(plot.across.title, inner * 0.55);
  const footnotes = plot.footnotes.flatMap((note) => wrapText(note, inner));

  const top = legend.bottom + 8;
  const below = 24 + (acrossTitle.length + footnotes.length) * LINE_HEIGHT + EDGE;
  const frameHeight = plot.rowsHeight ?? Math.max(LEAST_FRAME_HEIGHT, height - top - below);
  const up = ticksFor(plot.up, 'up', frameHeight);
  const upTitle = wrapText(plot.up.title, frameHeight);
  const left = EDGE + upTitle.length * LINE_HEIGHT + widest(up.flatMap(({ lines }) => lines)) + 11;
  const across = ticksFor(plot.across, 'across', width - left - plot.rightMargin - EDGE);
  const right = Math.max(plot.rightMargin, widest(across.flatMap(({ lines }) => lines)) / 2) + EDGE;
  const frame = { left, top, width: width - left - right, height: frameHeight };
  const total = Math.ceil(top + frameHeight + below);
  const half = (lines: readonly string[]) => (lines.length * LINE_HEIGHT) / 2;
  const fill = palette.muted;

  const shapes: Shape[] = [
    { path: boxPath({ left: 0, top: 0, width, height: total }), fill: palette.background },
    ...textBlock(title, [EDGE, EDGE + titleHeight / 2], {
      fill: palette.strong,
      size: TITLE_SIZE,
      bold: true,
    }),
    ...legend.shapes,
    ...axisShapes(plot, frame, across, up, palette),
    ...textBlock(upTitle, [EDGE + half(upTitle), top + frameHeight / 2], {
      fill,
      anchor: 'middle',
      upright: true,
    }),
    ...textBlock(acrossTitle, [left + frame.width / 2, top + frameHeight + 23 + half(acrossTitle)], {
      fill,
      anchor: 'middle',
    }),
    ...textBlock(footnotes, [EDGE, total - EDGE - half(footnotes)], { fill, size: 10 }),
    ...plot.under(frame),
    ...plot.curves.map(({ runs, colour, dash, width: strokeWidth }) => ({
      path: runs.map((run) => plotPath(frame, ...run)).join(''),
      stroke: colour,
      strokeWidth,
      dash,
      clipped: true,
    })),
    ...plot.over(frame),
  ];
  // The clip leaves room for the thickness of a curve that runs along the frame's edge.
  return {
    width,
    height: total,
    clip: { left: left - 1, top: top - 1, width: frame.width + 2, height: frameHeight + 2 },
    shapes,
  };
}

/** `width` is asked for only by the charts whose labels wrap, so that a resize does not rework a large grid. */
export function toPlot(chart: Chart, palette: Palette, width: () => number): Plot {
  switch (chart.kind) {
    case 'line':
      return linePlot(chart, palette);
    case 'heat-map':
      return heatPlot(chart, palette);
    case 'bar':
      return barPlot(chart, palette, width());
    case 'waterfall':
      return waterfallPlot(chart, palette, width());
  }
}
