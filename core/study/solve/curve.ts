import type { Metric } from '../../engine/metric.ts';
import { Scan, type Sample } from '../search/scan.ts';
import { scaleOf, worsened, type Trial } from '../search/trial.ts';

export type Point = Sample<Trial>;

/** Why a range ends: the metric passes through the limit, jumps over it, the design turns invalid, or the search ends. */
export type EdgeKind = 'crossing' | 'step' | 'invalid' | 'end';

export interface Edge {
  readonly kind: EdgeKind;
  readonly point: Point;
  /** The next sample outwards; none at an end of the search. */
  readonly beyond: Point | undefined;
}

/** Neighbouring samples whose costs are all at or under a limit. */
export interface Range {
  readonly low: Edge;
  readonly high: Edge;
  readonly points: readonly Point[];
}

/** Of the whole search. */
const PLACE_TOLERANCE = 1e-13;
/** A modem's step lies where an outage meets its target. Any closer, and that outage's last digits could move it. */
const STEP_PLACE_TOLERANCE = 1e-9;
/** Figures within this share look the same in four digits. The integrators' own ripples are far smaller. */
export const NOTABLE_SHARE = 1e-4;
const MOST_EXTREMA = 5;
const EXTREMUM_ROUNDS = 8;

/** A metric against the input that is solved for. */
export class Curve extends Scan<Trial> {
  readonly metric: Metric;

  constructor(metric: Metric, probe: (place: number) => Trial, places: readonly number[]) {
    super(probe, places);
    this.metric = metric;
  }

  get span(): number {
    return this.samples.at(-1)!.x - this.samples[0]!.x;
  }

  /** Looks into each dip above the limit and each peak under it, since either may cross it between samples. */
  exploreExtrema(limit: number): void {
    const extrema = this.samples.filter(({ cost }, index, samples) => {
      const sides = [samples[index - 1]?.cost ?? cost, samples[index + 1]?.cost ?? cost];
      const [least, most] = [Math.min(...sides), Math.max(...sides)];
      return cost > limit
        ? cost < least && this.#isNotablyOver(most, cost)
        : cost > most && this.#isNotablyOver(cost, least);
    });
    const remoteness = ({ cost }: Point): number =>
      Math.abs(cost - limit) / scaleOf(this.metric, Math.min(cost, limit));
    for (const point of extrema.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, MOST_EXTREMA))
      this.zoom(point, EXTREMUM_ROUNDS, point.cost > limit ? 'dip' : 'peak');
  }

  rangesUnder(limit: number): Range[] {
    const { samples, metric, span } = this;
    const tolerance = (metric.hasSteps ? STEP_PLACE_TOLERANCE : PLACE_TOLERANCE) * span;
    const isUnder = (point: Point | undefined): boolean => point !== undefined && point.cost <= limit;
    [...samples].forEach((point, index, coarse) => {
      for (const side of [coarse[index - 1], coarse[index + 1]]) {
        if (side && isUnder(point) && !isUnder(side))
          this.edge([point, side], limit, scaleOf(metric, limit), tolerance);
      }
    });

    const ranges: Range[] = [];
    let start = 0;
    samples.forEach((point, index) => {
      if (!isUnder(point)) start = index + 1;
      else if (!isUnder(samples[index + 1])) {
        const [low, high] = [this.#edgeAt(start, -1), this.#edgeAt(index, 1)];
        ranges.push({ low, high, points: samples.slice(start, index + 1) });
      }
    });
    return ranges;
  }

  #isNotablyOver(cost: number, other: number): boolean {
    return cost > worsened(this.metric, other, NOTABLE_SHARE);
  }

  #edgeAt(index: number, outwards: 1 | -1): Edge {
    const [point, beyond] = [this.samples[index]!, this.samples[index + outwards]];
    if (!beyond?.isValid) return { kind: beyond ? 'invalid' : 'end', point, beyond };
    return { kind: this.#isNotablyOver(beyond.cost, point.cost) ? 'step' : 'crossing', point, beyond };
  }
}
