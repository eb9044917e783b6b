import { GOAL } from './catalogue/goal.ts';
import { OPTICAL_TERMINAL, PLANNED_OPTICAL_HOP } from './catalogue/optical.ts';
import { PLANNED_RADIO_HOP, RADIO_TERMINAL } from './catalogue/radio.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from './catalogue/sites.ts';
import { STATED_OPTICAL_HOP, STATED_RADIO_HOP } from './catalogue/stated.ts';
import { AIR_STATE, GROUND_CLIMATE, MEASURED_AIR } from './catalogue/weather.ts';
import { isInEffect, type Group, type Parameter, type Value } from './parameter.ts';
import { hopName, UPPER_AIR_ID, type ChainNode, type Scenario, type UpperAir } from './scenario.ts';

/** Keys and indices that lead from the top of a scenario to something in it. */
export type Location = readonly (string | number)[];

export interface Field {
  readonly key: string;
  readonly parameter: Parameter;
  readonly value: Value;
}

/** One group of inputs at one place in a scenario: a form, or a table in a report. */
export interface Section {
  /** By ids, such as `hapA.optical`; empty for the scenario's own inputs. */
  readonly path: string;
  readonly location: Location;
  /** The id of its node or hop, or `UPPER_AIR_ID`; null for the scenario's own inputs. */
  readonly ownerId: string | null;
  readonly ownerName: string;
  readonly title: string;
  /** Only those in effect. */
  readonly fields: readonly Field[];
}

export const HOP_GROUPS = {
  radio: { stated: STATED_RADIO_HOP, planned: PLANNED_RADIO_HOP },
  optical: { stated: STATED_OPTICAL_HOP, planned: PLANNED_OPTICAL_HOP },
} as const;

export function fieldsInEffect(group: Group, thing: object, onGround = false): Field[] {
  const values = thing as Readonly<Record<string, Value>>;
  return Object.entries(group)
    .filter(([, parameter]) => isInEffect(parameter, values) && !(onGround && parameter.platformOnly))
    .map(([key, parameter]) => ({ key, parameter, value: values[key] ?? null }));
}

function nodeSections(node: ChainNode, index: number): Section[] {
  const onGround = node.kind === 'ground';
  const part = (key: string, title: string, group: Group, thing: object | undefined): Section[] => {
    if (thing === undefined) return [];
    const fields = fieldsInEffect(group, thing, onGround);
    const location = ['nodes', index, key];
    return [{ path: `${node.id}.${key}`, location, ownerId: node.id, ownerName: node.name, title, fields }];
  };
  return [
    ...part('position', 'Position', onGround ? GROUND_POSITION : PLATFORM_POSITION, node.position),
    ...part('radio', 'Radio terminal', RADIO_TERMINAL, node.radio),
    ...(onGround
      ? part('climate', 'Climate', GROUND_CLIMATE, node.climate)
      : part('optical', 'Optical terminal', OPTICAL_TERMINAL, node.optical)),
  ];
}

function hopSections(scenario: Scenario, index: number): Section[] {
  const hop = scenario.hops[index];
  if (hop === undefined) return [];
  return [
    {
      path: hop.id,
      location: ['hops', index],
      ownerId: hop.id,
      ownerName: hopName(scenario, hop),
      title: `${hop.mode === 'stated' ? 'Stated' : 'Planned'} ${hop.kind} hop`,
      fields: fieldsInEffect(HOP_GROUPS[hop.kind][hop.mode], hop),
    },
  ];
}

function airSections(air: UpperAir | undefined): Section[] {
  if (air === undefined) return [];
  const owner = { ownerId: UPPER_AIR_ID, ownerName: 'Upper air' };
  if (air.source === 'soundings') {
    const fields = fieldsInEffect(MEASURED_AIR, air);
    return [{ ...owner, path: UPPER_AIR_ID, location: ['upperAir'], title: 'Soundings', fields }];
  }
  return air.states.map((state, index) => ({
    ...owner,
    path: `${UPPER_AIR_ID}.${state.id}`,
    location: ['upperAir', 'states', index],
    title: state.name,
    fields: fieldsInEffect(AIR_STATE, state),
  }));
}

/** Everything that can be edited: the goal, the chain from end to end, then the upper air. */
export function listSections(scenario: Scenario): Section[] {
  const fields = fieldsInEffect(GOAL, scenario);
  return [
    { path: '', location: [], ownerId: null, ownerName: 'Scenario', title: 'Target', fields },
    ...scenario.nodes.flatMap((node, index) => [
      ...nodeSections(node, index),
      ...hopSections(scenario, index),
    ]),
    ...airSections(scenario.upperAir),
  ];
}

function replaceFrom(inner: unknown, location: Location, depth: number, value: unknown): unknown {
  if (depth === location.length) return value;
  const step = location[depth]!;
  if (Array.isArray(inner)) {
    const index = Number(step);
    const copy = inner.slice();
    copy[index] = replaceFrom(inner[index], location, depth + 1, value);
    return copy;
  }
  const copy: Record<string, unknown> = { ...(inner as object) };
  copy[step] = replaceFrom(copy[step], location, depth + 1, value);
  return copy;
}

/** A copy with one thing replaced, sharing all that lies off the way to it. */
export function replaceAt<T extends object>(root: T, location: Location, value: unknown): T {
  return replaceFrom(root, location, 0, value) as T;
}
