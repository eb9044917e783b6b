import { inputLabel, variableInputs } from './inputs.ts';
import type { Bounds } from './parameter.ts';
import type { Scenario } from './scenario.ts';

/** An input that can be varied, as plain data. */
export interface ListedParameter extends Bounds {
  readonly name: string;
  /** Stands for this input wherever it occurs. */
  readonly bareName: string;
  readonly label: string;
  readonly value: number | null;
  readonly unit: string;
  /** The practical bounds of an input that the engineer can choose; null for the weather and other givens. */
  readonly choose: Bounds | null;
  readonly help: string;
}

export function listParameters(scenario: Scenario): ListedParameter[] {
  return variableInputs(scenario).map((input) => {
    const { unit, min, max, choose = null, help } = input.parameter;
    return {
      name: input.path,
      bareName: input.key,
      label: inputLabel(input),
      value: input.value,
      unit,
      min,
      max,
      choose,
      help,
    };
  });
}
