/** An outage by the model as it stands, and the safe bound that verdicts use. */
export interface OutageBounds {
  readonly plain: number;
  readonly atMost: number;
}

/** The chance that either of two independent things is out. Tiny values keep their relative accuracy. */
export function eitherOut(first: number, second: number): number {
  return Math.min(1, first + second * (1 - first));
}

/** A decode-and-forward chain is out when any hop is: Michailidis et al. 2018, equation 20. */
export function anyOut(outages: readonly number[]): number {
  return outages.reduce(eitherOut, 0);
}
