import type { Coordinates } from '../../core/notation/coordinate.ts';
import { addPlatformAt, placeStation } from '../../core/scenario/edit-chain.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { endNode, type End } from '../../core/scenario/topology.ts';
import { editScenario } from '../state/edits.ts';
import { session } from '../state/session.svelte.ts';

/** What the next click on the map does: it places a platform, or a station at one end, or picks a node to join. */
export type Placing = 'platform' | End | Joining;

export interface Joining {
  /** Undefined until the first node is picked. */
  readonly firstId: string | undefined;
}

export function stationAction(scenario: Scenario, end: End): string {
  const { kind, name } = endNode(scenario, end);
  return kind === 'ground' ? `Replace ${name}` : `Add a station under ${name}`;
}

export function placingHint(scenario: Scenario, placing: Placing): string {
  if (typeof placing === 'object') {
    const first = scenario.nodes.find(({ id }) => id === placing.firstId);
    return first ? `Click on the node to join ${first.name} to` : 'Click on the first node to join';
  }
  if (placing === 'platform') return 'Click on the map or on a hop to add a platform';
  return `${stationAction(scenario, placing)}: click on the map`;
}

/** Selects what it has placed, so that the inspector shows it. */
export function place(placing: Exclude<Placing, Joining>, at: Coordinates): void {
  const before = session.scenario;
  editScenario((now) => (placing === 'platform' ? addPlatformAt(now, at) : placeStation(now, placing, at)));
  const isNew = ({ id, name }: { id: string; name: string }) =>
    !before?.nodes.some((node) => node.id === id && node.name === name);
  const placed = session.scenario?.nodes.find(isNew);
  if (placed) session.select(placed.id);
}
