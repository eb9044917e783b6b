// Changes that add a path: second gateways, radios beside the lasers, and spares for platforms that fail.
import { failingUnits } from '../../engine/paths/equipment.ts';
import { refusalOf } from '../../scenario/edit-chain.ts';
import {
  addRadioBackup,
  addSecondGateway,
  addSparePlatform,
  hasRadioBackup,
} from '../../scenario/edit-network.ts';
import { limitOn } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { endNode, END_KEYS, endNodes, hopsAt, type End } from '../../scenario/topology.ts';
import type { DesignChoice, Proposal } from './proposal.ts';

/** Nearest first. Farther is not always better, since the platform sinks in the sky. */
const SEPARATIONS_KM = [5, 10, 20, 30, 50];

interface Additions {
  readonly ends: readonly End[];
  readonly laserIds: readonly string[];
  readonly platformIds: readonly string[];
}

/** The ends that have one planned gateway, the planned lasers with no radio beside them, and the platforms that fail. */
function openings(scenario: Scenario): Additions {
  const ends = END_KEYS.filter((end) => {
    const [main, ...others] = endNodes(scenario, end);
    const isPlanned = hopsAt(scenario, main!.id).every(({ mode }) => mode === 'planned');
    return (
      main!.kind === 'ground' &&
      others.length === 0 &&
      isPlanned &&
      !limitOn(scenario, main!, 'gateway').isLocked
    );
  });
  const lasers = scenario.hops.filter(
    (hop) =>
      hop.kind === 'optical' &&
      hop.mode === 'planned' &&
      !hasRadioBackup(scenario, hop) &&
      !limitOn(scenario, hop, 'backup').isLocked,
  );
  const failingIds = failingUnits(scenario).map(({ nodeId }) => nodeId);
  const platforms = scenario.nodes.filter(
    (node) =>
      node.kind === 'platform' && failingIds.includes(node.id) && !limitOn(scenario, node, 'spare').isLocked,
  );
  return { ends, laserIds: lasers.map(({ id }) => id), platformIds: platforms.map(({ id }) => id) };
}

function choiceOf(
  scenario: Scenario,
  hopCosts: readonly number[],
  { ends, laserIds, platformIds }: Additions,
): DesignChoice[] {
  const stationIds = ends.map((end) => endNode(scenario, end).id);
  const proposalAt = (separationKm: number): Proposal => ({
    alteration: {
      kind: 'redundancy',
      gateways: stationIds.map((stationId) => ({ stationId, separationKm })),
      laserIds,
      platformIds,
      settings: [],
    },
    build() {
      const diverse = ends.reduce((design, end) => addSecondGateway(design, end, separationKm), scenario);
      return platformIds.reduce(addSparePlatform, laserIds.reduce(addRadioBackup, diverse));
    },
  });
  if (
    ends.length + laserIds.length + platformIds.length === 0 ||
    refusalOf(proposalAt(0).build) !== undefined
  )
    return [];
  // A second gateway stands in for its station's failures too, which are no hop's.
  const hopIds = scenario.hops.map(({ id }) => id);
  // Beside a gateway that is never up, a second is no spare. That one must be mended or moved.
  const isNeverUp = scenario.hops.some(
    ({ from, to }, at) => hopCosts[at] === 1 && stationIds.some((id) => id === from || id === to),
  );
  const separationsKm = ends.length === 0 ? [0] : isNeverUp ? [] : SEPARATIONS_KM;
  return [{ hopIds, ladders: () => separationsKm.map((km) => [proposalAt(km)]) }];
}

/** Each comes after all that add only part of it. */
export function redundancyChoices(scenario: Scenario, hopCosts: readonly number[]): DesignChoice[] {
  const open = openings(scenario);
  const noneOrAll = <Item>(items: readonly Item[]) => (items.length > 0 ? [[], items] : [[]]);
  const endSets = [[], ...open.ends.map((end) => [end]), ...(open.ends.length > 1 ? [open.ends] : [])];
  return noneOrAll(open.platformIds).flatMap((platformIds) =>
    noneOrAll(open.laserIds).flatMap((laserIds) =>
      endSets.flatMap((ends) => choiceOf(scenario, hopCosts, { ends, laserIds, platformIds })),
    ),
  );
}
