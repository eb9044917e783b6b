/** A value as the models give it, with the safe bound that verdicts and solvers use. They part where a model ends. */
export interface Figure {
  readonly estimate: number;
  readonly bound: number;
}

/** Further from the estimate than this share, a bound is shown as one. */
const WIDE_SHARE = 0.1;

export const exactly = (value: number): Figure => ({ estimate: value, bound: value });

export const eachFigure = <Value>(valueOf: (figure: keyof Figure) => Value): Record<keyof Figure, Value> => ({
  estimate: valueOf('estimate'),
  bound: valueOf('bound'),
});

export function isBound({ estimate, bound }: Figure): boolean {
  return Math.abs(bound - estimate) > WIDE_SHARE * Math.abs(estimate);
}

/** The chance that either of two independent things is out. Tiny values keep their relative accuracy. */
export function eitherOut(first: number, second: number): number {
  return Math.min(1, first + second * (1 - first));
}

export const either = (first: Figure, second: Figure): Figure => ({
  estimate: eitherOut(first.estimate, second.estimate),
  bound: eitherOut(first.bound, second.bound),
});

/** A decode-and-forward chain is out when any hop is: Michailidis et al. 2018, equation 20. */
export function anyOut(outages: readonly number[]): number {
  return outages.reduce(eitherOut, 0);
}
