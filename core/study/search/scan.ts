/** What a probe found at one place along a line. */
export type Sample<Found> = Found & { readonly x: number };

type Bracket<Found> = [inside: Sample<Found>, outside: Sample<Found>];

/** Bisection stops once the costs on both sides are within this share of the limit's scale. */
const COST_TOLERANCE = 2e-7;

/**
 * Samples of a cost along a line, kept in order. The curve may have steps, flat stretches and invalid parts
 * (infinite cost), so it is searched by halving, which assumes nothing of its shape.
 */
export class Scan<Found extends { readonly cost: number }> {
  readonly samples: Sample<Found>[] = [];
  readonly #probe: (x: number) => Found;

  constructor(probe: (x: number) => Found, places: Iterable<number>) {
    this.#probe = probe;
    for (const x of places) this.at(x);
  }

  at(x: number): Sample<Found> {
    const index = this.samples.findLastIndex((sample) => sample.x <= x);
    if (this.samples[index]?.x === x) return this.samples[index];
    const sample = { ...this.#probe(x), x };
    this.samples.splice(index + 1, 0, sample);
    return sample;
  }

  /** Closes in on the dip (or the peak) at a sample, halving the gaps to its neighbours in each round. */
  zoom(start: Sample<Found>, rounds: number, towards: 'dip' | 'peak' = 'dip'): Sample<Found> {
    const sign = towards === 'dip' ? 1 : -1;
    let best = start;
    for (let round = 0; round < rounds; round++) {
      const { x } = best;
      const index = this.samples.indexOf(best);
      for (const neighbour of [this.samples[index - 1], this.samples[index + 1]]) {
        const middle = neighbour && this.at((neighbour.x + x) / 2);
        if (middle && sign * middle.cost < sign * best.cost) best = middle;
      }
    }
    return best;
  }

  /** Bisects from a sample at or under `limit` towards one over it, and gives the last two. */
  edge(
    [inside, outside]: Bracket<Found>,
    limit: number,
    limitScale: number,
    placeTolerance: number,
  ): Bracket<Found> {
    while (
      Math.abs(outside.x - inside.x) > placeTolerance &&
      outside.cost - inside.cost > COST_TOLERANCE * limitScale
    ) {
      const middle = this.at((inside.x + outside.x) / 2);
      if (middle === inside || middle === outside) break;
      if (middle.cost <= limit) inside = middle;
      else outside = middle;
    }
    return [inside, outside];
  }
}

/** `count` equal steps, with both ends exact. */
export function evenPlaces(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, step) =>
    step === count ? to : from + ((to - from) * step) / count,
  );
}
