import { errorMessage, InputError } from '../errors.ts';
import { parseNumber } from '../notation/number.ts';
import { parseQuantities, parseQuantity } from '../notation/quantity.ts';
import { quoted } from '../notation/display.ts';
import { findSettableInputs, type Input } from './inputs.ts';
import { describeMoves } from './hop-length.ts';
import { typedUnitOf, valueProblem, type Parameter, type Value, isChoice, isList } from './parameter.ts';
import { parseScenario } from './parse.ts';
import type { Scenario } from './scenario.ts';

/** A planned hop's length is not stored: it is set by moving the nodes beyond it. */
export const isPlannedLength = ({ key, section }: Input): boolean =>
  !section.fields.some((field) => field.key === key);

function readOverride(scenario: Scenario, override: string): { inputs: Input[]; text: string } {
  const [, name, text] = /^([^=]+)=(.+)$/.exec(override) ?? [];
  if (name === undefined || text === undefined) {
    throw new InputError(`${quoted(override)} does not set an input. Write NAME=VALUE, as in windMps=30.`);
  }
  return { inputs: findSettableInputs(scenario, name), text };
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
  const { inputs, text } = readOverride(scenario, override);
  return inputs.reduce((changed, input) => input.set(changed, checkedValue(text, input)), scenario);
}

/** Applies each `NAME=VALUE` in turn, and checks what comes of them all. */
export function withOverrides(scenario: Scenario, overrides: readonly string[]): Scenario {
  return overrides.length === 0 ? scenario : parseScenario(overrides.reduce(withOverride, scenario));
}

/** A sentence for each override that moves a ground station without naming it. */
export function describeOverrideMoves(scenario: Scenario, overrides: readonly string[]): string[] {
  let before = scenario;
  return overrides.flatMap((override) => {
    const after = withOverride(before, override);
    const moves = readOverride(before, override).inputs.some(isPlannedLength) && describeMoves(before, after);
    before = after;
    return moves ? `${override}: ${moves}` : [];
  });
}
