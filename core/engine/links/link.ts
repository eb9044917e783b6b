// What every hop reduces to, stated or planned. outage.ts turns these into outage and knows nothing else of hops.
import { opticalOutageCurve, type OpticalFading } from '../../optical/fading.ts';
import type { Pointing } from '../../optical/pointing.ts';
import type { FadePath } from '../../radio/weather-fade.ts';

export interface RadioDirection {
  /** Over the required SNR, in clear sky. */
  readonly marginDb: number;
  readonly kLinear: number;
  /** Null for a stated hop, which has no weather. */
  readonly fadePath: FadePath | null;
}

export interface RadioLink {
  readonly kind: 'radio';
  readonly hasLineOfSight: boolean;
  /** Along the chain, then back for a planned hop; none without line of sight. */
  readonly directions: readonly RadioDirection[];
}

export interface PathAnalysis {
  readonly fading: OpticalFading;
  readonly saturatedFading?: OpticalFading | null;
  readonly pathLossDb: number;
  readonly extinctionDb: number;
  readonly pointing: Pointing;
}

/** One direction in one state of the air. Power is no part of it, so it is reused along a power axis. */
export interface OpticalChannel<Analysis extends PathAnalysis = PathAnalysis> {
  readonly analysis: Analysis;
  readonly outageAt: (marginDb: number) => number;
  readonly saturatedOutageAt: ((marginDb: number) => number) | null;
}

export interface OpticalState<Analysis extends PathAnalysis = PathAnalysis> {
  readonly share: number;
  /** The share of this state's time in which cloud blocks the ray. */
  readonly cloudShare: number;
  readonly channels: readonly OpticalChannel<Analysis>[];
}

export interface OpticalDirection {
  /** The path loss, in optical dB, that would leave no margin. */
  readonly allowedLossDb: number;
  readonly sunShare: number;
}

export interface OpticalLink<Analysis extends PathAnalysis = PathAnalysis> {
  readonly kind: 'optical';
  readonly hasLineOfSight: boolean;
  /** Its states are those of the scenario's upper air, so it is in the same one as every other such hop. */
  readonly followsUpperAir: boolean;
  readonly directions: readonly OpticalDirection[];
  readonly states: readonly OpticalState<Analysis>[];
}

export type Link = RadioLink | OpticalLink;

export function opticalChannel<Analysis extends PathAnalysis>(analysis: Analysis): OpticalChannel<Analysis> {
  const { fading, saturatedFading } = analysis;
  return {
    analysis,
    outageAt: opticalOutageCurve(fading),
    saturatedOutageAt: saturatedFading ? opticalOutageCurve(saturatedFading) : null,
  };
}

/** The margin while the air and the beam are still. A boresight error lasts, so it counts even where there is jitter. */
export function stillMarginDb(allowedLossDb: number, { extinctionDb, pointing }: PathAnalysis): number {
  return allowedLossDb - extinctionDb - pointing.collectionLossDb - pointing.boresightLossDb;
}

/** The margin of the weaker direction in one state, before fading. */
export function stateMarginDb({ directions }: OpticalLink, { channels }: OpticalState): number {
  return Math.min(
    ...channels.map(({ analysis }, index) => stillMarginDb(directions[index]!.allowedLossDb, analysis)),
  );
}
