// Stations as cells of rain, and the exact mean of what the rain does to up to three of them at once.
import { norm, subtract, toEarthCentredKm, type Position } from '../../geometry/wgs84.ts';
import { choleskyFactor, solveByFactor, submatrix, type Matrix } from '../../math/normal.ts';
import { ruleBetween, type RainResponse } from './response.ts';

/** Nearer than this, two stations have the very same weather. */
export const SAME_RAIN_KM = 1;

/** Our own rule, which stays near P.618-14's two-site method and gives a valid matrix for any layout. */
export function rainCorrelation(apartKm: number): number {
  return apartKm < SAME_RAIN_KM ? 1 : 0.75 * Math.exp(-apartKm / 30) + 0.25 * Math.exp(-apartKm / 500);
}

/** The rule errs on the safe side of that method only for stations that are out less than this. */
export const MOST_SAFE_SINGLE_OUTAGE = 1e-3;

export const straightKm = (from: Position, to: Position): number =>
  norm(subtract(toEarthCentredKm(to), toEarthCentredKm(from)));

/** Which cell each of some hops is in, and how the cells' weather is correlated. */
export interface RainCells {
  readonly cellOfHop: readonly number[];
  readonly correlations: Matrix;
}

/** `apartKm` is between the stations of two hops. Stations that a string of near ones joins are one cell. */
export function rainCells(hopCount: number, apartKm: (first: number, second: number) => number): RainCells {
  const cellOfHop = new Array<number>(hopCount).fill(-1);
  const firstHops: number[] = [];
  for (const first of cellOfHop.keys()) {
    if (cellOfHop[first]! >= 0) continue;
    const members = new Set([first]);
    for (const member of members) {
      cellOfHop[member] = firstHops.length;
      for (const hop of cellOfHop.keys()) if (apartKm(member, hop) < SAME_RAIN_KM) members.add(hop);
    }
    firstHops.push(first);
  }
  return {
    cellOfHop,
    correlations: firstHops.map((a) => firstHops.map((b) => rainCorrelation(apartKm(a, b)))),
  };
}

/** For each set of a cell's hops but the empty one, in binary order: the product of what the weather adds to them. */
export interface CellProducts {
  readonly z: Float64Array;
  /** At each z, with the rule's weight in it. */
  readonly products: readonly Float64Array[];
}

export function cellProducts(responses: readonly RainResponse[]): CellProducts {
  const { z, weights } = ruleBetween(responses.flatMap(({ cutsZ }) => cutsZ));
  const products = [weights];
  for (const { addedAt } of responses) {
    const added = z.map(addedAt);
    products.push(...products.map((others) => others.map((value, node) => value * added[node]!)));
  }
  return { z, products: products.slice(1) };
}

const NO_CELL: CellProducts = { z: Float64Array.of(0), products: [Float64Array.of(1)] };
export const MOST_CELLS_AT_ONCE = 3;

/** exp(-coupling (a - b)² / 2) at every two nodes. */
function kernelOf(first: Float64Array, second: Float64Array, coupling: number): Float64Array {
  const kernel = new Float64Array(first.length * second.length).fill(1);
  if (coupling === 0) return kernel;
  for (let i = 0, at = 0; i < first.length; i++)
    for (const z of second) kernel[at++] = Math.exp(-0.5 * coupling * (first[i]! - z) ** 2);
  return kernel;
}

/**
 * The mean of every product over these cells, with the last cell's sets changing fastest. It is a product grid. The
 * density is written as a factor for each cell and one for each pair, so the grid itself takes no exponentials.
 */
export function productMeans(
  cells: readonly CellProducts[],
  indices: readonly number[],
  all: Matrix,
): Float64Array {
  const factor = choleskyFactor(submatrix(all, indices));
  const inverse = indices.map((_, i) =>
    solveByFactor(
      factor,
      indices.map((_, j) => Number(i === j)),
    ),
  );
  const absent = MOST_CELLS_AT_ONCE - indices.length;
  const [first, second, third] = [
    ...new Array<CellProducts>(absent).fill(NO_CELL),
    ...cells.map(({ z, products }, i) => {
      const rowSum = inverse[i]!.reduce((sum, value) => sum + value);
      const density = z.map(
        (at) => Math.exp(-0.5 * rowSum * at * at) / (Math.sqrt(2 * Math.PI) * factor[i]![i]!),
      );
      return { z, products: products.map((values) => values.map((value, node) => value * density[node]!)) };
    }),
  ] as [CellProducts, CellProducts, CellProducts];
  const couplingOf = (i: number, j: number): number => (i < absent ? 0 : -inverse[i - absent]![j - absent]!);
  const k12 = kernelOf(first.z, second.z, couplingOf(0, 1));
  const k13 = kernelOf(first.z, third.z, couplingOf(0, 2));
  const k23 = kernelOf(second.z, third.z, couplingOf(1, 2));

  const [n2, n3, sets2, sets3] = [
    second.z.length,
    third.z.length,
    second.products.length,
    third.products.length,
  ];
  const means = new Float64Array(first.products.length * sets2 * sets3);
  const [leaning, overThird] = [new Float64Array(n3), new Float64Array(n2)];
  for (let i = 0; i < first.z.length; i++) {
    for (let c = 0; c < sets3; c++) {
      for (let k = 0; k < n3; k++) leaning[k] = k13[i * n3 + k]! * third.products[c]![k]!;
      for (let j = 0; j < n2; j++) {
        let sum = 0;
        for (let k = 0, at = j * n3; k < n3; k++) sum += k23[at++]! * leaning[k]!;
        overThird[j] = sum * k12[i * n2 + j]!;
      }
      second.products.forEach((values, b) => {
        let sum = 0;
        for (let j = 0; j < n2; j++) sum += values[j]! * overThird[j]!;
        first.products.forEach((outer, a) => (means[(a * sets2 + b) * sets3 + c]! += outer[i]! * sum));
      });
    }
  }
  return means;
}
