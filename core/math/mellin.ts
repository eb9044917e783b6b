import { MellinContour } from './mellin-contour.ts';
import type { MellinLaw } from './mellin-law.ts';
import { findSaddle } from './mellin-saddle.ts';

interface Band {
  readonly logZ: number;
  readonly contour: MellinContour;
}

/**
 * P(Z < z) as a function of ln z, where Z is the product of independent variables with the given laws.
 * Each contour that has to be laid is kept, and serves later calls within its reach.
 */
export function productDistribution(laws: readonly MellinLaw[]): (logZ: number) => number {
  const bands: Band[] = [];
  return (logZ) => {
    const next = firstAbove(bands, logZ);
    for (let index = Math.max(0, next - 1); index <= next && index < bands.length; index++) {
      const band = bands[index]!;
      if (Math.abs(logZ - band.logZ) <= band.contour.reach) return band.contour.probabilityBelow(logZ);
    }
    const saddle = findSaddle(laws, logZ);
    if (typeof saddle === 'number') return saddle;
    const contour = new MellinContour(laws, saddle);
    bands.splice(next, 0, { logZ, contour });
    return contour.probabilityBelow(logZ);
  };
}

function firstAbove(bands: readonly Band[], logZ: number): number {
  let low = 0;
  let high = bands.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bands[middle]!.logZ <= logZ) low = middle + 1;
    else high = middle;
  }
  return low;
}
