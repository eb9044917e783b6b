// What a result says of failures and of what a contract asks. It is no part of the verdict.
import type { Cause, OutageFigure, Verdict } from './outage-result.ts';

/** A node or a terminal that has an MTBF. */
export interface FailingUnit {
  readonly kind: 'node' | 'terminal';
  readonly nodeId: string;
  readonly name: string;
  /** Those that go down with it. */
  readonly hopIds: readonly string[];
  readonly mtbfHours: number;
  readonly mttrHours: number;
  readonly outage: number;
}

/** One thing that is down. */
export interface Failure {
  /** Of the hop, or of the node that is or holds the unit. */
  readonly partId: string;
  readonly kind: 'radio' | 'optical' | FailingUnit['kind'];
  readonly name: string;
  readonly cause: Cause;
}

/** A least set of things that cut the link while they are all down, with the share of the time that they are. */
export interface FailureSet extends OutageFigure {
  readonly failures: readonly Failure[];
  /** "rain at A and B at once, with the failure of C". */
  readonly phrase: string;
}

/** The link with one node or hop gone for good. */
export interface LostPart extends OutageFigure {
  readonly partId: string;
  readonly kind: 'ground' | 'platform' | 'radio' | 'optical';
  readonly name: string;
  readonly verdict: Verdict;
  /** The safe bounds; null where every hop is stated. */
  readonly atTargetMbps: number | null;
  readonly topMbps: number | null;
  /** No other path joins the ends, or none that can carry the required rate. */
  readonly isSinglePoint: boolean;
}

export interface Failures {
  readonly units: readonly FailingUnit[];
  /** Costliest first. They overlap, so they do not add up. */
  readonly costliest: readonly FailureSet[];
  /** Null for a plain chain, which is down with any one lost. */
  readonly lost: readonly LostPart[] | null;
}

/** A single year's outage is normal about the average year's. */
export interface YearSpread {
  readonly deviation: number;
  /** One year in ten is worse than this. */
  readonly oneYearInTen: number;
}

export interface OutageCount {
  readonly longerThanS: number;
  readonly perYear: number;
}

/** Each is null where its method does not apply. */
export interface Periods {
  readonly year: OutageFigure;
  readonly worstMonth: OutageFigure;
  readonly spread: YearSpread | null;
}

export interface GroundHopPeriods extends Periods {
  readonly hopId: string;
  readonly name: string;
  readonly outages: readonly OutageCount[] | null;
  /** Why there is no count. */
  readonly uncounted: string | null;
}

export interface Contract extends Periods {
  /** The worst month of several stations' shared rain is only an estimate, and its spread is not known. */
  readonly hasJointRain: boolean;
  readonly hops: readonly GroundHopPeriods[];
}

export interface Resilience {
  /** Null for a plain chain in which no equipment fails. */
  readonly failures: Failures | null;
  /** Null with no planned ground hop. */
  readonly contract: Contract | null;
}
