/** Finer than the pixels of a screen or the dots that matter on a page. */
const SLICES = 1000;

/**
 * The unbroken runs of a series, as indices. Of consecutive points in one thin slice of the axis only the
 * first, lowest, highest and last are kept, so the line looks the same and no spike is lost.
 * `along` is from 0 to 1; NaN in either list breaks the line.
 */
export function thinRuns(along: ArrayLike<number>, values: ArrayLike<number>): number[][] {
  const isValid = (index: number) => index < along.length && !Number.isNaN(along[index]! + values[index]!);
  const slice = (index: number) => Math.floor(along[index]! * SLICES);
  const runs: number[][] = [];
  for (let first = 0; first < along.length; first++) {
    if (!isValid(first)) continue;
    if (first === 0 || !isValid(first - 1)) runs.push([]);
    let [last, lowest, highest] = [first, first, first];
    while (isValid(last + 1) && slice(last + 1) === slice(first)) {
      last++;
      if (values[last]! < values[lowest]!) lowest = last;
      if (values[last]! > values[highest]!) highest = last;
    }
    runs.at(-1)!.push(...new Set([first, Math.min(lowest, highest), Math.max(lowest, highest), last]));
    first = last;
  }
  return runs;
}
