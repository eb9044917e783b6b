// Edits that add or remove a part, as the inputs, the map and the menus all offer them.
import { refusalOf, removePart } from '../../core/scenario/edit-chain.ts';
import {
  addRadioBackup,
  addSecondGateway,
  addSparePlatform,
  hasRadioBackup,
  joinNodes,
} from '../../core/scenario/edit-network.ts';
import { nodeOrHopName, type ChainNode, type Hop, type Scenario } from '../../core/scenario/scenario.ts';
import { hopsBetween, END_KEYS, endAt, endNode, partsInOrder } from '../../core/scenario/topology.ts';
import type { IconName } from '../ui/icons.ts';
import type { MenuItem } from '../ui/menu.ts';
import { editScenario } from './edits.ts';
import { session } from './session.svelte.ts';

/** Selects the first part that the edit adds, so that its inputs are shown. */
function addPart(edit: (scenario: Scenario) => Scenario): void {
  const before = session.scenario;
  editScenario(edit);
  if (!before || !session.scenario) return;
  const known = new Set(partsInOrder(before).map(({ id }) => id));
  const { nodes, hops } = session.scenario;
  const added = [...nodes, ...hops].find(({ id }) => !known.has(id));
  if (added) session.select(added.id);
}

/** The one-click step that gives a node or a hop a stand-in, if it has one. */
export function redundancyOf(scenario: Scenario, part: ChainNode | Hop): MenuItem | undefined {
  const step = (label: string, icon: IconName, edit: (now: Scenario) => Scenario) => ({
    label,
    icon,
    onselect: () => addPart(edit),
  });
  const end = endAt(scenario, part.id);
  if (part.kind === 'platform')
    return step('Add a spare platform', 'platform', (now) => addSparePlatform(now, part.id));
  if (part.kind === 'optical' && !hasRadioBackup(scenario, part))
    return step('Add a radio backup', 'radio', (now) => addRadioBackup(now, part.id));
  if (part.kind !== 'ground' || !end) return undefined;
  const count = scenario.ends?.[end].length ?? 1;
  return step(count > 1 ? 'Add another gateway' : 'Add a second gateway', 'ground-station', (now) =>
    addSecondGateway(now, end),
  );
}

/** Gateways, then backups, then spares, each with the part that it is for. */
export function redundancyItems(scenario: Scenario): MenuItem[] {
  const stations = END_KEYS.map((end) => endNode(scenario, end)).filter(({ kind }) => kind === 'ground');
  const platforms = scenario.nodes.filter(({ kind }) => kind === 'platform');
  return [stations, scenario.hops, platforms].flatMap((parts: readonly (ChainNode | Hop)[], group) =>
    parts
      .flatMap((part) => {
        const step = redundancyOf(scenario, part);
        return step ? { ...step, hint: nodeOrHopName(scenario, part) } : [];
      })
      .map((item, index) => ({ ...item, separated: group > 0 && index === 0 })),
  );
}

/** Between platforms it is a laser, or a radio if they have a laser already. */
export function joinAsUsual(firstId: string, secondId: string): void {
  addPart((now) => {
    const hasLaser = hopsBetween(now, firstId, secondId).some(({ kind }) => kind === 'optical');
    return joinNodes(now, firstId, secondId, hasLaser ? 'radio' : undefined);
  });
}

/** A new hop from a node to each other that is not at its end. */
export function joinItems(scenario: Scenario, node: ChainNode): MenuItem[] {
  const end = endAt(scenario, node.id);
  return scenario.nodes
    .filter(({ id }) => id !== node.id && (!end || endAt(scenario, id) !== end))
    .flatMap((other) => {
      const kinds: Hop['kind'][] =
        node.kind === 'platform' && other.kind === 'platform' ? ['optical', 'radio'] : ['radio'];
      const isStated = node.kind === 'ground' && other.kind === 'ground';
      return kinds.map((kind) => ({
        label: `${other.name}, by ${kind === 'optical' ? 'laser' : isStated ? 'a stated hop' : 'radio'}`,
        onselect: () => addPart((now) => joinNodes(now, node.id, other.id, kind)),
      }));
    });
}

export const removalProblem = (scenario: Scenario, partId: string): string | undefined =>
  refusalOf(() => removePart(scenario, partId));

export const remove = (partId: string): void => editScenario((now) => removePart(now, partId));
