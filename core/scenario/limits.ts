// What advice may change, and how far: the catalogue's practical bounds under the user's own limits.
import { closestName } from '../suggest.ts';
import { PLANNED_RADIO_HOP } from './catalogue/radio-hop.ts';
import { GATEWAY_SEPARATION } from './catalogue/redundancy.ts';
import { PLATFORM_POSITION } from './catalogue/sites.ts';
import { pairOf, separationKm } from './gateways.ts';
import { isNumber, quote, valueProblem, type Bounds, type Group, type Parameter } from './parameter.ts';
import {
  endsOf,
  groundRadioHops,
  type ChainNode,
  type Hop,
  type Limit,
  type Limits,
  type Scenario,
} from './scenario.ts';
import { isMainGateway } from './topology.ts';
import { HOP_GROUPS, listSections, PART_FORMS, type Field } from './sections.ts';

export type Owner = ChainNode | Hop;

export const OWNER_GROUPS = {
  ground: { name: 'stations', label: 'Stations' },
  platform: { name: 'platforms', label: 'Platforms' },
  radio: { name: 'radios', label: 'Radio hops' },
  optical: { name: 'lasers', label: 'Lasers' },
} as const satisfies Record<Owner['kind'], unknown>;

/** The changes that are not an input's. */
export const STRUCTURE = {
  position: {
    label: 'Position',
    unit: 'km',
    min: 0,
    max: 1000,
    default: 0,
    help: 'How far the platform may be moved.',
  },
  insert: { label: 'Inserting a platform', options: {}, default: '', help: 'Half way along the laser.' },
  gateway: { label: 'Adding a second gateway', options: {}, default: '', help: 'With the same equipment.' },
  backup: { label: 'Adding a radio backup', options: {}, default: '', help: 'In E band, beside the laser.' },
  spare: {
    label: 'Adding a spare platform',
    options: {},
    default: '',
    help: 'Offered for one that has an MTBF.',
  },
} as const satisfies Group;

/** Each stands for a rate that the engine does not know, so a lower one is never free. */
const THRESHOLDS = ['requiredSnrDb', 'downlinkRequiredSnrDb'];

/** These set the rate, so advice changes them only to carry a required one. */
export const RATE_KEYS = ['bandwidthMhz', 'downlinkBandwidthMhz', 'polarisation', 'modem', 'dataRateGbps'];

const { uplinkFrequencyGhz, downlinkFrequencyGhz, polarisation, modem } = PLANNED_RADIO_HOP;

const CHOSEN_INPUTS = [
  ...Object.values(HOP_GROUPS).flatMap<Group>(({ stated, planned }) => [stated, planned]),
  ...Object.values(PART_FORMS).map(({ group }) => group),
  PLATFORM_POSITION,
]
  .flatMap((group) => Object.entries<Parameter>(group))
  .filter(([key, parameter]) => isNumber(parameter) && parameter.choose && !THRESHOLDS.includes(key));

/** All that advice may change, by key. */
export const ADJUSTABLE: ReadonlyMap<string, Parameter> = new Map([
  ...CHOSEN_INPUTS,
  ...Object.entries<Parameter>({
    uplinkFrequencyGhz,
    downlinkFrequencyGhz,
    polarisation,
    modem,
    separationKm: GATEWAY_SEPARATION,
    ...STRUCTURE,
  }),
]);

/** Inputs that share one limit. */
const SHARED_KEYS = new Map(
  Object.entries({
    modem: ['modcod', 'downlinkModem', 'downlinkModcod'],
    position: ['latitudeDeg', 'longitudeDeg'],
  }).flatMap(([shared, keys]) => keys.map((key) => [key, shared] as const)),
);

export const limitKeyOf = (inputKey: string): string => SHARED_KEYS.get(inputKey) ?? inputKey;

/** The id or group that a limit is for, if any, and its key. */
export function splitLimitName(name: string): [scope: string | undefined, key: string] {
  const steps = name.split('.');
  return [steps.length > 1 ? steps[0] : undefined, steps.at(-1)!];
}

/** The names of the limits that hold for one input, each overriding those before it. */
export function limitNames({ id, kind }: Pick<Owner, 'id' | 'kind'>, key: string): string[] {
  const keys = key === 'downlinkBandwidthMhz' ? ['bandwidthMhz', key] : [key];
  return keys.flatMap((each) => [each, `${OWNER_GROUPS[kind].name}.${each}`, `${id}.${each}`]);
}

/** Where the ends cross, the one that the narrower limit gives takes the other along. */
export function overridden<Wider extends Limit>(wider: Wider, { min, max, isLocked }: Limit = {}): Wider {
  return {
    ...wider,
    ...(min !== undefined && { min, ...(min > (wider.max ?? Infinity) && { max: min }) }),
    ...(max !== undefined && { max, ...(max < (wider.min ?? -Infinity) && { min: min ?? max }) }),
    ...(isLocked !== undefined && { isLocked }),
  };
}

/** What the user's limits, taken together, say of one input. */
export function limitOn({ limits }: Pick<Scenario, 'limits'>, owner: Owner, key: string): Limit {
  if (limits === undefined) return {};
  return limitNames(owner, key).reduce<Limit>((limit, name) => overridden(limit, limits[name]), {});
}

export function catalogueBounds(parameter: Parameter, { kind }: Pick<Owner, 'kind'>): Bounds | undefined {
  if (!isNumber(parameter)) return undefined;
  return (kind === 'platform' ? parameter.chooseAloft : undefined) ?? parameter.choose;
}

/** Undefined for what an engineer cannot choose. */
export function practicalBounds(
  scenario: Scenario,
  owner: Owner,
  { key, parameter }: { key: string; parameter: Parameter },
): Bounds | undefined {
  const usual = catalogueBounds(parameter, owner);
  if (usual === undefined) return undefined;
  const { min, max } = overridden(usual, limitOn(scenario, owner, key));
  return { min, max };
}

export const ownerOf = ({ nodes, hops }: Scenario, id: string | null | undefined): Owner | undefined =>
  nodes.find((node) => node.id === id) ?? hops.find((hop) => hop.id === id);

/** One thing that advice may change in a scenario. A change of structure has no value. */
export interface Adjustable extends Field {
  readonly owner: Owner;
}

function structureKeysOf(scenario: Scenario, owner: Owner): (keyof typeof STRUCTURE)[] {
  if (owner.kind === 'optical') return owner.mode === 'planned' ? ['insert', 'backup'] : ['insert'];
  if (owner.kind === 'ground') return owner.position && isMainGateway(scenario, owner.id) ? ['gateway'] : [];
  const isServedBy = (hop: Hop) => endsOf(scenario, hop).some((end) => end === owner);
  if (owner.kind !== 'platform') return [];
  const mayFail = listSections(scenario).some(
    ({ ownerId, fields }) =>
      ownerId === owner.id && fields.some(({ key, value }) => /mtbfHours$/i.test(key) && value !== null),
  );
  return [
    ...(groundRadioHops(scenario).some(isServedBy) ? (['position'] as const) : []),
    ...(mayFail ? (['spare'] as const) : []),
  ];
}

export function adjustablesOf(scenario: Scenario): Adjustable[] {
  const sections = Map.groupBy(listSections(scenario), ({ ownerId }) => ownerId);
  const separationOf = ({ id }: Owner): Field[] => {
    const pair = pairOf(scenario, id);
    return pair ? [{ key: 'separationKm', parameter: GATEWAY_SEPARATION, value: separationKm(pair) }] : [];
  };
  const isAdjustable = ({ key, value }: Field): boolean =>
    ADJUSTABLE.has(key) && value !== null && (scenario.requiredRateMbps !== null || !RATE_KEYS.includes(key));
  return [...scenario.nodes, ...scenario.hops].flatMap((owner) =>
    [
      ...(sections.get(owner.id) ?? []).flatMap(({ fields }) => fields.filter(isAdjustable)),
      ...separationOf(owner),
      ...structureKeysOf(scenario, owner).map((key) => ({ key, parameter: STRUCTURE[key], value: null })),
    ].map((field) => ({ ...field, owner })),
  );
}

/** Why a limit cannot be stored under a name, or undefined if it can. One for a part that has gone does no harm. */
export function limitProblem(name: string, { min, max }: Limit): string | undefined {
  const [scope, key] = splitLimitName(name);
  const parameter = ADJUSTABLE.get(key);
  if (parameter === undefined) {
    const closest = THRESHOLDS.includes(key) ? undefined : closestName(key, [...ADJUSTABLE.keys()]);
    return `Advice never changes ${quote(key)}, so it takes no limit.${closest ? ` Did you mean ${closest}?` : ''}`;
  }
  if (scope !== undefined && name !== `${scope}.${key}`) return `Write it as ${quote(`${scope}.${key}`)}.`;
  const ends = [min, max].filter((end) => end !== undefined);
  if (!isNumber(parameter)) return ends.length > 0 ? 'It can be locked, but has no bounds.' : undefined;
  if (key === 'position' && min) return 'Give only the most that a platform may move.';
  if (min !== undefined && max !== undefined && min > max)
    return `The least, ${min}, is over the most, ${max}.`;
  return ends.map((end) => valueProblem(parameter, end)).find((problem) => problem !== undefined);
}

/** With these limits and no others. What is empty is left out, so that a scenario with none reads as it did. */
export function withLimits(scenario: Scenario, entries: readonly (readonly [string, Limit])[]): Scenario {
  const { limits, ...rest } = scenario;
  const kept = entries.flatMap(([name, limit]) => {
    const given = Object.entries(limit).filter(([, value]) => value !== undefined);
    return given.length > 0 ? [[name, Object.fromEntries(given)] as const] : [];
  });
  return kept.length > 0 ? { ...rest, limits: Object.fromEntries(kept) satisfies Limits } : rest;
}

/** Changes part of one limit. An undefined value clears that part. */
export function withLimit(scenario: Scenario, name: string, change: Limit): Scenario {
  const { limits } = scenario;
  return withLimits(scenario, Object.entries({ ...limits, [name]: { ...limits?.[name], ...change } }));
}

/** After a change to the chain: each part has the limits of the one that it follows, by id, or else its own. */
export function withLimitsFollowing(
  scenario: Scenario,
  models: Readonly<Record<string, string>> = {},
): Scenario {
  const entries = Object.entries(scenario.limits ?? {}).flatMap(([name, limit]) => {
    const [scope, key] = splitLimitName(name);
    if (scope === undefined || Object.values(OWNER_GROUPS).some((group) => group.name === scope))
      return [[name, limit] as const];
    return [...scenario.nodes, ...scenario.hops]
      .filter(({ id }) => (Object.hasOwn(models, id) ? models[id] : id) === scope)
      .map(({ id }) => [`${id}.${key}`, limit] as const);
  });
  return withLimits(scenario, entries);
}
