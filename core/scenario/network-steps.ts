// Edits of a network as the command line gives them, with nodes and hops by id or by name.
import { InputError } from '../errors.ts';
import { listOf, quoted } from '../notation/display.ts';
import { looseName } from '../suggest.ts';
import { removePart } from './edit-chain.ts';
import {
  addRadioBackup,
  addSecondGateway,
  addSparePlatform,
  joinNodes,
  withOwnTerminal,
} from './edit-network.ts';
import { nodeOrHopName, type ChainNode, type Hop, type Scenario } from './scenario.ts';
import { endAt, partsInOrder } from './topology.ts';

type Names = string[];

/** They are made in this order. Those that take two names have a comma between them. */
export interface NetworkSteps {
  readonly secondGateway?: Names;
  readonly separationKm?: number;
  readonly radioBackup?: Names;
  readonly spare?: Names;
  readonly join?: Names;
  readonly joinByRadio?: Names;
  readonly ownTerminal?: Names;
  readonly remove?: Names;
}

type Part = ChainNode | Hop;

const labelled = (scenario: Scenario, part: Part): string => `${part.id} (${nodeOrHopName(scenario, part)})`;

/** `what` is for the refusal, such as "laser". */
function idOf(scenario: Scenario, name: string, what: string, fits: (part: Part) => boolean): string {
  const parts = partsInOrder(scenario).filter(fits);
  const isCalled = (text: string): boolean => looseName(text) === looseName(name.trim());
  const byId = parts.filter(({ id }) => isCalled(id));
  const found = byId.length > 0 ? byId : parts.filter((part) => isCalled(nodeOrHopName(scenario, part)));
  if (found.length === 1) return found[0]!.id;
  if (parts.length === 0) throw new InputError(`This scenario has no ${what}.`);
  const choices = listOf(
    (found.length > 0 ? found : parts).map((part) => labelled(scenario, part)),
    'or',
  );
  throw new InputError(
    `${quoted(name)} is ${found.length > 0 ? 'more than one' : 'no'} ${what}. Choose ${choices}.`,
  );
}

function twoNames(text: string): [string, string] {
  const [first, second, ...rest] = text.split(',');
  if (first && second && rest.length === 0) return [first, second];
  throw new InputError(`${quoted(text)} is not two ids with a comma between them, as in hapA,hapB.`);
}

export function withNetworkSteps(given: Scenario, steps: NetworkSteps): Scenario {
  let scenario = given;
  const nodeId = (name: string) => idOf(scenario, name, 'node', (part) => !('mode' in part));
  const platformId = (name: string) => idOf(scenario, name, 'platform', ({ kind }) => kind === 'platform');
  const joined = (kind?: Hop['kind']) => (text: string) => {
    const [first, second] = twoNames(text);
    return joinNodes(scenario, nodeId(first), nodeId(second), kind);
  };
  const edits: Record<Exclude<keyof NetworkSteps, 'separationKm'>, (name: string) => Scenario> = {
    secondGateway(name) {
      const id = idOf(
        scenario,
        name,
        'station at an end',
        ({ id, kind }) => kind === 'ground' && !!endAt(scenario, id),
      );
      return addSecondGateway(scenario, endAt(scenario, id)!, steps.separationKm);
    },
    radioBackup: (name) =>
      addRadioBackup(
        scenario,
        idOf(scenario, name, 'laser', ({ kind }) => kind === 'optical'),
      ),
    spare: (name) => addSparePlatform(scenario, platformId(name)),
    join: joined(),
    joinByRadio: joined('radio'),
    ownTerminal(text) {
      const [platform, hop] = twoNames(text);
      return withOwnTerminal(
        scenario,
        platformId(platform),
        idOf(scenario, hop, 'hop', (part) => 'mode' in part),
        true,
      );
    },
    remove: (name) =>
      removePart(
        scenario,
        idOf(scenario, name, 'node or hop', () => true),
      ),
  };
  for (const [key, edit] of Object.entries(edits))
    for (const name of steps[key as keyof typeof edits] ?? []) scenario = edit(name);
  return scenario;
}

/** "Added groundC (London 2) and radioC (London 2 → HAP A)." */
export function describeReshaping(before: Scenario, after: Scenario): string[] {
  const onlyIn = (one: Scenario, other: Scenario): string =>
    listOf(
      partsInOrder(one)
        .filter(({ id }) => !partsInOrder(other).some((part) => part.id === id))
        .map((part) => labelled(one, part)),
    );
  const lists = { Added: onlyIn(after, before), Removed: onlyIn(before, after) };
  return Object.entries(lists).flatMap(([verb, list]) => (list === '' ? [] : `${verb} ${list}.`));
}
