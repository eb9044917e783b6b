import { GOAL, RATE_GOAL } from './catalogue/goal.ts';
import { OPTICAL_TERMINAL, PLANNED_OPTICAL_HOP } from './catalogue/optical.ts';
import { CROSSLINK_HOP, PLANNED_RADIO_HOP } from './catalogue/radio-hop.ts';
import { RADIO_TERMINAL } from './catalogue/radio.ts';
import { NODE_RELIABILITY, TERMINAL_RELIABILITY } from './catalogue/redundancy.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from './catalogue/sites.ts';
import { STATED_CHAIN, STATED_OPTICAL_HOP, STATED_RADIO_HOP } from './catalogue/stated.ts';
import { AIR_STATE, GROUND_CLIMATE, MEASURED_AIR } from './catalogue/weather.ts';
import { isInEffect, type Group, type Parameter, type Value } from './parameter.ts';
import {
  hasPlannedHop,
  hopName,
  isCrosslink,
  UPPER_AIR_ID,
  type ChainNode,
  type Hop,
  type Scenario,
  type UpperAir,
} from './scenario.ts';
import { ownTerminal, terminalOn, type Terminals } from './terminals.ts';
import { hopsAt, isChain, partsInOrder } from './topology.ts';

/** Keys and indices that lead from the top of a scenario to something in it. */
export type Location = readonly (string | number)[];

export interface Field {
  readonly key: string;
  readonly parameter: Parameter;
  readonly value: Value;
}

/** One group of inputs in a scenario or in a library item: a form, or a table in a report. */
export interface Form {
  /** By ids, such as `hapA.optical`, as problems name it; empty for the inputs at the top. */
  readonly path: string;
  readonly location: Location;
  readonly title: string;
  /** Of the one hop that a terminal serves. */
  readonly hopName?: string;
  /** Only those in effect. */
  readonly fields: readonly Field[];
}

/** A form at its place in a scenario. */
export interface Section extends Form {
  /** The id of its node or hop, or `UPPER_AIR_ID`; null for the scenario's own inputs. */
  readonly ownerId: string | null;
  readonly ownerName: string;
}

export const PART_FORMS = {
  radio: { title: 'Radio terminal', group: RADIO_TERMINAL },
  optical: { title: 'Optical terminal', group: OPTICAL_TERMINAL },
  climate: { title: 'Climate', group: GROUND_CLIMATE },
};

export const RELIABILITY_TITLE = 'Failures';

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

/** A node may lack the parts that its hops do not use. */
export function siteForms(site: object, onGround: boolean): Form[] {
  const position = { title: 'Position', group: onGround ? GROUND_POSITION : PLATFORM_POSITION };
  const parts = Object.entries<{ title: string; group: Group }>({ position, ...PART_FORMS }).flatMap(
    ([key, { title, group }]) => {
      const part = (site as Partial<Record<string, object>>)[key];
      return part ? { path: key, location: [key], title, fields: fieldsInEffect(group, part, onGround) } : [];
    },
  );
  return [
    ...parts,
    { path: '', location: [], title: RELIABILITY_TITLE, fields: fieldsInEffect(NODE_RELIABILITY, site) },
  ];
}

function ownTerminalForms(scenario: Scenario, node: ChainNode): Form[] {
  if (node.kind !== 'platform' || !(node.radioFor ?? node.opticalFor)) return [];
  return hopsAt(scenario, node.id).flatMap((hop) => {
    const [terminal, { title, group }] = [ownTerminal(node, hop.kind, hop.id), PART_FORMS[hop.kind]];
    if (terminal === undefined) return [];
    const location = [`${hop.kind}For`, hop.id];
    return {
      path: location.join('.'),
      location,
      title,
      hopName: hopName(scenario, hop),
      fields: fieldsInEffect(group, terminal),
    };
  });
}

/** Undefined for a form that is not of a terminal. */
export const terminalKindOf = ({ location }: Form): keyof Terminals | undefined =>
  (['radio', 'optical'] as const).find((kind) => location[2] === kind || location[2] === `${kind}For`);

const FAILURE_KEYS = Object.keys({ ...NODE_RELIABILITY, ...TERMINAL_RELIABILITY });

/** For a list that is only read: an MTBF or MTTR that is not given says nothing. */
export const withoutIdleFailures = <Each extends Form>(forms: readonly Each[]): Each[] =>
  forms
    .map((form) => ({
      ...form,
      fields: form.fields.filter(({ key, value }) => value !== null || !FAILURE_KEYS.includes(key)),
    }))
    .filter(({ fields }) => fields.length > 0);

/** The terminal of this kind that a section of a node is of, or else the node's usual one. */
export const terminalIn = <Kind extends keyof Terminals>(
  node: ChainNode,
  kind: Kind,
  { location }: Section,
) => terminalOn(node, kind, String(location[3] ?? ''));

export function airForms(air: UpperAir): Form[] {
  if (air.source === 'soundings')
    return [{ path: '', location: [], title: 'Soundings', fields: fieldsInEffect(MEASURED_AIR, air) }];
  return air.states.map((state, index) => ({
    path: state.id,
    location: ['states', index],
    title: state.name,
    fields: fieldsInEffect(AIR_STATE, state),
  }));
}

function ownedBy(ownerId: string, ownerName: string, at: Location, forms: readonly Form[]): Section[] {
  return forms.map(({ path, location, hopName, title, fields }) => ({
    path: path === '' ? ownerId : `${ownerId}.${path}`,
    location: [...at, ...location],
    ownerId,
    ownerName: hopName === undefined ? ownerName : `${ownerName} on ${hopName}`,
    title,
    hopName,
    fields,
  }));
}

function partSections(scenario: Scenario, part: ChainNode | Hop): Section[] {
  if (!('mode' in part)) {
    const forms = [...siteForms(part, part.kind === 'ground'), ...ownTerminalForms(scenario, part)];
    return ownedBy(part.id, part.name, ['nodes', scenario.nodes.indexOf(part)], forms);
  }
  const title = `${part.mode === 'stated' ? 'Stated' : 'Planned'} ${part.kind} hop`;
  const group = isCrosslink(scenario, part) ? CROSSLINK_HOP : HOP_GROUPS[part.kind][part.mode];
  const form = { path: '', location: [], title, fields: fieldsInEffect(group, part) };
  return ownedBy(part.id, hopName(scenario, part), ['hops', scenario.hops.indexOf(part)], [form]);
}

/** Everything that can be edited: the goal, the nodes and hops from end to end, then the upper air. */
export function listSections(scenario: Scenario): Section[] {
  const ofKind = hasPlannedHop(scenario) ? RATE_GOAL : isChain(scenario) && STATED_CHAIN;
  const fields = fieldsInEffect({ ...GOAL, ...ofKind }, scenario);
  return [
    { path: '', location: [], ownerId: null, ownerName: 'Scenario', title: 'Target', fields },
    ...partsInOrder(scenario).flatMap((part) => partSections(scenario, part)),
    ...ownedBy(UPPER_AIR_ID, 'Upper air', ['upperAir'], scenario.upperAir ? airForms(scenario.upperAir) : []),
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
