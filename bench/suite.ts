/** One row of the benchmark's table. With neither bound it is shown for information. */
export interface Measure {
  readonly name: string;
  readonly figure: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

export function inMs(name: string, figure: number, atMost?: number): Measure {
  return { name, figure, unit: 'ms', atMost };
}

/** A measure that cannot be taken on this machine, with the reason. */
export interface Skipped {
  readonly name: string;
  readonly skipped: string;
}

export type Results = readonly (Measure | Skipped)[];

/** What each bench/NAME.bench.ts exports as `suite`. The folder is empty, and is removed afterwards. */
export type Suite = (folder: string) => Results | Promise<Results>;

/** The shortest of several runs, in milliseconds: other work on the machine can only lengthen one. */
export function fastestMs(work: () => unknown, runs: number): number {
  let fastest = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    work();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return fastest;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}
