import { fromDb } from '../../math/units.ts';
import type { StatedPathAnalysis } from '../../optical/stated-path.ts';
import { radioChannel, type OpticalChannel } from '../channel.ts';
import type { ResolvedStatedOptical, ResolvedStatedRadio } from '../network.ts';
import type { OpticalLink, RadioLink } from './link.ts';

export interface StatedRadioLink extends RadioLink, ResolvedStatedRadio {}

export interface StatedOpticalLink extends OpticalLink<StatedPathAnalysis>, ResolvedStatedOptical {
  readonly channel: OpticalChannel<StatedPathAnalysis>;
}

// A sweep makes millions of these, so their fields are spelt out: spreading them costs more than their outage.

export function statedRadioLink({ kind, mode, hop, from, to }: ResolvedStatedRadio): StatedRadioLink {
  const kLinear = fromDb(hop.kDb);
  const directions = [{ levelDb: hop.rfSnrDb, thresholdDb: hop.thresholdDb, kLinear, fadePath: null }];
  const states = () => [{ share: 1, cloudShare: 0, channels: [radioChannel(kLinear, 0)] }];
  return {
    kind,
    mode,
    hop,
    from,
    to,
    hasLineOfSight: true,
    weatherId: null,
    directions,
    states,
    outage: null,
  };
}

export function statedOpticalLink(
  { kind, mode, hop, from, to }: ResolvedStatedOptical,
  channel: StatedOpticalLink['channel'],
): StatedOpticalLink {
  // With direct detection the SNR goes as the square of the light.
  const directions = [{ levelDb: hop.opticalSnrDb / 2, thresholdDb: hop.thresholdDb / 2, sunShare: 0 }];
  const states = () => [{ share: 1, cloudShare: 0, channels: [channel] }];
  return {
    kind,
    mode,
    hop,
    from,
    to,
    hasLineOfSight: true,
    weatherId: null,
    directions,
    states,
    channel,
    outage: null,
  };
}
