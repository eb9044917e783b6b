import { formatAvailability, formatNumber, formatOutage } from '../../core/notation/display.ts';
import type { Axis, ChartPick, Quantity } from './chart.ts';
import type { PlotAxis } from './scale.ts';
import { DASHES, type Palette } from './palette.ts';
import { plotPath, type Box, type Point, type Shape } from './shapes.ts';

/** A chart worked out for drawing, in coordinates that run from 0 to 1 rightwards and upwards. */
export interface Plot {
  readonly across: PlotAxis;
  readonly up: PlotAxis;
  readonly curves: readonly Curve[];
  readonly legend: readonly LegendEntry[];
  readonly footnotes: readonly string[];
  /** Pixels kept free to the right of the frame. */
  readonly rightMargin: number;
  /** The height in pixels that rows of labels need. Without it, any height will do. */
  readonly rowsHeight?: number;
  /** What is drawn before and after the curves, given the frame in pixels. */
  readonly under: (frame: Box) => Shape[];
  readonly over: (frame: Box) => Shape[];
  readonly probe: Probe;
}

export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  readonly dash?: readonly number[];
  /** A patch of colour in place of a line. */
  readonly filled?: boolean;
}

export interface Curve extends LegendEntry {
  readonly runs: readonly (readonly Point[])[];
  readonly width: number;
}

export type Spot = Pick<ChartPick, 'series' | 'index'>;

/** Finds and reads the values under the pointer or the keyboard's cursor. */
export interface Probe {
  readonly nearest: (point: Point) => Spot | undefined;
  readonly step: (from: Spot, right: number, up: number) => Spot;
  readonly read: (spot: Spot) => Reading | undefined;
}

export interface Reading {
  readonly pick: ChartPick;
  readonly heading: string;
  readonly rows: readonly {
    readonly label: string;
    readonly text: string;
    readonly colour?: string;
    readonly chosen?: boolean;
  }[];
  readonly note?: string;
  /** Opposite corners of the line, row or cell to highlight. */
  readonly region: readonly [Point, Point];
  readonly point?: Point;
}

export function valueText(
  value: number | null | undefined,
  { unit, scale, better, isCeiling, isBound }: Omit<Axis, 'label'> & { readonly isBound?: boolean },
  digits?: number,
): string {
  if (value === null || value === undefined || Number.isNaN(value)) return 'no value';
  if (scale === 'availability') return formatAvailability({ outage: 1 - value / 100, isBound });
  const sign = isCeiling ? '≤ ' : isBound ? (better === 'higher' ? '≥ ' : '≤ ') : '';
  const text =
    scale === 'probability' ? formatOutage({ outage: value, isBound }) : sign + formatNumber(value, digits);
  return unit ? `${text} ${unit}` : text;
}

/** An input's value, with enough digits to tell the points of a fine sweep apart. */
export function inputText(value: number, quantity: Quantity): string {
  return `${quantity.label}: ${valueText(value, quantity, 6)}`;
}

/** The nearest index into a list of this length. */
export function clampIndex(index: number, length: number): number {
  return Math.max(0, Math.min(length - 1, Math.floor(index)));
}

/** A target or another level, across the plot. */
export function ruleShape(frame: Box, ends: readonly Point[], palette: Palette): Shape {
  return { path: plotPath(frame, ...ends), stroke: palette.muted, strokeWidth: 1.25, dash: DASHES.dashed };
}
