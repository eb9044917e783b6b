import type { Scenario } from '../../scenario/scenario.ts';
import { isChain } from '../../scenario/topology.ts';
import type { Link } from '../links/link-cache.ts';
import { equipmentOutage } from './equipment.ts';
import type { Joined } from './joined.ts';
import { Mesh } from './mesh.ts';
import { Series } from './series.ts';

export const join = (links: readonly Link[], scenario: Scenario): Joined =>
  isChain(scenario) ? new Series(links, equipmentOutage(scenario)) : new Mesh(links, scenario);
