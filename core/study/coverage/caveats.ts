// What a coverage map takes for granted.
import type { ResolvedPlannedRadio } from '../../engine/network.ts';
import { formatNumber, listOf } from '../../notation/display.ts';
import { radioMethodWarnings } from '../../radio/method-limits.ts';
import { USUAL_LEAST_ELEVATION_DEG } from '../../scenario/look-ups.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { endAt, endNodes } from '../../scenario/topology.ts';
import { valuesThatStay } from '../../scenario/site-moves.ts';
import { siteValuesOf, type GroundSite, type SiteValue } from '../../scenario/site-values.ts';

const named = (values: readonly SiteValue[]): string =>
  listOf(values.map(({ parameter }) => parameter.label.toLowerCase()));

export function coverageNotes(station: GroundSite): string[] {
  const [following, staying] = [
    siteValuesOf(station).filter(({ follows }) => follows),
    valuesThatStay(station),
  ];
  // A tile gave the station's own height, and is no longer at hand.
  const estimated = following.filter(({ key, source }) => source === 'estimated' || key === 'heightM');
  const which = estimated.length === following.length ? 'all' : `the ${named(estimated)}`;
  return [
    following.length > 0 &&
      `Looked up at each point: ${named(following)}${estimated.length > 0 ? ` (${which} estimated)` : ''}.`,
    estimated.some(({ key }) => key === 'rainRateMmH') &&
      'These figures are no surer than the estimated rain.',
    staying.length > 0 && `Kept at the station’s own value everywhere: ${named(staying)}.`,
    station.position.horizon
      ? 'The station’s horizon mask belongs to its own site, so it is not applied: no point has hills or buildings.'
      : 'No point has hills or buildings in the way.',
  ].filter((note) => note !== false);
}

/** Where another gateway stands in for the one that moves, the link may be up although that one is out of reach. */
export function otherGatewayNotes(scenario: Scenario, stationId: string): string[] {
  const end = endAt(scenario, stationId);
  const others = end ? endNodes(scenario, end).filter(({ id }) => id !== stationId) : [];
  const names = listOf(others.map(({ name }) => name));
  return others.length > 0 ? [`From end to end, the link also has ${names}, where it stands now.`] : [];
}

/** `elevationDeg` is the lowest at which the hop is of use. */
export function coverageWarnings({ hop, station }: ResolvedPlannedRadio, elevationDeg: number): string[] {
  const outsideMethods = [hop.uplinkFrequencyGhz, hop.downlinkFrequencyGhz].flatMap((frequencyGhz) =>
    radioMethodWarnings({ frequencyGhz, elevationDeg }),
  );
  const tooLow = `This area reaches down to ${formatNumber(elevationDeg, 2)}° of elevation, where hills and buildings hide the platform from most places, because the station’s least elevation is ${station.skyline.leastElevationDeg}°. Raise it to ${USUAL_LEAST_ELEVATION_DEG}°, and far more among mountains (${station.id}.position.leastElevationDeg).`;
  return [
    ...(elevationDeg < USUAL_LEAST_ELEVATION_DEG ? [tooLow] : []),
    ...[...new Set(outsideMethods)].map((warning) => `In some or all of this area: ${warning}`),
  ];
}
