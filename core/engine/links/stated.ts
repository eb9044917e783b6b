import type { Store } from '../../math/bounded-cache.ts';
import type { TabulatedLaw } from '../../math/tabulated-law.ts';
import { fromDb } from '../../math/units.ts';
import type { StatedPathAnalysis } from '../../optical/stated-path.ts';
import type { StatedOpticalHop } from '../../scenario/scenario.ts';
import { radioChannel, type OpticalChannel } from '../channel.ts';
import type { ResolvedStatedOptical, ResolvedStatedRadio } from '../network.ts';
import type { OpticalLink, RadioLink } from './link.ts';

interface KeepsLaws {
  /** The engine's tables of fading laws, which outlast the link. */
  readonly laws: Store<TabulatedLaw>;
}

export interface StatedRadioLink extends RadioLink, ResolvedStatedRadio, KeepsLaws {}

export interface StatedOpticalLink extends OpticalLink<StatedPathAnalysis>, ResolvedStatedOptical, KeepsLaws {
  readonly channel: OpticalChannel<StatedPathAnalysis>;
}

export type StatedLink = StatedRadioLink | StatedOpticalLink;

/** The SNR goes as this power of the light. */
export const detectionOrder = ({ detection }: Pick<StatedOpticalHop, 'detection'>): 1 | 2 =>
  detection === 'direct' ? 2 : 1;

// A sweep makes millions of these, so their fields are spelt out: spreading them costs more than their outage.

export function statedRadioLink(
  { kind, mode, hop, from, to, tag }: ResolvedStatedRadio,
  laws: KeepsLaws['laws'],
): StatedRadioLink {
  const kLinear = fromDb(hop.kDb);
  const directions = [
    { levelDb: hop.rfSnrDb, thresholdDb: hop.thresholdDb, kLinear, fadePath: null, sunShare: 0 },
  ];
  const states = () => [{ share: 1, cloudShare: 0, channels: [radioChannel(kLinear, 0)] }];
  return {
    kind,
    mode,
    hop,
    from,
    to,
    tag,
    hasLineOfSight: true,
    weatherId: null,
    directions,
    states,
    laws,
    outage: null,
  };
}

export function statedOpticalLink(
  { kind, mode, hop, from, to, tag }: ResolvedStatedOptical,
  channel: StatedOpticalLink['channel'],
  laws: KeepsLaws['laws'],
): StatedOpticalLink {
  const order = detectionOrder(hop);
  const directions = [
    { levelDb: hop.opticalSnrDb / order, thresholdDb: hop.thresholdDb / order, sunShare: 0 },
  ];
  const states = () => [{ share: 1, cloudShare: 0, channels: [channel] }];
  return {
    kind,
    mode,
    hop,
    from,
    to,
    tag,
    hasLineOfSight: true,
    weatherId: null,
    directions,
    states,
    channel,
    laws,
    outage: null,
  };
}
