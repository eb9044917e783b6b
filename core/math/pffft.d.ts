/** The part of PFFFT's C interface that is used. A pointer is an offset in bytes into the module's memory. */
declare module '@echogarden/pffft-wasm/simd' {
  export interface Pffft {
    /** Replaced whenever the memory grows. */
    readonly HEAPF32: Float32Array;
    readonly HEAPF64: Float64Array;
    _pffft_aligned_malloc(bytes: number): number;
    _pffft_new_setup(length: number, isComplex: 1): number;
    _pffft_transform(setup: number, from: number, to: number, work: number, isInverse: 0 | 1): void;
    _pffft_transform_ordered(setup: number, from: number, to: number, work: number, isInverse: 0 | 1): void;
    _pffft_zreorder(setup: number, from: number, to: number, isFromOrdered: 1): void;
    _pffft_zconvolve_accumulate(setup: number, a: number, b: number, sum: number, scale: number): void;
  }
  export default function load(): Promise<Pffft>;
}
