// A costly distribution function as a table: Chebyshev series of its logarithm, so that far tails keep their digits.
import { ConvergenceError } from '../errors.ts';
import { clamp } from './interpolate.ts';

const DEGREE = 16;
const COSINES = Float64Array.from({ length: 2 * DEGREE }, (_, step) => Math.cos((Math.PI * step) / DEGREE));
const MOST_WIDTH = 64;
const MOST_TRIES = 1000;
/** What rounding leaves uncertain of the variable, which counts where the law is nearly a step. */
const ROUNDING = 1e-13;

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly series: Float64Array;
  readonly slopeSeries: Float64Array;
}

/** Through values at the Chebyshev points from 1 down to -1. */
function chebyshevSeries(values: Float64Array): Float64Array {
  const halved = (index: number): number => (index % DEGREE === 0 ? 0.5 : 1);
  return values.map((_, order) => {
    let sum = 0;
    for (let j = 0; j <= DEGREE; j++) sum += halved(j) * values[j]! * COSINES[(j * order) % (2 * DEGREE)]!;
    return (2 * halved(order) * sum) / DEGREE;
  });
}

function derivativeSeries(series: Float64Array, width: number): Float64Array {
  const slopes = new Float64Array(DEGREE + 2);
  for (let k = DEGREE; k > 0; k--) slopes[k - 1] = slopes[k + 1]! + (4 * k * series[k]!) / width;
  slopes[0]! /= 2;
  return slopes;
}

/** Clenshaw's recurrence. */
function sumAt(series: Float64Array, { from, to }: Panel, t: number): number {
  const x = (2 * (t - from)) / (to - from) - 1;
  let sum = 0;
  let previous = 0;
  for (let k = DEGREE; k > 0; k--) {
    const next = series[k]! - previous + 2 * x * sum;
    previous = sum;
    sum = next;
  }
  return series[0]! - previous + x * sum;
}

export interface LawLimits {
  /** From here up the probability is taken as 1. */
  readonly top: number;
  /** A probability under this may be taken as 0. */
  readonly negligible: number;
  /** Of the probability, relative. */
  readonly tolerance: number;
}

/**
 * P(T < t) for a smooth law. Panels are laid from the top down, only as far as they are asked for, and each as wide
 * as the tolerance allows. They are the same whatever was asked before.
 */
export class TabulatedLaw {
  readonly limits: LawLimits;
  readonly #exact: (t: number) => number;
  readonly #panels: Panel[] = [];
  #bottom: number;
  #nextWidth = 1;
  #tries = 0;
  #isComplete = false;
  #lastUsed = 0;

  constructor(exact: (t: number) => number, limits: LawLimits) {
    this.limits = limits;
    this.#exact = exact;
    this.#bottom = limits.top;
  }

  below(t: number): number {
    if (t >= this.limits.top) return 1;
    const panel = this.#panelAt(t);
    return panel ? Math.exp(Math.min(0, sumAt(panel.series, panel, t))) : 0;
  }

  density(t: number): number {
    const panel = t < this.limits.top && this.#panelAt(t);
    return panel ? Math.exp(sumAt(panel.series, panel, t)) * sumAt(panel.slopeSeries, panel, t) : 0;
  }

  /** Where panels meet. They crowd wherever the law turns sharply, so an integral that is split at them misses nothing. */
  knotsAbove(t: number): number[] {
    this.#extendTo(t);
    return [this.limits.top, ...this.#panels.map(({ from }) => from)].filter((knot) => knot > t);
  }

  #panelAt(t: number): Panel | undefined {
    this.#extendTo(t);
    if (t < this.#bottom) return undefined;
    const panels = this.#panels;
    while (t < panels[this.#lastUsed]!.from) this.#lastUsed++;
    while (this.#lastUsed > 0 && t >= panels[this.#lastUsed]!.to) this.#lastUsed--;
    return panels[this.#lastUsed];
  }

  #extendTo(t: number): void {
    while (t < this.#bottom && !this.#isComplete) this.#tryPanel();
  }

  #tryPanel(): void {
    const { negligible, tolerance } = this.limits;
    const [to, width] = [this.#bottom, this.#nextWidth];
    if (++this.#tries > MOST_TRIES) throw new ConvergenceError('The table of a fading law', { to, width });
    const logs = new Float64Array(DEGREE + 1).map((_, j) =>
      Math.log(Math.max(Number.MIN_VALUE, this.#exact(to - (width * (1 - COSINES[j]!)) / 2))),
    );
    const series = chebyshevSeries(logs);
    const slope = (logs[0]! - logs[DEGREE]!) / width;
    const allowed = tolerance * (1 - logs[0]!) + ROUNDING * Math.abs(slope);
    const excess = Math.hypot(series[DEGREE]!, series[DEGREE - 1]!) / allowed;
    // The error goes about as this power of the width.
    this.#nextWidth = Math.min(MOST_WIDTH, width * clamp(0.9 * excess ** (-1 / 12), 0.25, 3));
    if (!(excess <= 1)) return;
    this.#bottom = to - width;
    this.#panels.push({ from: this.#bottom, to, series, slopeSeries: derivativeSeries(series, width) });
    this.#isComplete = logs[DEGREE]! < Math.log(negligible);
  }
}
