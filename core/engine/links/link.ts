// A link is a resolved hop with its levels, and its channels in each state of the weather. Metrics see only this.
import type { Figure } from '../../math/figure.ts';
import { modeFor, topMode, type Mode, type Modem } from '../../modem/modem.ts';
import type { PathAnalysis } from '../../optical/path-analysis.ts';
import { weatherFade, type FadePath } from '../../radio/weather-fade.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { radioChannel, type Channel, type OpticalChannel } from '../channel.ts';
import { rainStates } from '../environment.ts';

/** Levels are in dB of SNR on radio. On a laser they are in dB of light: dBm if planned, half the SNR if stated. */
export interface Direction {
  /** Before the channel's losses. */
  readonly levelDb: number;
  /** The least level that carries the required rate, or any rate where none is required. */
  readonly thresholdDb: number;
  /** A stated hop has none, and carries any rate. */
  readonly modem?: Modem;
  /** No level carries the required rate. The threshold is then that of the fastest mode. */
  readonly isTooSlow?: boolean;
  /** Of the year, in which the Sun blinds the receiver. */
  readonly sunShare: number;
}

/** A planned hop's direction, in the mode that its threshold is of. */
export interface TunedDirection extends Required<Direction> {
  readonly mode: Mode;
}

export function tuned(
  modem: Modem,
  requiredRateMbps: number | null,
): Omit<TunedDirection, 'levelDb' | 'sunShare'> {
  const carrying = modeFor(modem, requiredRateMbps ?? 0);
  const mode = carrying ?? topMode(modem);
  return { modem, mode, thresholdDb: mode.thresholdDb, isTooSlow: carrying === undefined };
}

export interface LinkState<StateChannel extends Channel = Channel> {
  /** Of the year. */
  readonly share: number;
  /** The share of this state's time in which cloud blocks the ray. */
  readonly cloudShare: number;
  /** One for each direction. */
  readonly channels: readonly StateChannel[];
}

/** In each state of the upper air: the outage while the ray is clear of cloud, and how much of the time it is not. */
export type AirOutages = Readonly<Record<'share' | 'cloudShare' | keyof Figure, Float64Array>>;

export interface LinkOutage extends Figure {
  /** Null for a link that does not follow the upper air. */
  readonly inAir: AirOutages | null;
  /** Where a ground hop's figure is the worst month's: what it was converted from. Hops are joined before that. */
  readonly inYear?: { readonly whole: Figure; readonly inFairWeather: Figure };
}

interface LinkOf<Kind, LinkDirection extends Direction, StateChannel extends Channel> {
  readonly kind: Kind;
  readonly hasLineOfSight: boolean;
  /** From its start, then back for a planned hop; none without line of sight. */
  readonly directions: readonly LinkDirection[];
  /** Links with the same one are in the same state at once: a station's id, or the upper air's. Null if it has no weather. */
  readonly weatherId: string | null;
  /** Thousands of soundings take megabytes, so finish with one link's states before asking for the next. */
  states(): readonly LinkState<StateChannel>[];
  /** Kept here by `linkOutage`, so that it lasts as long as the engine keeps the link. */
  outage: LinkOutage | null;
  /** Likewise by `keptOutage`. */
  outagesByThreshold?: Map<string, LinkOutage>;
}

export interface RadioDirection extends Direction {
  readonly kLinear: number;
  /** Null for a stated hop or one between platforms, which have no weather. */
  readonly fadePath: FadePath | null;
}

export type RadioLink = LinkOf<'radio', RadioDirection, Channel> & Partial<Pick<Scenario, 'targetPeriod'>>;

export type OpticalLink<Analysis extends PathAnalysis = PathAnalysis> = LinkOf<
  'optical',
  Direction,
  OpticalChannel<Analysis>
> & {
  /** On many soundings: one direction's answer to a question, which outlasts a change to the other direction. */
  readonly kept?: (way: number, question: string, compute: () => AirOutages) => AirOutages;
};

/** The loss that a direction can bear. */
export const allowedLossDb = ({ levelDb, thresholdDb }: Direction): number => levelDb - thresholdDb;

/** The margin of the weaker direction in one state, before fast fading. */
export function stateMarginDb(directions: readonly Direction[], { channels }: LinkState): number {
  return Math.min(
    ...directions.map((direction, way) => allowedLossDb(direction) - channels[way]!.steadyLossDb),
  );
}

/** A ground hop in each state of its station's rain. Without line of sight there is none. */
export function weatheredStates(directions: readonly { kLinear: number; fadePath: FadePath }[]): LinkState[] {
  if (directions.length === 0) return [];
  const fades = directions.map(({ kLinear, fadePath }) => ({ kLinear, ...weatherFade(fadePath) }));
  return rainStates().map(({ percent, share }) => ({
    share,
    cloudShare: 0,
    channels: fades.map(({ kLinear, dropDb, hasRain, peakPercent }) =>
      radioChannel(kLinear, dropDb(percent), !hasRain || percent > peakPercent),
    ),
  }));
}
