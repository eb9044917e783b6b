import { fromDb } from '../../math/units.ts';
import { analyseStatedPath, type StatedPathAnalysis } from '../../optical/stated-path.ts';
import { STATED_OPTICAL_HOP } from '../../scenario/catalogue/stated.ts';
import type { StatedOpticalHop, StatedRadioHop } from '../../scenario/scenario.ts';
import { opticalChannel, type OpticalLink, type RadioLink } from './link.ts';

export interface StatedRadioLink extends RadioLink {
  readonly mode: 'stated';
  readonly hop: StatedRadioHop;
}

export interface StatedOpticalLink extends OpticalLink<StatedPathAnalysis> {
  readonly mode: 'stated';
  readonly hop: StatedOpticalHop;
}

export function statedRadioLink(hop: StatedRadioHop): StatedRadioLink {
  const direction = { marginDb: hop.rfSnrDb - hop.thresholdDb, kLinear: fromDb(hop.kDb), fadePath: null };
  return { kind: 'radio', mode: 'stated', hop, hasLineOfSight: true, directions: [direction] };
}

/** Every input but the two levels, which leave the channel as it is. */
const PATH_KEYS = (Object.keys(STATED_OPTICAL_HOP) as (keyof typeof STATED_OPTICAL_HOP)[]).filter(
  (key) => key !== 'opticalSnrDb' && key !== 'thresholdDb',
);

/** Takes over the channel of an `earlier` link on the same path, with all that it has worked out. */
export function statedOpticalLink(hop: StatedOpticalHop, earlier?: StatedOpticalLink): StatedOpticalLink {
  const isSamePath = earlier !== undefined && PATH_KEYS.every((key) => hop[key] === earlier.hop[key]);
  const states = isSamePath
    ? earlier.states
    : [{ share: 1, cloudShare: 0, channels: [opticalChannel(analyseStatedPath(hop))] }];
  // With direct detection the SNR goes as the square of the light.
  const directions = [{ allowedLossDb: (hop.opticalSnrDb - hop.thresholdDb) / 2, sunShare: 0 }];
  return {
    kind: 'optical',
    mode: 'stated',
    hop,
    hasLineOfSight: true,
    followsUpperAir: false,
    directions,
    states,
  };
}
