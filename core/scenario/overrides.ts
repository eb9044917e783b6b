import { errorMessage, InputError } from '../errors.ts';
import { parseNumber } from '../notation/number.ts';
import { parseQuantities, parseQuantity } from '../notation/quantity.ts';
import { quoted } from '../notation/display.ts';
import { GROUND_CLIMATE } from './catalogue/weather.ts';
import { findSettableInputs, type Input } from './inputs.ts';
import { describeMoves } from './hop-length.ts';
import { awaitingLookUp } from './look-ups.ts';
import {
  siteValueKeys,
  typedUnitOf,
  valueProblem,
  type Parameter,
  type Value,
  isChoice,
  isList,
} from './parameter.ts';
import { parseScenario } from './parse.ts';
import type { Scenario } from './scenario.ts';
import { isGroundSite, SITE_INPUTS, type SiteValueKey } from './site-values.ts';

/** A planned hop's length and a gateway's separation are not stored: they are set by moving nodes. */
export const isSetByMoving = ({ key, section }: Input): boolean =>
  !section.fields.some((field) => field.key === key);

export const isPlannedLength = (input: Input): boolean => input.key === 'distanceKm' && isSetByMoving(input);

function readOverride(override: string): { name: string; text: string } {
  const [, name, text] = /^([^=]+)=(.+)$/.exec(override) ?? [];
  if (name === undefined || text === undefined) {
    throw new InputError(`${quoted(override)} does not set an input. Write NAME=VALUE, as in windMps=30.`);
  }
  return { name, text };
}

const asksForLookUp = (text: string): boolean => /^look[- ]?up$/i.test(text.trim());

/** `climate` stands for all of a climate's values. A rain zone does not hide the rate that is to replace it. */
function siteInputsNamed(scenario: Scenario, name: string): Input[] {
  const nodes = scenario.nodes.map((node) =>
    isGroundSite(node) ? { ...node, climate: { ...node.climate, rainSource: 'rate' as const } } : node,
  );
  const names = /(^|\.)climate$/i.test(name.trim())
    ? siteValueKeys(GROUND_CLIMATE).map((key) => `${name}.${key}`)
    : [name];
  const inputs = names.flatMap((each) => findSettableInputs({ ...scenario, nodes }, each));
  if (inputs.every(({ parameter }) => parameter.isSiteValue)) return inputs;
  const keys = SITE_INPUTS.map(({ key }) => key).join(', ');
  throw new InputError(
    `${quoted(name)} cannot be looked up. These can: ${keys}, or climate for all but the height.`,
  );
}

function withLookUp(scenario: Scenario, name: string): Scenario {
  const inputs = siteInputsNamed(scenario, name);
  const nodes = scenario.nodes.map((node) => {
    const keys = inputs.flatMap(({ section, key }) =>
      section.ownerId === node.id ? (key as SiteValueKey) : [],
    );
    return isGroundSite(node) ? awaitingLookUp(node, keys) : node;
  });
  return { ...scenario, nodes };
}

/** Text that does not start as a number is passed on, to be refused with the input's range. */
function valueIn(text: string, parameter: Parameter): Value {
  if (isChoice(parameter)) return text.trim();
  const isCleared = /^(none|null)$/i.test(text.trim());
  if (isList(parameter)) return isCleared ? [] : parseQuantities(text, parameter.unit);
  if (isCleared && parameter.whenEmpty !== undefined) return null;
  if (!/^\s*[-+−]?[.,]?\d.*[\p{L}%°]/u.test(text)) return parseNumber(text) ?? text;
  return parseQuantity(text, typedUnitOf(parameter));
}

function checkedValue(text: string, { parameter, path }: Input): Value {
  try {
    const value = valueIn(text, parameter);
    const problem = valueProblem(parameter, value);
    if (problem !== undefined) throw new InputError(problem);
    return value;
  } catch (error) {
    throw new InputError([{ path, message: errorMessage(error) }]);
  }
}

function withOverride(scenario: Scenario, override: string): Scenario {
  const { name, text } = readOverride(override);
  if (asksForLookUp(text)) return withLookUp(scenario, name);
  return findSettableInputs(scenario, name).reduce(
    (changed, input) => input.set(changed, checkedValue(text, input)),
    scenario,
  );
}

/** Applies each `NAME=VALUE` in turn, where `lookup` leaves a site value waiting to be looked up, and checks what comes of them all. */
export function withOverrides(scenario: Scenario, overrides: readonly string[]): Scenario {
  return overrides.length === 0 ? scenario : parseScenario(overrides.reduce(withOverride, scenario));
}

/** A sentence for each override that moves a ground station without naming it. */
export function describeOverrideMoves(scenario: Scenario, overrides: readonly string[]): string[] {
  let before = scenario;
  return overrides.flatMap((override) => {
    const after = withOverride(before, override);
    const { name, text } = readOverride(override);
    const isLength = !asksForLookUp(text) && findSettableInputs(before, name).some(isPlannedLength);
    const moves = isLength && describeMoves(before, after);
    before = after;
    return moves ? `${override}: ${moves}` : [];
  });
}
