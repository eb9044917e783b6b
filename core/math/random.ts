// The laws are drawn here and not by a general library, which takes five times as long.
import { sha256 } from '@noble/hashes/sha2.js';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

const { abs, exp, log, sqrt } = Math;
const bell = (x: number): number => exp(-0.5 * x * x);

/** Marsaglia and Tsang's ziggurat (2000): 128 layers of equal area under the bell, the lowest with the tail. */
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;
const WIDTHS = new Float64Array(LAYERS + 1);
WIDTHS.set([LAYER_AREA / bell(TAIL_START), TAIL_START]);
for (let layer = 2; layer < LAYERS; layer++) {
  const below = WIDTHS[layer - 1]!;
  WIDTHS[layer] = sqrt(-2 * log(LAYER_AREA / below + bell(below)));
}

/** Seeded random numbers. Every seed and stream gives a sequence of its own. */
export class RandomSource {
  readonly #generator: RandomGenerator;

  constructor(seed: number, stream: number) {
    const hash = new DataView(sha256(new TextEncoder().encode(`${seed} ${stream}`)).buffer);
    const words = [0, 4, 8, 12].map((offset) => hash.getInt32(offset));
    this.#generator = xoroshiro128plusFromState(words);
  }

  /** Strictly between 0 and 1, in steps of 2^-32. */
  uniform(): number {
    return this.#generator.next() / 2 ** 32 + (0.5 + 2 ** -33);
  }

  normal(): number {
    // The top 7 bits choose the layer, and the other 25 a signed place across it.
    const bits = this.#generator.next();
    const layer = bits >>> 25;
    const x = (((bits << 7) + 64) / 2 ** 31) * WIDTHS[layer]!;
    return abs(x) < WIDTHS[layer + 1]! ? x : this.#normalAtRim(layer, x);
  }

  /** A gamma variate of mean 1, by Marsaglia and Tsang's squeeze (2000). An infinite shape gives just 1. */
  unitGamma(shape: number): number {
    if (shape === Infinity) return 1;
    if (shape < 1) return ((shape + 1) / shape) * this.unitGamma(shape + 1) * this.uniform() ** (1 / shape);
    const d = shape - 1 / 3;
    const c = 1 / sqrt(9 * d);
    for (;;) {
      const x = this.normal();
      const root = 1 + c * x;
      if (root <= 0) continue;
      const v = root * root * root;
      const u = this.uniform();
      const square = x * x;
      if (u < 1 - 0.0331 * square * square || log(u) < square / 2 + d * (1 - v + log(v)))
        return (d * v) / shape;
    }
  }

  #normalAtRim(layer: number, x: number): number {
    if (layer === 0) return Math.sign(x) * this.#tail();
    const bottom = bell(WIDTHS[layer]!);
    const height = bottom + this.uniform() * (bell(WIDTHS[layer + 1]!) - bottom);
    return height < bell(x) ? x : this.normal();
  }

  #tail(): number {
    for (;;) {
      const excess = -log(this.uniform()) / TAIL_START;
      if (-2 * log(this.uniform()) > excess * excess) return TAIL_START + excess;
    }
  }
}
