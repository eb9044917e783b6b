/** Plain, serialisable descriptions of charts. The window and the reports draw the same description. */
export type Chart = LineChart | WaterfallChart | BarChart | HeatMapChart;

export interface Quantity {
  readonly label: string;
  readonly unit?: string;
}

/**
 * `probability` is logarithmic, never goes above 1, and draws whatever is under its floor at the floor.
 * `availability` is in percent, and gives each nine the same room from 0 up to its `max`.
 */
export type ScaleKind = 'linear' | 'log' | 'probability' | 'availability';

export interface Axis extends Quantity {
  /** Linear by default. */
  readonly scale?: ScaleKind;
  /** Lower by default. It says which way a bound points, and which of two values is the worse. */
  readonly better?: 'lower' | 'higher';
  /** Its values are only what the truth stays under, and are read out with ≤. */
  readonly isCeiling?: boolean;
  /** By default the axis spans the data. On a probability axis `min` is the floor, by default 1e-12. */
  readonly min?: number;
  readonly max?: number;
  /** In place of round values, on a linear axis. */
  readonly ticks?: readonly (readonly [value: number, label: string])[];
}

export type Tone = 'strong' | 'muted' | 'good' | 'bad';

/** A place in the palette, or a colour with a meaning. */
export type Colour = number | Tone;

export interface Series {
  readonly label: string;
  readonly x: readonly number[];
  /** Null or NaN, in `x` or `y`, leaves a gap. */
  readonly y: readonly (number | null)[];
  /** By default, the series' place in the chart. */
  readonly colour?: Colour;
  readonly dash?: 'dashed' | 'dotted';
  /** Shades what is under the line, or inside each of its unbroken runs. */
  readonly fill?: 'under' | 'inside';
  /** For each point, whether its outage is only an upper bound. */
  readonly isBound?: readonly boolean[];
  /** Next to a level stretch it is drawn as a step, on the worse side, and not as a slope. */
  readonly hasSteps?: boolean;
  /** Shown on hover, by point index: why a point is invalid, say. */
  readonly notes?: Readonly<Record<number, string>>;
}

/** A line across the plot at one value of an axis, such as the target. */
export interface ReferenceLine {
  readonly axis: 'x' | 'y';
  readonly value: number;
  readonly label: string;
}

/** A shaded range of an axis. */
export interface Band {
  readonly axis: 'x' | 'y';
  readonly from: number;
  readonly to: number;
  readonly label: string;
}

/** A single point, such as the operating point. */
export interface Marker {
  readonly x: number;
  readonly y: number;
  readonly label: string;
  readonly colour?: Colour;
}

export interface LineChart {
  readonly kind: 'line';
  readonly title: string;
  /** The independent variable. */
  readonly x: Axis;
  readonly y: Axis;
  /** Draws `x` upwards and `y` across, as for a profile against height. */
  readonly vertical?: boolean;
  readonly series: readonly Series[];
  /** Gives even a single series a legend. */
  readonly alwaysNamed?: boolean;
  readonly references?: readonly ReferenceLine[];
  readonly bands?: readonly Band[];
  readonly markers?: readonly Marker[];
  readonly footnotes?: readonly string[];
}

export interface WaterfallStep {
  readonly label: string;
  /**
   * A `level` is absolute: the start, a subtotal or the end. A `change` is a gain or loss from the row above.
   * A `margin` is the level so far, over the threshold.
   */
  readonly kind: 'level' | 'change' | 'margin';
  readonly value: number;
}

/** A link budget in decibels. */
export interface WaterfallChart {
  readonly kind: 'waterfall';
  readonly title: string;
  /** The unit of the levels, such as dBm. Changes are in dB. */
  readonly level: Quantity;
  readonly steps: readonly WaterfallStep[];
  /** Drawn as a line, with a last row for the margin over it unless the steps end in one. */
  readonly threshold?: { readonly label: string; readonly value: number };
}

export interface Bar {
  readonly label: string;
  readonly value: number;
  /** Printed beside the bar in place of the value. */
  readonly text?: string;
  readonly isBound?: boolean;
  readonly colour?: Colour;
}

/** Horizontal bars, from the top in the order given. */
export interface BarChart {
  readonly kind: 'bar';
  readonly title: string;
  readonly axis: Axis;
  readonly bars: readonly Bar[];
  readonly reference?: { readonly label: string; readonly value: number };
}

/** Each value gets an equal cell, in the order given, so any spacing works. */
export interface GridAxis extends Quantity {
  readonly values: readonly number[];
}

export interface HeatMapChart {
  readonly kind: 'heat-map';
  readonly title: string;
  readonly x: GridAxis;
  readonly y: GridAxis;
  /** What the cells hold, if not outage. */
  readonly value?: Axis;
  /** The outage at `x.values[i]`, `y.values[j]` is at index `j * x.values.length + i`. NaN marks an invalid cell. */
  readonly outages: readonly number[] | Float64Array;
  /** 1 for each cell whose outage is only an upper bound. */
  readonly isBound?: Uint8Array;
  /** The outage along which a contour is drawn. */
  readonly target?: number;
  /** What that is called, if not "Target". */
  readonly targetLabel?: string;
  readonly footnotes?: readonly string[];
  /** Shown on hover. Each cell has an index into `texts`, since a million cells may share a few notes. */
  readonly notes?: { readonly texts: readonly string[]; readonly indexes: Uint32Array };
}

/** What the user chose: a point of a series, a row of bars (`x` is its value), or a cell. */
export interface ChartPick {
  readonly series: number;
  readonly index: number;
  readonly x: number;
  readonly y: number | null;
}
