// What the rules on spectrum need to know of a planned radio hop.
import type { Position } from '../geometry/wgs84.ts';
import type { LinkDirection } from '../spectrum/bands.ts';
import type { Emission } from '../spectrum/fit.ts';
import { regionsAt, type Region } from '../spectrum/region.ts';
import type { PlannedRadioHop } from './scenario.ts';

const STATED_REGIONS = { '1': [1], '2': [2], '3': [3] } as const;

/** The Region that the hop states, or else those that its station may be in. */
export function regionsOf(
  { ituRegion }: PlannedRadioHop,
  station: Pick<Position, 'latitudeDeg' | 'longitudeDeg'>,
): readonly Region[] {
  return ituRegion === 'position' ? regionsAt(station) : STATED_REGIONS[ituRegion];
}

export function emissionOf(hop: PlannedRadioHop, direction: LinkDirection): Emission {
  const { uplinkFrequencyGhz, downlinkFrequencyGhz, bandwidthMhz, downlinkBandwidthMhz } = hop;
  return direction === 'up'
    ? { direction, frequencyGhz: uplinkFrequencyGhz, bandwidthMhz }
    : { direction, frequencyGhz: downlinkFrequencyGhz, bandwidthMhz: downlinkBandwidthMhz ?? bandwidthMhz };
}
