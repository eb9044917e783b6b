// Limits as a command line gives them, by the names that `--set` takes.
import { errorMessage, InputError } from '../errors.ts';
import { quoted } from '../notation/display.ts';
import { parseQuantity } from '../notation/quantity.ts';
import { looseName } from '../suggest.ts';
import { findSettableInputs } from './inputs.ts';
import {
  ADJUSTABLE,
  adjustablesOf,
  limitKeyOf,
  limitNames,
  limitProblem,
  OWNER_GROUPS,
  splitLimitName,
  STRUCTURE,
  withLimit,
  withLimits,
} from './limits.ts';
import { isNumber, typedUnitOf } from './parameter.ts';
import type { Limit, Scenario } from './scenario.ts';

export interface LimitOptions {
  /** Each is `NAME=MIN:MAX`. An end that is left out is the usual one. */
  readonly bounds?: readonly string[];
  readonly lock?: readonly string[];
  /** Taken last, so that it can make an exception to a lock. */
  readonly unlock?: readonly string[];
}

const BAND_KEYS = ['uplinkFrequencyGhz', 'downlinkFrequencyGhz'];

/** The names that a limit is stored under. */
function storedNames(scenario: Scenario, name: string): string[] {
  const [scope, key] = splitLimitName(looseName(name.trim()));
  if (key === 'band')
    return BAND_KEYS.flatMap((each) => storedNames(scenario, name.trim().replace(/[^.]*$/, each)));
  const group = Object.values(OWNER_GROUPS).find((each) => each.name === scope)?.name;
  const isWide = scope === undefined || group !== undefined;
  const found = Object.hasOwn(STRUCTURE, key)
    ? adjustablesOf(scenario).flatMap((each) =>
        each.key === key && (isWide || looseName(each.owner.id) === scope) ? { id: each.owner.id, key } : [],
      )
    : findSettableInputs(scenario, isWide ? key : name).map((input) => ({
        id: input.section.ownerId,
        key: input.key,
      }));
  if (found.length === 0)
    throw new InputError(
      `${quoted(name)} names no ${key === 'insert' ? 'laser' : 'platform that advice can move'}.`,
    );
  const prefixOf = (id: string | null) => (isWide ? group : id);
  return [...new Set(found.map(({ id, key }) => [prefixOf(id) ?? [], key].flat().join('.')))];
}

/** As `--set` does, it overrides what the scenario has for any part that the name takes in. */
function withOption(scenario: Scenario, name: string, change: Limit): Scenario {
  const covered = adjustablesOf(scenario).flatMap(({ owner, key }) => {
    const names = limitNames(owner, key);
    return names.includes(name) ? names.slice(names.indexOf(name)) : [];
  });
  const cleared = Object.fromEntries(Object.keys(change).map((part) => [part, undefined]));
  const entries = Object.entries(scenario.limits ?? {}).map(
    ([stored, limit]) => [stored, covered.includes(stored) ? { ...limit, ...cleared } : limit] as const,
  );
  return withLimit(withLimits(scenario, entries), name, change);
}

function withBounds(scenario: Scenario, option: string): Scenario {
  const [, name, ...ends] = /^([^=]+)=([^:]*):([^:]*)$/.exec(option) ?? [];
  if (name === undefined)
    throw new InputError(
      `${quoted(option)} gives no bounds. Write NAME=MIN:MAX, as in dishDiameterM=0.2:0.6, or leave one end empty.`,
    );
  return storedNames(scenario, name).reduce((changed, stored) => {
    const parameter = ADJUSTABLE.get(splitLimitName(stored)[1]);
    const unit = parameter && isNumber(parameter) ? typedUnitOf(parameter) : undefined;
    try {
      // What has no unit to read a bound in has no bounds either, and is refused for that.
      const [min, max] = ends.map((end) =>
        unit === undefined ? 0 : end.trim() ? parseQuantity(end, unit) : undefined,
      );
      const problem = limitProblem(stored, { min, max });
      if (problem !== undefined) throw new InputError(problem);
      return withOption(changed, stored, { min, max });
    } catch (error) {
      throw new InputError([{ path: `--bounds ${name}`, message: errorMessage(error) }]);
    }
  }, scenario);
}

/** To lock what advice never changes does nothing; to unlock it is refused. */
function withLock(scenario: Scenario, name: string, isLocked: boolean): Scenario {
  return storedNames(scenario, name).reduce((changed, given) => {
    const stored = given.replace(/[^.]*$/, limitKeyOf);
    const message = limitProblem(stored, {});
    if (message !== undefined && !isLocked) throw new InputError([{ path: `--unlock ${name}`, message }]);
    return message === undefined ? withOption(changed, stored, { isLocked }) : changed;
  }, scenario);
}

export function withLimitOptions(
  scenario: Scenario,
  { bounds = [], lock = [], unlock = [] }: LimitOptions = {},
): Scenario {
  const bounded = bounds.reduce(withBounds, scenario);
  const locked = lock.reduce((changed, name) => withLock(changed, name, true), bounded);
  return unlock.reduce((changed, name) => withLock(changed, name, false), locked);
}
