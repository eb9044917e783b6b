// What a result says of the data rate. Rates are each way, before packet overhead.

/** Each is the safe bound, which verdicts and solvers use. The `plain` ones are the models' own values. */
export interface Rates {
  /** With ideal adaptation, and with outage counted as no rate. */
  readonly meanMbps: number;
  readonly plainMeanMbps: number;
  /** The most that is carried for the target's share of the year; 0 if nothing is. */
  readonly atTargetMbps: number;
  readonly plainAtTargetMbps: number;
  /** The most that the equipment can carry. */
  readonly topMbps: number;
  /** A hop is stated, or has one required SNR in place of a modem, so real equipment stays under these. */
  readonly isCeiling: boolean;
}

export interface RateResult extends Rates {
  /** Null where the link counts as up at any rate. */
  readonly requiredMbps: number | null;
  /** A hop is stated, or has one required SNR at which no real modem is known to carry the required rate. */
  readonly isUnproven: boolean;
  /** The direction that loses the required rate most often; with none required, the slowest at the target. In a network, the limiting hop's. */
  readonly bottleneck: { readonly hopId: string; readonly direction: number; readonly name: string };
  /** One way, on the shortest of the fastest paths; null where a stated radio hop has no length. */
  readonly latencyMs: number | null;
  /** The part of the latency that the user gave. The rest is propagation. */
  readonly equipmentDelayMs: number;
  readonly sentence: string;
}

export interface RateCurve extends Rates {
  readonly name: string;
  /** Where false, the outage of each point holds for every rate down to the point before. */
  readonly isContinuous: boolean;
  /** Ascending in rate, each with the share of the year in which the rate is less. */
  readonly points: readonly {
    readonly rateMbps: number;
    readonly outage: number;
    readonly plainOutage: number;
  }[];
}

export interface ModeShare {
  readonly name: string;
  /** The least, where the mode is a range of the 3GPP bound. */
  readonly rateMbps: number;
  /** C/N in dB on radio, and received power in dBm on a laser. Null for outage. */
  readonly thresholdDb: number | null;
  /** Of the year, at the safe bound: weather past the models' end is outage. A direction's shares add up to 1. */
  readonly share: number;
}

export interface DirectionRates extends RateCurve {
  readonly way: 'Uplink' | 'Downlink' | 'Out' | 'Back';
  /** Fastest first, and outage last. */
  readonly modes: readonly ModeShare[];
}

export interface HopRates extends RateCurve {
  readonly hopId: string;
  readonly kind: 'radio' | 'optical';
  readonly latencyMs: number;
  readonly directions: readonly DirectionRates[];
}

export interface RateCurves {
  /** Both ways at once. */
  readonly endToEnd: RateCurve;
  /** None for a network. */
  readonly directions: readonly RateCurve[];
  /** The planned ones. */
  readonly hops: readonly HopRates[];
}
