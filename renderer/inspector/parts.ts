import {
  nodeOrHopName,
  UPPER_AIR_ID,
  type ChainNode,
  type Hop,
  type Scenario,
} from '../../core/scenario/scenario.ts';
import { partsInOrder } from '../../core/scenario/topology.ts';
import type { IconName } from '../ui/icons.ts';

/** Something that has inputs of its own. */
export interface Part {
  readonly id: string;
  readonly name: string;
  readonly icon: IconName;
}

export const PART_ICONS: Readonly<Record<ChainNode['kind'] | Hop['kind'], IconName>> = {
  ground: 'ground-station',
  platform: 'platform',
  radio: 'radio',
  optical: 'laser',
};

/** The nodes and hops from end to end, then the upper air. */
export function partsOf(scenario: Scenario): Part[] {
  const chain = partsInOrder(scenario).map((part) => ({
    id: part.id,
    name: nodeOrHopName(scenario, part),
    icon: PART_ICONS[part.kind],
  }));
  return scenario.upperAir ? [...chain, { id: UPPER_AIR_ID, name: 'Upper air', icon: 'weather' }] : chain;
}

export function partsWithIds(scenario: Scenario, ids: readonly (string | false | undefined)[]): Part[] {
  return partsOf(scenario).filter(({ id }) => ids.includes(id));
}
