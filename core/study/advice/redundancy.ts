// Changes that add a path: second gateways, and radios beside the lasers.
import { refusalOf } from '../../scenario/edit-chain.ts';
import { addRadioBackup, addSecondGateway, hasRadioBackup } from '../../scenario/edit-network.ts';
import { limitOn } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { END_KEYS, endNodes, hopsAt, type End } from '../../scenario/topology.ts';
import type { DesignChoice, Proposal } from './proposal.ts';

/** Nearest first. Farther is not always better, since the platform sinks in the sky. */
const SEPARATIONS_KM = [5, 10, 20, 30, 50];

/** The ends that have one planned gateway, and the planned lasers that have no radio beside them. */
function openings(scenario: Scenario) {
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
  return { ends, laserIds: lasers.map(({ id }) => id) };
}

function choiceOf(
  scenario: Scenario,
  hopCosts: readonly number[],
  ends: readonly End[],
  laserIds: readonly string[],
): DesignChoice[] {
  const stationIds = ends.map((end) => endNodes(scenario, end)[0]!.id);
  const proposalAt = (separationKm: number): Proposal => ({
    alteration: {
      kind: 'redundancy',
      gateways: stationIds.map((stationId) => ({ stationId, separationKm })),
      laserIds,
      settings: [],
    },
    build: () =>
      laserIds.reduce(
        addRadioBackup,
        ends.reduce((design, end) => addSecondGateway(design, end, separationKm), scenario),
      ),
  });
  if (ends.length + laserIds.length === 0 || refusalOf(proposalAt(0).build) !== undefined) return [];
  // A second gateway stands in for its station's failures too, which are no hop's.
  const hopIds = scenario.hops.map(({ id }) => id);
  // Beside a gateway that is never up, a second is no spare. That one must be mended or moved.
  const isNeverUp = scenario.hops.some(
    ({ from, to }, at) => hopCosts[at] === 1 && stationIds.some((id) => id === from || id === to),
  );
  const separationsKm = ends.length === 0 ? [0] : isNeverUp ? [] : SEPARATIONS_KM;
  return [{ hopIds, ladders: () => separationsKm.map((km) => [proposalAt(km)]) }];
}

/** The fewest additions first. */
export function redundancyChoices(scenario: Scenario, hopCosts: readonly number[]): DesignChoice[] {
  const { ends, laserIds } = openings(scenario);
  const endSets = [...ends.map((end) => [end]), ...(ends.length > 1 ? [ends] : [])];
  return [
    ...choiceOf(scenario, hopCosts, [], laserIds),
    ...endSets.flatMap((some) => choiceOf(scenario, hopCosts, some, [])),
    ...(laserIds.length > 0 ? endSets.flatMap((some) => choiceOf(scenario, hopCosts, some, laserIds)) : []),
  ];
}
