import { formatDb } from '../../core/notation/display.ts';
import { clamp } from '../../core/math/interpolate.ts';
import type { Axis, BarChart, Colour, WaterfallChart } from './chart.ts';
import { colourOf, DASHES, type Palette } from './palette.ts';
import { clampIndex, ruleShape, valueText, type Plot } from './plot.ts';
import { fitScale } from './scale.ts';
import { boxBetween, boxPath, plotPath, textBlock, toPixels, type Box, type Shape } from './shapes.ts';
import { BOLD_WIDTH, LINE_HEIGHT, widest, wrapText } from './text.ts';

/** A horizontal bar with its label to the left of the plot and its value to the right. */
interface Row {
  readonly label: string;
  readonly value: number;
  readonly text: string;
  /** Without it the bar starts at the axis. */
  readonly from?: number;
  readonly to: number;
  readonly colour: Colour;
  readonly bold?: boolean;
  /** Joined to the next row by a thin line. */
  readonly carried?: boolean;
  readonly note?: string;
}

const BAR_THICKNESS = 13;
const THINNEST_BAR = 1.5;
const LABEL_SHARE = 0.36;

function rowPlot(
  axis: Axis,
  rows: readonly Row[],
  reference: BarChart['reference'],
  palette: Palette,
  width: number,
): Plot {
  const ends = rows.flatMap(({ from, to }) => [from ?? null, to]);
  const targets = reference ? [reference.value] : [];
  // A target that is a power of ten would otherwise hide on the axis when every bar is over it.
  const room = axis.scale === 'probability' ? targets.map((target) => target / 2) : [];
  const scale = fitScale(axis, [ends, room], { targets });
  const place = (value: number | undefined) =>
    value === undefined ? 0 : clamp(scale.place(value) || 0, 0, 1);
  const rules = targets.map((target) => [0, 1].map((up) => [place(target), up] as const));
  const labels = rows.map(({ label }) => wrapText(label, width * LABEL_SHARE));
  const heights = labels.map((lines) => Math.max(1, lines.length) * LINE_HEIGHT + 8);
  const rowsHeight = heights.reduce((sum, height) => sum + height, 0);
  const edges = [1];
  for (const height of heights) edges.push(edges.at(-1)! - height / rowsHeight);
  const centre = (index: number) => (edges[index]! + edges[index + 1]!) / 2;
  const spot = (index: number) => ({ series: 0, index: clampIndex(index, rows.length) });
  const rightMargin = Math.max(16, widest(rows.map(({ text }) => text)) * BOLD_WIDTH + 10);

  function rowShapes(frame: Box, row: Row, index: number): Shape[] {
    const half = BAR_THICKNESS / 2 / frame.height;
    const [end, middle] = [place(row.to), centre(index)];
    const bar = boxBetween(frame, [place(row.from), middle - half], [end, middle + half]);
    const textAt = [frame.left + frame.width + rightMargin - 2, toPixels(frame, [0, middle])[1]] as const;
    const shapes: Shape[] = [
      {
        path: boxPath({ ...bar, width: Math.max(THINNEST_BAR, bar.width) }),
        fill: colourOf(row.colour, palette),
      },
      ...textBlock([row.text], textAt, { fill: palette.strong, anchor: 'end', bold: row.bold }),
    ];
    if (row.carried)
      shapes.push({
        path: plotPath(frame, [end, middle - half], [end, centre(index + 1) + half]),
        stroke: palette.muted,
        strokeWidth: 0.75,
      });
    return shapes;
  }

  return {
    across: scale,
    up: {
      title: '',
      gridLines: false,
      ticks: () => labels.map((lines, index) => ({ at: centre(index), lines })),
    },
    curves: [],
    legend: reference ? [{ label: reference.label, colour: palette.muted, dash: DASHES.dashed }] : [],
    footnotes: scale.footnote ? [scale.footnote] : [],
    rightMargin,
    rowsHeight,
    under: (frame) => rows.flatMap((row, index) => rowShapes(frame, row, index)),
    over: (frame) => rules.map((ends) => ruleShape(frame, ends, palette)),
    probe: {
      nearest: ([, up]) => spot(edges.findLastIndex((edge) => edge >= up)),
      step: ({ index }, right, up) => spot(index + right - up),
      read({ index }) {
        const row = rows[index];
        return (
          row && {
            pick: { series: 0, index, x: row.value, y: null },
            heading: `${row.label}: ${row.text}`,
            rows: [],
            note: row.note,
            region: [
              [0, edges[index + 1]!],
              [1, edges[index]!],
            ],
          }
        );
      },
    },
  };
}

export function barPlot({ axis, bars, reference }: BarChart, palette: Palette, width: number): Plot {
  const from = (axis.scale ?? 'linear') === 'linear' ? 0 : undefined;
  const rows = bars.map(({ label, value, text, colour = 0 }) => ({
    label,
    value,
    text: text ?? valueText(value, axis),
    from,
    to: value,
    colour,
  }));
  return rowPlot(axis, rows, reference, palette, width);
}

function decibels(value: number, unit = 'dB', plus = ''): string {
  return `${value > 0 ? plus : ''}${formatDb(value)} ${unit}`;
}

export function waterfallPlot(
  { level: axis, steps, threshold }: WaterfallChart,
  palette: Palette,
  width: number,
): Plot {
  let level = 0;
  const marginRow = (label: string, from: number): Row => ({
    label,
    value: level - from,
    text: decibels(level - from, 'dB', '+'),
    from,
    to: level,
    colour: level < from ? 'bad' : 'good',
    bold: true,
  });
  const rows = steps.map(({ label, kind, value }): Row => {
    if (kind === 'margin') return marginRow(label, level - value);
    const from = level;
    level = kind === 'level' ? value : level + value;
    const row = { label, value, to: level };
    return kind === 'level'
      ? { ...row, text: decibels(value, axis.unit), colour: 0, bold: true }
      : {
          ...row,
          from,
          text: decibels(value, 'dB', '+'),
          colour: value < 0 ? 'bad' : 'good',
          note: `Leaves ${decibels(level, axis.unit)}`,
        };
  });
  if (threshold && steps.at(-1)?.kind !== 'margin') rows.push(marginRow('Margin', threshold.value));
  const reference = threshold && {
    ...threshold,
    label: `${threshold.label}: ${decibels(threshold.value, axis.unit)}`,
  };
  const joined = rows.map((row, index) => ({ ...row, carried: index < rows.length - 1 }));
  return rowPlot(axis, joined, reference, palette, width);
}
