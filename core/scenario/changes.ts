// Makes a change, or takes it back, in a scenario that may have been edited since.
import { InputError } from '../errors.ts';
import type { Scenario } from './scenario.ts';

export type JsonObject = Readonly<Record<string, unknown>>;
/** Nodes, hops or states of the air, each with an id. */
type Parts = readonly JsonObject[];

/** These keys say which inputs an object has, so objects that differ in one cannot be merged. */
const TYPE_KEYS = ['kind', 'mode', 'source'];

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isListWithIds = (value: unknown): value is Parts =>
  Array.isArray(value) && value.every((each) => isJsonObject(each) && 'id' in each);
const idsOf = (list: Parts): string => list.map(({ id }) => String(id)).join();
const areOfOneType = (one: JsonObject, other: JsonObject): boolean =>
  TYPE_KEYS.every((key) => one[key] === other[key]);

/** Equal as JSON, whatever the order of the keys. */
export function isSameData(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((each, index) => isSameData(each, other[index]));
  if (!isJsonObject(one) || !isJsonObject(other)) return false;
  for (const key in one) if (!isSameData(one[key], other[key])) return false;
  for (const key in other) if (one[key] === undefined && other[key] !== undefined) return false;
  return true;
}

function carryList(before: Parts, after: Parts, now: Parts): unknown[] {
  const isReshaped = idsOf(before) !== idsOf(after);
  if (isReshaped && idsOf(now) !== idsOf(before))
    throw new InputError('Parts have been added or removed since, so that change no longer fits.');
  return (isReshaped ? after : now).map((thing) => {
    const [was, wanted, is] = [before, after, now].map((list) => list.find(({ id }) => id === thing.id));
    return was && wanted ? carry(was, wanted, is) : thing;
  });
}

function carry(before: unknown, after: unknown, now: unknown): unknown {
  if (isSameData(before, after)) return now;
  if (isSameData(before, now)) return after;
  if (isListWithIds(before) && isListWithIds(after) && isListWithIds(now))
    return carryList(before, after, now);
  if (!isJsonObject(before) || !isJsonObject(after) || !isJsonObject(now) || !areOfOneType(before, now))
    return now;
  if (!areOfOneType(before, after)) return after;
  const keys = Object.keys({ ...now, ...after });
  const entries = keys.map((key) => [key, carry(before[key], after[key], now[key])] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** `now`, with what differs between `before` and `after`. A value that was edited meanwhile stays as edited. */
export function carryChange(before: Scenario, after: Scenario, now: Scenario): Scenario {
  return carry(before, after, now) as Scenario;
}
