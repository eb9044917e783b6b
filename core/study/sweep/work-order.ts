import type { SweepPlan } from './plan.ts';

/** A block's results are held until it is whole; this many numbers take 12 MB. */
const BLOCK_NUMBERS = 1_500_000;

/**
 * The order in which points are worked out. A channel costs far more than one more level on it, so the level axis
 * is walked fastest even where the user put it first. That shuffles the points only within blocks, which are put
 * back in order as they are finished.
 */
export interface WorkOrder {
  /** The point that is worked out at a step. */
  readonly pointAt: (step: number) => number;
  /** The first step after this step's block, or undefined where the points are worked out as they are numbered. */
  readonly blockEnd: ((step: number) => number) | undefined;
}

export function workOrder({ levelAxis, scenario }: SweepPlan): WorkOrder {
  const { stride = 1, length = 1 } = levelAxis ?? {};
  const levelsInBlock = Math.min(length, Math.floor(BLOCK_NUMBERS / (scenario.hops.length + 2) / stride));
  if (stride === 1 || levelsInBlock < 2) return { pointAt: (step) => step, blockEnd: undefined };

  const blockStart = (step: number): number => step - ((step % (length * stride)) % (levelsInBlock * stride));
  const levelsFrom = (start: number): number => Math.min(levelsInBlock, length - ((start / stride) % length));
  return {
    pointAt(step) {
      const start = blockStart(step);
      const levels = levelsFrom(start);
      return start + ((step - start) % levels) * stride + Math.floor((step - start) / levels);
    },
    blockEnd(step) {
      const start = blockStart(step);
      return start + levelsFrom(start) * stride;
    },
  };
}
