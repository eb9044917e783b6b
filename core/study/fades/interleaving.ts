// The share of blocks that are lost against an interleaver's depth, from a series of the margin in time.

/** A block spans at least so many samples, and at most this share of a stretch. */
const LEAST_SAMPLES = 4;
const MOST_OF_STRETCH = 0.8;
const ROUND_FIGURES = [1, 1.5, 2, 3, 5, 7];

export function depthsMsFor(stepS: number, stretchS: number): number[] {
  const [leastMs, mostMs] = [1000 * LEAST_SAMPLES * stepS, 1000 * MOST_OF_STRETCH * stretchS];
  const decades = [0, 1, 2].map((more) => Math.floor(Math.log10(leastMs)) + more);
  return decades
    .flatMap((decade) => ROUND_FIGURES.map((figure) => Number(`${figure}e${decade}`)))
    .filter((depthMs) => depthMs >= leastMs && depthMs <= mostMs);
}

/** Up to each sample, the steps that were under the sensitivity, with the margin straight between samples. */
function stepsOutOf(marginsDb: ArrayLike<number>): Float64Array {
  const steps = new Float64Array(marginsDb.length);
  for (let at = 1; at < steps.length; at++) {
    const [low, high] = [
      Math.min(marginsDb[at - 1]!, marginsDb[at]!),
      Math.max(marginsDb[at - 1]!, marginsDb[at]!),
    ];
    steps[at] = steps[at - 1]! + (high < 0 ? 1 : low < 0 ? low / (low - high) : 0);
  }
  return steps;
}

/** Of the blocks that start at each sample. */
function shareLost(stepsOut: Float64Array, span: number, repairableShare: number): number {
  const whole = Math.floor(span);
  const starts = stepsOut.length - whole - 1;
  let lost = 0;
  for (let start = 0; start < starts; start++) {
    const end =
      stepsOut[start + whole]! + (span - whole) * (stepsOut[start + whole + 1]! - stepsOut[start + whole]!);
    if (end - stepsOut[start]! > repairableShare * span) lost++;
  }
  return lost / starts;
}

export interface BlockLoss {
  /** 0 for no interleaver, where the share lost is the share of time under the sensitivity. */
  readonly depthMs: number;
  readonly share: number;
  /** Each end is passed by chance one time in twenty. */
  readonly low: number;
  readonly high: number;
  /** The independent spells of the series that lost any. */
  readonly spellsHit: number;
}

/** Under so many spells that lost a block, only the upper end of a share means anything. */
export const LEAST_SPELLS_HIT = 10;
/** What is never seen in n tries has a chance under 3 / n. */
const UNSEEN_COUNT = 3;
const ONE_SIDED_95 = 1.645;

/** A bound on the mean of a Poisson count, by Wilson and Hilferty's cube. */
const poissonBound = (count: number, score: number): number =>
  count * Math.max(0, 1 - 1 / (9 * count) + score / (3 * Math.sqrt(count))) ** 3;

export interface SeriesTiming {
  readonly stepS: number;
  readonly stretchS: number;
  /** The time over which the fading forgets itself. */
  readonly memoryS: number;
}

/** Adds up stretches one at a time, so that none need be kept. Those within reach of the memory count as one spell. */
export class BlockLossTally {
  readonly #sums;
  readonly #timing: SeriesTiming;
  readonly #repairableShare: number;
  #stretches = 0;

  constructor(depthsMs: readonly number[], timing: SeriesTiming, repairableShare: number) {
    this.#sums = [0, ...depthsMs].map((depthMs) => ({ depthMs, shares: 0, inSpell: 0, squares: 0, hit: 0 }));
    this.#timing = timing;
    this.#repairableShare = repairableShare;
  }

  add(marginsDb: ArrayLike<number>): void {
    const { stepS, stretchS, memoryS } = this.#timing;
    if (this.#stretches++ % Math.ceil((2 * memoryS) / stretchS) === 0)
      for (const sum of this.#sums) sum.inSpell = 0;
    const stepsOut = stepsOutOf(marginsDb);
    const out = stepsOut.at(-1)!;
    for (const sum of out > 0 ? this.#sums : []) {
      const span = sum.depthMs / (1000 * stepS);
      const share =
        span === 0 ? out / (marginsDb.length - 1) : shareLost(stepsOut, span, this.#repairableShare);
      if (share > 0 && sum.inSpell === 0) sum.hit++;
      sum.shares += share;
      sum.squares += share * (2 * sum.inSpell + share);
      sum.inSpell += share;
    }
  }

  /** A series that had less than the known `outage` was lucky, so its upper ends are raised by as much. */
  losses(outage: number): BlockLoss[] {
    const { stretchS, memoryS } = this.#timing;
    const seen = this.#sums.map(({ depthMs, shares, squares, hit }) => {
      const share = shares / this.#stretches;
      const blocks = (this.#stretches * stretchS) / Math.max(memoryS, depthMs / 1000);
      // A few long fades weigh as fewer than their number.
      const count = hit > 0 ? (shares * shares) / squares : 1;
      const low = (share * poissonBound(count, -ONE_SIDED_95)) / count;
      const high = Math.max(
        (share * poissonBound(count + 1, ONE_SIDED_95)) / count,
        share + UNSEEN_COUNT / blocks,
      );
      return { depthMs, share, low, high, spellsHit: hit };
    });
    const luck = Math.max(1, outage / (seen[0]!.share || seen[0]!.high));
    return seen.map((loss) => ({ ...loss, high: Math.min(1, luck * loss.high) }));
  }
}

export type InterleaverAnswer =
  /** The fading law already meets the target, counting every fade. */
  | { readonly kind: 'not-needed' }
  /** `isLeast` is false where a shallower one may do too, but too few fades were seen to tell. */
  | { readonly kind: 'found'; readonly depthMs: number; readonly isLeast: boolean }
  /** So many times the series might tell. */
  | { readonly kind: 'too-few'; readonly lengthening: number }
  | { readonly kind: 'none'; readonly deepestMs: number };

/** A series that could tell must be expected to lose this many blocks at the target. */
const BLOCKS_TO_TELL = 10;

export function leastDepth(
  losses: readonly BlockLoss[],
  outage: number,
  target: number,
  { seconds, memoryS }: Readonly<Record<'seconds' | 'memoryS', number>>,
): InterleaverAnswer {
  if (outage <= target) return { kind: 'not-needed' };
  const blocks = losses.filter(({ depthMs }) => depthMs > 0);
  const open = blocks.slice(blocks.findLastIndex(({ low }) => low > target) + 1);
  const met = open.find(({ high }) => high <= target);
  if (met) return { kind: 'found', depthMs: met.depthMs, isLeast: met === open[0] };
  const hopeful = open.find(({ share }) => share <= target) ?? open.at(-1);
  if (!hopeful) return { kind: 'none', deepestMs: blocks.at(-1)?.depthMs ?? 0 };
  return {
    kind: 'too-few',
    lengthening: Math.max(
      4,
      (BLOCKS_TO_TELL * Math.max(memoryS, hopeful.depthMs / 1000)) / (target * seconds),
    ),
  };
}

/** Of a block interleaver, which fills a whole block at the transmitter and again at the receiver. */
export const interleaverCost = (depthMs: number, lineRateMbps: number) => ({
  latencyMs: 2 * depthMs,
  /** At each end, for one block of hard decisions. */
  memoryMb: (lineRateMbps * depthMs) / 8000,
});
