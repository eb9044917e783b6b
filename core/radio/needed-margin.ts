import type { Figure } from '../math/figure.ts';
import { findRoot } from '../math/search.ts';
import { annualOutage, type WeatheredDirection } from './annual-outage.ts';

const TOLERANCE_DB = 1e-3;
const FIRST_STEP_DB = 0.25;

/** The clear-sky margin at which one direction's annual outage just equals a target that it can reach. */
export function neededMarginDb(
  { kLinear, fade }: Omit<WeatheredDirection, 'marginDb'>,
  targetOutage: number,
  figure: keyof Figure,
): number {
  const known = new Map<number, number>();
  function excess(marginDb: number): number {
    const value =
      known.get(marginDb) ?? Math.log(annualOutage([{ marginDb, kLinear, fade }])[figure] / targetOutage);
    known.set(marginDb, value);
    // Where the outage levels off at the target, the root is where it first gets there.
    return value || -Number.EPSILON;
  }
  // With no fast fading this would be the answer.
  let near = fade.dropDb(100 * targetOutage);
  let stepDb = Math.sign(excess(near)) * FIRST_STEP_DB;
  for (; excess(near + stepDb) * stepDb > 0; stepDb *= 3) near += stepDb;
  return findRoot(excess, near, near + stepDb, TOLERANCE_DB);
}
