// What only a network, or a radio between platforms, has to be warned of.
import { formatNumber, listOf } from '../../notation/display.ts';
import { MOST_SAFE_SINGLE_OUTAGE } from '../../radio/joint-rain/cells.ts';
import { endsOf, hopName, type Scenario } from '../../scenario/scenario.ts';
import { hopsAt } from '../../scenario/topology.ts';
import type { Link } from '../links/link-cache.ts';
import { nameOf } from '../network.ts';
import { linkOutage } from '../outage.ts';
import type { Mesh } from '../paths/mesh.ts';
import { warnIf, type HopWarning } from './explanation.ts';
import { isPlannedLaser } from './sounding-days.ts';

/** A hop that is in no cut set is on no path. */
function idleWarnings({ scenario, wiring }: Mesh): HopWarning[] {
  const serving = new Set(
    [...wiring.diagram.part]
      .map((part) => wiring.parts[part])
      .map((part) => part && 'hop' in part && scenario.hops[part.hop]),
  );
  const nodes = scenario.nodes.filter(({ id }) => !hopsAt(scenario, id).some((hop) => serving.has(hop)));
  const hops = scenario.hops.filter(
    (hop) => !serving.has(hop) && !nodes.some(({ id }) => id === hop.from || id === hop.to),
  );
  const idle = (code: string, name: string, cure: string) => ({
    code,
    message: `${name} serves no path between the two ends, so it changes nothing. ${cure}`,
  });
  return [
    ...nodes.map(({ name }) => idle('idle-node', name, 'Join it to both sides of the route, or remove it.')),
    ...hops.map((hop) => idle('idle-hop', `The hop ${hopName(scenario, hop)}`, 'Remove it.')),
  ];
}

function jointRainWarnings(mesh: Mesh): HopWarning[] {
  const isWet = (link: Link): boolean => {
    const { estimate } = linkOutage(link, { period: 'year' });
    return estimate > MOST_SAFE_SINGLE_OUTAGE && estimate < 1;
  };
  const names = new Set(
    mesh
      .linksSharingRain()
      .filter(isWet)
      .map(({ station }) => station.name),
  );
  return warnIf(
    names.size > 0,
    'joint-rain-range',
    `${listOf(names)} ${names.size > 1 ? 'are each' : 'is'} out for more than ${100 * MOST_SAFE_SINGLE_OUTAGE} % of the year. In rain that common, gateways may be out together up to three times as often as is taken here, by ITU-R P.618’s two-site method.`,
  );
}

function overlandWarnings({ scenario }: Mesh): HopWarning[] {
  return scenario.hops.flatMap((hop) =>
    warnIf(
      endsOf(scenario, hop).every(({ kind, position }) => kind === 'ground' && position),
      'stated-between-stations',
      `${hopName(scenario, hop)} is a stated hop between two stations. Its outage follows from its SNR alone, with no regard to distance, line of sight or weather. Enter figures of your own.`,
    ),
  );
}

export const meshWarnings = (mesh: Mesh): HopWarning[] =>
  [idleWarnings, overlandWarnings, jointRainWarnings].flatMap((warningsOf) => warningsOf(mesh));

/** Where the scenario says nothing of cloud: few storms anywhere reach higher. */
const STORM_TOP_KM = 18;

function highestCloudKm({ upperAir }: Scenario, links: readonly Link[]): number {
  const states =
    links.find(isPlannedLaser)?.conditions ?? (upperAir?.source === 'states' ? upperAir.states : undefined);
  return states?.reduce((km, { cloudTopKm }) => Math.max(km, cloudTopKm ?? 0), 0) ?? STORM_TOP_KM;
}

export function stormWarnings(scenario: Scenario, links: readonly Link[]): HopWarning[] {
  const radios = links.filter((link) => 'rainHeightKm' in link).filter((link) => link.hasLineOfSight);
  if (radios.length === 0) return [];
  const cloudKm = highestCloudKm(scenario, links);
  const low = radios.filter(({ ray }) => ray.lowestAltitudeKm < cloudKm);
  if (low.length === 0) return [];
  const lowestKm = Math.min(...low.map(({ ray }) => ray.lowestAltitudeKm));
  const subject =
    low.length > 1 ? `The rays of ${listOf(low.map(nameOf))} dip` : `The ray of ${nameOf(low[0]!)} dips`;
  const message = `${subject} to ${formatNumber(lowestKm, 3)} km, under cloud that reaches ${formatNumber(cloudKm, 3)} km. Cirrus costs a radio nothing, but a storm’s core can, and is not modelled.`;
  return [{ code: 'radio-under-cloud-top', message }];
}
