import { InputError } from '../errors.ts';
import { parseNumber } from '../formats/number.ts';
import { quoted } from '../formats/text.ts';
import { findSettableInputs } from './inputs.ts';
import { valueProblem } from './parameter.ts';
import { parseScenario } from './parse.ts';
import type { Scenario } from './scenario.ts';

function withOverride(scenario: Scenario, override: string): Scenario {
  const [, name, text] = /^([^=]+)=(.+)$/.exec(override) ?? [];
  if (name === undefined || text === undefined) {
    throw new InputError(`${quoted(override)} does not set an input. Write NAME=VALUE, as in windMps=30.`);
  }
  return findSettableInputs(scenario, name).reduce((changed, { parameter, path, set }) => {
    const value = parameter.type === 'number' ? (parseNumber(text) ?? text) : text.trim();
    const message = valueProblem(parameter, value);
    if (message !== undefined) throw new InputError([{ path, message }]);
    return set(changed, value);
  }, scenario);
}

/** Applies each `NAME=VALUE` in turn, and checks what comes of them all. */
export function withOverrides(scenario: Scenario, overrides: readonly string[]): Scenario {
  return overrides.length === 0 ? scenario : parseScenario(overrides.reduce(withOverride, scenario));
}
