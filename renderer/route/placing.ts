import type { Coordinates } from '../../core/notation/coordinate.ts';
import { addPlatformAt, endNode, placeStation, type ChainEnd } from '../../core/scenario/edit-chain.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { editScenario } from '../state/edits.ts';
import { session } from '../state/session.svelte.ts';

/** What the next click on the map puts there: a platform, or a station at one end. */
export type Placing = 'platform' | ChainEnd;

export function stationAction(scenario: Scenario, end: ChainEnd): string {
  const { kind, name } = endNode(scenario, end);
  return kind === 'ground' ? `Replace ${name}` : `Add a station under ${name}`;
}

export function placingHint(scenario: Scenario, placing: Placing): string {
  if (placing === 'platform') return 'Click on the map or on a hop to add a platform';
  return `${stationAction(scenario, placing)}: click on the map`;
}

/** Selects what it has placed, so that the inspector shows it. */
export function place(placing: Placing, at: Coordinates): void {
  const before = session.scenario;
  editScenario((now) => (placing === 'platform' ? addPlatformAt(now, at) : placeStation(now, placing, at)));
  const isNew = ({ id, name }: { id: string; name: string }) =>
    !before?.nodes.some((node) => node.id === id && node.name === name);
  const placed = session.scenario?.nodes.find(isNew);
  if (placed) session.select(placed.id);
}
