import { z } from 'zod';
import { GOAL, RATE_GOAL } from './catalogue/goal.ts';
import { MODCOD, MODEM_TABLE } from './catalogue/modem.ts';
import { OPTICAL_TERMINAL, PLANNED_OPTICAL_HOP } from './catalogue/optical.ts';
import { PLANNED_RADIO_HOP } from './catalogue/radio-hop.ts';
import { RADIO_TERMINAL } from './catalogue/radio.ts';
import { NODE_RELIABILITY } from './catalogue/redundancy.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from './catalogue/sites.ts';
import { STATED_CHAIN, STATED_OPTICAL_HOP, STATED_RADIO_HOP } from './catalogue/stated.ts';
import { AIR_STATE, GROUND_CLIMATE, MEASURED_AIR } from './catalogue/weather.ts';
import {
  MAX_AIR_STATES,
  MAX_MASK_POINTS,
  MAX_MODCODS,
  MAX_NAME_LENGTH,
  MAX_NETWORK_STATIONS,
  MAX_NODES,
  MAX_NOTES_LENGTH,
  MAX_SOUNDINGS,
  type Scenario,
} from './scenario.ts';
import { limitProblem } from './limits.ts';
import { modcodProblems } from './modem-tables.ts';
import { siteValueKeys, type Group } from './parameter.ts';
import { SCENARIO_FORMAT } from './upgrade.ts';
import { expecting, knownKeys, listOf, oneOf, sparseInputs, withInputs } from './schema-parts.ts';

export const nameSchema = z
  .string({ error: expecting(`a name of 1 to ${MAX_NAME_LENGTH} characters`) })
  .max(MAX_NAME_LENGTH)
  .regex(/\S/);

const id = z
  .string({ error: expecting('an id of up to 40 letters, digits, "-" and "_" that starts with a letter') })
  .regex(/^[A-Za-z][\w-]{0,39}$/);

const origin = knownKeys({
  id: z.string().min(1).max(64),
  revision: z.int().min(1),
  member: z.literal([0, 1]).optional(),
}).optional();

const named = { name: nameSchema, origin };

const number = z.number({ error: expecting('a number') });
const basis = z.string({ error: expecting('a few words') }).max(2 * MAX_NAME_LENGTH);
const lookUpPlace = z.tuple([number, number, number.optional()], {
  error: expecting('a latitude and a longitude, and perhaps a height'),
});

const sourceNote = knownKeys({
  source: z.enum(['mapped', 'estimated'], { error: expecting('"mapped" or "estimated"') }),
  basis,
  value: number,
  likelyRange: z
    .tuple([number, number], { error: expecting('the least and the greatest likely value') })
    .optional(),
  at: lookUpPlace.optional(),
}).optional();

const sourcesFor = (group: Group) =>
  knownKeys(Object.fromEntries(siteValueKeys(group).map((key) => [key, sourceNote]))).optional();

const maskPoint = z.tuple(
  [
    z
      .number({ error: expecting('an azimuth from 0° to under 360°') })
      .min(0)
      .lt(360),
    z
      .number({ error: expecting('an elevation from -90° to 90°') })
      .min(-90)
      .max(90),
  ],
  { error: expecting('an azimuth and an elevation') },
);

const horizon = knownKeys({
  mask: listOf(maskPoint, 1, MAX_MASK_POINTS, 'pairs of azimuth and elevation').check(({ value, issues }) => {
    const index = value.findIndex(([azimuthDeg], at) => at > 0 && azimuthDeg <= value[at - 1]![0]);
    const message = 'Its azimuth is no greater than the one before; list them in order, each once.';
    if (issues.length === 0 && index >= 0)
      issues.push({ code: 'custom', input: value, path: [index], message });
  }),
  terrain: knownKeys({ at: lookUpPlace, basis, reachKm: number }).optional(),
});

export const radioTerminalSchema = withInputs(RADIO_TERMINAL, named);
export const opticalTerminalSchema = withInputs(OPTICAL_TERMINAL, named);
export const groundClimateSchema = withInputs(GROUND_CLIMATE, named, { sources: sourcesFor(GROUND_CLIMATE) });
export const modemTableSchema = withInputs(MODEM_TABLE, {
  ...named,
  modcods: listOf(withInputs(MODCOD, { name: nameSchema }), 1, MAX_MODCODS, 'MODCODs').check(
    ({ value, issues }) => {
      if (issues.length > 0) return;
      for (const { index, message } of modcodProblems(value, (earlier) => `modcods[${earlier}]`))
        issues.push({ code: 'custom', input: value, path: [index], message });
    },
  ),
});
export const groundPositionSchema = withInputs(
  GROUND_POSITION,
  {},
  {
    placeName: nameSchema.optional(),
    sources: sourcesFor(GROUND_POSITION),
    horizon: horizon.optional(),
  },
);
export const platformPositionSchema = withInputs(PLATFORM_POSITION, {});

export const nodeReliability = sparseInputs(NODE_RELIABILITY);

const byHopId = <Terminal extends z.ZodType>(terminal: Terminal) =>
  z
    .record(z.string(), terminal, { error: expecting('an object that holds a terminal under a hop’s id') })
    .optional();

const node = z.discriminatedUnion(
  'kind',
  [
    knownKeys({
      id,
      kind: z.literal('ground'),
      ...named,
      position: groundPositionSchema.optional(),
      radio: radioTerminalSchema.optional(),
      climate: groundClimateSchema.optional(),
      ...nodeReliability,
    }),
    knownKeys({
      id,
      kind: z.literal('platform'),
      ...named,
      position: platformPositionSchema.optional(),
      radio: radioTerminalSchema.optional(),
      optical: opticalTerminalSchema.optional(),
      radioFor: byHopId(radioTerminalSchema),
      opticalFor: byHopId(opticalTerminalSchema),
      ...nodeReliability,
    }),
  ],
  oneOf('kind', ['ground', 'platform']),
);

function hopsOfKind<
  Kind extends string,
  Stated extends Group,
  Planned extends Group,
  Parts extends z.core.$ZodShape,
>(kind: Kind, stated: Stated, planned: Planned, plannedParts: Parts) {
  const keys = <Mode extends string>(mode: Mode) => ({
    id,
    kind: z.literal(kind),
    mode: z.literal(mode),
    from: id,
    to: id,
  });
  return z.discriminatedUnion(
    'mode',
    [withInputs(stated, keys('stated')), withInputs(planned, { ...keys('planned'), ...plannedParts })],
    oneOf('mode', ['stated', 'planned']),
  );
}

const hop = z.discriminatedUnion(
  'kind',
  [
    hopsOfKind('radio', STATED_RADIO_HOP, PLANNED_RADIO_HOP, {
      modemTable: modemTableSchema.optional(),
      downlinkModemTable: modemTableSchema.optional(),
    }),
    hopsOfKind('optical', STATED_OPTICAL_HOP, PLANNED_OPTICAL_HOP, {}),
  ],
  oneOf('kind', ['radio', 'optical']),
);

const soundingId = z
  .string({ error: expecting('a sounding’s id of 32 hexadecimal digits') })
  .regex(/^[0-9a-f]{32}$/);

export const upperAirSchema = z.discriminatedUnion(
  'source',
  [
    knownKeys({
      source: z.literal('states'),
      ...named,
      states: listOf(withInputs(AIR_STATE, { id, name: nameSchema }), 1, MAX_AIR_STATES, 'states'),
    }),
    withInputs(MEASURED_AIR, {
      source: z.literal('soundings'),
      ...named,
      soundingIds: listOf(soundingId, 1, MAX_SOUNDINGS, 'sounding ids'),
    }),
  ],
  oneOf('source', ['states', 'soundings']),
);

const endIds = listOf(id, 1, MAX_NETWORK_STATIONS, 'node ids');

const bound = number.optional();

const limits = z
  .record(
    z.string(),
    knownKeys({
      min: bound,
      max: bound,
      isLocked: z.boolean({ error: expecting('true or false') }).optional(),
    }),
    { error: expecting('an object that holds each limit under an input’s name') },
  )
  .check(({ value, issues }) => {
    for (const [name, limit] of Object.entries(value)) {
      const message = limitProblem(name, limit);
      if (message !== undefined) issues.push({ code: 'custom', input: limit, path: [name], message });
    }
  });

/** The shape of a scenario and the range of each input. What spans several inputs is in structure-rules.ts and physical-rules.ts. */
export const scenarioSchema: z.ZodType<Scenario> = knownKeys({
  format: z.literal(SCENARIO_FORMAT, { error: expecting(`the format version, ${SCENARIO_FORMAT}`) }),
  name: nameSchema,
  notes: z
    .string({ error: expecting(`text of up to ${MAX_NOTES_LENGTH} characters`) })
    .max(MAX_NOTES_LENGTH)
    .default(''),
  ...withInputs({ ...GOAL, ...RATE_GOAL, ...STATED_CHAIN }, {}).shape,
  nodes: listOf(node, 2, MAX_NODES, 'nodes'),
  hops: listOf(hop, 1, MAX_NODES - 1, 'hops'),
  ends: knownKeys({ from: endIds, to: endIds }).optional(),
  upperAir: upperAirSchema.optional(),
  limits: limits.optional(),
});
