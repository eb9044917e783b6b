import { z } from 'zod';
import { InputError, type Problem } from '../errors.ts';
import { lookAngles } from '../geometry/look-angles.ts';
import { HOP_LENGTH } from '../scenario/catalogue/optical.ts';
import { repeatedStateIds } from '../scenario/structure-rules.ts';
import { parseWith } from '../scenario/parse.ts';
import {
  altitudeBandProblems,
  nodeRepairProblems,
  opticalTerminalProblems,
  terminalRepairProblems,
  upperAirProblems,
} from '../scenario/physical-rules.ts';
import { toPosition } from '../scenario/scenario.ts';
import { expecting, knownKeys } from '../scenario/schema-parts.ts';
import {
  groundClimateSchema,
  groundPositionSchema,
  modemTableSchema,
  nameSchema,
  nodeReliability,
  opticalTerminalSchema,
  platformPositionSchema,
  radioTerminalSchema,
  upperAirSchema,
} from '../scenario/schema.ts';
import type { Documents, HapPair, Item, Kind, Platform, SavedItem, Station } from './item.ts';

const platformSchema = knownKeys({
  name: nameSchema,
  position: platformPositionSchema,
  radio: radioTerminalSchema,
  optical: opticalTerminalSchema,
  ...nodeReliability,
});

const SCHEMAS: { [K in Kind]: z.ZodType<Documents[K]> } = {
  station: knownKeys({
    name: nameSchema,
    position: groundPositionSchema,
    radio: radioTerminalSchema,
    climate: groundClimateSchema,
    ...nodeReliability,
  }),
  pair: knownKeys({
    name: nameSchema,
    platforms: z.tuple([platformSchema, platformSchema], { error: expecting('a list of two platforms') }),
  }),
  platform: platformSchema,
  radio: radioTerminalSchema,
  optical: opticalTerminalSchema,
  climate: groundClimateSchema,
  'upper-air': upperAirSchema,
  modem: modemTableSchema,
};

function siteProblems(site: Station | Platform, path: string): Problem[] {
  return [...nodeRepairProblems(site, path), ...terminalRepairProblems(site.radio, `${path}.radio`)];
}

function platformProblems(platform: Platform, path: string): Problem[] {
  const { position, optical } = platform;
  return [
    ...siteProblems(platform, path),
    ...altitudeBandProblems(position, `${path}.position`),
    ...opticalTerminalProblems(optical, `${path}.optical`),
  ];
}

function pairProblems({ platforms }: HapPair, path: string): Problem[] {
  const problems = platforms.flatMap((each, index) => platformProblems(each, `${path}.platforms[${index}]`));
  const [first, second] = platforms;
  if (lookAngles(toPosition(first.position), toPosition(second.position)).rangeKm < HOP_LENGTH.min) {
    const message = `It is in the same place as “${first.name}”; put them at least ${HOP_LENGTH.min} km apart.`;
    problems.push({ path: `${path}.platforms[1].position.longitudeDeg`, message });
  }
  return problems;
}

const RULES: { [K in Kind]?: (document: Documents[K], path: string) => Problem[] } = {
  station: siteProblems,
  radio: terminalRepairProblems,
  pair: pairProblems,
  platform: platformProblems,
  optical: opticalTerminalProblems,
  'upper-air': (air, path) => [...repeatedStateIds(air, path), ...upperAirProblems(air, path)],
};

/** The values of an item that cannot go together. Each path starts with `at`. */
export function itemClashes<K extends Kind>({ kind, document }: Item<K>, at = ''): Problem[] {
  const problems = RULES[kind]?.(document, at) ?? [];
  return problems.map(({ path, message }) => ({ path: path.replace(/^\./, ''), message }));
}

/** An item that can be stored and edited: each value is in range, though some may clash. */
export function parseUnfinishedItem<K extends Kind>(kind: K, data: unknown, at = ''): Item<K> {
  const document = parseWith<Documents[K]>(SCHEMAS[kind], data, at === '' ? [] : [at]);
  // Only a copy has an origin.
  Reflect.deleteProperty(document, 'origin');
  return { kind, document };
}

/** The one gate from untrusted data to a library item that can be used. Each problem's path starts with `at`. */
export function parseItem<K extends Kind>(kind: K, data: unknown, at = ''): Item<K> {
  const item = parseUnfinishedItem(kind, data, at);
  const clashes = itemClashes(item, at);
  if (clashes.length > 0) throw new InputError(clashes);
  return item;
}

export const isUnfinishedItem = (item: Item): boolean => itemClashes(item).length > 0;

export function requireFinishedItem<K extends Kind>(item: SavedItem<K>): SavedItem<K> {
  const clashes = itemClashes<K>(item);
  if (clashes.length === 0) return item;
  const reasons = clashes.map(({ message }) => message).join('\n');
  throw new InputError(`“${item.document.name}” is unfinished; mend it in the library. ${reasons}`, clashes);
}
