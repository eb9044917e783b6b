// Any number of sampled rates in little memory. Plain data, so that workers can send it.

/** Rates within 0.05 % of each other. It holds a modem's mode exactly, as both its least and its most. */
interface Bin {
  count: number;
  leastMbps: number;
  mostMbps: number;
}

export interface RateTally {
  sumMbps: number;
  sumOfSquares: number;
  readonly bins: Map<number, Bin>;
}

const BINS_PER_E_FOLD = 2000;

export const noRates = (): RateTally => ({ sumMbps: 0, sumOfSquares: 0, bins: new Map() });

function addToBin({ bins }: RateTally, count: number, leastMbps: number, mostMbps: number): void {
  const key = Math.floor(BINS_PER_E_FOLD * Math.log(leastMbps));
  const bin = bins.get(key);
  if (bin === undefined) return void bins.set(key, { count, leastMbps, mostMbps });
  bin.count += count;
  bin.leastMbps = Math.min(bin.leastMbps, leastMbps);
  bin.mostMbps = Math.max(bin.mostMbps, mostMbps);
}

export function addRate(tally: RateTally, rateMbps: number): void {
  tally.sumMbps += rateMbps;
  tally.sumOfSquares += rateMbps * rateMbps;
  addToBin(tally, 1, rateMbps, rateMbps);
}

export function addTally(tally: RateTally, added: RateTally): void {
  tally.sumMbps += added.sumMbps;
  tally.sumOfSquares += added.sumOfSquares;
  for (const { count, leastMbps, mostMbps } of added.bins.values())
    addToBin(tally, count, leastMbps, mostMbps);
}

/** The bin of the sample that has this many slower ones before it; undefined past the last. */
export function binAfter({ bins }: RateTally, slowerCount: number): Readonly<Bin> | undefined {
  let seen = 0;
  return [...bins.values()]
    .sort((a, b) => a.leastMbps - b.leastMbps)
    .find(({ count }) => (seen += count) > slowerCount);
}
