import type { OutageBounds } from '../math/probability.ts';
import type { OutageFigure, SlowShare, Verdict } from './result.ts';

/** Past this ratio between the bounds, the upper one is shown with "≤". */
const WIDE_RATIO = 1.1;

export function figureOf({ plain, atMost }: OutageBounds): OutageFigure {
  return { outage: atMost, plainOutage: plain, isBound: atMost > WIDE_RATIO * plain };
}

export function slowShareOf(bounds: OutageBounds): SlowShare {
  const { outage, plainOutage, isBound } = figureOf(bounds);
  return { slowShare: outage, plainSlowShare: plainOutage, isSlowShareBound: isBound };
}

/** A target between the two bounds is neither met nor missed. */
export function verdictOf({ plain, atMost }: OutageBounds, targetOutage: number): Verdict {
  if (atMost <= targetOutage) return 'met';
  return plain > targetOutage ? 'missed' : 'cannot-be-shown';
}
