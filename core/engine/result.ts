import type { Obstruction } from '../geometry/skyline.ts';
import { isBound, type Figure } from '../math/figure.ts';
import type { NtnEnvironment } from '../radio/ntn-channel.ts';
import type { Hop, PlannedOpticalHop, StatedChain, TargetPeriod } from '../scenario/scenario.ts';
import type { SiteValueKey, SourcedValue } from '../scenario/site-values.ts';
import type { Failure, Resilience } from './failure-result.ts';
import type { Cause, OutageFigure, Verdict } from './outage-result.ts';
import type { RateCurves, RateResult } from './rate-result.ts';
import type { SpectrumResult } from './spectrum-result.ts';

/** Raised whenever a change to the models changes a result, so that stored results can tell. */
export const ENGINE_VERSION = '1';

export interface RankedCause {
  readonly cause: Cause;
  /** The hop's outage with this cause alone removed; null for a hop that is out before any fading. */
  readonly outageWithout: number | null;
  readonly plainOutageWithout: number | null;
  /** Of `outageWithout`, which may be a bound although the hop's outage is not, and the reverse. */
  readonly isBound: boolean;
}

/** The `Figure` of the outage without fast fading, as JSON names it. It can be a bound where the outage is not. */
export interface SlowShare {
  readonly slowShare: number;
  readonly plainSlowShare: number;
  readonly isSlowShareBound: boolean;
}

export function slowShareFields(figure: Figure): SlowShare {
  return { slowShare: figure.bound, plainSlowShare: figure.estimate, isSlowShareBound: isBound(figure) };
}

/** An intermediate value, ready to show. */
export interface NamedValue {
  readonly key: string;
  readonly label: string;
  readonly symbol?: string;
  /** Null where there is none, as for the azimuth of a platform overhead. */
  readonly value: number | null;
  readonly unit: string;
}

/** Every `level` is the one before it plus the `change` lines between; `margin` is the last less `threshold`. */
export interface BudgetLine {
  readonly role: 'level' | 'change' | 'threshold' | 'margin';
  readonly label: string;
  readonly value: number;
  readonly unit: 'dB' | 'dBm' | 'dBi';
}

/** The `need` lines add up to the threshold, and the margin plus the `fade` lines is what is `left`. A `detail` is in no sum. */
export interface ContinuationLine {
  readonly role: 'detail' | 'need' | 'fade' | 'left';
  readonly label: string;
  /** Null where there is `text` instead. */
  readonly value: number | null;
  readonly unit: BudgetLine['unit'] | 'dB/K' | 'K' | 'MHz' | 'Mbit/s' | 'm/s' | 'ms' | '1/s' | '%' | '';
  readonly text?: string;
  /** The true figure is this or less. */
  readonly isBound?: true;
}

/** What goes with a budget's own lines: those that lead up to its threshold, and those that follow its margin. */
export interface BudgetContinuation {
  readonly toThreshold: readonly ContinuationLine[];
  readonly toTarget: readonly ContinuationLine[];
}

export interface DirectionResult extends OutageFigure {
  readonly name: string;
  /** Before weather and fast fading; null with no line of sight, or too little capacity. */
  readonly marginDb: number | null;
  /** It ends at the threshold where there is too little capacity. */
  readonly budget: readonly BudgetLine[];
  readonly continuation: BudgetContinuation;
  readonly values: readonly NamedValue[];
}

export interface StateResult extends OutageFigure {
  readonly name: string;
  readonly share: number;
  readonly marginDb: number;
  readonly isUnderCloud: boolean;
}

export interface HopResult
  extends OutageFigure, SlowShare, Pick<Hop, 'id' | 'kind' | 'mode' | 'from' | 'to'> {
  readonly name: string;
  /** As chosen for a planned laser; null for any other hop. */
  readonly fadingLaw: PlannedOpticalHop['fadingLaw'] | null;
  /** The lesser of the directions'; null if either has none. */
  readonly marginDb: number | null;
  /** The direction that its summary and charts are of. `name` is "uplink", "from HAP A" or "either way"; null with no choice. */
  readonly limit: { readonly direction: number; readonly name: string | null };
  /** Gravest first. They do not add up. */
  readonly causes: readonly RankedCause[];
  /** Along the chain, then back for a planned hop. */
  readonly directions: readonly DirectionResult[];
  /** What both directions share: geometry and climate. */
  readonly values: readonly NamedValue[];
  /** A planned optical hop in each preset state of the upper air. */
  readonly states: readonly StateResult[];
  /** The upper-air state that the budgets describe: the one whose fading costs most. */
  readonly budgetState: string | null;
}

export const limitingDirection = ({ directions, limit }: HopResult): DirectionResult =>
  directions[limit.direction]!;

export interface Warning {
  /** Stable, for programs. */
  readonly code: string;
  readonly hopId: string | null;
  readonly message: string;
}

/** The code of the warning that a window offers to mend with a click. */
export const GAMMA_GAMMA_WARNING = 'gamma-gamma-law';

export interface Displacement {
  readonly nodeId: string;
  readonly name: string;
  readonly offsetKm: number;
  readonly bearingDeg: number;
  readonly altitudeKm: number;
}

export interface WorstCase extends OutageFigure {
  readonly verdict: Verdict;
  readonly platforms: readonly Displacement[];
  /** What hides a platform from its station there, if anything does. */
  readonly obstruction: Obstruction | null;
}

export interface SoundingResult extends OutageFigure {
  readonly soundingId: string;
  readonly name: string;
}

export interface MonthResult extends OutageFigure {
  /** 1 to 12, or null for soundings with no date. */
  readonly month: number | null;
  readonly count: number;
}

/** The planned optical hops together, or all the hops aloft in a network, on measured upper air. Radio hops have no season, so are left out. */
export interface SoundingsResult extends OutageFigure {
  /** The figures are of a network's paths together, with its ground hops and equipment up. */
  readonly isOfNetwork: boolean;
  readonly count: number;
  readonly months: readonly MonthResult[];
  readonly worst: readonly SoundingResult[];
}

export interface BitErrorsAndCapacity {
  /** Uncoded, averaged over the fading. */
  readonly ber: number;
  /** Ergodic. */
  readonly capacityBpsHz: number;
}

/** Of a chain of stated hops, with the settings that they hold for. */
export interface ChainMetrics extends BitErrorsAndCapacity, StatedChain {
  /** Each alone, and sending all the time. */
  readonly hops: readonly (BitErrorsAndCapacity & { readonly hopId: string })[];
}

/** A station that a planned hop uses, with where each of its site values came from. */
export interface SiteResult extends Readonly<Record<SiteValueKey, SourcedValue>> {
  readonly nodeId: string;
  readonly name: string;
}

/** The outage with every estimated rain rate at the end of its likely range that tells against the verdict. */
export interface RainCheck extends OutageFigure {
  readonly rain: 'heavier' | 'lighter';
  readonly verdict: Verdict;
  /** The verdict is the same as with the estimates themselves. */
  readonly survives: boolean;
}

export interface Estimates {
  /** What is estimated and where, and what the check found. */
  readonly sentence: string;
  /** Null where no estimated rain rate has a likely range. */
  readonly rainCheck: RainCheck | null;
}

/** Among buildings or trees only some places see the platform. The outage is that of those which do. */
export interface LineOfSight {
  /** On all of these hops at once, taken as independent. */
  readonly share: number;
  readonly hops: readonly {
    readonly hopId: string;
    readonly environment: NtnEnvironment;
    readonly share: number;
  }[];
  readonly sentence: string;
}

export interface NetworkResult {
  /** Of `plainOutage` in the average year, where rain at several stations at once was sampled. */
  readonly standardError: number;
}

/** All that is known at the platforms' nominal positions. */
export interface NominalResult extends OutageFigure, SlowShare {
  readonly name: string;
  readonly engineVersion: string;
  readonly targetOutage: number;
  /** Every outage and rate is of this period, unless its name says otherwise. */
  readonly targetPeriod: TargetPeriod;
  readonly verdict: Verdict;
  readonly downtimeMinutesPerYear: number;
  /** The set of failures that costs most. The hop and the cause are those of its first. */
  readonly limit: {
    readonly hopId: string;
    readonly hopName: string;
    readonly cause: Cause | null;
    readonly failures: readonly Failure[];
    readonly sentence: string;
  };
  /** Null for a plain chain. */
  readonly network: NetworkResult | null;
  /** Null where every hop is stated. */
  readonly rate: RateResult | null;
  /** Null unless it is a chain of stated hops. */
  readonly chainMetrics: ChainMetrics | null;
  /** Each way alone; a chain of stated hops has one, and a network none. */
  readonly directions: readonly (OutageFigure & { readonly name: string })[];
  readonly hops: readonly HopResult[];
  readonly sites: readonly SiteResult[];
  /** Null where no site value is an estimate. */
  readonly estimates: Estimates | null;
  /** Null unless a hop that is in view takes its fading from a 3GPP environment. */
  readonly lineOfSight: LineOfSight | null;
  readonly soundings: SoundingsResult | null;
  readonly warnings: readonly Warning[];
}

/** Whether a hop or a node is in the set of failures that costs most. */
export const isLimiting = ({ limit }: Pick<NominalResult, 'limit'>, partId: string): boolean =>
  limit.failures.some((failure) => failure.partId === partId);

/** What the screen, the JSON and the reports all show. */
export interface Result extends NominalResult, Resilience {
  /** Null when no platform has room to move. */
  readonly worstCase: WorstCase | null;
  /** Null for a chain of stated hops. */
  readonly rateCurves: RateCurves | null;
  /** Null for a chain of stated hops. */
  readonly spectrum: SpectrumResult | null;
}
