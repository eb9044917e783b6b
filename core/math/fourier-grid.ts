// A square grid of single-precision complex numbers, transformed by PFFFT. docs/performance.md has the choice of library.
import type { Pffft } from '@echogarden/pffft-wasm/simd';

/** Rows that lie a power of two apart would fight over the same lines of the processor's cache. */
const ROW_PADDING = 8;
const TILE = 8;
const COMPLEX_BYTES = 8;

/** Makes grids that share one block of memory, which is freed when the last of them goes. */
export async function loadFourierGrids(): Promise<(size: number) => FourierGrid> {
  const pffft = await (await import('@echogarden/pffft-wasm/simd')).default();
  return (size) => new FourierGrid(pffft, size);
}

/** The signed frequency, in cycles across the grid, that an index of a transform stands for. */
export const frequencyAt = (index: number, size: number): number => (index < size / 2 ? index : index - size);

export class FourierGrid {
  readonly size: number;
  /** The floats from one row of `values` to the next. */
  readonly stride: number;
  readonly #pffft: Pffft;
  readonly #setup: number;
  readonly #start: number;
  readonly #work: number;
  readonly #spectrum: number;
  readonly #product: number;
  readonly #response: number;

  constructor(pffft: Pffft, size: number) {
    const allocate = (count: number) => pffft._pffft_aligned_malloc(COMPLEX_BYTES * count);
    this.size = size;
    this.stride = 2 * (size + ROW_PADDING);
    this.#pffft = pffft;
    this.#setup = pffft._pffft_new_setup(size, 1);
    this.#start = allocate(size * (size + ROW_PADDING));
    this.#work = allocate(size);
    this.#spectrum = allocate(size);
    this.#product = allocate(size);
    this.#response = allocate(size);
  }

  /** Real and imaginary parts in turn. Making another grid spoils the view, so it is not to be kept. */
  get values(): Float32Array {
    return this.#pffft.HEAPF32.subarray(this.#start / 4, this.#start / 4 + this.size * this.stride);
  }

  /** In two dimensions and unscaled. It leaves rows and columns exchanged, which the inverse undoes. */
  transform(direction: 'forward' | 'inverse'): void {
    this.transformRows(direction);
    this.transpose();
    this.transformRows(direction);
  }

  transformRows(direction: 'forward' | 'inverse', from = 0, to = this.size): void {
    const isInverse = direction === 'inverse' ? 1 : 0;
    for (let row = from; row < to; row++) {
      const at = this.#start + 4 * row * this.stride;
      this.#pffft._pffft_transform_ordered(this.#setup, at, at, this.#work, isInverse);
    }
  }

  /** Turns each row's spectrum by a phase that depends on the frequency. */
  turnRowSpectra(phaseRadAt: (frequency: number) => number): void {
    const { size, stride } = this;
    const pffft = this.#pffft;
    const heap = pffft.HEAPF32;
    const product = this.#product / 4;
    for (let index = 0; index < size; index++) {
      const phaseRad = phaseRadAt(frequencyAt(index, size));
      heap[product + 2 * index] = Math.cos(phaseRad);
      heap[product + 2 * index + 1] = Math.sin(phaseRad);
    }
    pffft._pffft_zreorder(this.#setup, this.#product, this.#response, 1);
    for (let row = 0; row < size; row++) {
      const at = this.#start + 4 * row * stride;
      pffft._pffft_transform(this.#setup, at, this.#spectrum, this.#work, 0);
      heap.fill(0, product, product + 2 * size);
      pffft._pffft_zconvolve_accumulate(this.#setup, this.#spectrum, this.#response, this.#product, 1 / size);
      pffft._pffft_transform(this.#setup, this.#product, at, this.#work, 1);
    }
  }

  /** A complex number moves as one double. */
  transpose(): void {
    const { size } = this;
    const stride = this.stride / 2;
    const cells = this.#pffft.HEAPF64.subarray(this.#start / COMPLEX_BYTES);
    for (let top = 0; top < size; top += TILE) {
      for (let left = top; left < size; left += TILE) {
        for (let row = top; row < top + TILE; row++) {
          const first = left === top ? row + 1 : left;
          const end = row * stride + left + TILE;
          for (let here = row * stride + first, there = first * stride + row; here < end; here++) {
            const held = cells[here]!;
            cells[here] = cells[there]!;
            cells[there] = held;
            there += stride;
          }
        }
      }
    }
  }
}
